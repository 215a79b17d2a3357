import { groupBy } from "../../../base/lists.js";
import type { CrossingResult, RunResult } from "../../../railway/calc/results.js";
import type { Key } from "../../../railway/formula/definitions.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printEquation, printValue } from "../../../railway/formula/print.js";
import type { View } from "../engine/values.js";
import { linesOf, ownWorking, routeGroups } from "./approach.js";

// A crossing's calculation as a checker reads it: what is given in one table, and no line twice.

const LENGTHS = "alpha beta1 beta2 ss sj trackSpacing d2 d3 d7 d8 d9 d9Min d10 sp dn d1 d4 d5 d6 d11 dp";
const TIMES = "ds vs dT tv dz dzMin tzvo tzvoMin tzzvo tzzch tzCalc tz tzz tr tb1 tb2 tu tu2 tx tL tk tA";

const isGiven = ({ formula, source }: Quantity): boolean =>
  !source && (formula === undefined || typeof formula === "number");
const printed = (quantity: Quantity): string => [quantity.label, ...printEquation(quantity)].join();

function valuesOf({ values }: CrossingResult, keys: string): Quantity[] {
  return (keys.split(" ") as Key[]).flatMap((key) => values[key] ?? []);
}

/** The facts of the line, which a route either shares or does not use. */
const OF_LINE: readonly Key[] = ["Lzab", "trp", "Vv", "dv", "tg1", "tg2"];

function termsOf({ formula }: Quantity): Quantity[] {
  const walk = (each: Quantity["formula"]): Quantity[] => {
    if (each === undefined || typeof each === "number" || "degrees" in each) return [];
    if ("value" in each) return [each];
    return "operator" in each ? [...walk(each.left), ...walk(each.right)] : each.arguments.flatMap(walk);
  };
  return walk(formula);
}

/** The lines that are the same for every route, and build on nothing that a route has of its own. */
function commonLines(approaches: readonly RunResult[]): Quantity[] {
  const routes = approaches.map((each) => new Map(linesOf(each).map((line) => [line.symbol, printed(line)])));
  const ofLine = new Set(approaches.flatMap(({ values }) => OF_LINE.flatMap((key) => values[key]?.symbol ?? [])));
  const common = new Map<string, Quantity>();
  for (const line of approaches.flatMap(linesOf)) {
    const { symbol } = line;
    const isShared = routes.every((own) => (own.has(symbol) ? own.get(symbol) === printed(line) : ofLine.has(symbol)));
    const isGrounded = termsOf(line).every(
      (term) => common.has(term.symbol) || routes.every((own) => !own.has(term.symbol)),
    );
    if (isShared && isGrounded && (approaches.length > 1 || isGiven(line))) common.set(symbol, line);
  }
  return [...common.values()];
}

/** Two givens to a row, read down the columns. */
function givenRows(givens: readonly Quantity[]): View[][] {
  const cells = givens.map((quantity) => ({
    quantity,
    label: quantity.label,
    value: printValue(quantity),
    how: quantity.replaces?.how,
  }));
  const rows = Math.ceil(cells.length / 2);
  return cells.slice(0, rows).map((first, row) => [first, cells[row + rows] ?? {}]);
}

/** With `final`, the crossing is that of a stage, and what the final state has worked already is left out. */
function workingView(result: CrossingResult, crossing: View, final?: CrossingResult): View {
  const ownLines = (each: CrossingResult): Quantity[] => [
    ...valuesOf(each, `${LENGTHS} ${TIMES}`),
    ...commonLines(each.approaches.map(ownWorking)),
  ];
  const known = new Set(final ? ownLines(final).map(printed) : []);
  const isNew = (line: Quantity): boolean => !known.has(printed(line));
  const worked = (lines: readonly Quantity[]): Quantity[] => lines.filter((line) => isNew(line) && !isGiven(line));
  const routes = result.approaches.map(ownWorking);
  const common = commonLines(routes);
  const stated = new Set(common.map(printed));
  const isOwn = (line: Quantity, { approach }: RunResult): boolean => {
    const before = final?.approaches.find((each) => each.approach.id === approach.id);
    return (
      !stated.has(printed(line)) &&
      !(before && linesOf(ownWorking(before)).some((each) => printed(each) === printed(line)))
    );
  };
  const views = crossing.approaches as View[];
  // Routes whose every line is the same are worked once.
  const alike = groupBy(routes, (each) =>
    [each.approach.shortened, views[routes.indexOf(each)]?.requiredKm, ...linesOf(each).map(printed)].join(),
  ).map(([, own]) => own);
  const viewOf = (each: RunResult): View | undefined => views[routes.indexOf(each)];
  const ordersOf = (own: readonly RunResult[]): unknown[] => own.map((each) => viewOf(each)?.order);
  return {
    ...crossing,
    twins: alike
      .filter((own) => own.length > 1)
      .map((own) => ({ first: viewOf(own[0])?.order, others: ordersOf(own.slice(1)) })),
    hasSummary: true,
    givens: givenRows(ownLines(result).filter((line) => isNew(line) && isGiven(line))),
    lengthLines: worked(valuesOf(result, LENGTHS)),
    timeLines: worked(valuesOf(result, TIMES)),
    commonLines: worked(common),
    routeGroups: routeGroups(
      alike.map(([first]) => first),
      alike.map(([first]) => viewOf(first) ?? {}),
      isOwn,
    ),
  };
}

/** A crossing's view with its calculation. Older templates read the complete lines, which stay beside it. */
export function withWorking(result: CrossingResult, crossing: View, final?: CrossingResult): View {
  return { ...crossing, calculation: workingView(result, crossing, final) };
}
