import { formatKm } from "../../base/czech/km.js";
import { formatNumber } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy, least, unique } from "../../base/lists.js";
import { movementsOf } from "../calc/movements.js";
import { roadOn } from "../model/crossing.js";
import { extentWithin } from "../model/site/edge.js";
import { DIRECTIONS, isInUse } from "../model/terms.js";
import type { Line, SpeedLimit } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import { legsWithin, routeOn } from "../model/track/routes.js";
import { speedsOver } from "../model/track/speeds.js";
import { carriesTrains, HORIZON } from "../model/track/tracks.js";
import { eachCrossing, eachState, runSubject } from "./check.js";

const HIGHEST_SPEED = 160;
/** The least braking distance up to each speed. */
const BRAKING_DISTANCES = [
  { speed: 60, metres: 400 },
  { speed: 100, metres: 700 },
  { speed: Number.POSITIVE_INFINITY, metres: 1000 },
];

export const crossingSpeed = eachCrossing((context) => {
  const { railway, crossing } = context;
  const movements = movementsOf(context);
  // Where nothing is known to come, the track's own speed is judged.
  const idle = crossing.site.frame.tracks.flatMap(({ name, track }) =>
    DIRECTIONS.filter(
      (direction) => !track.isClosed && !movements.some((each) => each.track === name && each.direction === direction),
    ).map((direction) => ({ track: name, run: { direction, route: routeOn(track) } })),
  );
  const speeds = [...movements, ...idle].flatMap(({ run, track }) =>
    speedsOver(railway.line, run, roadOn(crossing, track)),
  );
  const { speed = 0, inputs = [] } = least(speeds, (each) => -each.speed) ?? {};
  return [
    {
      about: "speed",
      path: inputs[0] ?? "line.speed",
      fault: speed > HIGHEST_SPEED && faults.speedTooHigh(speed, HIGHEST_SPEED),
      comparison: { requirement: `≤ ${HIGHEST_SPEED} km/h`, value: `${formatNumber(speed)} km/h` },
    },
  ];
});

export const brakingDistance = eachState(({ railway: { line, network, crossings } }) => {
  if (crossings.length > 0 && crossings.every(({ isManual }) => isManual)) return [];
  const sidings = network.tracks.filter(carriesTrains).flatMap(({ speed }) => speed?.value ?? []);
  const speed = Math.max(
    ...line.profiles.map((each) => each.speed.value),
    ...sidings.map((each) => Math.min(each, line.stageSpeed?.value ?? each)),
  );
  const actual = line.brakingDistance;
  const required = BRAKING_DISTANCES.find((each) => speed <= each.speed)?.metres ?? 0;
  // We have no figure above the highest speed, where only one below that speed's own is proved too short.
  const isJudged = speed <= HIGHEST_SPEED || actual < required;
  return [
    {
      subject: { id: "line", label: `trať, ${formatNumber(speed)} km/h`, names: [] },
      about: "brakingDistance",
      path: "line.brakingDistance",
      fault: actual < required && faults.brakingDistance(actual, speed, required),
      shortfall: { value: required - actual, unit: "m" },
      comparison: isJudged
        ? { requirement: `L_{zab} ≥ ${required} m`, value: `${formatNumber(actual)} m` }
        : { requirement: `L_{zab} pro rychlost nad ${HIGHEST_SPEED} km/h` },
    },
  ];
});

/** Limits with the same key are said to overlap. */
function placeOf({ low, high, direction, track }: SpeedLimit): string {
  return JSON.stringify([low, high, direction, track]);
}

function endsOf({ chainage }: Line, { low, high }: SpeedLimit): [from: string, to: string] {
  return [formatKm(chainage.kmAt(low, 3)), formatKm(chainage.kmAt(high, 3))];
}

export const speedHidden = eachState(({ railway: { line, crossings }, hiddenLimits }) =>
  hiddenLimits.flatMap((limit) => {
    const { approach, speed, used, path } = limit;
    const lists = [approach?.run.own ?? [], line.limitsOfAll, ...line.profiles.map(({ limits }) => limits)];
    const listed = lists.find((limits) => limits.some((each) => each.path === path)) ?? [];
    const stated = listed.find((each) => each.path === path) ?? limit;
    if (listed.some((other) => placeOf(other) === placeOf(stated) && other.speed < speed)) return [];
    const crossing = crossings.find(({ approaches }) => approach && approaches.includes(approach));
    const ends = limit.high < HORIZON ? endsOf(line, limit) : undefined;
    return {
      subject: crossing && approach ? runSubject(crossing, approach) : { id: "line", names: [] },
      about: ends ? [ends.join("–"), stated.direction, limit.track].filter(Boolean).join(" ") : "speed",
      aliases: ["speedLimits"],
      path: ends ? `${path}.speed` : path,
      fault: faults.speedHidden(speed, used, ends),
      shortfall: { value: speed - used, unit: "km/h" },
    };
  }),
);

export const limitsOverlap = eachState(({ railway: { line, crossings } }) => {
  const own = crossings.flatMap(({ approaches }) => approaches.map(({ run }) => run.own ?? []));
  return [...line.profiles.map(({ limits }) => limits), line.limitsOfAll, ...own]
    .flatMap((limits) => groupBy(limits, placeOf))
    .flatMap(([, [first, ...others]]) => {
      const other = others.find(({ speed }) => speed !== first.speed);
      if (!other) return [];
      const [from, to] = endsOf(line, first);
      return {
        subject: { id: "line", names: [] },
        about: [`${from}–${to}`, first.direction, first.track].filter(Boolean).join(" "),
        aliases: ["speedLimits"],
        path: other.path,
        fault: faults.limitsOverlap(from, to, unique([first, ...others].map(({ speed }) => speed))),
      };
    });
});

/** A board holds to the next one. Boards may be listed only in part, so far from it only the movements are compared. */
export const speedBoards = eachState(({ railway: { line, network, speedBoards: all }, crossings }) => {
  const boards = all.filter(isInUse);
  const movements = crossings.flatMap(movementsOf);
  return boards.flatMap((board) => {
    const { km, position, direction, heading, speed, path } = board;
    const tracks = board.track === undefined ? line.tracks : [board.track];
    const slower = tracks.flatMap((name) => {
      const track = network.track(name);
      const others = boards.filter(
        (each) => each !== board && each.direction === direction && (each.track ?? name) === name,
      );
      // A temporary board overrules the one at its own place.
      if (
        board.state !== "temporary" &&
        others.some((each) => each.position === position && each.state === "temporary")
      )
        return [];
      const ends = others.map((each) => (each.position - position) * heading).filter((distance) => distance > 0);
      const zone = extentOf(position, position + heading * Math.min(HORIZON, ...ends));
      const used = movements
        .filter((each) => each.direction === direction)
        .flatMap(({ run, edge, via, result, reach }) => {
          // No signal tells a train that runs straight through of an approach's own speeds, so a board must not allow more.
          const own = result && !result.approach.shortened && via.length === 0 ? run.own : undefined;
          return legsWithin(run.route, extentWithin(edge, result?.reach ?? reach)).map((leg) => ({ ...leg, own }));
        })
        .filter((leg) => leg.track === track);
      const route = routeOn(track);
      return [{ track, ...extentOf(position, position + heading * 0.5), own: undefined }, ...used]
        .flatMap(({ own, ...leg }) =>
          legsWithin([leg], zone).flatMap((part) => speedsOver(line, { direction, route, own }, part)),
        )
        .filter((part) => part.speed < speed);
    });
    const first = least(slower, ({ low, high }) => (heading > 0 ? low : -high));
    if (!first) return [];
    const from = formatKm(line.chainage.kmAt(heading > 0 ? first.low : first.high));
    return {
      subject: { id: ["speed-board", km, direction, board.track].filter(Boolean).join(" "), names: [km] },
      about: formatKm(km),
      aliases: [km],
      path: `${path}.speed`,
      fault: faults.boardAllowsMore(formatKm(km), speed, first.speed, from),
      shortfall: { value: speed - Math.min(...slower.map((each) => each.speed)), unit: "km/h" },
    };
  });
});
