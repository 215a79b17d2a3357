import { isDrawing } from "../../src/paper/content/document.js";
import { renderSvg } from "../../src/paper/render/svg.js";

const string = (text) => JSON.stringify(text);

function inline(spans) {
  const parts = spans.map(({ text, bold, script }) => {
    const inner = script ? `${script}(${string(text)})` : string(text);
    return `#${bold ? `strong(${inner})` : inner};`;
  });
  return `[${parts.join("")}]`;
}

function table({ rows, headerRows, caption, style }) {
  const cell = ({ spans, columns = 1, rows: down = 1 }) =>
    `table.cell(colspan: ${columns}, rowspan: ${down})${inline(spans)}`;
  const cells = (some) => some.flat().map(cell).join(", ");
  const count = rows[0].reduce((sum, { columns = 1 }) => sum + columns, 0);
  const header = headerRows > 0 ? `table.header(${cells(rows.slice(0, headerRows))}), ` : "";
  const body = `#table(columns: ${count}, stroke: ${style === "plain" ? "none" : "0.5pt"}, ${header}${cells(rows.slice(headerRows))})`;
  return caption ? `#block(sticky: true)${inline(caption)}\n${body}` : body;
}

function block(each) {
  const writers = {
    heading: () =>
      `#heading(level: ${each.level}, numbering: ${each.number ? '"1.1"' : "none"}, outlined: ${Boolean(each.number)})${inline(each.spans)}`,
    paragraph: () => `#par${inline(each.spans)}`,
    list: () => `#list(${each.items.map((item) => `[${item.map(block).join("\n")}]`).join(", ")})`,
    table: () => table(each),
    formula: () =>
      `#grid(columns: (35%, 1fr, auto), ${[each.label, each.expression, each.note].map(inline).join(", ")})`,
    figure: () =>
      isDrawing(each.picture)
        ? `#figure(image(bytes(${string(renderSvg(each.picture))})), caption: ${inline(each.caption)})`
        : "",
    contents: () => "#outline(title: none)",
    "page-break": () => "#pagebreak()",
  };
  return writers[each.kind]?.() ?? "";
}

/** The report's own text, tables and figures as Typst source, in the same font and on the same paper. */
export function typstSource({ blocks }) {
  const head =
    '#set page(paper: "a4", margin: 20mm, numbering: "1/1")\n#set text(font: "Arimo", size: 10pt, lang: "cs")\n#set par(justify: true)';
  return [head, ...blocks.map(block)].join("\n\n");
}
