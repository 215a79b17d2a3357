import type { Point, Shape } from "../../paper/content/drawing.js";
import { circle, line, moved, rectangle } from "../../paper/graphics/shapes.js";
import { SAME_PLACE } from "../../railway/model/cables/terminals.js";
import type { Device, DeviceKind } from "../../railway/model/devices.js";
import type { DrawnState } from "./style.js";
import { colourOf, inState, penOf } from "./style.js";

/** A box, with a mark of its kind inside. */
export function deviceSymbol(kind: DeviceKind, [x, y]: Point, state?: DrawnState): Shape[] {
  const stroke = penOf(state);
  const marks: Record<DeviceKind, Shape[]> = {
    cabinet: [],
    "equipment-cabinet": [line(stroke, [0, -1.5], [0, 1.5])],
    "control-box": [circle({ pen: stroke }, [0, 0], 0.5)],
    telephone: [line(stroke, [-1.2, 0.6], [-0.8, -0.5], [0.8, -0.5], [1.2, 0.6])],
    "push-button": [circle({ pen: stroke, fill: colourOf(state) }, [0, 0], 0.7)],
    camera: [line(stroke, [-1.2, 0], [1.2, -0.9], [1.2, 0.9], [-1.2, 0])],
    "obstacle-detector": [-1.2, -0.2, 0.8].map((at) => line(stroke, [at, -0.9], [at + 0.5, 0], [at, 0.9])),
    "mains-pillar": [line(stroke, [0.5, -1.1], [-0.5, 0.1], [0.5, -0.1], [-0.5, 1.1])],
    other: [line(stroke, [-2.2, 1.5], [2.2, -1.5])],
  };
  return moved(inState([rectangle({ pen: stroke, fill: "#ffffff" }, -2.2, -1.5, 4.4, 3), ...marks[kind]], state), x, y);
}

/** Millimetres along the track by which a symbol makes way for the others that stand at its place. */
export function deviceShift(device: Device, all: readonly Device[]): number {
  const together = all.filter(
    ({ position, side, distance }) =>
      side === device.side && Math.hypot(position - device.position, distance - device.distance) < SAME_PLACE,
  );
  const index = together.findIndex(({ path }) => path === device.path);
  return index < 0 ? 0 : (index - (together.length - 1) / 2) * 4.4;
}
