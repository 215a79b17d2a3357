import { formatKm } from "../../base/czech/km.js";
import { unique } from "../../base/lists.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Key } from "../formula/definitions.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Quantity } from "../formula/expression.js";
import type { Values } from "../formula/values.js";
import { quantitiesOf } from "../formula/values.js";
import type { ApproachResult, CrossingResult, Results, StateResults } from "./results.js";
import { allStates } from "./results.js";

// The values and places that text can cite, by the names that it calls them.

/** What a citation asks for: the arguments and options of `{{value …}}`. */
export interface Asked {
  readonly args: readonly unknown[];
  readonly hash: Readonly<Record<string, unknown>>;
}

/** Called with a name that means none of the known ones. It does not return. */
export type Dangle = (typed: string, known: readonly string[]) => never;

/** The one of the candidates that a name means. */
export function choose<T>(name: unknown, candidates: readonly (readonly [string, T])[], dangle: Dangle): T {
  const typed = String(name).replaceAll("\u00a0", " ");
  const found = candidates.find(([each]) => each === typed || each === parseKm(typed));
  return found
    ? found[1]
    : dangle(
        typed,
        candidates.map(([each]) => each),
      );
}

export function citedCrossing(
  results: Results | undefined,
  { args, hash }: Asked,
  dangle: Dangle,
): [StateResults, CrossingResult] {
  const stages = (results ? allStates(results) : []).map((each) => [each.railway.stage?.name ?? "", each] as const);
  const state = choose(hash.stage || "", stages, dangle);
  const crossings = state.crossings.flatMap((each) =>
    [each.crossing.name, each.crossing.km].map((name) => [name, each] as const),
  );
  return [state, choose(args[0], crossings, dangle)];
}

function citedApproach({ approaches }: CrossingResult, { args, hash }: Asked, dangle: Dangle): ApproachResult {
  const direction = { lichý: "odd", sudý: "even" }[String(args[1])] ?? args[1];
  const track = hash.track ?? undefined;
  const isSingle = track === undefined && unique(approaches.map(({ approach }) => approach.track)).length === 1;
  const nameOf = (way: unknown, on: unknown, via: string): string =>
    [way, on !== undefined && `track=${on}`, via && `via=${via}`].filter(Boolean).join(" ");
  const known = approaches.map((each) => {
    const { approach } = each;
    return [nameOf(approach.direction, isSingle ? undefined : approach.track, approach.via.join(",")), each] as const;
  });
  return choose(nameOf(direction, track, String(hash.via ?? "").replace(/\s*,\s*/g, ",")), known, dangle);
}

/** A design error can take a value away. With `mayLack` that gives a dash, since refusing the text would hide the error. */
export function citedValue(
  results: Results | undefined,
  request: Asked,
  dangle: Dangle,
  mayLack: boolean,
): Quantity | string {
  const [, crossing] = citedCrossing(results, request, dangle);
  const approach = request.args.length < 3 ? undefined : citedApproach(crossing, request, dangle);
  const key = String(request.args.at(-1));
  if (approach && key === "LppKm") return formatKm(approach.required.km);
  const values: Values = (approach ?? crossing).values;
  return mayLack && Object.hasOwn(DEFINITIONS, key) && !values[key as Key]
    ? "–"
    : choose(key, quantitiesOf(values), dangle);
}
