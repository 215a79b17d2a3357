import { formatKm } from "../../base/czech/km.js";
import { hasErrors } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Formula } from "../../paper/content/document.js";
import { notation } from "../../paper/content/spans.js";
import type { Dangle } from "../../railway/calc/cited.js";
import { choose, citedCrossing, citedValue } from "../../railway/calc/cited.js";
import type { Design } from "../../railway/checks/design.js";
import { DEFINITIONS, type Key } from "../../railway/formula/definitions.js";
import type { Quantity } from "../../railway/formula/expression.js";
import { printEquation, printValue, unrounded } from "../../railway/formula/print.js";
import type { Values } from "../../railway/formula/values.js";
import type { Paperwork } from "../../railway/model/paperwork.js";
import { timeDiagram } from "../drawings/time-diagram.js";
import { blocks, inline } from "./engine/fragments.js";
import { type Call, type Helpers, isAbsent, isQuantity, listOfValues, spansOf } from "./engine/values.js";

function noteOf({ clause, replaces, source }: Quantity): string {
  if (source) return "";
  if (replaces) return replaces.how === "given" ? "stanoveno přímo" : "změřeno";
  return clause ? `čl. ${clause}` : "";
}

function roundingOf({ rounding }: Quantity): string {
  return rounding === "up" ? "zaokr. nahoru" : "zaokr. dolů";
}

/** A value that is rounded toward safety follows an arrow, since it does not equal its formula. */
function formulaOf(quantity: Quantity): Formula {
  const exact = unrounded(quantity);
  const working = exact
    ? `${printEquation(exact).slice(1).join(" = ")} →\u00a0${quantity.symbol}\u00a0=\u00a0`
    : `${printEquation(quantity).slice(0, -1).join(" = ")} = `;
  const result = { text: printValue(quantity), bold: quantity.formula !== undefined || undefined };
  const note = [noteOf(quantity), exact && roundingOf(quantity)].filter(Boolean).join(", ");
  return {
    kind: "formula",
    label: [{ text: quantity.label }],
    expression: [...notation(working), result, ...(quantity.source ? [{ text: ` (${quantity.source})` }] : [])],
    note: note ? [{ text: note }] : [],
  };
}

function dangling(call: Call): Dangle {
  return (typed, known) => call.fail(messages.danglingReference(typed, closest(typed, known), known));
}

/** The helpers that cite a design's values, so that no text has to repeat them. */
export function citationHelpers(positions: Paperwork["positions"], design: Design | undefined): Helpers {
  const results = design?.results;
  return {
    value: (call) => citedValue(results, call, dangling(call), hasErrors(design?.review.findings ?? [])),
    position: (call) => `km ${formatKm(choose(call.args[0], positions, dangling(call)))}`,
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
        notation(
          isQuantity(subject) ? subject.symbol : choose(subject, Object.entries(DEFINITIONS), dangling(call)).symbol,
        ),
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
    equation: (call) => (isQuantity(call.args[0]) ? inline(formulaOf(call.args[0]).expression) : call.fail()),
    timeDiagram: (call) => {
      const [{ railway }, crossing] = citedCrossing(results, call, dangling(call));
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
