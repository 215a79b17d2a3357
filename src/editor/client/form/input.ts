import { h, type VNode } from "preact";
import type { Plain } from "../../../input/source/edit/written.js";
import type { Spec, Suggestion } from "../../protocol.js";
import { el, valueIn } from "../dom.js";
import { Combo } from "./combo.js";

/** A control for one key, whatever keeps its value. */
export interface Input {
  readonly spec: Spec;
  readonly text: string;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly isCell?: boolean;
  readonly suggest?: () => readonly Suggestion[];
  onType(text: string): void;
}

/** Stands for a line break within one item of a list, whose items are lines. */
const INNER_BREAK = "↵";
const CHARACTERS_A_ROW = 60;

const isLined = ({ item }: Spec): boolean => item?.kind === "prose" || item?.kind === "text";

/** A list of plain values is typed into one field: paragraphs on lines, and short values parted by semicolons. */
export function textOf(spec: Spec, value: Plain | undefined): string {
  if (!Array.isArray(value)) return typeof value === "string" ? value : "";
  return isLined(spec) ? value.map((item) => item.replaceAll("\n", INNER_BREAK)).join("\n") : value.join("; ");
}

export function typedValue(spec: Spec, text: string): Plain {
  if (!spec.item) return text;
  const parts = isLined(spec)
    ? text.split("\n")
    : text.split(["figure", "file"].includes(spec.item.kind) || spec.item.unit === "km" ? ";" : /[;,]/);
  const items = parts.map((part) => part.replaceAll(INNER_BREAK, "\n").trim()).filter(Boolean);
  return items.length > 0 ? items : "";
}

function ticks({ spec, text, attributes: { id, "data-path": path, ...attributes }, onType }: Input): VNode {
  const chosen = text.split("; ").filter(Boolean);
  const boxes = (spec.item?.choices ?? []).map(([value, label]) => {
    const checked = chosen.includes(value);
    const onChange = (): void =>
      onType((checked ? chosen.filter((each) => each !== value) : [...chosen, value]).join("; "));
    return el("label", {}, el("input", { ...attributes, type: "checkbox", value, checked, onChange }), label);
  });
  return el(".ticks", { id, "data-path": path, role: "group", "aria-label": spec.label }, boxes);
}

function select({ spec: { choices = [] }, text, attributes, onType }: Input): VNode {
  const unknown = text === "" || choices.some(([value]) => value === text) ? [] : [[text, text]];
  const options = [["", "–"], ...choices, ...unknown].map(([value, label]) => el("option", { value }, label));
  return el("select", { ...attributes, value: text, onChange: (event: Event) => onType(valueIn(event)) }, options);
}

/** A select for each item, and an empty one for the next. */
function sequence({ spec, text, attributes: { id, "data-path": path, ...attributes }, onType }: Input): VNode {
  const items = [...text.split("; ").filter(Boolean), ""];
  const selects = items.map((item, index) =>
    select({
      spec: spec.item ?? spec,
      text: item,
      attributes: { ...attributes, "aria-label": `${spec.label}: ${index + 1}.` },
      onType: (chosen) => onType(items.with(index, chosen).filter(Boolean).join("; ")),
    }),
  );
  return el(".sequence", { id, "data-path": path }, selects);
}

function prose({ spec, text, attributes, onType }: Input): VNode {
  const hasLines = isLined(spec) || spec.key === "text";
  return el("textarea", {
    ...attributes,
    value: text,
    spellcheck: true,
    rows: text.split("\n").reduce((rows, line) => rows + Math.ceil((line.length || 1) / CHARACTERS_A_ROW), 0),
    placeholder: attributes.placeholder ?? (isLined(spec) ? "Každý řádek je jedna položka" : undefined),
    onInput: (event: Event) => onType(valueIn(event)),
    onKeyDown: (event: KeyboardEvent) =>
      void (event.key === "Enter" && !hasLines && !event.shiftKey && event.preventDefault()),
  });
}

export function input(given: Input): VNode {
  const { spec, text, isCell, suggest, onType } = given;
  const { kind, unit } = spec.item ?? spec;
  if (kind === "choice") return spec.item ? (spec.isSequence ? sequence : ticks)(given) : select(given);
  if ((kind === "prose" || isLined(spec)) && !suggest && (!isCell || text.includes("\n"))) return prose(given);
  const hint =
    kind === "date" ? "d. m. rrrr" : spec.item && spec.key !== "axisDistance" ? "oddělte středníkem" : undefined;
  const attributes = {
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    ...given.attributes,
    placeholder: given.attributes.placeholder ?? hint,
  };
  if (suggest) return h(Combo, { attributes, text, suggest, onType, isList: spec.item !== undefined }) as VNode;
  const field = el("input", { ...attributes, value: text, onInput: (event: Event) => onType(valueIn(event)) });
  return isCell
    ? field
    : el("span.entry", { class: spec.item ? "name" : kind }, field, unit && el("span.unit", {}, unit));
}

export function labelOf({ symbol, label, isRequired }: Spec, id: string): VNode {
  return el(
    "label",
    { for: id },
    symbol && el("b.symbol", {}, symbol),
    label,
    isRequired && el("span.required", { title: "Povinný údaj", "aria-hidden": true }, "\u00a0*"),
  );
}
