import { Unreadable } from "../unreadable.js";
import type { DxfRecord } from "./records.js";
import type { XYZ } from "./space.js";
import { cross, lengthOf, moved, normalOf, pointOf, pointsOf, withLength } from "./space.js";
import { splineOf } from "./splines.js";

// `metres` is the length on the ground of one unit of an entity's coordinates.

/** Metres by which a chord may leave its arc. */
const SAG = { track: 0.005, detail: 0.05 };
/** No track has a smaller radius, so a smaller arc is only ever drawn, never measured along. */
const TRACK_RADIUS = 50;
const TURN = 2 * Math.PI;
const MESH = 16 | 64;
const FRAME_VERTEX = 16;
const POLYLINE_PATH = 2;

/** A part of the ellipse with these half-axes. */
function sweep(centre: XYZ, major: XYZ, minor: XYZ, start: number, by: number, metres: number): XYZ[] {
  const radius = Math.max(lengthOf(major), lengthOf(minor)) * metres;
  const sag = radius < TRACK_RADIUS ? SAG.detail : SAG.track;
  const widest = Math.min(TURN / 8, Math.max(TURN / 3600, Math.sqrt((8 * sag) / radius)));
  const steps = Math.max(1, Math.ceil(Math.abs(by) / widest));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (by * step) / steps;
    return moved(moved(centre, major, Math.cos(angle)), minor, Math.sin(angle));
  });
}

function arc(centre: XYZ, radius: number, start: number, by: number, metres: number): XYZ[] {
  return sweep(centre, [radius, 0], [0, radius], start, by, metres);
}

function ellipse(record: DxfRecord, start: number, end: number, metres: number): XYZ[] {
  const major = pointOf(record, 11);
  const minor = withLength(cross(normalOf(record), major), lengthOf(major) * record.number(40, 1));
  return sweep(pointOf(record), major, minor, start, turnBetween(start, end), metres);
}

/** Anticlockwise from one angle to another; a whole turn if they are the same, or one that was rounded up. */
function turnBetween(start: number, end: number): number {
  const by = (((end - start) % TURN) + TURN) % TURN;
  return by < (end - start > TURN ? 1e-4 : 1e-9) ? TURN : by;
}

/** A vertex's bulge is the tangent of a quarter of the arc to the next one. */
function polyline(vertices: readonly DxfRecord[], isClosed: boolean, metres: number): XYZ[] {
  const corners = vertices.map((each) => pointOf(each));
  if (isClosed && corners[0]) corners.push(corners[0]);
  return corners.flatMap((corner, index) => {
    const next = corners[index + 1];
    const bulge = vertices[index]?.number(42) ?? 0;
    if (!next || Math.abs(bulge) < 1e-9) return [corner];
    const [x, y] = corner;
    const [dx, dy] = moved(next, corner, -1);
    const aside = (1 / bulge - bulge) / 4;
    const centre: XYZ = [x + dx / 2 - dy * aside, y + dy / 2 + dx * aside];
    const radius = Math.hypot(x - centre[0], y - centre[1]);
    const start = Math.atan2(y - centre[1], x - centre[0]);
    return [corner, ...arc(centre, radius, start, 4 * Math.atan(bulge), metres).slice(1, -1)];
  });
}

/** One edge of a hatch's boundary: a line, an arc, a part of an ellipse or a spline. */
function edgeOf(edge: DxfRecord, metres: number): XYZ[] {
  const kind = edge.number(72);
  if (kind === 1) return [pointOf(edge), pointOf(edge, 11)];
  if (kind === 4) return splineOf(edge, edge.number(94, 3), 42, SAG.detail / metres);
  // A clockwise edge counts its angles clockwise too.
  const isClockwise = edge.number(73, 1) === 0;
  const start = isClockwise ? -edge.radians(51) : edge.radians(50);
  const end = isClockwise ? -edge.radians(50) : edge.radians(51);
  if (kind === 2) return arc(pointOf(edge), edge.number(40), start, turnBetween(start, end), metres);
  // These are true angles, where an ELLIPSE has the parameters of its equation.
  const parameter = (angle: number): number => Math.atan2(Math.sin(angle) / edge.number(40, 1), Math.cos(angle));
  return kind === 3 ? ellipse(edge, parameter(start), parameter(end), metres) : [];
}

/** Its style (75) ends the boundaries; the pattern and the seed points after it use the same codes again. */
function outlineOf(hatch: DxfRecord, metres: number): XYZ[][] {
  const curvesOfPath = (path: DxfRecord): XYZ[][] =>
    path.number(92) & POLYLINE_PATH
      ? [polyline(path.split(10), true, metres)]
      : path.split(72).map((edge) => edgeOf(edge, metres));
  try {
    return hatch.split(92, [75, 76, 98]).flatMap(curvesOfPath);
  } catch (thrown) {
    // A damaged hatch is counted as not drawn; the map is of use without it.
    if (thrown instanceof Unreadable) return [];
    throw thrown;
  }
}

function curveOf(record: DxfRecord, metres: number): XYZ[] {
  switch (record.type) {
    case "POINT":
      return [pointOf(record)];
    case "LINE":
      return [pointOf(record), pointOf(record, 11)];
    case "LEADER":
      return pointsOf(record, 10);
    case "SOLID":
    case "TRACE":
      return [10, 11, record.codes.includes(13) ? 13 : 12, 12, 10].map((code) => pointOf(record, code));
    case "LWPOLYLINE":
      return polyline(record.split(10), (record.number(70) & 1) === 1, metres);
    case "POLYLINE": {
      const drawn = record.children.filter((each) => (each.number(70) & FRAME_VERTEX) === 0);
      return record.number(70) & MESH ? [] : polyline(drawn, (record.number(70) & 1) === 1, metres);
    }
    case "CIRCLE":
      return arc(pointOf(record), record.number(40), 0, TURN, metres);
    case "ARC": {
      const start = record.radians(50);
      if (start === record.radians(51)) return [];
      return arc(pointOf(record), record.number(40), start, turnBetween(start, record.radians(51)), metres);
    }
    case "ELLIPSE":
      return ellipse(record, record.number(41), record.number(42), metres);
    case "SPLINE":
      return splineOf(record, record.number(71, 3), 41, SAG.detail / metres);
    default:
      return [];
  }
}

/** An entity as runs of points in its own coordinates. None for a kind that is no line. */
export function curvesOf(record: DxfRecord, metres: number): XYZ[][] {
  const curves = record.type === "HATCH" ? outlineOf(record, metres) : [curveOf(record, metres)];
  return curves.filter(({ length }) => length > 0);
}
