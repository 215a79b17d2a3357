import { allStates, type CrossingResult, type StateResults } from "../calc/results.js";
import type { Design } from "../checks/design.js";
import type { Formula } from "../content/document.js";
import { notation } from "../content/spans.js";
import { formatKm } from "../czech/km.js";
import { hasErrors } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import { closest } from "../diagnostics/suggest.js";
import { timeDiagram } from "../drawings/time-diagram.js";
import { DEFINITIONS, type Key } from "../formula/definitions.js";
import { evaluate, type Quantity } from "../formula/expression.js";
import { printEquation } from "../formula/print.js";
import type { Values } from "../formula/values.js";
import { quantitiesOf } from "../formula/values.js";
import { unique } from "../lists.js";
import type { Paperwork } from "../model/paperwork.js";
import { parseKm } from "../schema/scalars.js";
import { blocks, inline } from "./engine/fragments.js";
import { type Call, type Helpers, isAbsent, isQuantity, listOfValues, spansOf } from "./engine/values.js";

function noteOf({ clause, evidence, replaces }: Quantity): string {
  if (replaces) return replaces.how === "given" ? "zadáno" : "změřeno";
  if (clause) return `čl. ${clause}`;
  return evidence === "inferred" ? "nedoloženo" : evidence === "derived" ? "odvozeno" : "";
}

/** Rounding to whole units can move a result so far that the equals sign needs a word. */
function roundingOf({ formula, rounding, digits, value }: Quantity): string {
  if (formula === undefined || !rounding || digits !== 0 || Math.abs(evaluate(formula) - value) < 0.005) return "";
  return rounding === "up" ? "zaokr. nahoru" : "zaokr. dolů";
}

function formulaOf(quantity: Quantity): Formula {
  const steps = printEquation(quantity);
  const result = { text: steps.at(-1) ?? "", bold: quantity.formula !== undefined || undefined };
  const note = [noteOf(quantity), roundingOf(quantity)].filter(Boolean).join(", ");
  return {
    kind: "formula",
    label: [{ text: quantity.label }],
    expression: [...notation(`${steps.slice(0, -1).join(" = ")} = `), result],
    note: note ? [{ text: note }] : [],
  };
}

/** The one of the candidates that a name means; anything else is a reference that points nowhere. */
function choose<T>(name: unknown, candidates: readonly (readonly [string, T])[], call: Call): T {
  const typed = String(name);
  const found = candidates.find(([each]) => each === typed || each === parseKm(typed));
  const known = candidates.map(([each]) => each);
  return found ? found[1] : call.fail(messages.danglingReference(typed, closest(typed, known), known));
}

/** The helpers that cite a design's values, so that no text has to repeat them. */
export function citationHelpers(positions: Paperwork["positions"], design: Design | undefined): Helpers {
  const results = design?.results;
  const crossingOf = (call: Call): [StateResults, CrossingResult] => {
    const stages = (results ? allStates(results) : []).map((each) => [each.railway.stage?.name ?? "", each] as const);
    const state = choose(call.hash.stage || "", stages, call);
    return [
      state,
      choose(
        call.args[0],
        state.crossings.flatMap((each) => [each.crossing.name, each.crossing.km].map((name) => [name, each] as const)),
        call,
      ),
    ];
  };
  // A design error can take a value away. Refusing the text that cites it would hide that error.
  const valueIn = (values: Values, call: Call): Quantity | string => {
    const key = String(call.args.at(-1));
    const isLost = Object.hasOwn(DEFINITIONS, key) && !values[key as Key] && hasErrors(design?.review.findings ?? []);
    return isLost ? "–" : choose(key, quantitiesOf(values), call);
  };

  return {
    value: (call) => {
      const [, crossing] = crossingOf(call);
      if (call.args.length < 3) return valueIn(crossing.values, call);
      const direction = { lichý: "odd", sudý: "even" }[String(call.args[1])] ?? call.args[1];
      const isSingle =
        isAbsent(call.hash.track) && unique(crossing.crossing.approaches.map(({ track }) => track)).length === 1;
      const nameOf = (way: unknown, track: unknown, via: string): string =>
        [way, !isAbsent(track) && `track=${track}`, via && `via=${via}`].filter(Boolean).join(" ");
      const named = crossing.approaches.map((each) => {
        const { track, via } = each.approach;
        return [nameOf(each.approach.direction, isSingle ? undefined : track, via.join(",")), each] as const;
      });
      const approach = choose(
        nameOf(direction, call.hash.track, String(call.hash.via ?? "").replace(/\s*,\s*/g, ",")),
        named,
        call,
      );
      return call.args.at(-1) === "LppKm" ? formatKm(approach.required.km) : valueIn(approach.values, call);
    },
    position: (call) => `km ${formatKm(choose(call.args[0], positions, call))}`,
    km: (call) => {
      const [km] = call.args;
      if (isAbsent(km)) return "";
      return typeof km === "string" && parseKm(km)
        ? inline([{ text: formatKm(km), numeric: !km.includes("+") }])
        : call.fail();
    },
    symbol: (call) => {
      const [subject] = call.args;
      return inline(
        notation(isQuantity(subject) ? subject.symbol : choose(subject, Object.entries(DEFINITIONS), call).symbol),
      );
    },
    formula: (call) => {
      const [subject, keys] = call.args;
      const named = (key: string): unknown =>
        Object.hasOwn(DEFINITIONS, key) ? (subject as Values | undefined)?.[key as Key] : call.fail();
      const quantities = (typeof keys === "string" ? keys.split(" ").map(named) : listOfValues(subject)).filter(
        (each) => !isAbsent(each),
      );
      return quantities.every(isQuantity) ? blocks(...quantities.map(formulaOf)) : call.fail();
    },
    timeDiagram: (call) => {
      const [{ railway }, crossing] = crossingOf(call);
      const id = ["time-diagram", crossing.crossing.name, railway.stage?.name].filter(Boolean).join(" ");
      return blocks({
        kind: "figure",
        id,
        caption: spansOf(call.hash.caption) ?? call.fail(),
        picture: timeDiagram(crossing),
      });
    },
  };
}
