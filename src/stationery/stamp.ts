import type { Cell, Table } from "../content/document.js";
import type { Shape } from "../content/drawing.js";
import { DRAFT_MARK, type TitleBlock } from "../content/title-block.js";
import { formatDate } from "../czech/words.js";
import { fittedImage, LEADING, pen, rectangle, text, WEIGHT, wrappedText } from "../graphics/shapes.js";

export const STAMP_WIDTH = 180;
export const DRAFT_COLOUR = "#c00000";
const SIZE = 3;
const PADDING = 1.3;
const LABEL_COLOUR = "#555555";
const LOGO = { width: 30, height: 12 };

/** What the title block says of the sheet that it stands on. */
export interface SheetFacts {
  readonly scale: string;
  readonly format: string;
  readonly sheet: string;
}

interface Field {
  readonly label?: string;
  readonly value: string;
  readonly width: number;
  readonly emphasis?: "bold" | "large" | "label";
  readonly hasLogo?: boolean;
}

function factRows(block: TitleBlock, facts: SheetFacts): Field[][] {
  const field = (label: string, value: string, width: number, extra: Partial<Field> = {}): Field => ({
    label,
    value,
    width,
    ...extra,
  });
  return [
    [
      field("Objednatel", block.client, 90),
      field("Projektant", block.designer, 90, { hasLogo: block.logo !== undefined }),
    ],
    [field("Stavba", block.project, 130, { emphasis: "bold" }), field("Stupeň", block.stage, 50)],
    [field("Část", block.part, 130), field("Zakázka", block.jobNumber, 27), field("Datum", formatDate(block.date), 23)],
    [
      field("Název přílohy", block.title, 130, { emphasis: "large" }),
      field("Číslo přílohy", block.number, 27, { emphasis: "large" }),
      field("Paré", block.copy, 23),
    ],
    [
      field("Vypracoval", block.drawnBy, 52),
      field("Kontroloval", block.checkedBy, 52),
      field("Měřítko", facts.scale, 26),
      field("Formát", facts.format, 27),
      field("List", facts.sheet, 23),
    ],
  ];
}

/** Newest on top, as the table grows upward from its header. */
function revisionRows({ revisions }: TitleBlock): Field[][] {
  const row = (values: readonly string[], emphasis?: "label"): Field[] =>
    [16, 24, 140].map((width, index) => ({ value: values[index] ?? "", width, emphasis }));
  const listed = revisions.map(({ mark, date, description }) => row([mark, date, description])).reverse();
  return [...(listed.length > 0 ? listed : [row([])]), row(["Revize", "Datum", "Popis změny"], "label")];
}

function drawField(
  { label, value, width, emphasis, hasLogo }: Field,
  x: number,
  y: number,
): { shapes: Shape[]; height: number } {
  const size = emphasis === "large" ? 4.2 : SIZE;
  const top = y + 0.4 + (label ? SIZE * LEADING : 0);
  const spans = [{ text: value, bold: emphasis === "bold" || emphasis === "large" }];
  const measure = width - 2 * PADDING - (hasLogo ? LOGO.width + PADDING : 0);
  const lines =
    value === ""
      ? []
      : wrappedText(
          spans,
          [x + PADDING, top + size],
          size,
          measure,
          emphasis === "label" ? { colour: LABEL_COLOUR } : {},
        );
  const heading = label ? [text(label, [x + PADDING, y + 0.4 + SIZE], SIZE, { colour: LABEL_COLOUR })] : [];
  const height = top - y + Math.max(1, lines.length) * size * LEADING + 0.6;
  return { shapes: [...heading, ...lines], height: Math.max(height, hasLogo ? LOGO.height + 2 : 0) };
}

/** The title block, with its top left corner at the origin. It grows to hold whatever it is given. */
export function drawStamp(block: TitleBlock, facts: SheetFacts): { shapes: Shape[]; height: number } {
  const shapes: Shape[] = [];
  let y = block.draft ? 9 : 0;
  if (block.draft)
    shapes.push(
      text([{ text: DRAFT_MARK, bold: true }], [STAMP_WIDTH / 2, 6.8], 6, { anchor: "middle", colour: DRAFT_COLOUR }),
    );
  for (const row of [...revisionRows(block), ...factRows(block, facts)]) {
    const lefts = row.map((_, index) => row.slice(0, index).reduce((sum, { width }) => sum + width, 0));
    const drawn = row.map((field, index) => drawField(field, lefts[index] ?? 0, y));
    const height = Math.max(...drawn.map((each) => each.height));
    for (const [index, { width, hasLogo }] of row.entries()) {
      const x = lefts[index] ?? 0;
      shapes.push(rectangle({ pen: pen(WEIGHT.thin) }, x, y, width, height), ...(drawn[index]?.shapes ?? []));
      if (hasLogo && block.logo)
        shapes.push(fittedImage(block.logo, [x + width - LOGO.width - PADDING, y + 1], LOGO.width, height - 2));
    }
    y += height;
  }
  return { shapes: [...shapes, rectangle({ pen: pen(WEIGHT.thick) }, 0, 0, STAMP_WIDTH, y)], height: y };
}

/** The same facts as a table, for formats that have no fixed sheets. */
export function stampTable(block: TitleBlock): Table {
  const fields = factRows(block, { scale: "", format: "", sheet: "" }).flat().slice(0, -3);
  const revisions = block.revisions.map(({ mark, date, description }) => ({
    label: `Revize ${mark}`,
    value: `${date}: ${description}`,
  }));
  const rows = [...fields, ...revisions].map(({ label = "", value }): Cell[] => [
    { spans: [{ text: label, bold: true }] },
    { spans: [{ text: value }] },
  ]);
  return { kind: "table", style: "grid", widths: [1, 4], headerRows: 0, rows };
}
