import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { DIRECTION_NAMES } from "../../../base/diagnostics/messages/subjects.js";
import { groupBy } from "../../../base/lists.js";
import { SETTINGS } from "../../../railway/calc/approach.js";
import type { Stretch } from "../../../railway/calc/profile.js";
import { stretchesWithin } from "../../../railway/calc/profile.js";
import type { ApproachResult, RunResult } from "../../../railway/calc/results.js";
import type { Key } from "../../../railway/formula/definitions.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printFormula } from "../../../railway/formula/print.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import { routeTitle } from "../../../railway/model/crossing.js";
import type { Datum } from "../../../railway/model/site/edge.js";
import { positionAt } from "../../../railway/model/site/edge.js";
import { SIGNAL_NAMES } from "../../../railway/model/terms.js";
import type { Line, SpeedLimit } from "../../../railway/model/track/line.js";
import { HORIZON } from "../../../railway/model/track/tracks.js";
import type { View } from "../engine/values.js";

/** An approach's lines of working, in their order. */
const WORKING =
  "y footwayGap footwayWidth le Lp lz Lz LzChained Lzab trp Lp1 Lp1Chained Lpp LppChained ls Lps LpsChained margin tLs tLsChained tzv tzvs delay tn tns tArrival reserve Vv dv tg1 tg2 tm1 tm2 ltrigger Ltrigger tRoad".split(
    " ",
  ) as Key[];
/** More columns of figures do not fit beside their formulas. */
const ROUTES_IN_TABLE = 6;

function speedValuesOf({ profile, reach, values }: RunResult): Quantity[] {
  const used = stretchesWithin(profile, Math.max(reach, values.Ltrigger?.value ?? 0));
  return used.flatMap(({ speed, end }, index) => (end && index < used.length - 1 ? [speed, end] : [speed]));
}

/** All that a route's working prints. */
export function linesOf(result: RunResult): Quantity[] {
  const of = (keys: readonly Key[]): Quantity[] => keys.flatMap((key) => result.values[key] ?? []);
  // The distance to a change of speed is counted from the edge, so that comes first.
  const edge = WORKING.indexOf("le") + 1;
  return [...of(WORKING.slice(0, edge)), ...speedValuesOf(result), ...of(WORKING.slice(edge))];
}

/** Whether a route's line is printed with that route, and not somewhere before it. */
type IsOwn = (line: Quantity, route: RunResult) => boolean;

export function conditionOf({ chainage }: Line, { low, high, speed }: SpeedLimit): string {
  const [from, to] = [low, high].map(
    (position) => Math.abs(position) < HORIZON && formatKm(chainage.kmAt(position, 3)),
  );
  return `${formatNumber(speed)} km/h${from && to ? ` mezi km ${from} a km ${to}` : ""}`;
}

/** The speeds in the order in which a train meets them, each from its km. */
export function speedsOf({ chainage }: Line, edge: Datum, stretches: readonly Stretch[]): (string | number)[] {
  if (stretches.length === 1) return stretches.map(({ speed }) => speed.value);
  const changeKm = (end: Quantity): string => formatKm(chainage.kmAt(positionAt(edge, end.value), 3));
  return stretches
    .map(
      ({ speed, end }, index) =>
        formatNumber(speed.value) + (index < stretches.length - 1 && end ? ` od km ${changeKm(end)}` : ""),
    )
    .reverse();
}

/** An approach's own route, without the margins and settings that a less favourable path takes the place of. */
export function ownWorking({ runs: [own], decidedBy, values }: ApproachResult): RunResult {
  const replaced = SETTINGS.flatMap(([keys]) => (decidedBy[keys[0]] ? keys : []));
  const left = Object.fromEntries(replaced.map((key) => [key, undefined]));
  return { ...own, values: { ...own.values, tzvs: values.tzvs, ...left } };
}

/** What a found path decides, in the accusative. */
const DECIDED: Partial<Record<Key, string>> = {
  margin: "potřebnou délku úseku",
  tzv: "možný odklad výstrahy",
  tn: "zpoždění návěstidla",
  tArrival: "časovou rezervu",
  tRoad: "předstih povelu pro silniční signalizaci",
};

/** The found paths that are less favourable than the approach's own route, each with its working. */
function decidingPaths(crossing: Crossing, { decidedBy, runs }: ApproachResult): View[] {
  return runs.flatMap((run) => {
    const won = SETTINGS.filter(([[key]]) => decidedBy[key] === run).map(([keys]) => keys);
    if (won.length === 0) return [];
    const lost = SETTINGS.flatMap(([keys]) => (won.includes(keys) ? [] : keys)).map((key) => run.values[key]);
    return {
      routeName: routeTitle(crossing, run.approach).cs,
      decides: won.map(([key]) => DECIDED[key]),
      lines: linesOf(run).filter((line) => !lost.includes(line)),
    };
  });
}

export function approachView(line: Line, crossing: Crossing, result: ApproachResult): View {
  const { approach, values, stretches, required, conditions, profiles } = result;
  const { track, from, to, start, signal, trigger, edge, shortened } = approach;
  const lacksStart = !values.Lps;
  return {
    ...approach.facts,
    from,
    to,
    track,
    order: crossing.approaches.indexOf(approach) + 1,
    routeName: routeTitle(crossing, approach).cs,
    directionName: DIRECTION_NAMES[approach.direction].cs,
    values,
    working: WORKING.flatMap((key) => values[key] ?? []),
    unknown: {
      Lps: lacksStart,
      tzv: lacksStart && !shortened,
      delay: !shortened && values.tzvs?.value !== 0,
      tm: lacksStart && signal?.showsCrossingState === true,
    },
    speedValues: speedValuesOf(result),
    speeds: speedsOf(line, edge, stretches),
    decidingPaths: decidingPaths(crossing, result),
    conditions: conditions.map((limit) => conditionOf(line, limit)),
    profiles,
    startKm: start?.km,
    startName: start?.detector?.name,
    requiredKm: required.km,
    signalKm: signal?.km,
    signalKind: signal && SIGNAL_NAMES[signal.kind],
    triggerKm: trigger?.km,
  };
}

/** A row for each formula that any of the routes uses, with a column of figures for each route. */
function sharedRows(results: readonly RunResult[], isOwn: IsOwn): View[] {
  const cells = results.flatMap((result, column) => {
    const speeds = speedValuesOf(result).map((quantity, index) => ({ quantity, rank: index / 100 - 1 }));
    const working = WORKING.flatMap((key, rank) =>
      result.values[key] ? [{ quantity: result.values[key], rank }] : [],
    );
    return [...speeds, ...working].map((cell) => {
      // The km of a change of speed differs from route to route, and so does the figure in its formula.
      const isChange = cell.rank < 0 && cell.quantity.formula !== undefined;
      const label = isChange
        ? "Od okraje přejezdu ke změně rychlosti"
        : cell.quantity.label.replace(/ \(profil .*/, "");
      return {
        ...cell,
        column,
        label,
        isOwn: isOwn(cell.quantity, result),
        formula: isChange ? cell.quantity.symbol : printFormula(cell.quantity),
      };
    });
  });
  return groupBy(
    cells.sort((a, b) => a.rank - b.rank),
    ({ formula }) => formula,
  )
    .filter(([, own]) => own.some(({ isOwn }) => isOwn))
    .map(([formula, own], index, rows) => ({
      label: own[0].label,
      continues: rows[index - 1]?.[1][0].label === own[0].label,
      formula,
      unit: own[0].quantity.unit,
      figures: results.map((_, column) => ({ quantity: own.find((cell) => cell.column === column)?.quantity })),
    }));
}

/** Of routes that differ only in their figures, the first is worked in full and the others share tables. */
export function routeGroups(
  approaches: readonly RunResult[],
  views: readonly View[],
  isOwn: IsOwn = () => true,
): View[] {
  const viewOf = (result: RunResult): View | undefined => views[approaches.indexOf(result)];
  return groupBy(approaches, ({ approach }) => approach.shortened).map(([shortened, all]) => {
    const [worked, rest] = all.length <= 2 ? [all, []] : [all.slice(0, 1), all.slice(1)];
    const size = Math.ceil(rest.length / Math.ceil(rest.length / ROUTES_IN_TABLE));
    const tables = groupBy(rest, (each) => Math.floor(rest.indexOf(each) / size));
    return {
      shortened,
      worked: worked.map((each) => ({ ...viewOf(each), lines: linesOf(each).filter((line) => isOwn(line, each)) })),
      tables: tables.map(([, own]) => ({ routes: own.map(viewOf), rows: sharedRows(own, isOwn) })),
    };
  });
}

/** The operating conditions, each once, with the numbers of the routes that it binds. */
export function routeConditions(views: readonly View[]): View[] {
  const bound = views.filter(({ conditions }) => (conditions as string[]).length > 0);
  return groupBy(bound, ({ conditions }) => String(conditions)).map(([, own]) => ({
    conditions: own[0].conditions,
    orders: own.map(({ order }) => order),
  }));
}
