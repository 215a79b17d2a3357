import type { ComponentChildren, VNode } from "preact";
import { childPath, isWithin, type Path } from "../../../input/source/paths.js";
import { columnsOf } from "../../form/arrange.js";
import { itemTitle } from "../../form/paths.js";
import type { Spec } from "../../protocol.js";
import { changeItem, listAt } from "../actions.js";
import { el, iconButton, once, type View, valueIn } from "../dom.js";
import { sight } from "../navigate.js";
import { store, update } from "../store.js";
import { control, findingsAt, leftOutNote, notes } from "./field.js";
import { isUnfolded, toggle } from "./section.js";

type Details = (item: Spec, path: Path, omitted: readonly Spec[]) => ComponentChildren;

/** A table keeps its columns while a row is open, lest the field being typed into move into a new column. */
const keptColumns = new Map<Path, Spec[]>();

/** A browser grows slow with thousands of fields, so a long table shows the part that was last visited. */
const PART = 100;
const shownParts = new Map<Path, number>();

function firstShown(path: Path, length: number): number {
  const { current = "" } = store;
  if (current.startsWith(`${path}.`)) shownParts.set(path, Number.parseInt(current.slice(path.length + 1), 10));
  return Math.floor(Math.min(length - 1, shownParts.get(path) ?? 0) / PART) * PART;
}

function partChooser(path: Path, first: number, length: number): View {
  const starts = Array.from({ length: Math.ceil(length / PART) }, (_, index) => index * PART);
  const options = starts.map((value) => el("option", { value }, `${value + 1}–${Math.min(length, value + PART)}`));
  const onChange = (event: Event): void => update({ current: childPath(path, valueIn(event)) });
  return (
    length > PART &&
    el(".options", {}, el("label", {}, "Řádky", el("select", { value: first, onChange }, options), `z ${length}`))
  );
}

export function itemTools(list: Path, index: number, title: string): VNode {
  const tool = (kind: "raise" | "duplicate" | "remove") => (): unknown => changeItem(kind, list, index, title);
  return el(
    "span.tools",
    {},
    iconButton("up", `Posunout výš: ${title}`, tool("raise"), { disabled: index === 0 }),
    iconButton("copy", `Duplikovat: ${title}`, tool("duplicate")),
    iconButton("trash", `Odebrat: ${title}`, once(tool("remove"))),
  );
}

/** Enter and the arrows move within a column, as in a spreadsheet. */
function moveInColumn(event: KeyboardEvent): void {
  const { path = "" } = (event.target as HTMLElement).dataset;
  const isText = event.target instanceof HTMLInputElement;
  const step = { Enter: event.shiftKey ? -1 : 1, ...(isText && { ArrowDown: 1, ArrowUp: -1 }) }[event.key];
  if (!step || path === "" || event.target instanceof HTMLTextAreaElement) return;
  const next = path.replace(/\d+(?=\.\w+$)/, (index) => String(Number(index) + step));
  const cell = document.querySelector<HTMLInputElement>(
    `td > [data-path="${next}"], td .combo > [data-path="${next}"]`,
  );
  event.preventDefault();
  cell?.focus();
  if (cell instanceof HTMLInputElement) cell.select();
}

function heading({ label, help, unit, kind, isRequired }: Spec): VNode {
  const mark = isRequired && el("span.required", { "aria-hidden": true }, "\u00a0*");
  const parts = [el("span.label", {}, label, mark), unit && kind === "figure" && el("span.unit", {}, unit)];
  return el("th", { scope: "col", class: kind, title: [label, help].filter(Boolean).join("; ") }, parts);
}

export function table(list: Spec, item: Spec, path: Path, details: Details): ComponentChildren {
  const rows = listAt(path);
  if (rows.length === 0) return undefined;
  const seen = sight();
  const isAnyOpen = rows.some((_, index) => store.folds.get(childPath(path, index)));
  const columns = (isAnyOpen && keptColumns.get(path)) || columnsOf(item, path, seen);
  keptColumns.set(path, columns);
  const hasDetails = columns.length < (item.fields ?? []).length;

  const rowAt = (index: number): View[] => {
    const at = childPath(path, index);
    const cells = columns.map(({ key }) => childPath(at, key));
    const isOpen = isUnfolded(
      at,
      seen.wanted.some((each) => each !== at && isWithin(each, at) && !cells.includes(each)),
    );
    const title = itemTitle(list, rows[index], index);
    const opener =
      hasDetails &&
      iconButton(isOpen ? "down" : "right", `Další údaje: ${title}`, () => toggle(at), { "aria-expanded": isOpen });
    const cell = (spec: Spec): VNode =>
      el("td", { key: spec.key, class: spec.kind }, control(spec, childPath(at, spec.key), `${spec.label}: ${title}`));
    const said = [at, ...cells]
      .filter((each) => findingsAt(each).some(({ code }) => code !== "missing-key"))
      .flatMap(notes);
    const leftOut = leftOutNote(at);
    const under = el("", {}, leftOut, said, isOpen && details(item, at, columns));
    const tools = el("td.end", {}, itemTools(path, index, title));
    return [
      el(
        "tr",
        { key: at, "data-path": at, class: leftOut && "left-out", onKeyDown: moveInColumn },
        el("td.opener", {}, opener),
        columns.map(cell),
        tools,
      ),
      (isOpen || leftOut || said.length > 0) &&
        el("tr.details", { key: `${at}+` }, el("td", { colSpan: columns.length + 2 }, under)),
    ];
  };
  const first = firstShown(path, rows.length);
  const body = rows.slice(first, first + PART).flatMap((_, offset) => rowAt(first + offset));
  const head = el("tr", {}, el("td"), columns.map(heading), el("td.end"));
  const grid = el("table.rows", { "aria-label": list.label }, el("thead", {}, head), el("tbody", {}, body));
  return [partChooser(path, first, rows.length), el(".scroll", {}, grid)];
}
