import type { OutputFile } from "../../base/public-types.js";
import {
  type Block,
  contentsOf,
  type Document,
  type Figure,
  isDrawing,
  placeCells,
  type Table,
} from "../content/document.js";
import type { Spans } from "../content/spans.js";
import { DRAFT_MARK } from "../content/title-block.js";
import { stampTable } from "../stationery/stamp-rows.js";
import { withoutMetadata } from "./image-metadata.js";
import { renderSvg, xmlId } from "./svg.js";

function escapeText(text: string): string {
  return text.replace(/[\\`*_[\]<>|#&~$]/g, "\\$&").replaceAll("\n", "<br>");
}

function inline(spans: Spans): string {
  const parts = spans.map(({ text, bold, italic, script, link }, index) => {
    const [, before = "", core = "", after = ""] = /^( *)(.*?)( *)$/s.exec(text) ?? [];
    if (core === "") return text;
    let out = escapeText(core);
    // Asterisks work only between word boundaries; elsewhere tags do the same.
    const isFree =
      (before !== "" || /(^|\s)$/.test(spans[index - 1]?.text ?? "")) &&
      (after !== "" || /^($|[\s.,;:])/.test(spans[index + 1]?.text ?? ""));
    if (script) out = script === "sub" ? `<sub>${out}</sub>` : `<sup>${out}</sup>`;
    if (italic) out = isFree ? `*${out}*` : `<i>${out}</i>`;
    if (bold) out = isFree ? `**${out}**` : `<b>${out}</b>`;
    return before + (link ? `[${out}](#${xmlId(link)})` : out) + after;
  });
  return parts.join("");
}

/** At the start of a line, text must not look like a list or a rule. */
function paragraph(spans: Spans): string {
  return inline(spans)
    .trimStart()
    .replace(/^[-+=]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2");
}

function anchor(id: string | undefined): string {
  return id === undefined ? "" : `<a id="${xmlId(id)}"></a>`;
}

/** Markdown has no spans and one header row, so merged cells are left empty and header rows are joined. */
function table(block: Table): string {
  const { cells, columnCount } = placeCells(block);
  const grid = block.rows.map(() => new Array<string>(columnCount).fill(""));
  const marks = new Array<string>(columnCount).fill("---");
  for (const { row, column, columns, spans, align } of cells) {
    grid[row]?.fill(inline(spans), column, column + (row < block.headerRows ? columns : 1));
    if (row >= block.headerRows && columns === 1 && align)
      marks[column] = { left: "---", center: ":-:", right: "--:" }[align];
  }
  const header = marks.map((_, column) =>
    grid
      .slice(0, block.headerRows)
      .map((row) => row[column])
      .filter(Boolean)
      .join("<br>"),
  );
  const lines = [header, marks, ...grid.slice(block.headerRows)].map((row) => `| ${row.join(" | ")} |`);
  return (block.caption ? `${anchor(block.id)}${inline(block.caption)}\n\n` : "") + lines.join("\n");
}

/** The document as Markdown, followed by the pictures that it links to. */
export function renderMarkdown(document: Document, name: string): OutputFile[] {
  const pictures: OutputFile[] = [];
  const figure = ({ id, caption, picture }: Figure): string => {
    const file = `${name}-obr-${pictures.length + 1}.${isDrawing(picture) ? "svg" : picture.type}`;
    pictures.push({
      name: file,
      bytes: isDrawing(picture) ? Buffer.from(renderSvg(picture)) : withoutMetadata(picture),
    });
    return `${anchor(id)}![](${file.slice(file.lastIndexOf("/") + 1)})\n\n${inline(caption)}`;
  };
  const write = (block: Block): string => {
    switch (block.kind) {
      case "heading":
        return `${"#".repeat(Math.min(6, block.level + 1))} ${block.number ? `${block.number} ` : ""}${inline(block.spans)}\n${anchor(block.id)}`;
      case "paragraph":
        return paragraph(block.spans);
      case "list":
        return block.items
          .map((item, index) => {
            const mark = block.start === undefined ? "- " : `${block.start + index}. `;
            return mark + writeAll(item).replace(/\n(?=.)/g, `\n${" ".repeat(mark.length)}`);
          })
          .join("\n");
      case "table":
        return table(block);
      case "formula":
        return `${paragraph(block.label)}: ${inline(block.expression)}${block.note.length > 0 ? ` (${inline(block.note)})` : ""}`;
      case "figure":
        return figure(block);
      case "contents":
        return contentsOf(document)
          .map(
            ({ level, number, spans, id }) => `${"  ".repeat(level - 1)}- [${number} ${inline(spans)}](#${xmlId(id)})`,
          )
          .join("\n");
      default:
        return "";
    }
  };
  const writeAll = (blocks: readonly Block[]): string => blocks.map(write).filter(Boolean).join("\n\n");

  const { titleBlock } = document;
  const head = [
    `# ${escapeText(titleBlock.title)}`,
    ...(titleBlock.draft ? [`**${DRAFT_MARK}**`] : []),
    table(stampTable(titleBlock)),
  ];
  const text = `${[...head, writeAll(document.blocks)].join("\n\n")}\n`;
  return [{ name: `${name}.md`, bytes: Buffer.from(text) }, ...pictures];
}
