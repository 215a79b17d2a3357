import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import { boundsOf, line, moved, rectangle, text, wrappedText } from "../../../paper/graphics/shapes.js";
import { BINDING } from "../../../paper/stationery/frame.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { Leg } from "../../../railway/model/track/routes.js";
import type { Track } from "../../../railway/model/track/tracks.js";
import { collide } from "../labels.js";
import { PLATFORM_PAINT } from "../legend.js";
import { inState, layerOf, penOf, TEXT } from "../style.js";
import type { Ruler } from "./columns.js";
import type { Rows } from "./rows.js";
import type { DrawnEnd } from "./trackwork.js";
import { drawnEnd, trackPen, trackTitle } from "./trackwork.js";

const PLACE_WIDTH = 32;

/** The name of a place, centred on a height, in the gutter that starts at x. */
function placeName(name: string, note: string, x: number, y: number): Shape[] {
  const lines = wrappedText([{ text: name, bold: true }, { text: note }], [x + PLACE_WIDTH / 2, 0], 3.3, PLACE_WIDTH, {
    anchor: "middle",
  });
  const { top, bottom } = boundsOf(lines);
  return moved(lines, 0, y - (top + bottom) / 2);
}

/** A crossover runs straight, unless it must step round what stands between its tracks. */
function crossoverLine(track: Track, ends: readonly DrawnEnd[], rows: Rows, ruler: Ruler): Point[] {
  const [from, to] = ends.map(({ mark, end }): Point => [ruler.x(mark), rows.y(end.turnout?.track)]) as [Point, Point];
  if (ruler.isClear(from[0], to[0], Math.min(from[1], to[1]), Math.max(from[1], to[1]))) return [from, to];
  const [low = 0, high = 0] = ends.map(({ mark, dx }) => ruler.x(mark) + dx);
  const level = (ruler.clip(low, high) ?? []).map((x): Point => [x, rows.y(track.name)]);
  return [from, ...level, to].filter(([x]) => Number.isFinite(x));
}

function trackItem(track: Track, rows: Rows, ruler: Ruler): Item[] {
  const { name, kind, state, side, leadsTo } = track;
  const [low, high] = [drawnEnd(rows, track, "low"), drawnEnd(rows, track, "high")];
  const clipped = ruler.clip(
    low ? ruler.x(low.mark) + low.dx : ruler.start,
    high ? ruler.x(high.mark) + high.dx : ruler.end,
  );
  if (!clipped) return [];
  const y = rows.y(name);
  const points =
    kind === "crossover" && low && high
      ? crossoverLine(track, [low, high], rows, ruler)
      : clipped.map((x): Point => [x, y]);
  // A track that comes from the edge of the sheet is named there: above it, unless it soon slopes up through the name.
  const titleAt = (height: number): Shape[] => [text(trackTitle(track), [ruler.start, height], TEXT)];
  const above = titleAt(rows.beside(name, -1, rows.clearance(name, -1) > 0 ? 3.4 : 1.6));
  const isCrossed = (): boolean => collide(above, [line(trackPen(track), ...centreLine(track, rows, ruler).slice(-2))]);
  const title = clipped[0] !== ruler.start ? [] : kind === "siding" && isCrossed() ? titleAt(y + 3.8) : above;
  const ends = [low, high].map((each) => each && (each.end.turnout?.name ?? each.end.km));
  return [
    {
      id: `track ${name}`,
      source: track.path,
      layer: layerOf("tracks", state),
      label: `kolej ${name}`,
      facts: JSON.stringify([ends, side, leadsTo, trackTitle(track)]),
      shapes: [...inState([line(trackPen(track), ...points)], state), ...title],
    },
  ];
}

/** What runs along the line: tracks, sidings and platforms, and the places at both ends. */
export function trackItems(
  railway: Railway,
  rows: Rows,
  ruler: Ruler,
  neighbours: { before?: number; after?: number },
): Item[] {
  const tracks = railway.network.tracks.flatMap((track) => trackItem(track, rows, ruler));
  const platforms = railway.platforms.flatMap((platform, index): Item[] => {
    const clipped = ruler.clip(ruler.x(`platform ${index} start`), ruler.x(`platform ${index} end`));
    if (!clipped) return [];
    const toward = platform.side === "left" ? -1 : 1;
    const near = rows.y(platform.track) + toward * 3.3;
    const far = platform.across === undefined ? near + toward * 4.6 : rows.y(platform.across) - toward * 3.3;
    const paint = { ...PLATFORM_PAINT, pen: penOf(platform.state) };
    const shapes = [rectangle(paint, clipped[0], Math.min(near, far), clipped[1] - clipped[0], Math.abs(far - near))];
    return [
      {
        id: `platform ${platform.name}`,
        source: platform.path,
        layer: layerOf("platforms", platform.state),
        label: platform.name,
        facts: JSON.stringify([platform.ends.map(({ km }) => km), platform.side, platform.track]),
        shapes,
      },
    ];
  });
  const middle = (rows.line.top + rows.line.bottom) / 2;
  const continued = (sheet: number | undefined): string => (sheet === undefined ? "" : `\n(navazuje list ${sheet})`);
  const places: Item[] = [
    {
      id: "place low",
      source: "line.lowEnd",
      layer: "captions",
      label: "dopravna",
      facts: railway.line.lowEnd,
      shapes: placeName(railway.line.lowEnd, continued(neighbours.before), BINDING + 3, middle),
    },
    {
      id: "place high",
      source: "line.highEnd",
      layer: "captions",
      label: "dopravna",
      facts: railway.line.highEnd,
      shapes: placeName(railway.line.highEnd, continued(neighbours.after), ruler.end + 2, middle),
    },
  ];
  return [...platforms, ...tracks, ...places];
}

/** A track's whole line on a sheet, from left to right, with the slopes that lead to its turnouts. */
function centreLine(track: Track, rows: Rows, ruler: Ruler): Point[] {
  const ends = (["low", "high"] as const).map((which) => drawnEnd(rows, track, which));
  const [low, high] = ends;
  if (track.kind === "crossover" && low && high) return crossoverLine(track, [low, high], rows, ruler);
  const y = rows.y(track.name);
  const onSheet = (x: number): number => Math.min(ruler.end, Math.max(ruler.start, x));
  return ends.flatMap((each, index): Point[] => {
    if (!each) return [[index === 0 ? ruler.start : ruler.end, y]];
    const x = ruler.x(each.mark);
    const level: Point = [onSheet(x + each.dx), y];
    if (!each.end.turnout || !Number.isFinite(x)) return [level];
    const tip: Point = [x, rows.y(each.end.turnout.track)];
    return index === 0 ? [tip, level] : [level, tip];
  });
}

/** The line that some legs of a route take on a sheet, from left to right. */
export function lineAlong(legs: readonly Leg[], rows: Rows, ruler: Ruler): Point[] {
  return legs
    .toSorted((a, b) => a.low - b.low)
    .flatMap(({ track, low, high }) => {
      const clipped = ruler.clip(ruler.at(low), ruler.at(high));
      const points = centreLine(track, rows, ruler);
      if (!clipped) return [];
      const pointAt = (x: number): Point[] => {
        const after = points.findIndex((point) => point[0] > x);
        const from = points[after - 1];
        const to = points[after];
        return from && to ? [[x, from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0])]] : [];
      };
      const [left, right] = clipped;
      return [...pointAt(left), ...points.filter(([x]) => left <= x && x <= right), ...pointAt(right)];
    });
}
