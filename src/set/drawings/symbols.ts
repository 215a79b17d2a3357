import type { Point, Shape } from "../../paper/content/drawing.js";
import { circle, line, pen, polygon, rectangle, WEIGHT } from "../../paper/graphics/shapes.js";
import { plus, rightOf, unitFrom } from "../../paper/graphics/vectors.js";
import type { DetectorKind, SignalKind } from "../../railway/model/terms.js";
import { colourOf, type DrawnState, inState, penOf } from "./style.js";

// The shapes are our own and claim no conformity with TNŽ 34 5542; every sheet has a legend.

const WHITE = "#ffffff";
type State = DrawnState | undefined;

function solid(state: State): { pen: ReturnType<typeof pen>; fill: string } {
  return { pen: pen(WEIGHT.thin, colourOf(state)), fill: colourOf(state) };
}

const SIGNAL_LENGTH = 10;

/** A signal laid down in the direction of travel, with its foot at `at`. */
export function signalSymbol(kind: SignalKind, [x, y]: Point, heading: number, state: State): Shape[] {
  const stroke = penOf(state);
  const along = (distance: number, across = 0): Point => [x + heading * distance, y + across];
  const mast = [line(stroke, along(0, -1.5), along(0, 1.5)), line(stroke, along(0), along(4.4))];
  const plate = [along(1.4, -1.2), along(3, -1.2), along(3, 1.2), along(1.4, 1.2)];
  const lamps = [circle(solid(state), along(5.8), 1.4), circle({ pen: stroke }, along(8.6), 1.4)];
  if (kind === "main") return inState([...mast, ...lamps], state);
  if (kind === "block") return inState([...mast, ...lamps, polygon({ pen: stroke, fill: WHITE }, ...plate)], state);
  if (kind === "distant")
    return inState(
      [...mast, circle({ pen: stroke }, along(5.8), 1.4), line(stroke, along(4.8, 1), along(6.8, -1))],
      state,
    );
  if (kind === "shunting")
    return inState(
      [
        ...mast,
        polygon({ pen: stroke }, along(4.4, -1.4), along(7.2, -1.4), along(7.2, 1.4), along(4.4, 1.4)),
        circle(solid(state), along(5.8), 0.6),
      ],
      state,
    );
  const head = [
    polygon({ pen: stroke }, along(4.4, -2), along(SIGNAL_LENGTH, -2), along(SIGNAL_LENGTH, 2), along(4.4, 2)),
    circle(solid(state), along(5.9, -0.9), 0.55),
    circle(solid(state), along(5.9, 0.9), 0.55),
    circle({ pen: pen(0.25, colourOf(state)) }, along(8.3), 0.8),
  ];
  const bar = kind === "crossing-repeater" ? [polygon(solid(state), ...plate)] : [];
  return inState([...mast, ...head, ...bar], state);
}

export function detectorSymbol(kind: DetectorKind | undefined, [x, y]: Point, state: State): Shape[] {
  const stroke = penOf(state);
  if (kind === "axle-counter")
    return inState(
      [
        line(stroke, [x, y - 2], [x, y + 2]),
        ...[-1, 1].map((side) => circle(solid(state), [x + side * 1.2, y - 1.3], 0.65)),
      ],
      state,
    );
  if (kind === undefined)
    return inState(
      [polygon({ pen: stroke, fill: WHITE }, [x - 1.4, y], [x, y - 1.8], [x + 1.4, y], [x, y + 1.8])],
      state,
    );
  return inState(
    [
      line(stroke, [x, y - 1.8], [x, y + 1.8]),
      ...[-1.8, 1.8].map((dy) => line(stroke, [x - 1.2, y + dy], [x + 1.2, y + dy])),
    ],
    state,
  );
}

/** The board's face is left empty for its number. */
export function speedBoardSymbol([x, y]: Point, heading: number, state: State): Shape[] {
  const stroke = penOf(state);
  const mast = inState([line(stroke, [x, y - 1.5], [x, y + 1.5]), line(stroke, [x, y], [x + heading * 3, y])], state);
  return [...mast, rectangle({ pen: stroke }, x + heading * 7 - 4, y - 2.2, 8, 4.4)];
}

export function structureSymbol(
  kind: "culvert" | "bridge",
  x: number,
  top: number,
  bottom: number,
  state: State,
): Shape[] {
  const stroke = penOf(state);
  const wing = (y: number, out: number, half: number): Shape =>
    line(stroke, [x - half - 1, y + out], [x - half, y], [x + half, y], [x + half + 1, y + out]);
  const half = kind === "bridge" ? 3.5 : 1;
  const pipe =
    kind === "culvert"
      ? [-0.5, 0.5].map((dx) => line({ ...stroke, width: WEIGHT.thin }, [x + dx, top - 2], [x + dx, bottom + 2]))
      : [];
  return inState([wing(top - 2, -1, half), wing(bottom + 2, 1, half), ...pipe], state);
}

/** A post, with one head for each warning light, turned toward `facing`. */
export function postSymbol(at: Point, facing: Point, lights: number, state: State): Shape[] {
  const stroke = penOf(state);
  const across = rightOf(facing);
  const heads = Array.from({ length: Math.min(lights, 3) }, (_, index) => plus(at, facing, 2 + index * 2.3)).flatMap(
    (bar) => [
      line(stroke, at, bar),
      line(stroke, plus(bar, across, -1.9), plus(bar, across, 1.9)),
      ...[-1.1, 1.1].map((offset) => circle(solid(state), plus(plus(bar, facing, 0.85), across, offset), 0.65)),
    ],
  );
  return inState([...heads, circle({ pen: stroke, fill: WHITE }, at, 0.85)], state);
}

export function boomSymbol(pivot: Point, tip: Point, state: State, driveState = state): Shape[] {
  const [along, stroke] = [unitFrom(pivot, tip), penOf(state)];
  const across = rightOf(along);
  const bar = (from: Point, to: Point, half: number): Point[] => [
    plus(from, across, half),
    plus(to, across, half),
    plus(to, across, -half),
    plus(from, across, -half),
  ];
  const drive = polygon(solid(driveState), ...bar(plus(pivot, along, -1), plus(pivot, along, 1), 1));
  return inState(
    [
      polygon(
        { pen: { ...stroke, width: Math.min(stroke.width, WEIGHT.medium) }, fill: WHITE },
        ...bar(pivot, tip, 0.45),
      ),
      drive,
    ],
    state,
  );
}

export function houseSymbol([x, y]: Point, width: number, height: number, state: State): Shape[] {
  const [left, top] = [x - width / 2, y - height / 2];
  return inState(
    [
      rectangle({ pen: penOf(state), fill: WHITE }, left, top, width, height),
      line(pen(WEIGHT.thin, colourOf(state)), [left, top + height], [left + width, top]),
    ],
    state,
  );
}

export function arrow(from: Point, to: Point): Shape[] {
  const along = unitFrom(from, to);
  const back = plus(to, along, -2.6);
  return [
    line(pen(0.25), from, back),
    polygon(solid(undefined), to, plus(back, rightOf(along), 0.75), plus(back, rightOf(along), -0.75)),
  ];
}

/** The oblique stroke that ends a dimension line. */
export function tick(at: Point, along: Point): Shape {
  const slant = plus(along, rightOf(along), -1);
  return line(pen(WEIGHT.medium), plus(at, slant, -0.8), plus(at, slant, 0.8));
}
