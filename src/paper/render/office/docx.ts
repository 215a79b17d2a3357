import { allBlocks, type Document, type Figure, type Heading, isDrawing } from "../../content/document.js";
import type { Image } from "../../content/image.js";
import { DRAFT_MARK, type TitleBlock } from "../../content/title-block.js";
import { stampTable } from "../../stationery/stamp-rows.js";
import { tag } from "../xml.js";
import { Body, type Element, paragraph } from "./docx-body.js";
import { docxPackage } from "./docx-package.js";
import { estimatePages } from "./docx-pages.js";
import { numberingXml, PAGE, setting, stylesXml, twips } from "./docx-styles.js";
import { contentsLine, field, run, TAB, tabStops, WordXml } from "./docx-xml.js";
import { fitted } from "./pictures.js";

// The XML is written directly: see docs/performance.md for what a library's object tree costs.

const PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>';
/** Without it Word opens the file in its compatibility mode. */
const SETTINGS = `<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`;

function sectionXml(): string {
  const { width, height, left, top, bottom, measure } = PAGE;
  const margins = { top, right: width - left - measure, bottom, left, header: 12.5, footer: 12.5, gutter: 0 };
  const parts = [
    ...["header", "footer"].map((part) => tag(`w:${part}Reference`, { "w:type": "default", "r:id": part })),
    tag("w:pgSz", { "w:w": twips(width), "w:h": twips(height) }),
    tag("w:pgMar", Object.fromEntries(Object.entries(margins).map(([side, size]) => [`w:${side}`, twips(size)]))),
  ];
  return tag("w:sectPr", {}, parts.join(""));
}

function running({ project, number, title, draft }: TitleBlock): { header: string; footer: string } {
  const line = (text: string): string =>
    `<w:p><w:pPr>${setting("pStyle", "Running")}${tabStops("none")}</w:pPr>${text}</w:p>`;
  const mark = draft ? run({ text: `${DRAFT_MARK} `, bold: true }, setting("color", "C00000") + setting("sz", 20)) : "";
  const page = run({ text: "strana " }) + field("PAGE", 1) + run({ text: "/" }) + field("NUMPAGES", 1);
  return {
    header: line(mark + run({ text: project })),
    footer: line(run({ text: number === "–" ? title : `${number} ${title}` }) + TAB + page),
  };
}

async function imagesOf({ blocks }: Document): Promise<Map<Figure, Image>> {
  const images = new Map<Figure, Image>();
  for (const figure of allBlocks(blocks).filter((block) => block.kind === "figure")) {
    const { picture } = figure;
    images.set(figure, isDrawing(picture) ? await (await import("./raster.js")).rasterise(picture) : picture);
  }
  return images;
}

/** What Word's own update would list: every heading of the first three levels, but for that of the contents. */
function listedHeadings({ blocks }: Document): Heading[] {
  return blocks.filter(
    (block, index): block is Heading =>
      block.kind === "heading" && block.level <= 3 && blocks[index + 1]?.kind !== "contents",
  );
}

export async function renderDocx(document: Document): Promise<Uint8Array> {
  const { layout, titleBlock, blocks } = document;
  const { logo, project, part, title } = titleBlock;
  const body = new Body(await imagesOf(document));
  const xml = new WordXml(allBlocks(blocks).flatMap((block) => (block.kind === "heading" ? block.id : [])));
  const stamp = [
    ...(logo ? [paragraph("Normal", [], { align: "right", picture: fitted(logo, 40, 15, "Logo") })] : []),
    ...body.elements([stampTable(titleBlock)]),
  ];
  const cover = [
    ...[project, part].map((text) => paragraph("Subtitle", [{ text }])),
    paragraph("Title", [{ text: title.toUpperCase() }]),
    ...stamp,
  ];
  const elements = body.elements(blocks);
  const isReport = layout === "report";

  const contents = (): string => {
    const headings = listedHeadings(document);
    const pages = estimatePages(elements, headings.map(contentsLine));
    return xml.contents(headings, (id) => (pages.get(id) ?? 0) + (isReport ? 2 : 1));
  };
  const written = (all: readonly Element[]): string =>
    all
      .map((element) => {
        if (element.kind === "paragraph") return xml.paragraph(element);
        if (element.kind === "table") return xml.table(element);
        return element.kind === "contents" ? contents() : PAGE_BREAK;
      })
      .join("");
  const text = isReport
    ? `${written(cover)}<w:p><w:pPr>${sectionXml()}</w:pPr></w:p>${written(elements)}`
    : written([...elements, ...stamp]);
  const parts = {
    document: `<w:body>${text}${sectionXml()}</w:body>`,
    styles: stylesXml(),
    numbering: numberingXml(body.listStarts),
    settings: SETTINGS,
    ...running(titleBlock),
  };
  return docxPackage(parts, xml.images, titleBlock);
}
