import { type Attributes, tag } from "../xml.js";

/** The page, in millimetres. */
export const PAGE = { width: 210, height: 297, left: 20, top: 24, bottom: 20, measure: 172 } as const;
export const twips = (millimetres: number): number => Math.round(millimetres * 56.693);
export const LIST_INDENT = 6.5;
const HEADING_INDENT = 13;
const NUMBERED_HEADINGS = 3;
/** The numberings that every file has. Each ordered list adds one of its own. */
export const NUMBERING = { none: 0, headings: 1, bullets: 2, firstList: 3 } as const;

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
  /** The style itself numbers its paragraphs, so a heading that is added in Word gets its number. */
  readonly isNumbered?: boolean;
}

function heading(level: number, size: number, before: number): Style {
  const ties = { keepLines: true, keepNext: true };
  const numbered = level <= NUMBERED_HEADINGS && { isNumbered: true, indent: HEADING_INDENT, hanging: HEADING_INDENT };
  return { name: `heading ${level}`, size, before, after: 4, bold: true, outline: level - 1, ...ties, ...numbered };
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

export function indentXml(left: number | undefined, hanging = 0): string {
  return left === undefined ? "" : tag("w:ind", { "w:left": twips(left), "w:hanging": twips(hanging) });
}

export function numberXml(id: number, level: number | undefined): string {
  return tag("w:numPr", {}, setting("ilvl", level) + setting("numId", id));
}

function styleXml(id: string, style: Style): string {
  const { name, size, before = 0, after = 0, line = 1 } = style;
  const spacing = { "w:before": before * 20, "w:after": after * 20, "w:line": Math.round(line * 240) };
  const paragraph = [
    setting("keepNext", style.keepNext),
    setting("keepLines", style.keepLines),
    setting("widowControl", true),
    style.isNumbered ? numberXml(NUMBERING.headings, style.outline) : "",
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
  const levelXml = (level: number, start: number, mark: string, indent: string): string =>
    tag(
      "w:lvl",
      { "w:ilvl": level },
      setting("start", start) + mark + setting("lvlJc", "left") + tag("w:pPr", {}, indent),
    );
  const chapters = LEVELS.slice(0, NUMBERED_HEADINGS).map((level) => {
    const text = setting("lvlText", "%1.%2.%3".slice(0, level * 3 + 2));
    const mark = setting("numFmt", "decimal") + setting("pStyle", `Heading${level + 1}`) + text;
    return levelXml(level, 1, mark, indentXml(HEADING_INDENT, HEADING_INDENT));
  });
  const list = (format: string, text: (level: number) => string, start: number): string =>
    LEVELS.map((level) => {
      const mark = setting("numFmt", format) + setting("lvlText", text(level));
      return levelXml(level, start, mark, indentXml(LIST_INDENT * (level + 1), LIST_INDENT));
    }).join("");
  const all = [
    setting("multiLevelType", "multilevel") + chapters.join(""),
    list("bullet", () => "–", 1),
    ...listStarts.map((start) => list("decimal", (level) => `%${level + 1}.`, start)),
  ];
  return [
    ...all.map((each, index) => tag("w:abstractNum", { "w:abstractNumId": index + 1 }, each)),
    ...all.map((_, index) => tag("w:num", { "w:numId": index + 1 }, setting("abstractNumId", index + 1))),
  ].join("");
}
