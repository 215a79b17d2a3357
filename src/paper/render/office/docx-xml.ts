import { total } from "../../../base/lists.js";
import type { Heading } from "../../content/document.js";
import type { Image } from "../../content/image.js";
import { boundSpans, type Span, type Spans } from "../../content/spans.js";
import { tag, xmlText } from "../xml.js";
import { CELL_MARGIN, paragraph, type WordParagraph, type WordRow, type WordTable } from "./docx-body.js";
import { indentXml, NUMBERING, numberXml, PAGE, setting, twips } from "./docx-styles.js";
import { pictureXml } from "./pictures.js";

export const TAB = "<w:r><w:tab/></w:r>";
const SCRIPTS = { sub: "subscript", super: "superscript" } as const;
const CONTENTS_STYLES = ["TOC1", "TOC2", "TOC3"] as const;
/** Czech Word's own series, so that a caption inserted there joins them. */
const SERIES = { table: "Tabulka", figure: "Obrázek" } as const;

const wrapped = (name: string, content: string): string => content && `<w:${name}>${content}</w:${name}>`;
const fieldMark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const fieldStart = (code: string): string =>
  `${fieldMark("begin")}<w:r><w:instrText xml:space="preserve">${code}</w:instrText></w:r>${fieldMark("separate")}`;

/** `more` are settings that follow bold and italic. */
export function run({ text, bold, italic, script }: Span, more = ""): string {
  const look = setting("b", bold) + setting("i", italic) + more + setting("vertAlign", script && SCRIPTS[script]);
  const lines = xmlText(text).replaceAll("\n", '</w:t><w:br/><w:t xml:space="preserve">');
  return `<w:r>${wrapped("rPr", look)}<w:t xml:space="preserve">${lines}</w:t></w:r>`;
}

/** A value that Word keeps up to date, with what it shows until then. */
export function field(code: string, shown: number | Span): string {
  return fieldStart(code) + run(typeof shown === "number" ? { text: String(shown) } : shown) + fieldMark("end");
}

/** A label such as "kap. 4.2", with its number written by `number`. */
function labelXml(span: Span, number: (digits: Span) => string): string {
  const at = span.text.search(/\d[\d.]*$/);
  if (at < 0) return run(span);
  return run({ ...span, text: span.text.slice(0, at) }) + number({ ...span, text: span.text.slice(at) });
}

/** `left` is a stop in millimetres before the one at the right margin. */
export function tabStops(leader: "dot" | "none", left?: number): string {
  const first = left === undefined ? "" : tag("w:tab", { "w:val": "left", "w:pos": twips(left) });
  return wrapped("tabs", first + tag("w:tab", { "w:val": "right", "w:leader": leader, "w:pos": twips(PAGE.measure) }));
}

export function contentsLine({ level, spans }: Heading): WordParagraph {
  return paragraph(CONTENTS_STYLES[level - 1] ?? "TOC3", spans);
}

/** Writes the elements of one document, numbering its bookmarks and pictures as it meets them. */
export class WordXml {
  /** Each picture is related to the document as `image` and its place here, counted from one. */
  readonly images: Image[] = [];
  readonly #bookmarks = new Map<string, string>();
  readonly #headings: ReadonlySet<string>;
  #ids = 0;

  /** `headings` are the ids that belong to headings, whose numbers are not in their text. */
  constructor(headings: readonly string[]) {
    this.#headings = new Set(headings);
  }

  paragraph({ style, spans, lead, picture, anchor, align, keepNext, indent, numbering }: WordParagraph): string {
    const place =
      (numbering ? numberXml(numbering.id, numbering.level) : "") +
      (numbering && numbering.id !== NUMBERING.none ? "" : indentXml(indent));
    const look = setting("pStyle", style) + setting("keepNext", keepNext) + place + setting("jc", align);
    let content = (lead ? this.#runs(lead) + TAB : "") + this.#runs(spans, anchor);
    if (picture) content += pictureXml(picture, ++this.#ids, `image${this.images.push(picture.image)}`);
    if (!spans.some(({ counts }) => counts)) content = this.#marked(anchor, content);
    return `<w:p><w:pPr>${look}</w:pPr>${content}</w:p>`;
  }

  table({ isRuled, widths, rows }: WordTable): string {
    const rule = { "w:val": isRuled ? "single" : "none", "w:sz": isRuled ? 4 : 0, "w:color": "auto" };
    const borders = ["top", "left", "bottom", "right", "insideH", "insideV"].map((side) => tag(`w:${side}`, rule));
    const { x, y } = CELL_MARGIN;
    const margins = Object.entries({ top: y, left: isRuled ? x : 0, bottom: y, right: x }).map(([side, size]) =>
      width(side, size),
    );
    const look = [
      width("tblW", total(widths)),
      wrapped("tblBorders", borders.join("")),
      tag("w:tblLayout", { "w:type": "fixed" }),
      wrapped("tblCellMar", margins.join("")),
    ];
    const grid = widths.map((each) => tag("w:gridCol", { "w:w": twips(each) }));
    let above: WordRow["cells"] = [];
    const lines = rows.map((row, index) => {
      // Word repeats a cell, empty, in every row that it spans.
      const cells = [...above, ...row.cells].sort((a, b) => a.column - b.column);
      above = cells.filter((cell) => cell.row + cell.rows > index + 1);
      return this.#row({ ...row, cells }, index, isRuled);
    });
    return `<w:tbl><w:tblPr>${look.join("")}</w:tblPr><w:tblGrid>${grid.join("")}</w:tblGrid>${lines.join("")}</w:tbl>`;
  }

  contents(headings: readonly Heading[], pageOf: (id: string) => number): string {
    const start = fieldStart('TOC \\h \\o "1-3"');
    const lines = headings.map((heading, index) => {
      const { id, level, number, spans } = heading;
      const bookmark = this.#bookmark(id);
      const title = this.#runs(spans.map((span) => ({ ...span, link: undefined })));
      const text = (number ? run({ text: number }) + TAB : "") + title + TAB;
      const look = setting("pStyle", contentsLine(heading).style) + tabStops("dot", number ? level * 8.5 : undefined);
      const link = tag("w:hyperlink", { "w:anchor": bookmark }, text + field(`PAGEREF ${bookmark} \\h`, pageOf(id)));
      return `<w:p><w:pPr>${look}</w:pPr>${index === 0 ? start : ""}${link}</w:p>`;
    });
    const gallery = setting("docPartGallery", "Table of Contents") + setting("docPartUnique", true);
    const control = wrapped("sdtPr", setting("alias", "Obsah") + wrapped("docPartObj", gallery));
    const end = `<w:p>${lines.length === 0 ? start : ""}${fieldMark("end")}</w:p>`;
    return wrapped("sdt", control + wrapped("sdtContent", lines.join("") + end));
  }

  #row({ cells, isHeader, canSplit, minHeight }: WordRow, index: number, isRuled: boolean): string {
    const height = minHeight ? tag("w:trHeight", { "w:val": twips(minHeight), "w:hRule": "atLeast" }) : "";
    const written = cells.map((cell) => {
      const look = [
        width("tcW", cell.width),
        setting("gridSpan", cell.columns > 1 && cell.columns),
        setting("vMerge", cell.rows > 1 && (cell.row === index ? "restart" : "continue")),
        isHeader ? '<w:shd w:val="clear" w:fill="ECECEC"/>' : "",
        setting("vAlign", isRuled ? "center" : "top"),
      ];
      const text = this.paragraph(cell.row === index ? cell.paragraph : { ...cell.paragraph, spans: [] });
      return `<w:tc><w:tcPr>${look.join("")}</w:tcPr>${text}</w:tc>`;
    });
    const look = setting("cantSplit", !canSplit) + height + setting("tblHeader", isHeader);
    return `<w:tr>${wrapped("trPr", look)}${written.join("")}</w:tr>`;
  }

  #bookmark(id: string): string {
    const name = this.#bookmarks.get(id) ?? `_Ref${String(this.#bookmarks.size + 1).padStart(6, "0")}`;
    this.#bookmarks.set(id, name);
    return name;
  }

  #marked(anchor: string | undefined, content: string): string {
    if (anchor === undefined) return content;
    const id = { "w:id": ++this.#ids };
    return tag("w:bookmarkStart", { ...id, "w:name": this.#bookmark(anchor) }) + content + tag("w:bookmarkEnd", id);
  }

  /** A caption's `anchor` marks its number alone, which is all that a reference repeats. */
  #runs(spans: Spans, anchor?: string): string {
    const written = boundSpans(spans).map((span) => {
      const { counts, link } = span;
      if (counts)
        return labelXml(span, (digits) => this.#marked(anchor, field(`SEQ ${SERIES[counts]} \\* ARABIC`, digits)));
      if (!link) return run(span);
      const code = `REF ${this.#bookmark(link)} ${this.#headings.has(link) ? "\\r " : ""}\\h \\* MERGEFORMAT`;
      return labelXml(span, (digits) => field(code, digits));
    });
    return written.join("");
  }
}

function width(name: string, millimetres: number): string {
  return tag(`w:${name}`, { "w:w": twips(millimetres), "w:type": "dxa" });
}
