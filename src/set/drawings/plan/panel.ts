import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import { notation } from "../../../paper/content/spans.js";
import { BLACK, boundsOf, circle, line, moved, rectangle, text, wrappedText } from "../../../paper/graphics/shapes.js";
import { heading, plus } from "../../../paper/graphics/vectors.js";
import { STAMP_WIDTH } from "../../../paper/stationery/stamp.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printValue } from "../../../railway/formula/print.js";
import { drawLegend, type Shown } from "../legend.js";
import { LEADER, SYMBOL_TEXT, TEXT, THIN, TITLE_TEXT } from "../style.js";
import { arrow } from "../symbols.js";

export interface PanelFacts {
  readonly title: string;
  readonly subtitle: string;
  readonly values: readonly Quantity[];
  readonly notes: readonly string[];
  readonly bearing?: number;
  /** A revision compares the base map by this, not line by line. */
  readonly mapDigest?: string;
}

const WIDTH = STAMP_WIDTH - 8;
const ROW = 5.8;

function valueRows(values: readonly Quantity[]): Shape[] {
  return values.flatMap((quantity, row) => {
    const y = (row + 1) * ROW;
    return [
      text(notation(quantity.symbol), [0, y - 1.7], SYMBOL_TEXT),
      text(quantity.label + (quantity.replaces && !quantity.source ? " (stanoveno přímo)" : ""), [14, y - 1.7], TEXT),
      text(printValue(quantity), [WIDTH - 40, y - 1.7], 3.3, { anchor: "end" }),
      line(LEADER, [0, y], [WIDTH - 40, y]),
    ];
  });
}

/** A bar of 100 mm, and the north arrow where the bearing is known. */
export function scaleBar(scale: number, bearing: number | undefined): Shape[] {
  const fields = [0, 1, 2, 3, 4].map((index) =>
    rectangle({ pen: THIN, fill: index % 2 ? undefined : BLACK }, 2 + index * 20, 9, 20, 1.5),
  );
  const numbers = [0, 1, 2, 3, 4, 5].map((index) =>
    text(`${(index * 20 * scale) / 1000}${index === 5 ? " m" : ""}`, [2 + index * 20, 14.5], TEXT, {
      anchor: "middle",
    }),
  );
  const bar = [text([{ text: `Měřítko 1:${scale}`, bold: true }], [0, 6], 3.5), ...fields, ...numbers];
  if (bearing === undefined) return bar;
  const [centre, north]: [Point, Point] = [[140, 12], heading(bearing)];
  const letter = text([{ text: "S", bold: true }], plus(plus(centre, north, 10.5), [0, 1.2]), 3.5, {
    anchor: "middle",
  });
  return [
    ...bar,
    circle({ pen: THIN }, centre, 4.5),
    ...arrow(plus(centre, north, -7), plus(centre, north, 7)),
    letter,
  ];
}

/** The column above the title block, with its top left corner at the origin. */
export function drawPanel(
  facts: PanelFacts,
  scale: number,
  shown: readonly Shown[],
): { items: Item[]; height: number } {
  const parts: [string, Shape[]][] = [
    ["title", wrappedText([{ text: facts.title, bold: true }], [0, 0], TITLE_TEXT, WIDTH)],
    ["subtitle", wrappedText(facts.subtitle, [0, 0], 3.5, WIDTH)],
    ["values", valueRows(facts.values)],
    ["legend", drawLegend(shown, WIDTH).shapes],
    ["notes", wrappedText(facts.notes.join("\n"), [0, 0], TEXT, WIDTH)],
    ["scale", scaleBar(scale, facts.bearing)],
  ];
  let y = 0;
  const items = parts.map(([id, shapes]): Item => {
    const { top, bottom } = boundsOf(shapes);
    const north = id === "scale" && facts.bearing !== undefined && { label: "severka", facts: String(facts.bearing) };
    const map = id === "notes" && facts.mapDigest !== undefined && { label: "mapový podklad", facts: facts.mapDigest };
    const item = { id, layer: id === "legend" ? id : "captions", shapes: moved(shapes, 0, y - top), ...north, ...map };
    y += bottom - top + (id === "title" ? 1.5 : 5);
    return item;
  });
  return { items, height: y };
}
