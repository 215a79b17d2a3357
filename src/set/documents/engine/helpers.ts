import { formatNumber, withUnit } from "../../../base/czech/numbers.js";
import { capitalise, formatDate, plural } from "../../../base/czech/words.js";
import type { Block, TableStyle } from "../../../paper/content/document.js";
import { notation, plainText, type Span, type Spans } from "../../../paper/content/spans.js";
import { blocks, Fragment, inline } from "./fragments.js";
import { type Call, type Helpers, isAbsent, isQuantity, listOfValues, spansOf } from "./values.js";

const FACT_WIDTHS = [1, 1.9];
const TABLE_STYLES: readonly TableStyle[] = ["grid", "plain", "form"];
const DASH: Spans = [{ text: "–" }];

function spans(value: unknown, call: Call): Spans {
  return spansOf(value) ?? call.fail();
}

function words(value: unknown, call: Call): string {
  return plainText(spans(value, call));
}

/** An id from its parts: `"calculation" name` gives `calculation P7881`. */
export function idOf(call: Call): string {
  return (
    call.args
      .map((each) => words(each, call))
      .join(" ")
      .replaceAll("\u00a0", " ") || call.fail()
  );
}

function joined(values: readonly unknown[], separator: string, last: string, call: Call): Span[] {
  const parts = values.filter((each) => !isAbsent(each) && each !== false && each !== "");
  return parts.flatMap((each, index) => [
    ...(index > 0 ? [{ text: index === parts.length - 1 ? last : separator }] : []),
    ...spans(each, call),
  ]);
}

function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !isAbsent(value) && value !== false && value !== "";
}

/** The helpers that know nothing of railways. Most give nothing for an absent value, so templates need few `if`s. */
export const generalHelpers: Helpers = {
  eq: ({ args: [first, ...others] }) => others.includes(first),
  not: ({ args: [value] }) => !isTruthy(value),
  and: ({ args }) => (args.every(isTruthy) ? args.at(-1) : ""),
  or: ({ args }) => args.find(isTruthy) ?? "",
  has: ({ args: [list, item] }) => listOfValues(list).includes(item),
  empty: ({ args: [list] }) => Array.isArray(list) && list.length === 0,
  pick: ({ args: [key], hash }) => (isAbsent(key) || !Object.hasOwn(hash, String(key)) ? "" : hash[String(key)]),

  number: (call) => {
    const [value, digits] = call.args;
    if (isAbsent(value)) return inline(isTruthy(call.hash.unknown) ? [{ text: "?", bold: true }] : DASH);
    const [amount, own] = isQuantity(value) ? [value.value, value.digits] : [value, undefined];
    const places = digits ?? own;
    if (
      typeof amount !== "number" ||
      !(places === undefined || (typeof places === "number" && places >= 0 && places <= 6))
    )
      return call.fail();
    return inline([{ text: formatNumber(amount, places), numeric: true }]);
  },
  amount: (call) => (isAbsent(call.args[0]) ? "" : withUnit(words(call.args[0], call), words(call.args[1], call))),
  count: (call) => {
    const [amount, ...forms] = call.args;
    const [one, few, many] = forms.map((form) => words(form, call));
    if (isAbsent(amount)) return "";
    return typeof amount === "number" && one && few && many
      ? `${formatNumber(amount)} ${plural(amount, one, few, many)}`
      : call.fail();
  },
  date: (call) => (isAbsent(call.args[0]) ? "" : formatDate(words(call.args[0], call))),
  capital: (call) => capitalise(words(call.args[0], call)),
  notation: (call) => inline(notation(words(call.args[0], call))),
  join: (call) => {
    const separator = call.hash.lines ? "\n" : words(call.hash.with ?? ", ", call);
    const parts = joined(call.args.flatMap(listOfValues), separator, words(call.hash.last ?? separator, call), call);
    return parts.length > 0 ? inline(parts) : "";
  },
  label: (call) => (isTruthy(call.args[1]) ? inline(joined(call.args, " ", " ", call)) : ""),
  sentence: (call) => {
    const text = spans(call.args[0], call);
    return inline(/[.!?]$/.test(plainText(text)) ? text : [...text, { text: "." }]);
  },

  paragraphs: (call) =>
    blocks(...listOfValues(call.args[0]).map((each): Block => ({ kind: "paragraph", spans: spans(each, call) }))),
  list: (call) => {
    const items = listOfValues(call.args[0]).map((each): Block[] => [{ kind: "paragraph", spans: spans(each, call) }]);
    const intro: Block[] = isAbsent(call.hash.intro)
      ? []
      : [{ kind: "paragraph", spans: spans(call.hash.intro, call) }];
    return items.length > 0 ? blocks(...intro, { kind: "list", items, start: call.hash.numbered ? 1 : undefined }) : "";
  },
  fact: (call) => {
    const [label, value] = call.args;
    const shown = isAbsent(value) ? [] : spans(value, call);
    if (shown.length === 0 && !call.hash.blank) return "";
    const cells = [
      { spans: [...spans(label, call), { text: ":" }] },
      { spans: shown.length > 0 ? shown : [{ text: ".".repeat(60) }] },
    ];
    return blocks({ kind: "table", style: "plain", widths: FACT_WIDTHS, headerRows: 0, rows: [cells] });
  },
  section: (call) => new Fragment({ section: { id: idOf(call), numbered: call.hash.numbered !== false } }),
  table: (call) => {
    const { caption, style = "grid", widths, header } = call.hash;
    const shares = isAbsent(widths) ? undefined : words(widths, call).split(" ").map(Number);
    const headerRows = isAbsent(header) ? undefined : Number(header);
    if (shares?.some((share) => !(share > 0 && share < 1000)) || !Number.isInteger(headerRows ?? 0)) call.fail();
    const id = call.args.length > 0 ? idOf(call) : undefined;
    const table = { id, caption: isAbsent(caption) ? undefined : spans(caption, call), widths: shares, headerRows };
    return new Fragment({ table: { ...table, style: TABLE_STYLES.find((each) => each === style) ?? call.fail() } });
  },
  insert: (call) => {
    const kind = (["contents", "page-break", "aside"] as const).find((each) => each === call.args[0]);
    return blocks({ kind: kind ?? call.fail() });
  },
};
