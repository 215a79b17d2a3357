import { formatKm } from "../../base/czech/km.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import type { Language } from "../../base/public-types.js";
import type { Drawing, Item, Point, Shape } from "../../paper/content/drawing.js";
import type { Sheet } from "../../paper/content/output.js";
import { boundsOf, circle, pen, text, WEIGHT } from "../../paper/graphics/shapes.js";
import { BINDING } from "../../paper/stationery/frame.js";
import { drawingOf, type ObjectChange, type Placed } from "./drawings.js";
import { latest } from "./pairs.js";
import { arrow } from "./wording.js";

const FADED = { line: "#9a9a9a", area: "#f0f0f0" };
const WHITE = "#ffffff";
const COLOURS: Readonly<Record<ObjectChange["change"], string>> = {
  added: "#008a2e",
  removed: "#d40000",
  moved: "#0050d0",
  changed: "#b35c00",
};
const TEXT = 3.5;
const ROW = 6;
const TAG = 2.4;

function recoloured(shape: Shape, colour: string, dash?: readonly number[]): Shape {
  if (shape.kind === "image") return shape;
  if (shape.kind === "text") return { ...shape, colour };
  const { left, top, right, bottom } = boundsOf([shape]);
  const isSmall = Math.max(right - left, bottom - top) < 4;
  const fill = shape.fill === undefined || shape.fill === WHITE ? shape.fill : isSmall ? colour : FADED.area;
  return { ...shape, fill, pen: shape.pen && { ...shape.pen, colour, ...(dash && { dash }) } };
}

function tag(number: number, [x, y]: Point, colour: string): Shape[] {
  return [
    circle({ fill: WHITE, pen: pen(WEIGHT.medium, colour) }, [x, y], TAG),
    text([{ text: String(number), bold: true }], [x, y + 1], 2.8, { anchor: "middle", colour }),
  ];
}

/** What happened to an object. Its id is its English name. */
export function describeObject(object: ObjectChange, language: Language): string {
  const [before, after] = [object.before?.item.place, object.after?.item.place];
  const isKm = (place: string | undefined): place is string => /^-?\d+\.(\d{3,}|\d\+[\d.]+)$/.test(place ?? "");
  const where =
    object.change === "moved" && isKm(before) && isKm(after)
      ? `, ${arrow(`km ${formatKm(before)}`, `km ${formatKm(after)}`)}`
      : "";
  return `${language === "cs" ? latest(object).item.label : object.id}: ${labels.change[object.change][language]}${where}`;
}

/** A place for a tag beside a point, clear of the tags before it. */
function freeSpot([x, y]: Point, taken: Point[]): Point {
  let spot: Point = [x, y];
  while (taken.some((other) => Math.hypot(other[0] - spot[0], other[1] - spot[1]) < 2 * TAG)) spot = [spot[0] + TAG, y];
  taken.push(spot);
  return spot;
}

function overlayOf(sheet: Sheet, changes: readonly ObjectChange[], language: Language): Drawing {
  const changed = new Set(changes.map(({ after }) => after?.item));
  const rest = sheet.items.filter((item) => !changed.has(item));
  const taken: Point[] = [];
  const marked = changes.flatMap((object, index): Item[] => {
    const { id, change, before } = object;
    const colour = COLOURS[change];
    const shapes = latest(object).item.shapes.map((shape) =>
      recoloured(shape, colour, change === "removed" ? [1, 0.6] : undefined),
    );
    // Only on a plan to the same scale does the old place on the paper still mean anything.
    const hasGhost = change === "moved" && sheet.scale !== undefined && sheet.scale === before?.sheet.scale;
    const ghost = hasGhost ? (before?.item.shapes ?? []).filter(({ kind }) => kind !== "text") : [];
    const name = shapes.findLast(({ kind }) => kind === "text");
    const { right, top } = boundsOf(name ? [name] : shapes);
    const y = sheet.height + index * ROW;
    return [
      {
        id,
        layer: change,
        shapes: [
          ...ghost.map((shape) => recoloured(shape, colour, [0.4, 0.6])),
          ...shapes,
          ...tag(index + 1, freeSpot([right + TAG + 0.5, top - 1], taken), colour),
        ],
      },
      {
        id: `key ${id}`,
        layer: "key",
        shapes: [
          ...tag(index + 1, [BINDING + TAG, y], colour),
          text(describeObject(object, language), [BINDING + 3 * TAG, y + 1.2], TEXT, { colour }),
        ],
      },
    ];
  });
  const faded = rest.map(({ id, shapes }) => ({
    id,
    layer: "unchanged",
    shapes: shapes.map((shape) => recoloured(shape, FADED.line)),
  }));
  return {
    title: sheet.title,
    width: sheet.width,
    height: sheet.height + changes.length * ROW + 2,
    items: [...faded, ...marked],
  };
}

/** Each sheet that has changes: faded, with the changed objects coloured, numbered and listed below the frame. */
export function overlaysOf(sheets: readonly Sheet[], changes: readonly ObjectChange[], language: Language): Drawing[] {
  const homeOf = ({ sheet, drawing }: Placed): Sheet =>
    sheets.find((each) => each === sheet) ??
    sheets.find(({ id }) => id === sheet.id) ??
    sheets.find((each) => drawingOf(each) === drawing) ??
    sheet;
  const homes = changes.map((object) => homeOf(latest(object)));
  return [...new Set(homes)].map((sheet) =>
    overlayOf(
      sheet,
      changes.filter((_, index) => homes[index] === sheet),
      language,
    ),
  );
}
