import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import { cableFaults } from "../../base/diagnostics/messages/cables.js";
import { groupBy } from "../../base/lists.js";
import { isLaid } from "../model/cables/orders.js";
import { covers, spanName } from "../model/cables/routes.js";
import { SERVICE_NAMES } from "../model/cables/terminals.js";
import { isInUse, STRUCTURE_NAMES } from "../model/terms.js";
import type { Observation } from "./check.js";
import { alsoNamed, objectSubject, once } from "./check.js";

export const cableBlanks = once(({ cabling, final }) => {
  const open = cabling.cables.filter((cable) => isLaid(cable) && cable.length === undefined);
  const unplaced = open.flatMap(({ name, obstacle }) =>
    obstacle?.kind === "unplaced" ? [{ name, house: obstacle.terminal }] : [],
  );
  const ofHouses = groupBy(unplaced, ({ house }) => house).map(([house, cables]) => ({
    subject: objectSubject(house.name),
    about: "house",
    path: house.path,
    fault: cableFaults.houseUnplaced(cables.map(({ name }) => name)),
  }));
  const ofCables = open.flatMap(({ name, path, from, to, obstacle }): Observation[] => {
    if (!obstacle || obstacle.kind === "unplaced") return [];
    const fault =
      obstacle.kind === "gap"
        ? cableFaults.gap(from.label, to.label, spanName(final, obstacle.gap))
        : cableFaults.unreached(
            obstacle.terminal.label,
            formatKm(final.line.chainage.kmAt(obstacle.terminal.spot?.position ?? 0)),
          );
    return [{ subject: alsoNamed(objectSubject(name), to.name), about: to.name, aliases: ["length"], path, fault }];
  });
  return [...ofHouses, ...ofCables];
});

/** Where a project has no types at all, `job-incomplete` speaks for the objects that no stated cable ends at. */
export const cableMissing = once(({ cabling, states }) => [
  ...cabling.unserved
    .filter(
      ({ terminal }) => states("cableTypes") || cabling.cables.some(({ from, to }) => [from, to].includes(terminal)),
    )
    .map(({ terminal, service, typeKey }) => ({
      subject: objectSubject(terminal.name),
      about: service,
      path: terminal.path,
      fault: cableFaults.noCable(typeKey, SERVICE_NAMES[service]),
    })),
  ...cabling.unfed.map(({ name, path, from, to }) => ({
    subject: alsoNamed(objectSubject(name), to.name),
    about: "from",
    path: `${path}.from`,
    fault: cableFaults.unfed(from.label, to.label),
  })),
]);

export const givenLength = once(({ cabling }) =>
  cabling.cables.flatMap(({ name, given, way }) => {
    if (!given || !way) return [];
    const least = round(way.along + way.across, 2);
    const fault = given.value < least && cableFaults.givenShort(given.value, least);
    return [
      {
        subject: objectSubject(name),
        about: "length",
        path: given.path,
        fault,
        shortfall: { value: least - given.value, unit: "m" },
      },
    ];
  }),
);

export const routeDistance = once(({ cabling }) =>
  cabling.routes.flatMap(({ name, path, distance, leastDistance: least }) =>
    least
      ? [
          {
            subject: objectSubject(name),
            about: "distance",
            path: `${path}.distance`,
            fault: distance < least.value && cableFaults.routeTooClose(distance, least.value, least.path),
            cure: { path: `${path}.distance`, value: least.value },
            comparison: { requirement: `≥ ${formatNumber(least.value)} m`, value: `${formatNumber(distance)} m` },
          },
        ]
      : [],
  ),
);

/** Metres: the least that the reference reports allow anywhere. It is no limit of a standard. */
const NEAREST_KNOWN = 2.2;

export const routeNearTrack = once(({ cabling }) =>
  cabling.routes
    .filter((route) => isLaid(route) && !route.leastDistance)
    .map(({ name, path, distance }) => ({
      subject: objectSubject(name),
      about: "distance",
      path: `${path}.distance`,
      fault: distance < NEAREST_KNOWN && cableFaults.routeNearTrack(distance),
      shortfall: { value: NEAREST_KNOWN - distance, unit: "m" },
    })),
);

export const wayPast = once(({ cabling, final }) =>
  final.structures.filter(isInUse).flatMap((structure) => {
    const route = cabling.routes.find((each) => isLaid(each) && covers(each, structure.position));
    if (!route || cabling.waysPast.get(structure)) return [];
    const subject = alsoNamed(
      objectSubject(`${STRUCTURE_NAMES[structure.kind]} km ${formatKm(structure.km)}`),
      structure.km,
    );
    return [{ subject, about: "cableRoute", path: structure.path, fault: cableFaults.noWayPast(route.name) }];
  }),
);

/** An office's shared file may state these for every job, so only those of the project's own file count. */
export const cablingUnused = once(({ cabling, states, locate, file }) =>
  ["cableTypes", "cableReserve", "cableLaying"]
    .filter((key) => cabling.cables.length === 0 && states(key) && locate(key).file === file)
    .map((key) => ({ about: key, path: key, fault: cableFaults.unused(key) })),
);
