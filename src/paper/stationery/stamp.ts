import { total } from "../../base/lists.js";
import type { Shape } from "../content/drawing.js";
import type { StampRow, TitleBlock } from "../content/title-block.js";
import { DRAFT_MARK } from "../content/title-block.js";
import { fittedImage, LEADING, moved, pen, rectangle, text, WEIGHT, wrappedText } from "../graphics/shapes.js";
import type { Filled, SheetFacts } from "./stamp-rows.js";
import { factFields, revisionFields } from "./stamp-rows.js";

export const STAMP_WIDTH = 180;
export const DRAFT_COLOUR = "#c00000";
const SIZE = 3;
const PADDING = 1.3;
const LABEL_COLOUR = "#555555";
const LOGO = { width: 30, height: 12 };
/** Millimetres that revisions may take. The newest always prints. */
const REVISIONS_HEIGHT = 27;

interface Drawn {
  readonly shapes: Shape[];
  readonly height: number;
}

function drawField(
  { label, text: value, width, style, logo }: Filled,
  x: number,
  block: TitleBlock,
): Drawn & { logoWidth: number } {
  const size = style === "large" ? 4.2 : SIZE;
  // A field with nothing else in it is the logo's alone.
  const logoWidth = logo && block.logo ? (label || value ? Math.min(LOGO.width, width / 2) : width - 2 * PADDING) : 0;
  const measure = Math.max(size, width - 2 * PADDING - (logoWidth && logoWidth + PADDING));
  const heading = label ? wrappedText(label, [x + PADDING, 0.4 + SIZE], SIZE, measure, { colour: LABEL_COLOUR }) : [];
  const top = 0.4 + heading.length * SIZE * LEADING;
  const spans = [{ text: value, bold: style === "bold" || style === "large" }];
  const lines =
    value === ""
      ? []
      : wrappedText(spans, [x + PADDING, top + size], size, measure, style === "label" ? { colour: LABEL_COLOUR } : {});
  const height = top + Math.max(1, lines.length) * size * LEADING + 0.6;
  return { shapes: [...heading, ...lines], height: Math.max(height, logoWidth && LOGO.height + 2), logoWidth };
}

function drawRow(fields: readonly Filled[], block: TitleBlock, least = 0): Drawn {
  const drawn = fields.map((field, index) => {
    const x = total(fields.slice(0, index).map(({ width }) => width));
    return { x, width: field.width, ...drawField(field, x, block) };
  });
  const height = Math.max(least, ...drawn.map((each) => each.height));
  const shapes = drawn.flatMap(({ x, width, shapes: own, logoWidth }) => [
    rectangle({ pen: pen(WEIGHT.thin) }, x, 0, width, height),
    ...own,
    ...(block.logo && logoWidth > 0
      ? [fittedImage(block.logo, [x + width - logoWidth - PADDING, 1], logoWidth, height - 2)]
      : []),
  ]);
  return { shapes, height };
}

/** The newest revisions, as many as have room, with the newest on top. */
function newestRevisions(block: TitleBlock, row: StampRow): Drawn[] {
  const shown: Drawn[] = [];
  for (const revision of block.revisions.toReversed()) {
    const drawn = drawRow(revisionFields(revision, row), block, row.height);
    if (shown.length > 0 && total([...shown, drawn].map(({ height }) => height)) > REVISIONS_HEIGHT) break;
    shown.push(drawn);
  }
  return shown;
}

/** Otherwise the report must list them. */
export function showsEveryRevision(block: TitleBlock): boolean {
  const row = block.layout.rows.find(({ revisions }) => revisions);
  return (row ? newestRevisions(block, row).length : 0) === block.revisions.length;
}

/** The table grows upward from its header. */
function revisionRows(block: TitleBlock, row: StampRow): Drawn[] {
  const shown = newestRevisions(block, row);
  const older: Filled = { text: "Starší revize uvádí technická zpráva.", width: STAMP_WIDTH, style: "label" };
  const header = row.fields.map(({ label = "", width }): Filled => ({ text: label, width, style: "label" }));
  return [
    ...(shown.length > 0 ? shown : [drawRow(revisionFields(undefined, row), block, row.height)]),
    ...(shown.length < block.revisions.length ? [drawRow([older], block)] : []),
    drawRow(header, block),
  ];
}

/** The title block, with its top left corner at the origin. Its rows grow to hold whatever they are given. */
export function drawStamp(block: TitleBlock, facts: SheetFacts): Drawn {
  const mark = text([{ text: DRAFT_MARK, bold: true }], [STAMP_WIDTH / 2, 6.8], 6, {
    anchor: "middle",
    colour: DRAFT_COLOUR,
  });
  const rows = block.layout.rows.flatMap((row) =>
    row.revisions ? revisionRows(block, row) : drawRow(factFields(block, facts, row), block, row.height),
  );
  const shapes: Shape[] = [];
  let y = 0;
  for (const row of [...(block.draft ? [{ shapes: [mark], height: 9 }] : []), ...rows]) {
    shapes.push(...moved(row.shapes, 0, y));
    y += row.height;
  }
  return { shapes: [...shapes, rectangle({ pen: pen(WEIGHT.thick) }, 0, 0, STAMP_WIDTH, y)], height: y };
}
