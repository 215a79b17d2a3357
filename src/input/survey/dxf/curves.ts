import type { DxfRecord } from "./records.js";

export type XY = readonly [x: number, y: number];

/** Drawing units by which a chord may leave its arc. */
const SAG = { track: 0.005, detail: 0.05 };
/** No track has a smaller radius, so a smaller arc is only ever drawn, never measured along. */
const TRACK_RADIUS = 50;
const TURN = 2 * Math.PI;
const STEPS_PER_SPAN = 8;

function sweep(radius: number, start: number, by: number, at: (cos: number, sin: number) => XY): XY[] {
  const sag = Math.abs(radius) < TRACK_RADIUS ? SAG.detail : SAG.track;
  const widest = Math.min(TURN / 8, Math.max(TURN / 3600, Math.sqrt((8 * sag) / Math.abs(radius))));
  const steps = Math.max(1, Math.ceil(Math.abs(by) / widest));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (by * step) / steps;
    return at(Math.cos(angle), Math.sin(angle));
  });
}

function arc([x, y]: XY, radius: number, start: number, by: number): XY[] {
  return sweep(radius, start, by, (cos, sin) => [x + radius * cos, y + radius * sin]);
}

/** Anticlockwise from one angle to another; a whole turn if they are the same. */
function turnBetween(start: number, end: number): number {
  const by = (((end - start) % TURN) + TURN) % TURN;
  return by < 1e-9 ? TURN : by;
}

type Vertex = [x: number, y: number, bulge: number];

/** A bulge is the tangent of a quarter of the arc to the next vertex. */
function polyline(vertices: readonly Vertex[], isClosed: boolean): XY[] {
  const points: XY[] = [];
  const all = isClosed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  for (const [index, [x, y, bulge]] of all.entries()) {
    points.push([x, y]);
    const next = all[index + 1];
    if (!next || Math.abs(bulge) < 1e-9) continue;
    const [dx, dy, aside] = [next[0] - x, next[1] - y, (1 / bulge - bulge) / 4];
    const centre: XY = [x + dx / 2 - dy * aside, y + dy / 2 + dx * aside];
    const [radius, start] = [Math.hypot(x - centre[0], y - centre[1]), Math.atan2(y - centre[1], x - centre[0])];
    points.push(...arc(centre, radius, start, 4 * Math.atan(bulge)).slice(1, -1));
  }
  return points;
}

function verticesOf(record: DxfRecord): Vertex[] {
  const vertices: Vertex[] = [];
  for (const [index, code] of record.codes.entries()) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push([record.numberAt(index), 0, 0]);
    else if (last && (code === 20 || code === 42)) last[code === 20 ? 1 : 2] = record.numberAt(index);
  }
  return vertices;
}

function pairs(record: DxfRecord, code: number): XY[] {
  const ys = record.numbers(code + 10);
  return record.numbers(code).map((x, index) => [x, ys[index] ?? 0]);
}

/** By de Boor's algorithm. One given by fit points alone is drawn through them. */
function spline(record: DxfRecord): XY[] {
  const [control, knots, weights, degree] = [
    pairs(record, 10),
    record.numbers(40),
    record.numbers(41),
    record.number(71, 3),
  ];
  if (degree < 1 || degree > 11 || control.length <= degree || knots.length !== control.length + degree + 1)
    return pairs(record, 11);
  const knot = (index: number): number => knots[index] ?? 0;
  const at = (span: number, t: number): XY => {
    let row = control.slice(span - degree, span + 1).map(([x, y], index) => {
      const weight = weights[span - degree + index] ?? 1;
      return [x * weight, y * weight, weight];
    });
    for (let level = 1; level <= degree; level++) {
      const above = row;
      row = above.slice(1).map((point, index) => {
        const first = span - degree + level + index;
        const share = (t - knot(first)) / (knot(first + degree - level + 1) - knot(first));
        return point.map((value, axis) => (1 - share) * (above[index]?.[axis] ?? 0) + share * value);
      });
    }
    const [x = 0, y = 0, weight = 1] = row[0] ?? [];
    return [x / weight, y / weight];
  };
  const points: XY[] = [];
  for (let span = degree; span < control.length; span++) {
    const [from, to] = [knot(span), knot(span + 1)];
    for (let step = points.length > 0 ? 1 : 0; to > from && step <= STEPS_PER_SPAN; step++)
      points.push(at(span, from + ((to - from) * step) / STEPS_PER_SPAN));
  }
  return points;
}

export function pointOf(record: DxfRecord, code = 10): XY {
  return [record.number(code), record.number(code + 10)];
}

const [MESH, SPATIAL, FRAME_VERTEX] = [16 | 64, 8, 16];

/** Whether an entity's coordinates are those of a plane seen from below, as mirroring leaves them. */
export function isFlipped(record: DxfRecord): boolean {
  const isInWorld =
    ["LINE", "POINT", "ELLIPSE", "SPLINE", "MTEXT", "LEADER"].includes(record.type) ||
    (record.type === "POLYLINE" && (record.number(70) & SPATIAL) !== 0);
  return !isInWorld && record.number(230, 1) < 0;
}

/** An entity as a run of points. None for a kind that is no line. */
export function curveOf(record: DxfRecord): XY[] | undefined {
  const radians = (code: number): number => (record.number(code) * Math.PI) / 180;
  switch (record.type) {
    case "POINT":
      return [pointOf(record)];
    case "LINE":
      return [pointOf(record), pointOf(record, 11)];
    case "LEADER":
      return pairs(record, 10);
    case "SOLID":
    case "TRACE":
      return [10, 11, record.codes.includes(13) ? 13 : 12, 12, 10].map((code) => pointOf(record, code));
    case "LWPOLYLINE":
      return polyline(verticesOf(record), (record.number(70) & 1) === 1);
    case "POLYLINE": {
      const drawn = record.children.filter((each) => (each.number(70) & FRAME_VERTEX) === 0);
      const vertices = drawn.map((each): Vertex => [...pointOf(each), each.number(42)]);
      return record.number(70) & MESH ? undefined : polyline(vertices, (record.number(70) & 1) === 1);
    }
    case "CIRCLE":
      return arc(pointOf(record), record.number(40), 0, TURN);
    case "ARC":
      return arc(pointOf(record), record.number(40), radians(50), turnBetween(radians(50), radians(51)));
    case "ELLIPSE": {
      const [[x, y], [dx, dy], start] = [pointOf(record), pointOf(record, 11), record.number(41)];
      const ratio = record.number(40, 1) * Math.sign(record.number(230, 1));
      return sweep(Math.hypot(dx, dy), start, turnBetween(start, record.number(42)), (cos, sin) => [
        x + dx * cos - dy * ratio * sin,
        y + dy * cos + dx * ratio * sin,
      ]);
    }
    case "SPLINE":
      return spline(record);
    default:
      return undefined;
  }
}
