import { formatKm } from "../../base/czech/km.js";
import { formatNumber, formatSigned } from "../../base/czech/numbers.js";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { routeName } from "../../base/diagnostics/messages/subjects.js";
import { least, unique } from "../../base/lists.js";
import { movementsOf } from "../../railway/calc/movements.js";
import { allStates, type CrossingResult, type Movement, type Uncovered } from "../../railway/calc/results.js";
import { titleBlockOf } from "../../railway/model/paperwork.js";
import { extentWithin } from "../../railway/model/site/edge.js";
import { legsWithin } from "../../railway/model/track/routes.js";
import { registerOf } from "../../set/deliverables/register.js";
import { drawSchema } from "../../set/drawings/schema/index.js";
import type { MovementRow, MovementsView } from "../protocol.js";
import { amongAll } from "../session/provisional.js";
import { type Showing, sheetView } from "./view.js";

/** With `length`, how far out from the crossing its path is lit. */
type Figures = Omit<MovementRow, "group" | "route" | "lines"> & { readonly length: number };

const UNCOVERED: Readonly<Record<Uncovered["kind"], string>> = {
  "no-start": "nemá začátek úseku",
  "dead-end": "před začátek úseku se nevejde vlak",
  unsignalled: "ruční spouštění, chybí návěstidlo",
  manual: "ruční spouštění",
};

const speedsOf = ({ stretches }: NonNullable<Movement["result" | "departure"]>): string =>
  unique(stretches.map(({ speed }) => formatNumber(speed.value)).reverse()).join("; ");

function figuresOf(movement: Movement, { crossing, uncovered }: CrossingResult): Figures {
  const { result, departure, reach } = movement;
  if (departure) {
    const { signal, values } = departure;
    const note = `zpoždění návěstidla ${formatNumber(values.tns.value)} s`;
    const cells = ["odjezd", signal.name, speedsOf(departure), "–", formatNumber(values.Lz.value), "–", note];
    return { cells, path: signal.path, length: values.Lz.value, isShort: false };
  }
  if (!result) {
    const { kind = "no-start", length = reach, required } = uncovered.find((each) => each === movement) ?? {};
    const isShort = kind !== "manual";
    const note = [UNCOVERED[kind], isShort && required && labels.mustReach(formatKm(required.km)).cs];
    const cells = ["nalezená jízda", "–", "", formatNumber(length), "–", "–", note.filter(Boolean).join("; ")];
    return { cells, path: `${crossing.path}.approaches`, length, isShort };
  }
  const { isFound, start, shortened, path } = result.approach;
  // Of a measured distance and the chainage, the less favourable one decides.
  const { Lpp, Lps, margin } = least(result.readings, (each) => each.margin?.value ?? 0);
  const isShort = (margin?.value ?? 0) < 0 || (result.values.reserve?.value ?? 0) < -1e-9;
  const note = shortened
    ? labels.shortened(undefined)
    : (isShort || !Lps) && labels.mustReach(formatKm(result.required.km));
  const cells = [
    isFound ? "nalezená jízda" : "zadaná jízda",
    start?.name ?? "–",
    speedsOf(result),
    formatNumber(Lpp.value),
    Lps ? formatNumber(Lps.value) : "–",
    margin ? formatSigned(margin.value) : "–",
    note ? note.cs : "",
  ];
  return { cells, path, length: reach > 0 ? reach : Lpp.value, isShort };
}

/** Every run and departure of every state, each with its line on the sheets of the situation schema. */
export function movementsView(showing: Showing): MovementsView {
  const { design, leftOut } = showing.shown ?? refuse(editorMessages.badRequest());
  // Movements are shown on the whole line, also where its documents are cut into parts.
  const entry = registerOf({ ...design.project, division: undefined }).find(({ kind }) => kind === "schema");
  const drawn = entry ? drawSchema(design, titleBlockOf(design.project.paperwork, entry, showing.isRefused)) : [];
  const rows = allStates(design.results).flatMap((state) =>
    state.crossings.flatMap((crossing) =>
      movementsOf(crossing).map((movement): MovementRow => {
        const { railway } = state;
        const { direction, track, via, run, edge } = movement;
        const { length, path, ...figures } = figuresOf(movement, crossing);
        const legs = legsWithin(run.route, extentWithin(edge, length));
        const lines = drawn.map(({ results, trace }) => (results === state ? trace(legs) : []));
        return {
          ...figures,
          group: crossing.crossing.name + (railway.stage ? ` – ${labels.stage(railway.stage.name).cs}` : ""),
          route: routeName(direction, track, via).cs,
          path: amongAll(railway.origin(path), leftOut),
          lines: edge.outward > 0 ? lines.map((line) => line.toReversed()) : lines,
        };
      }),
    ),
  );
  return { rows, sheets: drawn.map(({ sheet }) => sheetView(sheet, showing)) };
}
