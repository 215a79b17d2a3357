import { Component, type ComponentChildren, h, type VNode } from "preact";
import { childPath, isWithin, type Path } from "../../../source/paths.js";
import { columnsOf } from "../../form/arrange.js";
import { itemTitle } from "../../form/paths.js";
import type { Spec } from "../../protocol.js";
import { changeItem, listAt } from "../actions.js";
import { pendingAt } from "../commands.js";
import { el, iconButton, once, type View } from "../dom.js";
import { sight } from "../navigate.js";
import { store } from "../store.js";
import { control, findingsAt, notes } from "./field.js";
import { isUnfolded, toggle } from "./section.js";

type Details = (item: Spec, path: Path, omitted: readonly Spec[]) => ComponentChildren;

/** A table keeps its columns while a row is open, lest the field being typed into move into a new column. */
const keptColumns = new Map<Path, Spec[]>();

interface RowProps {
  /** All that the row shows, if that is simple enough to say. */
  readonly looks?: string;
  draw(): View[];
}

/** A table of hundreds of rows is not drawn anew for a keystroke in one of them. */
class Row extends Component<RowProps> {
  override shouldComponentUpdate({ looks }: RowProps): boolean {
    return looks === undefined || looks !== this.props.looks;
  }

  override render(): View[] {
    return this.props.draw();
  }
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
    `td > [data-path="${next}"], td > .combo > [data-path="${next}"]`,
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

export function table(list: Spec, item: Spec, path: Path, details: Details): View {
  const rows = listAt(path);
  if (rows.length === 0) return undefined;
  const seen = sight();
  const isAnyOpen = rows.some((_, index) => store.folds.get(childPath(path, index)));
  const columns = (isAnyOpen && keptColumns.get(path)) || columnsOf(item, path, seen);
  keptColumns.set(path, columns);
  const hasDetails = columns.length < (item.fields ?? []).length;

  const draw = (at: Path, index: number, isOpen: boolean): View[] => {
    const title = itemTitle(list, rows[index], index);
    const opener =
      hasDetails &&
      iconButton(isOpen ? "down" : "right", `Další údaje: ${title}`, () => toggle(at), { "aria-expanded": isOpen });
    const cell = (spec: Spec): VNode =>
      el("td", { key: spec.key, class: spec.kind }, control(spec, childPath(at, spec.key), `${spec.label}: ${title}`));
    const said = [at, ...columns.map(({ key }) => childPath(at, key))]
      .filter((each) => findingsAt(each).some(({ code }) => code !== "missing-key"))
      .flatMap(notes);
    const under = el("", {}, said, isOpen && details(item, at, columns));
    const tools = el("td.end", {}, itemTools(path, index, title));
    return [
      el("tr", { "data-path": at, onKeyDown: moveInColumn }, el("td.opener", {}, opener), columns.map(cell), tools),
      (isOpen || said.length > 0) && el("tr.details", {}, el("td", { colSpan: columns.length + 2 }, under)),
    ];
  };
  const body = rows.map((value, index) => {
    const at = childPath(path, index);
    const cells = columns.map(({ key }) => childPath(at, key));
    const wanted = seen.wanted.filter((each) => isWithin(each, at));
    const isOpen = isUnfolded(
      at,
      wanted.some((each) => each !== at && !cells.includes(each)),
    );
    const { names, origins } = store.state;
    const isQuiet = !isOpen && wanted.length === 0;
    const looks = isQuiet
      ? JSON.stringify([value, names[at], cells.map((each) => [each, origins[each], pendingAt(each)])])
      : undefined;
    return h(Row, { key: at, looks, draw: () => draw(at, index, isOpen) });
  });
  const head = el("tr", {}, el("td"), columns.map(heading), el("td.end"));
  return el(
    ".scroll",
    {},
    el("table.rows", { "aria-label": list.label }, el("thead", {}, head), el("tbody", {}, body)),
  );
}
