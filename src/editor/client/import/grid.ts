import type { VNode } from "preact";
import type { Spec, TablePreview } from "../../protocol.js";
import { el, valueIn } from "../dom.js";

const FATES = { new: "přibude", changed: "změní se", same: "beze změny", refused: "vynechá se" };

/** The pasted cells as they were read, under the key that each column fills. */
export function previewGrid(
  { table, rows }: TablePreview,
  fields: readonly Spec[],
  choose: (columns: string[]) => void,
): VNode {
  const { columns, skip } = table;
  const keys = fields.filter(({ fields: inner, item }) => !inner && !item?.fields);
  const heads = columns.map((key, column) => {
    const onChange = (event: Event): void =>
      choose(columns.map((each, index) => (index === column ? valueIn(event) : each === valueIn(event) ? "" : each)));
    const options = [
      el("option", { value: "" }, "– vynechat –"),
      ...keys.map((each) => el("option", { value: each.key }, each.label)),
    ];
    return el(
      "th",
      {},
      el("select", { "aria-label": `Sloupec ${column + 1}`, value: key, onChange }, options),
      el("small", {}, table.rows[skip - 1]?.[column]),
    );
  });
  const body = rows.map(({ fate, reason, cells }) =>
    el(
      "tr",
      { class: fate },
      cells.map(({ text, problem, was }, column) =>
        el("td", { class: [problem && "error", !columns[column] && "unused"] }, was && el("del", {}, was), text),
      ),
      el("td.fate", {}, el("b", {}, FATES[fate]), reason && el("small", {}, reason)),
    ),
  );
  return el(
    ".scroll",
    {},
    el("table.preview", {}, el("thead", {}, el("tr", {}, heads, el("th", {}, "Výsledek"))), el("tbody", {}, body)),
  );
}
