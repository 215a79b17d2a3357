import {
  type Block,
  type Figure,
  type Formula,
  type Heading,
  isDrawing,
  type List,
  type Table,
} from "../../content/document.js";
import type { Shape } from "../../content/drawing.js";
import { embolden, plainText, type Spans } from "../../content/spans.js";
import { fittedImage, line, moved, pen, text } from "../../graphics/shapes.js";
import { STAMP_WIDTH } from "../../stationery/stamp.js";
import { breakLines } from "../../typography/lines.js";
import { textWidth } from "../../typography/measure.js";
import { type Box, baselineOf, lineShapes, type Type } from "./box.js";
import { GREY, SMALL, type Style } from "./styles.js";
import { tableBoxes } from "./tables.js";

interface Frame {
  readonly style: Style;
  readonly measure: number;
  readonly contents: readonly Heading[];
}

const LIST_INDENT = 6.5;
const PHOTO_HEIGHT = 95;
const FORMULA_COLUMNS = { label: 0.345, note: 0.105 };

function withFirst(boxes: readonly Box[], change: (box: Box) => Partial<Box>): Box[] {
  return boxes.map((box, index) => (index === 0 ? { ...box, ...change(box) } : box));
}

function spaced(boxes: readonly Box[], gap: number): Box[] {
  return withFirst(boxes, () => ({ gap }));
}

function textBox(spans: Spans, type: Type, measure: number, x = 0): Box {
  const lines = breakLines(spans, type.size, measure - x);
  return { height: lines.length * type.leading, shapes: lineShapes(lines, type, () => x) };
}

/** One box a line, tied so that no line stands alone at the foot or the head of a page. */
function paragraph(spans: Spans, { style, measure }: Frame): Box[] {
  const lines = breakLines(spans, style.body.size, measure, true);
  const introduces = plainText(spans).endsWith(":");
  return lines.map((each, index) => ({
    height: style.body.leading,
    shapes: lineShapes([each], style.body, () => 0),
    keepWithNext: index === lines.length - 1 ? introduces : index === 0 || index === lines.length - 2,
  }));
}

function heading({ level, id, number, spans }: Heading, { style, measure }: Frame): Box {
  const type = style.headings[level - 1] ?? style.headings[3];
  const mark = embolden([{ text: `${number} ` }]);
  const indent = number ? Math.max(level === 1 ? 8 : 11, textWidth(mark, type.size) + 2) : 0;
  const { height, shapes } = textBox(embolden(spans), type, measure, indent);
  const gap = style.gap * ([3.6, 2.4, 1.9][level - 1] ?? 1.5);
  return {
    height,
    shapes: number ? [text(mark, [0, baselineOf(type)], type.size), ...shapes] : shapes,
    gap,
    keepWithNext: true,
    anchor: id,
  };
}

function list({ items, start }: List, frame: Frame): Box[] {
  const { body } = frame.style;
  const marks = items.map((_, index) => (start === undefined ? "–" : `${start + index}.`));
  const indent = Math.max(LIST_INDENT, textWidth([{ text: marks.at(-1) ?? "" }], body.size) + 2.5);
  const inner = { ...frame, measure: Math.max(20, frame.measure - indent) };
  const shift = (box: Box): Box => ({
    ...box,
    shapes: moved(box.shapes, frame.measure - inner.measure, 0),
    header: box.header && shift(box.header),
    split: box.split && ((room) => box.split?.(room)?.map(shift) as [Box, Box] | undefined),
  });
  return items.flatMap((blocks, index) => {
    const mark = text(`${marks[index]} `, [indent - 1, baselineOf(body)], body.size, { anchor: "end" });
    const boxes = flow(blocks, inner).map(shift);
    const tied = items.length > 1 && boxes.length === 1 && (index === 0 || index === items.length - 2);
    return withFirst(boxes, (box) => ({
      shapes: [mark, ...box.shapes],
      gap: frame.style.gap / 4,
      keepWithNext: box.keepWithNext || tied,
    }));
  });
}

/** One box, so that a formula never spans two pages. It breaks before an equals sign where it can. */
function formula({ label, expression, note }: Formula, { style, measure }: Frame): Box {
  const type = { size: style.table.size * 1.04, leading: style.table.leading * 1.08 };
  const [labelWidth, noteWidth] = [measure * FORMULA_COLUMNS.label, measure * FORMULA_COLUMNS.note];
  const whole = expression.map((span) => ({
    ...span,
    text: span.text.replaceAll(" ", "\u00a0").replaceAll("\u00a0=", " ="),
  }));
  const right = measure - (note.length > 0 ? noteWidth : 0);
  const columns = [
    textBox(label, type, labelWidth - 3),
    textBox(textWidth(expression, type.size) <= right - labelWidth ? expression : whole, type, right, labelWidth),
  ];
  const notes = breakLines(note, SMALL.size, noteWidth - 1);
  const height = Math.max(...columns.map((column) => column.height), notes.length * type.leading) + 1.1;
  const shapes = [
    ...columns.flatMap((column) => column.shapes),
    ...lineShapes(notes, { ...type, size: SMALL.size }, (each) => measure - each.width, 0, GREY),
  ];
  return { height, shapes: [...moved(shapes, 0, 0.45), line(pen(0.1, "#c8c8c8"), [0, height], [measure, height])] };
}

function caption(spans: Spans, { style, measure }: Frame): Box {
  return textBox(spans, style.table, measure);
}

function table(block: Table, frame: Frame): Box[] {
  const rows = tableBoxes(block, frame.style, frame.measure);
  if (!block.caption) return withFirst(rows, () => ({ anchor: block.id }));
  return [{ ...caption(block.caption, frame), anchor: block.id, keepWithNext: true }, ...spaced(rows, 1)];
}

function figure({ id, caption: spans, picture }: Figure, frame: Frame): Box[] {
  const { measure, style } = frame;
  const height = isDrawing(picture)
    ? picture.height
    : Math.min(PHOTO_HEIGHT, (measure * picture.height) / picture.width);
  const shapes: Shape[] = isDrawing(picture)
    ? moved(
        picture.items.flatMap((item) => item.shapes),
        (measure - picture.width) / 2,
        0,
      )
    : [fittedImage(picture, [0, 0], measure, height)];
  const lines = breakLines(spans, style.table.size, measure);
  const below = lineShapes(lines, style.table, (each) => (measure - each.width) / 2);
  return [
    { height, shapes, anchor: id, keepWithNext: true },
    { height: lines.length * style.table.leading, shapes: below, gap: 1.5 },
  ];
}

function contents({ contents: headings, style: { body, table: small }, measure }: Frame): Box[] {
  return headings.map(({ level, id, number = "", spans }) => {
    const type = level === 1 ? { ...body, leading: 4.5 } : { size: small.size * 1.05, leading: 4.1 };
    const [x, indent] = (
      [
        [0, 6],
        [6, 16],
        [16, 28],
      ] as const
    )[level - 1] ?? [0, 0];
    const linked = (each: Spans): Spans => each.map((span) => ({ ...span, bold: level === 1, link: id }));
    const lines = breakLines(linked(spans), type.size, measure - indent - 12);
    const y = baselineOf(type, lines.length - 1);
    const leader = line(pen(0.2, GREY, [0.2, 1.1]), [indent + (lines.at(-1)?.width ?? 0) + 1.5, y], [measure - 7, y]);
    const shapes = [
      text(linked([{ text: `${number} ` }]), [x, baselineOf(type)], type.size),
      ...lineShapes(lines, type, () => indent),
      leader,
    ];
    return { height: lines.length * type.leading, shapes, pageOf: id, gap: level === 1 ? 1.2 : 0 };
  });
}

function blockBoxes(
  block: Block,
  previous: Block | undefined,
  [next, afterNext]: readonly Block[],
  frame: Frame,
): Box[] {
  const { gap } = frame.style;
  const isApart = (each?: Block): boolean =>
    each?.kind === "table" || each?.kind === "figure" || each?.kind === "formula";
  const usual = previous?.kind === "heading" ? gap * 0.7 : isApart(previous) ? gap * 1.4 : gap;
  switch (block.kind) {
    case "heading": {
      const box = heading(block, frame);
      return [previous?.kind === "heading" ? { ...box, gap } : box];
    }
    case "paragraph":
      return spaced(paragraph(block.spans, frame), usual);
    case "list":
      return spaced(list(block, frame), previous?.kind === "paragraph" ? gap / 2 : usual);
    case "formula": {
      const isFirst = previous?.kind !== "formula";
      return [
        {
          ...formula(block, frame),
          gap: isFirst ? gap / 2 : 0,
          keepWithNext: next?.kind === "formula" && (isFirst || afterNext?.kind !== "formula"),
        },
      ];
    }
    case "table":
      return spaced(table(block, frame), previous?.kind === "heading" ? usual : gap * 1.4);
    case "figure":
      return spaced(figure(block, frame), gap * 1.8);
    case "contents":
      return contents(frame);
    default:
      return [];
  }
}

/** Sets blocks as a column of boxes, knowing nothing of pages. */
export function flow(blocks: readonly Block[], frame: Frame): Box[] {
  const beside = { ...frame, measure: frame.measure - STAMP_WIDTH };
  let [isAside, startsPage] = [false, false];
  return blocks.flatMap((block, index) => {
    if (block.kind === "page-break") [isAside, startsPage] = [false, true];
    if (block.kind === "aside") isAside = beside.measure > STAMP_WIDTH / 2;
    const boxes = blockBoxes(block, blocks[index - 1], blocks.slice(index + 1, index + 3), isAside ? beside : frame);
    const placed = withFirst(isAside ? boxes.map((box) => ({ ...box, isAside })) : boxes, () => ({ startsPage }));
    startsPage &&= boxes.length === 0;
    return placed;
  });
}
