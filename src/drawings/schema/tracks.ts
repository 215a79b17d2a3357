import type { Item, Shape } from "../../content/drawing.js";
import { boundsOf, line, moved, pen, rectangle, text, WEIGHT, wrappedText } from "../../graphics/shapes.js";
import type { Railway } from "../../model/railway.js";
import { BINDING } from "../../stationery/frame.js";
import { PLATFORM_PAINT } from "../legend.js";
import { inState, layerOf, penOf, TEXT } from "../style.js";
import type { Ruler } from "./columns.js";
import type { Rows } from "./rows.js";
import { sidingEnds } from "./trackwork.js";

const PLACE_WIDTH = 32;

/** The name of a place, centred on a height, in the gutter that starts at x. */
function placeName(name: string, note: string, x: number, y: number): Shape[] {
  const lines = wrappedText([{ text: name, bold: true }, { text: note }], [x + PLACE_WIDTH / 2, 0], 3.3, PLACE_WIDTH, {
    anchor: "middle",
  });
  const { top, bottom } = boundsOf(lines);
  return moved(lines, 0, y - (top + bottom) / 2);
}

/** What runs along the line: tracks, sidings and platforms, and the places at both ends. */
export function trackItems(
  railway: Railway,
  rows: Rows,
  ruler: Ruler,
  neighbours: { before?: number; after?: number },
): Item[] {
  const tracks = railway.line.tracks.map((track): Item => {
    const y = rows.y(track);
    const name = text(`kolej ${track}`, [ruler.start, y - 1.6], TEXT);
    return {
      id: `track ${track}`,
      layer: "tracks",
      label: `kolej ${track}`,
      shapes: [line(pen(WEIGHT.frame), [ruler.start, y], [ruler.end, y]), name],
    };
  });
  const sidings = railway.sidings.flatMap((siding): Item[] => {
    const [a = 0, b = 0] = sidingEnds(rows, siding).map(({ mark, dx }) => ruler.x(mark) + dx);
    const [clipped, y] = [ruler.clip(a, b), rows.y(siding.name)];
    if (!clipped) return [];
    const shapes = [line({ ...penOf(siding.state), width: WEIGHT.medium }, [clipped[0], y], [clipped[1], y])];
    return [
      {
        id: `track ${siding.name}`,
        layer: layerOf("tracks", siding.state),
        label: `kolej ${siding.name}`,
        facts: JSON.stringify([siding.ends.map(({ turnout, km }) => turnout?.name ?? km), siding.side, siding.leadsTo]),
        shapes: inState(shapes, siding.state),
      },
    ];
  });
  const platforms = railway.platforms.flatMap((platform, index): Item[] => {
    const clipped = ruler.clip(ruler.x(`platform ${index} start`), ruler.x(`platform ${index} end`));
    if (!clipped) return [];
    const top = rows.y(platform.track) + (platform.side === "left" ? -7.9 : 3.3);
    const shapes = [
      rectangle({ ...PLATFORM_PAINT, pen: penOf(platform.state) }, clipped[0], top, clipped[1] - clipped[0], 4.6),
    ];
    return [
      {
        id: `platform ${platform.name}`,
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
      layer: "captions",
      label: "dopravna",
      facts: railway.line.lowEnd,
      shapes: placeName(railway.line.lowEnd, continued(neighbours.before), BINDING + 3, middle),
    },
    {
      id: "place high",
      layer: "captions",
      label: "dopravna",
      facts: railway.line.highEnd,
      shapes: placeName(railway.line.highEnd, continued(neighbours.after), ruler.end + 2, middle),
    },
  ];
  return [...platforms, ...tracks, ...sidings, ...places];
}
