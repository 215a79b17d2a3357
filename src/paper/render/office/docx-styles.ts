import { type Attributes, tag } from "../xml.js";

/** The page, in millimetres. */
export const PAGE = { width: 210, height: 297, left: 20, top: 24, bottom: 20, measure: 172 } as const;
export const twips = (millimetres: number): number => Math.round(millimetres * 56.693);
export const LIST_INDENT = 6.5;
export const HEADING_INDENT = 13;
/** The numberings that every file has. Each ordered list adds one of its own. */
export const NUMBERING = { headings: 1, bullets: 2, firstList: 3 } as const;

export interface Style {
  readonly name: string;
  /** In points, as are `before` and `after`. */
  readonly size: number;
  readonly before?: number;
  readonly after?: number;
  /** A multiple of the font's own line height. */
  readonly line?: number;
  readonly bold?: boolean;
  readonly colour?: string;
  readonly align?: "center" | "both";
  /** In millimetres. The first line starts `hanging` further left. */
  readonly indent?: number;
  readonly hanging?: number;
  readonly keepLines?: boolean;
  readonly keepNext?: boolean;
  readonly outline?: number;
}

function heading(level: number, size: number, before: number): Style {
  const ties = { keepLines: true, keepNext: true };
  return { name: `heading ${level}`, size, before, after: 4, bold: true, outline: level - 1, ...ties };
}

export const STYLES = {
  Normal: { name: "Normal", size: 10 },
  Title: { name: "Title", size: 24, bold: true, align: "center", before: 30, after: 120 },
  Subtitle: { name: "Subtitle", size: 15, align: "center", before: 30 },
  Heading1: heading(1, 13.5, 18),
  Heading2: heading(2, 11.5, 13),
  Heading3: heading(3, 10.5, 10),
  Heading4: heading(4, 10, 8),
  BodyText: { name: "Body Text", size: 10, align: "both", before: 4, after: 4, line: 1.1 },
  ListParagraph: { name: "List Paragraph", size: 10, after: 2.5 },
  Caption: { name: "caption", size: 9, before: 6, after: 4, keepLines: true },
  Figure: { name: "Obrázek", size: 10, before: 8, align: "center", keepNext: true },
  TOCHeading: { name: "TOC Heading", size: 13.5, bold: true, after: 6 },
  TOC1: { name: "toc 1", size: 9, bold: true, before: 2.5 },
  TOC2: { name: "toc 2", size: 9, indent: 4 },
  TOC3: { name: "toc 3", size: 9, indent: 8 },
  TableText: { name: "Text tabulky", size: 9 },
  Running: { name: "Záhlaví a zápatí", size: 7.5, colour: "555555" },
  Formula: { name: "Výpočet", size: 9, after: 2.5, keepLines: true, indent: 76, hanging: 76 },
} as const satisfies Record<string, Style>;

export type StyleId = keyof typeof STYLES;

/** One of Word's settings, or nothing if it has no value. Word's schema fixes their order. */
export function setting(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined || value === false) return "";
  return tag(`w:${name}`, value === true ? {} : { "w:val": value });
}

export function indentXml(left: number | undefined, hanging?: number): string {
  return left === undefined ? "" : tag("w:ind", { "w:left": twips(left), "w:hanging": hanging && twips(hanging) });
}

function styleXml(id: string, style: Style): string {
  const { name, size, before = 0, after = 0, line = 1 } = style;
  const spacing = { "w:before": before * 20, "w:after": after * 20, "w:line": Math.round(line * 240) };
  const paragraph = [
    setting("keepNext", style.keepNext),
    setting("keepLines", style.keepLines),
    setting("widowControl", true),
    tag("w:spacing", { ...spacing, "w:lineRule": "auto" }),
    indentXml(style.indent, style.hanging),
    setting("jc", style.align),
    setting("outlineLvl", style.outline),
  ];
  const isBase = id === "Normal";
  return tag(
    "w:style",
    { "w:type": "paragraph", "w:default": isBase ? 1 : undefined, "w:styleId": id },
    setting("name", name) +
      setting("basedOn", !isBase && "Normal") +
      setting("next", style.outline !== undefined && "BodyText") +
      setting("qFormat", true) +
      tag("w:pPr", {}, paragraph.join("")) +
      tag("w:rPr", {}, setting("b", style.bold) + setting("color", style.colour) + setting("sz", size * 2)),
  );
}

export function stylesXml(): string {
  const font: Attributes = { "w:ascii": "Arial", "w:hAnsi": "Arial", "w:eastAsia": "Arial", "w:cs": "Arial" };
  const text = tag("w:rFonts", font) + setting("sz", STYLES.Normal.size * 2) + setting("lang", "cs-CZ");
  const styles = Object.entries(STYLES).map(([id, style]) => styleXml(id, style));
  return `<w:docDefaults><w:rPrDefault><w:rPr>${text}</w:rPr></w:rPrDefault></w:docDefaults>${styles.join("")}`;
}

/** `listStarts` holds the first number of each ordered list. */
export function numberingXml(listStarts: readonly number[]): string {
  const LEVELS = [0, 1, 2, 3];
  const levels = (format: string, text: (level: number) => string, indent: (level: number) => number, start = 1) =>
    LEVELS.map((level) => {
      const mark = setting("start", start) + setting("numFmt", format) + setting("lvlText", text(level));
      const place = setting("lvlJc", "left") + tag("w:pPr", {}, indentXml(indent(level), indent(0)));
      return tag("w:lvl", { "w:ilvl": level }, mark + place);
    }).join("");
  const listIndent = (level: number): number => LIST_INDENT * (level + 1);
  const all = [
    levels(
      "decimal",
      (level) => "%1.%2.%3.%4".slice(0, level * 3 + 2),
      () => HEADING_INDENT,
    ),
    levels("bullet", () => "–", listIndent),
    ...listStarts.map((start) => levels("decimal", (level) => `%${level + 1}.`, listIndent, start)),
  ];
  return [
    ...all.map((each, index) => tag("w:abstractNum", { "w:abstractNumId": index + 1 }, each)),
    ...all.map((_, index) => tag("w:num", { "w:numId": index + 1 }, setting("abstractNumId", index + 1))),
  ].join("");
}
