import { formulaMessages } from "../../base/diagnostics/messages/formulas.js";
import { least, unique } from "../../base/lists.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Key } from "../formula/definitions.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Definition, Expression, Quantity } from "../formula/expression.js";
import { evaluate } from "../formula/expression.js";
import { parse } from "../formula/parse.js";
import { derive, input } from "../formula/quantity.js";
import { isOfApproach, symbolOf } from "../formula/symbols.js";
import type { Values } from "../formula/values.js";
import type { Crossing } from "../model/crossing.js";
import { routeTitle } from "../model/crossing.js";
import type { OfficeFormula, Worked } from "../model/formulas.js";
import { isGivenAt } from "../model/formulas.js";
import type { Railway } from "../model/railway.js";
import type { Line } from "../model/track/line.js";
import type { Worker } from "../model/with-formulas.js";
import { calculateMovements } from "./movements.js";
import { calculateTimes } from "./times.js";

/** One set of values that a formula can be worked with. */
interface Scope {
  readonly values: Values;
  readonly route?: string;
  /** A path that no approach names counts only if it has all that the formula reads. */
  readonly isOptional?: boolean;
}

function lineValues({ speed, brakingDistance, slowestTrain, longestTrain }: Line): Values {
  const stated = (key: Key, value: number | undefined, name: string): Values =>
    value === undefined ? {} : { [key]: input(DEFINITIONS[key], value, `line.${name}`) };
  return {
    ...stated("Vt", speed, "speed"),
    ...stated("Lzab", brakingDistance, "brakingDistance"),
    ...stated("Vv", slowestTrain, "slowestTrain"),
    ...stated("dv", longestTrain, "longestTrain"),
  };
}

/** Every path through a start point, by every reading of its distances. */
function runScopes(railway: Railway, crossing: Crossing, own: Values<"tL">): Scope[] {
  const { approaches } = calculateMovements(railway, { line: railway.line, crossing, tL: own.tL });
  return approaches.flatMap(({ runs }) =>
    runs.flatMap(({ approach, readings, stretches }, index) => {
      const fastest = least(stretches, ({ speed }) => -speed.value)?.speed;
      const V = fastest && { ...fastest, symbol: DEFINITIONS.V.symbol };
      const route = routeTitle(crossing, approach).cs;
      return readings.map((reading) => ({ values: { ...reading, ...own, V }, route, isOptional: index > 0 }));
    }),
  );
}

/** Whether a crossing has any use for a value. Most are there whenever it has. */
function hasUse({ barriers, isSequential, site, approaches }: Crossing, key: Key, values: Values): boolean {
  if (key === "d10" || key === "dz") return !site.isForPedestrians && (barriers === "half" || isSequential);
  if (key === "d9" || key === "tz") return barriers !== "none";
  if (key === "d3") return barriers === "full";
  if (key === "Dz") return site.sight !== undefined;
  if (key === "trp") return approaches.length > 0;
  return ["d2", "d11", "tk", "tA"].includes(key) || values[key] !== undefined;
}

/** An infinite step counts too, though a minimum or another division may hide it from the result. */
function isDefined(expression: Expression): boolean {
  if (typeof expression === "number" || "value" in expression || "degrees" in expression) return true;
  const parts = "operator" in expression ? [expression.left, expression.right] : expression.arguments;
  return parts.every(isDefined) && Math.abs(evaluate(expression)) < 1e15;
}

function work(formula: OfficeFormula, crossing: Crossing, scopes: readonly Scope[]): Worked | Problem {
  const { key, path, reads, source, most } = formula;
  const isGiven = isGivenAt(crossing, formula);
  const lackingIn = ({ values }: Scope): Key[] => reads.filter((each) => !values[each]);
  // The largest of some approaches could be less than the largest of all.
  const lacking =
    scopes.length > 0
      ? unique(scopes.filter((each) => !each.isOptional).flatMap(lackingIn))
      : reads.filter(isOfApproach);
  if (lacking.length > 0) return { formula, isGiven, lacking };
  const cases = scopes
    .filter((scope) => lackingIn(scope).length === 0)
    .map(({ values, route }) => ({
      route,
      expression: parse(formula.expression, (typed) => values[symbolOf(typed) as Key] ?? 0),
    }));
  const largest = least(cases, ({ expression }) => -evaluate(expression));
  const refused = (message: Problem["message"]): Worked | Problem =>
    isGiven ? { formula, isGiven, lacking } : { path, message };
  if (!largest || !cases.every(({ expression }) => isDefined(expression)))
    return refused(formulaMessages.noResult(key, crossing.name));
  const { unit } = DEFINITIONS[key];
  const definition: Definition = { ...DEFINITIONS[key], ...(unit === "s" && { digits: 2, rounding: "up" }) };
  const { evidence: _none, ...derived } = derive(definition, largest.expression, {
    evidence: "derived",
    because: [path],
  });
  if (derived.value < formula.least - 1e-9 || derived.value > most)
    return refused(formulaMessages.outOfRange(key, crossing.name, derived.value, [formula.least, most], unit));
  const quantity: Quantity = { ...derived, source: largest.route ? `${source}; ${largest.route}` : source };
  return { formula, isGiven, lacking, quantity };
}

export const workFormulas: Worker = (railway, crossing, formulas) => {
  const { values: times } = calculateTimes(crossing);
  const values = { ...lineValues(railway.line), ...crossing.site.sight?.values, trp: crossing.times.trp, ...times };
  const used = formulas.filter(({ key }) => hasUse(crossing, key, values));
  const readsRuns = ({ reads }: OfficeFormula): boolean => reads.some(isOfApproach);
  const runs = used.some(readsRuns) ? runScopes(railway, crossing, values) : [];
  return used.map((formula) => work(formula, crossing, readsRuns(formula) ? runs : [{ values }]));
};
