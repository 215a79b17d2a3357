import { type Block, contentsOf, type Document, isDrawing, placeCells, type Table } from "../content/document.js";
import type { Drawing } from "../content/drawing.js";
import { boundSpans, type Spans } from "../content/spans.js";
import { stampTable } from "../stationery/stamp-rows.js";
import { escapeXml } from "./metadata.js";
import { dataUri, renderSvg, xmlId } from "./svg.js";

export function inlineHtml(spans: Spans): string {
  return boundSpans(spans)
    .map(({ text, bold, italic, script, link }) => {
      const tags = [script === "sub" && "sub", script === "super" && "sup", italic && "i", bold && "b"].filter(Boolean);
      const html = tags.reduce<string>(
        (inner, tag) => `<${tag}>${inner}</${tag}>`,
        escapeXml(text).replaceAll("\n", "<br>"),
      );
      return link ? `<a href="#${xmlId(link)}">${html}</a>` : html;
    })
    .join("");
}

/** As an image, a drawing keeps its ids to itself and cannot carry anything active into the page. */
export function drawingHtml(drawing: Drawing): string {
  return `<img alt="${escapeXml(drawing.title)}" src="data:image/svg+xml;base64,${Buffer.from(renderSvg(drawing)).toString("base64")}">`;
}

function tableHtml(table: Table): string {
  const rows = table.rows.map(() => "");
  for (const { row, rows: down, columns, align, spans } of placeCells(table).cells) {
    const tag = row < table.headerRows ? "th" : "td";
    rows[row] +=
      `<${tag} colspan="${columns}" rowspan="${down}" class="${align ?? "left"}">${inlineHtml(spans)}</${tag}>`;
  }
  const caption = table.caption ? `<caption id="${xmlId(table.id ?? "")}">${inlineHtml(table.caption)}</caption>` : "";
  return `<table class="${table.style}">${caption}${rows.map((row) => `<tr>${row}</tr>`).join("")}</table>`;
}

/** A document for the screen, as a fragment of a page. */
export function renderHtml(document: Document): string {
  const write = (block: Block): string => {
    switch (block.kind) {
      case "heading": {
        const tag = `h${Math.min(6, block.level + 1)}`;
        return `<${tag} id="${xmlId(block.id)}">${block.number ?? ""} ${inlineHtml(block.spans)}</${tag}>`;
      }
      case "paragraph":
        return `<p>${inlineHtml(block.spans)}</p>`;
      case "list": {
        const items = block.items.map((item) => `<li>${item.map(write).join("")}</li>`).join("");
        return block.start === undefined ? `<ul>${items}</ul>` : `<ol start="${block.start}">${items}</ol>`;
      }
      case "table":
        return tableHtml(block);
      case "formula":
        return `<div class="formula">${[block.label, block.expression, block.note].map((part) => `<span>${inlineHtml(part)}</span>`).join("")}</div>`;
      case "figure": {
        const picture = isDrawing(block.picture)
          ? drawingHtml(block.picture)
          : `<img alt="" src="${dataUri(block.picture)}">`;
        return `<figure id="${xmlId(block.id)}">${picture}<figcaption>${inlineHtml(block.caption)}</figcaption></figure>`;
      }
      case "contents":
        return contentsOf(document)
          .map(
            ({ id, level, number, spans }) =>
              `<a class="contents level-${level}" href="#${xmlId(id)}">${number} ${inlineHtml(spans)}</a>`,
          )
          .join("");
      default:
        return "";
    }
  };
  const stamp = stampTable(document.titleBlock);
  return (document.layout === "report" ? [stamp, ...document.blocks] : [...document.blocks, stamp])
    .map(write)
    .join("\n");
}
