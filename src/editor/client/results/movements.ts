import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import type { MovementRow, MovementsView } from "../../protocol.js";
import { get } from "../api.js";
import { button, el, type View } from "../dom.js";
import { useFetched } from "../fetched.js";
import { showField } from "../navigate.js";
import { store } from "../store.js";
import { standingNote } from "./margins.js";
import { Paper } from "./paper.js";

const HEADS = ["Cesta", "Druh", "Odkud", "Rychlost [km/h]", "Potřeba [m]", "Skutečnost [m]", "Rezerva [m]", "Poznámka"];

/** Every run and departure in one table. The chosen one is lit on the situation schema. */
export function Movements(): VNode {
  const { version, documents } = store.state;
  const [chosen, choose] = useState(0);
  const isKnown = documents.length > 0;
  const { value: view, problem } = useFetched(() => (isKnown ? get<MovementsView>("movements") : undefined), version);
  if (!isKnown) return el("p.help.lead", {}, "Jízdy se ukážou, jakmile bude zadání úplné.");
  const { rows = [], sheets = [] } = view ?? {};

  const rowOf = ({ group, route, cells, isShort, path }: MovementRow, index: number): View[] => [
    group !== rows[index - 1]?.group && el("tr.group", {}, el("th", { colSpan: HEADS.length + 1 }, group)),
    el(
      "tr",
      { class: [isShort && "short", index === chosen && "current"], onClick: () => choose(index) },
      el(
        "td",
        {},
        button(route, () => choose(index), { class: "link", "aria-pressed": index === chosen }),
      ),
      cells.map((cell) => el("td", {}, cell)),
      el("td", {}, !store.setup.isPreview && button("Upravit", () => showField(path), { class: "link" })),
    ),
  ];
  const heads = [...HEADS, ""].map((head) => el("th", { scope: "col" }, head));
  const table = el("table", {}, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, rows.map(rowOf)));
  return el(
    ".documents",
    {},
    problem && el("p.note.error", {}, problem),
    standingNote(),
    el(".movements", {}, table),
    view && h(Paper, { sheets, lines: rows[chosen]?.lines, subject: chosen }),
  );
}
