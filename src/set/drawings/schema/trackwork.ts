import { formatNumber } from "../../../base/czech/numbers.js";
import { least } from "../../../base/lists.js";
import type { Pen, Shape } from "../../../paper/content/drawing.js";
import { circle, line, pen, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { Track, TrackEnd, Turnout } from "../../../railway/model/track/tracks.js";
import { collide } from "../labels.js";
import { ownSymbol } from "../own-symbols.js";
import { colourOf, inState, nameLabel, penOf, TEXT } from "../style.js";
import type { Mark } from "./mark.js";
import { markOf, station } from "./mark.js";
import type { Rows } from "./rows.js";

/** A layer that only keeps a place free while the columns are laid out. */
export const RESERVED = "reserved";

export interface DrawnEnd {
  readonly track: Track;
  readonly end: TrackEnd;
  /** The mark that it lies at, and how far from that the straight part starts. */
  readonly mark: string;
  readonly dx: number;
  /** +1 if the track runs on toward higher km. */
  readonly inward: number;
}

export function drawnEnd(rows: Rows, track: Track, which: "low" | "high"): DrawnEnd | undefined {
  const [end, inward] = [track.ends[which], which === "low" ? 1 : -1];
  if (!end) return undefined;
  const { turnout } = end;
  const dx = turnout ? inward * Math.abs(rows.y(turnout.track) - rows.y(track.name)) * 0.8 : 0;
  return { track, end, mark: turnout ? `turnout ${turnout.name}` : `track ${track.name} end ${which}`, dx, inward };
}

export function trackPen({ kind, state, isClosed }: Track): Pen {
  const stroke = kind === "line" ? pen(WEIGHT.frame) : { ...penOf(state), width: WEIGHT.medium };
  return isClosed ? { ...stroke, dash: [3, 2] } : stroke;
}

export function trackTitle({ kind, name, speed, isClosed, isShuntingOnly }: Track): string {
  const remarks = [
    speed && `${formatNumber(speed.value)} km/h`,
    isShuntingOnly && "jen posun",
    isClosed && "vyloučena",
  ].filter(Boolean);
  return `${kind === "crossover" ? "spojka" : "kolej"} ${name}${remarks.length > 0 ? ` (${remarks.join(", ")})` : ""}`;
}

/** A track's name stands at its lower end: on its outer side, unless only the inner one is free of platforms. */
function nameAt(rows: Rows, { track, dx, inward }: DrawnEnd): Shape[] {
  const { name, side, state, kind } = track;
  if (inward < 0) return [];
  if (kind === "crossover")
    return [nameLabel(trackTitle(track), [dx - 5, rows.y(name) + 1.05], state, { anchor: "end" })];
  const outer = side === "right" ? 1 : -1;
  const toward = rows.clearance(name, outer) > rows.clearance(name, -outer) ? -outer : outer;
  return [nameLabel(trackTitle(track), [dx + 3.5, rows.beside(name, toward, 3) + 1.05], state)];
}

function turnoutMark(
  railway: Railway,
  rows: Rows,
  { name, path, km, track, state }: Turnout,
  branches: readonly DrawnEnd[],
): Mark {
  const y = rows.y(track);
  const slope = (end: DrawnEnd): Shape => line(trackPen(end.track), [0, y], [end.dx, rows.y(end.track.name)]);
  // A crossover is drawn whole, once both its turnouts have their places.
  const slopes = (isCrossover: boolean): Shape[] =>
    branches.filter((end) => (end.track.kind === "crossover") === isCrossover).map(slope);
  const drawn = [...slopes(false), ...branches.flatMap((end) => nameAt(rows, end))];
  const point =
    ownSymbol(rows.symbols, "turnout", [0, y], [branches[0]?.inward ?? 1, 0], state) ??
    inState([circle({ pen: penOf(state), fill: colourOf(state) }, [0, y], 0.7)], state);
  const inward = branches[0]?.inward ?? -1;
  const toward = branches[0] && rows.y(branches[0].track.name) <= y ? 1 : -1;
  const spots = [toward, -toward].flatMap((side) =>
    [inward, -inward].map((hand) =>
      nameLabel(name, [hand * 2.6, rows.beside(track, side, 3.2) + 1.05], state, {
        anchor: hand > 0 ? "start" : "end",
      }),
    ),
  );
  const label = spots.find((spot) => !collide([spot], [...drawn, ...point, ...slopes(true)])) ?? spots[0];
  const shapes = [...drawn, ...point, ...(label ? [label] : [])];
  const id = `turnout ${name}`;
  const mark = markOf(railway, {
    id,
    source: path,
    label: `výhybka ${name}`,
    layer: "turnouts",
    km,
    y,
    shapes,
    symbol: "turnout",
    state,
    facts: [track],
  });
  return { ...mark, items: [...mark.items, { id, layer: RESERVED, shapes: slopes(true) }] };
}

/** A branch is drawn as far as the last thing that stands on it. */
function openEndMark(railway: Railway, rows: Rows, drawn: DrawnEnd, others: readonly Mark[]): Mark {
  const { track, end, mark, inward } = drawn;
  const y = rows.y(track.name);
  if (!track.leadsTo) {
    const stop = line(
      trackPen({ ...track, isClosed: false }),
      [-inward * 1.2, y - 1.8],
      [0, y - 1.8],
      [0, y + 1.8],
      [-inward * 1.2, y + 1.8],
    );
    return { ...station(railway, mark, end.km, y, [stop, ...nameAt(rows, drawn)]), shown: [{ symbol: "dead-end" }] };
  }
  const onward = text(`směr ${track.leadsTo}`, [-inward * 2, y + 1.05], TEXT, { anchor: inward > 0 ? "end" : "start" });
  const own = station(railway, mark, end.km, y, [onward, ...nameAt(rows, drawn)]);
  const last = least(
    others.filter((each) => each.track === track.name && (each.position - end.position) * inward <= 0),
    ({ position }) => position * inward,
  );
  return last ? { ...own, position: last.position - inward, km: undefined } : own;
}

/** Turnouts, the ends of tracks and the ends of platforms. `others` are the marks of what stands along the tracks. */
export function trackwork(railway: Railway, rows: Rows, others: readonly Mark[]): Mark[] {
  const { tracks, turnouts } = railway.network;
  const ends = tracks.flatMap((track) =>
    (["low", "high"] as const).flatMap((which) => drawnEnd(rows, track, which) ?? []),
  );
  const platforms = railway.platforms.flatMap(({ name, ends: [{ km: low }, { km: high }], track, side }, index) => {
    const y = rows.y(track) + (side === "left" ? -5.6 : 5.6);
    return [
      station(railway, `platform ${index} start`, low, y, [text(name, [1.5, y + 1.05], TEXT)]),
      station(railway, `platform ${index} end`, high, y),
    ];
  });
  return [
    ...turnouts.map((turnout) =>
      turnoutMark(
        railway,
        rows,
        turnout,
        ends.filter(({ end }) => end.turnout === turnout),
      ),
    ),
    ...ends.filter(({ end }) => !end.turnout).map((end) => openEndMark(railway, rows, end, others)),
    ...platforms,
  ];
}
