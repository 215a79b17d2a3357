import { least } from "../../base/lists.js";
import type { Key } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom, edgeOf } from "../model/site/edge.js";
import { DIRECTIONS, isInUse } from "../model/terms.js";
import { inputsOfLegs } from "../model/track/routes.js";
import { calculateRun, SETTINGS } from "./approach.js";
import { departuresOf } from "./departures.js";
import type { Timed } from "./reading.js";
import type { ApproachResult, Arrival, Movement, Movements, RunResult } from "./results.js";
import { runsOf } from "./runs.js";

// Every way for a rail vehicle to reach a crossing. An approach only says how some of them are protected.

/** What stands with a setting when it is taken from another path. */
const STEPS: Partial<Record<Key, readonly Key[]>> = {
  margin: ["Lp", "Lp1", "Lpp", "Lps", "ls", "Lp1Chained", "LppChained", "LpsChained"],
  tzv: ["tLs", "tLsChained"],
};

/** An approach with each margin and setting from its least favourable run. */
function approachOver(own: RunResult, found: readonly RunResult[]): ApproachResult {
  const { shortened } = own.approach;
  const values: Partial<Record<Key, Quantity>> = { ...own.values };
  const decidedBy: Partial<Record<Key, RunResult>> = {};
  for (const [keys, measure] of SETTINGS) {
    const [key] = keys;
    // The table has no margin for a shortened approach; a train that misses its signal is an error of its own.
    const alike = found.filter(({ approach }) => key === "tRoad" || approach.shortened === shortened);
    const measureOf = (run: RunResult): number => measure(run.values) ?? Number.POSITIVE_INFINITY;
    const worst = least(alike, measureOf);
    if (!worst || measureOf(worst) >= measureOf(own) - 1e-9 || (shortened && key === "tzv")) continue;
    decidedBy[key] = worst;
    const because = inputsOfLegs(worst.approach.run.route);
    for (const each of [...keys, ...(STEPS[key] ?? [])]) {
      const value = worst.values[each];
      values[each] = value && { ...value, inputs: [...value.inputs, ...because] };
    }
  }
  const { Lp = own.values.Lp, Lpp = own.values.Lpp } = values;
  const { required } = decidedBy.margin ?? own;
  return { ...own, values: { ...values, Lp, Lpp }, required, runs: [own, ...found], decidedBy, isDoubtful: false };
}

/** The found path that gives one of an approach's results, if one does. */
export function decidingRun(decidedBy: ApproachResult["decidedBy"], key: string): RunResult | undefined {
  const [group] = SETTINGS.find(([keys]) => [...keys, ...(STEPS[keys[0]] ?? [])].some((each) => each === key)) ?? [];
  return key === "LppKm" ? decidedBy.margin : group && decidedBy[group[0]];
}

function arrivalsOf(railway: Railway, timed: Timed, named: readonly RunResult[]): Arrival[] {
  const { line, crossing } = timed;
  const neighbours = railway.crossings.filter((each) => each !== crossing).map(({ centre }) => centre.position);
  return DIRECTIONS.flatMap((direction) =>
    crossing.site.frame.tracks.map(({ track }): Arrival => {
      const edge = edgeOf(crossing.site, crossing.centre, track.name, line.headings[direction] > 0 ? -1 : 1);
      const signals = railway.signals
        .filter((each) => isInUse(each) && each.direction === direction && distanceFrom(edge, each.position) > -1e-6)
        .sort((a, b) => (a.position - b.position) * edge.outward);
      return {
        ...{ ...timed, direction, track, edge, signals, neighbours },
        network: railway.network,
        measurements: railway.measurements,
        named: named.filter(({ approach }) => approach.direction === direction),
        settings: new Map(),
        unnamed: [],
      };
    }),
  );
}

export function calculateMovements(railway: Railway, timed: Timed): Movements {
  const named = timed.crossing.approaches.map((approach) => calculateRun(timed, approach));
  const arrivals = arrivalsOf(railway, timed, named);
  const runs = arrivals.map(runsOf);
  const found = runs.flatMap((each) => each?.found ?? []);
  const approaches = named.map((own) =>
    approachOver(
      own,
      found.filter(({ approach }) => approach.id === own.approach.id),
    ),
  );
  const settings = new Map(approaches.map(({ approach, values }) => [approach.id, values]));
  const departures = arrivals.map((arrival, index) => {
    const { found: own = [], uncovered = [] } = runs[index] ?? {};
    const all = [...own.map(({ approach }) => approach.run), ...uncovered.map(({ run }) => run)];
    return departuresOf({ ...arrival, settings, unnamed: all.flatMap((run) => (run.own ? [] : [run.route])) });
  });
  const hasTooManyPaths = [...runs, ...departures].includes(undefined);
  const unjudged = (each: ApproachResult): ApproachResult => ({
    ...each,
    values: { ...each.values, tzvs: undefined },
    isDoubtful: true,
  });
  return {
    approaches: hasTooManyPaths ? approaches.map(unjudged) : approaches,
    departures: departures.flatMap((each) => each ?? []),
    uncovered: runs.flatMap((each) => each?.uncovered ?? []),
    hasTooManyPaths,
  };
}

/** The runs, the named ones first; then the paths that pass no start; then the departures. */
export function movementsOf({ approaches, uncovered, departures }: Movements): Movement[] {
  const runs = approaches
    .flatMap((each) => each.runs)
    .map((result): Movement => {
      const { direction, track, via, run, edge, start } = result.approach;
      const reach = start
        ? distanceFrom(edge, start.position)
        : (result.values.Lps?.value ?? (result.approach.shortened ? (result.values.Lz?.value ?? 0) : result.reach));
      return { direction, track, via, run, edge, reach, result };
    });
  const isFound = ({ result }: Movement): number => Number(result?.approach.isFound);
  return [
    ...runs.sort((a, b) => isFound(a) - isFound(b)),
    ...uncovered,
    ...departures.map((departure) => ({ ...departure, departure })),
  ];
}
