import {
  AlignmentType,
  Document as Docx,
  Footer,
  Header,
  type ILevelsOptions,
  type IStylesOptions,
  LevelFormat,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TabStopType,
  TextRun,
} from "docx";
import { estimatePageNumbers } from "docx/layout";
import { allBlocks, type Document, type Figure, isDrawing } from "../../content/document.js";
import type { Image } from "../../content/image.js";
import { DRAFT_MARK, type TitleBlock } from "../../content/title-block.js";
import { stampTable } from "../../stationery/stamp.js";
import { dateOf, fullTitle } from "../metadata.js";
import { BlockWriter, MEASURE, twips } from "./docx-blocks.js";
import { makeRoomForTurns, pictureRun, rasterise } from "./pictures.js";
import { repack } from "./zip.js";

const LEVELS = [0, 1, 2, 3];
const FORMULA_INDENT = twips(76);

function headingStyle(
  size: number,
  before: number,
  outlineLevel: number,
): NonNullable<IStylesOptions["default"]>["heading1"] {
  return {
    run: { size, bold: true, color: "000000" },
    paragraph: { keepNext: true, keepLines: true, outlineLevel, spacing: { before, after: 80 } },
  };
}

const STYLES: IStylesOptions = {
  default: {
    document: { run: { font: "Arial", size: 20, language: { value: "cs-CZ" } } },
    title: {
      run: { size: 48, bold: true },
      paragraph: { alignment: AlignmentType.CENTER, spacing: { before: 600, after: 2400 } },
    },
    heading1: headingStyle(27, 360, 0),
    heading2: headingStyle(23, 260, 1),
    heading3: headingStyle(21, 200, 2),
    heading4: headingStyle(20, 160, 3),
    listParagraph: { paragraph: { spacing: { after: 50 } } },
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    {
      id: "BodyText",
      name: "Body Text",
      basedOn: "Normal",
      paragraph: { alignment: AlignmentType.JUSTIFIED, spacing: { before: 80, after: 80, line: 264 } },
    },
    {
      id: "Subtitle",
      name: "Subtitle",
      basedOn: "Normal",
      run: { size: 30 },
      paragraph: { alignment: AlignmentType.CENTER, spacing: { before: 600 } },
    },
    {
      id: "Caption",
      name: "caption",
      basedOn: "Normal",
      run: { size: 18 },
      paragraph: { keepLines: true, spacing: { before: 120, after: 80 } },
    },
    {
      id: "TOCHeading",
      name: "TOC Heading",
      basedOn: "Normal",
      run: { size: 27, bold: true },
      paragraph: { spacing: { after: 120 } },
    },
    ...[0, 1, 2].map((level) => ({
      id: `TOC${level + 1}`,
      name: `toc ${level + 1}`,
      basedOn: "Normal",
      run: { size: 18, bold: level === 0 },
      paragraph: { indent: { left: twips(4 * level) }, spacing: { before: level === 0 ? 50 : 0, after: 0 } },
    })),
    { id: "TableText", name: "Text tabulky", basedOn: "Normal", run: { size: 18 } },
    { id: "Running", name: "Záhlaví a zápatí", basedOn: "Normal", run: { size: 15, color: "555555" } },
    {
      id: "Formula",
      name: "Výpočet",
      basedOn: "Normal",
      run: { size: 18 },
      paragraph: { keepLines: true, spacing: { after: 50 }, indent: { left: FORMULA_INDENT, hanging: FORMULA_INDENT } },
    },
  ],
};

function levels(
  format: ILevelsOptions["format"],
  text: (level: number) => string,
  left: (level: number) => number,
  start = 1,
): ILevelsOptions[] {
  return LEVELS.map((level) => ({
    level,
    format,
    start,
    text: text(level),
    style: { paragraph: { indent: { left: twips(left(level)), hanging: twips(Math.min(left(level), left(0))) } } },
  }));
}

function numberings(listStarts: readonly number[]): { reference: string; levels: ILevelsOptions[] }[] {
  const listIndent = (level: number): number => 6.5 * (level + 1);
  return [
    {
      reference: "headings",
      levels: levels(
        LevelFormat.DECIMAL,
        (level) =>
          LEVELS.slice(0, level + 1)
            .map((each) => `%${each + 1}`)
            .join("."),
        () => 13,
      ),
    },
    { reference: "bullets", levels: levels(LevelFormat.BULLET, () => "–", listIndent) },
    ...listStarts.map((start, index) => ({
      reference: `list-${index}`,
      levels: levels(LevelFormat.DECIMAL, (level) => `%${level + 1}.`, listIndent, start),
    })),
  ];
}

function running({ project, number, title, draft }: TitleBlock): {
  headers: { default: Header };
  footers: { default: Footer };
} {
  const mark = draft ? [new TextRun({ text: `${DRAFT_MARK} `, bold: true, color: "C00000", size: 20 })] : [];
  const name = number === "–" ? title : `${number} ${title}`;
  const page = new TextRun({ children: [name, new Tab(), "strana ", PageNumber.CURRENT, "/", PageNumber.TOTAL_PAGES] });
  return {
    headers: {
      default: new Header({
        children: [new Paragraph({ style: "Running", children: [...mark, new TextRun(project)] })],
      }),
    },
    footers: {
      default: new Footer({
        children: [
          new Paragraph({
            style: "Running",
            tabStops: [{ type: TabStopType.RIGHT, position: twips(MEASURE) }],
            children: [page],
          }),
        ],
      }),
    },
  };
}

/** The library numbers bookmarks and pictures by counters that outlive a document; here they start afresh. */
function renumber(xml: string): string {
  const ids = new Map<string, number>();
  return xml.replace(
    /(<w:bookmark(?:Start|End)\b[^>]*? w:id|<wp:docPr\b[^>]*?\bid)="(\d+)"/g,
    (_, head: string, id: string) => {
      const key = head.slice(0, 3) + id;
      ids.set(key, ids.get(key) ?? ids.size + 1);
      return `${head}="${ids.get(key)}"`;
    },
  );
}

export async function renderDocx({ layout, titleBlock, blocks }: Document): Promise<Uint8Array> {
  const pictures = new Map<Figure, Image>();
  for (const block of allBlocks(blocks)) {
    if (block.kind === "figure")
      pictures.set(block, isDrawing(block.picture) ? await rasterise(block.picture) : block.picture);
  }
  const writer = new BlockWriter(pictures);
  const { logo, project, part, title, designer } = titleBlock;
  const stamp = [
    ...(logo ? [new Paragraph({ alignment: AlignmentType.RIGHT, children: [pictureRun(logo, 40, 15, "Logo")] })] : []),
    ...writer.write([stampTable(titleBlock)]),
  ];
  const cover = [
    ...[project, part].map((text) => new Paragraph({ style: "Subtitle", text })),
    new Paragraph({ style: "Title", text: title.toUpperCase() }),
    ...stamp,
  ];
  const body = writer.write(blocks);
  const section = {
    properties: {
      page: {
        size: { width: twips(210), height: twips(297) },
        margin: { left: twips(20), right: twips(190 - MEASURE), top: twips(24), bottom: twips(20) },
      },
    },
    ...running(titleBlock),
  };
  const author = designer.split("\n")[0] || "pzsdoc";
  const docx = new Docx({
    title: fullTitle(titleBlock),
    creator: author,
    lastModifiedBy: author,
    styles: STYLES,
    numbering: { config: numberings(writer.listStarts) },
    pageNumbers: estimatePageNumbers,
    sections: (layout === "report" ? [cover, body] : [[...body, ...stamp]]).map((children) => ({
      ...section,
      children,
    })),
  });
  const date = dateOf(titleBlock).toISOString();
  return repack(await Packer.toBuffer(docx), (name, xml) => {
    if (name === "docProps/core.xml") return xml.replace(/(<dcterms:\w+[^>]*>)[^<]*/g, `$1${date}`);
    return name === "word/document.xml" ? makeRoomForTurns(renumber(xml)) : xml;
  });
}
