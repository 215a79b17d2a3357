import PDFDocument from "pdfkit";
import { type Content, type DrawingSet, isDrawingSet } from "../../content/output.js";
import { dateOf, fullTitle } from "../metadata.js";
import { attach } from "./attachments.js";
import { openImages } from "./images.js";
import { Painter, POINTS_PER_MM } from "./paint.js";
import { type Typeset, typeset } from "./typeset.js";

function sheetsAsPages({ sheets }: DrawingSet): Typeset {
  return {
    pages: sheets.map(({ width, height, items }) => ({ width, height, shapes: items.flatMap(({ shapes }) => shapes) })),
    targets: new Map(sheets.map(({ id }, page) => [id, { page, y: 0 }])),
    bookmarks: sheets.length > 1 ? sheets.map(({ id, title }) => ({ id, title, level: 1 })) : [],
  };
}

function addBookmarks(pdf: PDFKit.PDFDocument, { bookmarks, targets }: Typeset): void {
  const parents: PDFKit.PDFOutline[] = [pdf.outline];
  for (const { id, level, title } of bookmarks) {
    const target = targets.get(id);
    const parent = parents[Math.min(level, parents.length) - 1];
    if (!target || !parent) continue;
    const options = {
      pageNumber: target.page,
      top: target.y * POINTS_PER_MM,
      left: pdf.page.width,
      fit: false,
      expanded: false,
    };
    parents.splice(level, parents.length, parent.addItem(title, options));
  }
}

/** A document or a set of drawings as PDF/A-3b. The bytes depend on nothing but the content. */
export async function renderPdf(content: Content): Promise<Uint8Array> {
  const set = isDrawingSet(content) ? sheetsAsPages(content) : typeset(content);
  const { titleBlock } = content;
  const [author] = titleBlock.designer.split("\n");
  const date = dateOf(titleBlock);
  const pdf = new PDFDocument({
    pdfVersion: "1.7",
    subset: "PDF/A-3b",
    lang: "cs",
    displayTitle: true,
    autoFirstPage: false,
    font: null as unknown as string,
    info: { Title: fullTitle(titleBlock), ...(author && { Author: author }), Creator: "pzsdoc", CreationDate: date },
  });
  const chunks: Uint8Array[] = [];
  const finished = new Promise<void>((resolve, reject) => {
    pdf
      .on("data", (chunk: Uint8Array) => chunks.push(chunk))
      .on("end", resolve)
      .on("error", reject);
  });

  // Ids are the user's text; the PDF's own names are plain numbers.
  const names = new Map([...set.targets.keys()].map((id, index) => [id, `d${String(index).padStart(5, "0")}`]));
  const images = set.pages.flatMap(({ shapes }) => shapes.filter((shape) => shape.kind === "image"));
  const opened = await openImages(
    pdf,
    images.map(({ image }) => image),
  );
  const painter = new Painter(pdf, opened, (id) => names.get(id));
  for (const [index, { width, height, shapes }] of set.pages.entries()) {
    pdf.addPage({ size: [width * POINTS_PER_MM, height * POINTS_PER_MM], margin: 0 });
    painter.paint(shapes);
    for (const [id, { page, y }] of set.targets) {
      if (page === index) pdf.addNamedDestination(names.get(id) ?? "", "XYZ", 0, Math.max(0, y - 4) * POINTS_PER_MM, 0);
    }
  }
  addBookmarks(pdf, set);
  if (!isDrawingSet(content)) attach(pdf, content.attachments, date);
  pdf.end();
  await finished;
  return Buffer.concat(chunks);
}
