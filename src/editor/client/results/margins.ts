import type { VNode } from "preact";
import { trailOf } from "../../form/paths.js";
import type { Margin } from "../../protocol.js";
import { button, el, icon, type View } from "../dom.js";
import { showField } from "../navigate.js";
import { store } from "../store.js";

function rowsOf(row: Margin, previous: Margin | undefined): VNode[] {
  const { stage, crossing, route, time, required, actual, margin, note, isShort, path } = row;
  const across = (kind: string, ...content: unknown[]): VNode =>
    el("tr", { class: kind }, el("td", { colSpan: 4 }, ...(content as string[])));
  const standing = isShort ? "short" : !store.state.isRefused && margin.startsWith("+") && "enough";
  return [
    ...(stage && stage !== previous?.stage ? [across("stage", stage)] : []),
    ...(stage !== previous?.stage || crossing !== previous?.crossing
      ? [across("crossing", crossing, el("small", {}, "t", el("sub", {}, "L"), ` = ${time} s`))]
      : []),
    el(
      "tr.route",
      { class: standing },
      el(
        "th",
        { scope: "row" },
        button(route, () => showField(path), { class: "link" }),
        note && el("small", {}, note),
      ),
      el("td", {}, required),
      el("td", {}, actual),
      el("td", {}, el("b", {}, margin)),
    ),
  ];
}

/** Says why the results are not those of the whole project, and names the rows that they do without. */
export function standingNote(): View {
  const { leftOut, values, isRefused } = store.state;
  if (leftOut.length === 0)
    return isRefused && el("p.note.warning", {}, "Zadání má chyby. Zobrazen je poslední úplný stav.");
  const rows = leftOut.map((path) =>
    button(trailOf(store.setup.spec, values, path).join(" › "), () => showField(path), { class: "link" }),
  );
  const words = "Předběžné výsledky, nic zatím neplatí za splněné. Nepočítá se:";
  return el("p.note.warning.provisional", {}, icon("warning"), el("span", {}, words, rows));
}

/** Required against actual length for each route. */
export function marginTable(): VNode {
  const { margins, isRefused, isShared, leftOut } = store.state;
  const heads = ["Směr", "Potřeba", "Skutečnost", "Rezerva"].map((head) => el("th", { scope: "col" }, head));
  const waiting = isShared ? "Společný soubor se sám nepočítá." : "Spočítají se, jakmile bude zadání úplné.";
  return el(
    ".margins",
    {},
    el("h2", {}, "Přibližovací úseky", el("small", {}, "délky v metrech")),
    margins.length > 0 ? standingNote() : isRefused && el("p.help", {}, waiting),
    margins.length > 0 &&
      el(
        "table",
        { class: isRefused && leftOut.length === 0 && "stale" },
        el("thead", {}, el("tr", {}, heads)),
        el(
          "tbody",
          {},
          margins.flatMap((row, index) => rowsOf(row, margins[index - 1])),
        ),
      ),
  );
}
