import type { Uncovered } from "../calc/paths.js";
import { uncoveredPaths } from "../calc/paths.js";
import { formatKm } from "../czech/km.js";
import { faults } from "../diagnostics/messages/design.js";
import { groupBy } from "../lists.js";
import type { Approach } from "../model/approach.js";
import { approachId } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { DIRECTIONS } from "../model/terms.js";
import { carriesTrains } from "../model/track/tracks.js";
import type { Observation } from "./check.js";
import { alsoNamed, eachCrossing, runSubject } from "./check.js";

export const approachMissing = eachCrossing(({ crossing }) =>
  crossing.site.frame.tracks
    .filter(({ track }) => carriesTrains(track))
    .flatMap(({ name: track }) =>
      DIRECTIONS.filter(
        (direction) => !crossing.approaches.some((each) => each.track === track && each.direction === direction),
      ).map((direction): Observation => {
        const path = `${crossing.path}.approaches`;
        return {
          subject: runSubject(crossing, { direction, track, via: [] }),
          about: approachId({ direction, track }),
          path,
          fault: faults.approachMissing(),
          cure: { path, value: { direction, ...(crossing.site.frame.tracks.length > 1 && { track }) }, append: true },
          comparison: { requirement: "L_{ps} ≥ L_{pp}" },
        };
      }),
    ),
);

/** An item of `approaches` as one line of YAML. */
function asLine(item: Readonly<Record<string, unknown>>): string {
  const written = (value: unknown): string =>
    Array.isArray(value)
      ? `[${value.map(written).join(", ")}]`
      : /^[\p{L}\d][\p{L}\d.+_-]*$/u.test(String(value))
        ? String(value)
        : JSON.stringify(value);
  return `- { ${Object.entries(item)
    .map(([key, value]) => `${key}: ${written(value)}`)
    .join(", ")} }`;
}

function observe(
  crossing: Crossing,
  { direction, track }: Approach,
  { via, blind, length, required, isDeadEnd, signal }: Uncovered,
): Observation {
  const value = {
    direction,
    ...(crossing.site.frame.tracks.length > 1 && { track }),
    ...(via.length > 0 && { via }),
    ...(isDeadEnd ? { shortened: true } : { start: required.km }),
    ...(signal && { signal: signal.name }),
  };
  const open = { length, km: formatKm(required.km), lines: asLine(value) };
  const path = `${crossing.path}.approaches`;
  const subject = runSubject(crossing, { direction, track, via });
  const id = approachId({ direction, track, via });
  return {
    subject: [...via, ...(blind ? [blind.name] : [])].reduce(alsoNamed, subject),
    about: blind ? `${id} turnout ${blind.name}` : id,
    aliases: blind ? [blind.name] : via.slice(-1),
    path,
    fault: blind
      ? faults.branchUncovered(blind.name, open)
      : isDeadEnd
        ? faults.deadEndUncovered(open)
        : faults.routeUncovered(open),
    cure: blind ? undefined : { path, value, append: true },
    comparison: { detail: blind && `od výhybky ${blind.name}`, requirement: `L_{ps} ≥ ${length} m` },
  };
}

export const routeUncovered = eachCrossing(({ crossing, values: { tL }, approaches, railway: { line, network } }) =>
  groupBy(crossing.approaches, ({ direction, track }) => approachId({ direction, track }))
    .filter(([, [{ track }]]) => carriesTrains(network.track(track)))
    .flatMap(([, [own]]) =>
      uncoveredPaths({ line, crossing, tL }, network, approaches, own).map((path) => observe(crossing, own, path)),
    ),
);
