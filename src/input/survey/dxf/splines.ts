import type { DxfRecord } from "./records.js";
import type { XYZ } from "./space.js";
import { lengthOf, moved, pointOf, pointsOf, withLength } from "./space.js";

/** One smooth piece of a curve, from share 0 to 1. */
type Span = (share: number) => XYZ;

const STEPS = { least: 8, most: 512 };
const ORIGIN: XYZ = [0, 0, 0];

/** By de Boor's algorithm. */
function controlled(control: readonly XYZ[], knots: number[], weights: number[], degree: number): Span[] {
  const knot = (index: number): number => knots[index] ?? 0;
  const at = (span: number, t: number): XYZ => {
    let row = control.slice(span - degree, span + 1).map(([x, y, z = 0], index) => {
      const weight = weights[span - degree + index] ?? 1;
      return [x * weight, y * weight, z * weight, weight];
    });
    for (let level = 1; level <= degree; level++) {
      const above = row;
      row = above.slice(1).map((point, index) => {
        const first = span - degree + level + index;
        const share = (t - knot(first)) / (knot(first + degree - level + 1) - knot(first));
        return point.map((value, axis) => (1 - share) * (above[index]?.[axis] ?? 0) + share * value);
      });
    }
    const [x = 0, y = 0, z = 0, weight = 1] = row[0] ?? [];
    return [x / weight, y / weight, z / weight];
  };
  return control.flatMap((_, span): Span[] => {
    const width = knot(span + 1) - knot(span);
    return span >= degree && width > 0 ? [(share) => at(span, knot(span) + width * share)] : [];
  });
}

/** The cubic through fit points, by the lengths of its chords. An end with no tangent has no curvature. */
function fitted(points: readonly XYZ[], tangents: readonly XYZ[]): Span[] {
  const point = (index: number): XYZ => points[index] ?? ORIGIN;
  const chords = points.slice(1).map((each, index) => moved(each, point(index), -1));
  const weight = (index: number): number => (chords[index] ? 1 / lengthOf(chords[index]) : 0);
  // The slopes at the points solve a tridiagonal system.
  const slopes: XYZ[] = [];
  const carried: number[] = [];
  for (let index = 0; index < points.length; index++) {
    const given = (index === 0 ? tangents[0] : index === chords.length ? tangents[1] : undefined) ?? ORIGIN;
    const before = weight(index - 1);
    const after = weight(index);
    const pivot = 2 * (before + after) - before * (carried[index - 1] ?? 0);
    const pull = moved(moved(ORIGIN, chords[index - 1] ?? ORIGIN, before ** 2), chords[index] ?? ORIGIN, after ** 2);
    const free = moved(moved(ORIGIN, pull, 3 / pivot), slopes[index - 1] ?? ORIGIN, -before / pivot);
    slopes.push(lengthOf(given) > 0 ? withLength(given, 1) : free);
    carried.push(lengthOf(given) > 0 ? 0 : after / pivot);
  }
  const slope = (index: number): XYZ => slopes[index] ?? ORIGIN;
  for (let index = chords.length - 1; index >= 0; index--)
    slopes[index] = moved(slope(index), slope(index + 1), -(carried[index] ?? 0));
  return chords.flatMap((chord, index) => {
    const third = lengthOf(chord) / 3;
    const handles = [moved(point(index), slope(index), third), moved(point(index + 1), slope(index + 1), -third)];
    return controlled([point(index), ...handles, point(index + 1)], [0, 0, 0, 0, 1, 1, 1, 1], [], 3);
  });
}

function spansOf(record: DxfRecord, degree: number, weightCode: number): Span[] {
  const control = pointsOf(record, 10);
  const knots = record.numbers(40);
  if (degree >= 1 && degree <= 11 && control.length > degree && knots.length === control.length + degree + 1)
    return controlled(control, knots, record.numbers(weightCode), degree);
  const fit = pointsOf(record, 11);
  const ring = record.number(70) & 1 ? [...fit, ...fit.slice(0, 1)] : fit;
  const apart = ring.filter((each, index) => index === 0 || lengthOf(moved(each, ring[index - 1] ?? each, -1)) > 1e-9);
  const tangents = [pointOf(record, 12), pointOf(record, 13)];
  if (!(record.number(70) & 1) || tangents.some(lengthOf)) return fitted(apart, tangents);
  // A ring has no ends, so it is the middle one of three rounds.
  const round = apart.slice(1);
  return fitted([...apart, ...round, ...round], []).slice(round.length, 2 * round.length);
}

/** A spline as chords that leave it by about `sag` at most. A hatch's has its weights under another code. */
export function splineOf(record: DxfRecord, degree: number, weightCode: number, sag: number): XYZ[] {
  return spansOf(record, degree, weightCode).flatMap((at, span) => {
    const run = (steps: number): XYZ[] => Array.from({ length: steps + 1 }, (_, step) => at(step / steps));
    const coarse = run(STEPS.least);
    // A chord's sag is an eighth of the second difference, and falls with the square of the number of steps.
    const bends = coarse
      .slice(2)
      .map((next, step) => lengthOf(moved(moved(next, coarse[step] ?? next), coarse[step + 1] ?? next, -2)) / 8);
    const steps = Math.min(STEPS.most, STEPS.least * Math.ceil(Math.sqrt(Math.max(...bends) / sag)));
    return (steps > STEPS.least ? run(steps) : coarse).slice(span > 0 ? 1 : 0);
  });
}
