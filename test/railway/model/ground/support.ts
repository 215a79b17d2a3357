import { toFinding } from "../../../../src/base/diagnostics/diagnostic.js";
import { recordsOf } from "../../../../src/input/survey/dxf/records.js";
import { Unreadable } from "../../../../src/input/survey/unreadable.js";
import { groups } from "../cables/support.js";

/** A place in S-JTSK as CAD has it. The tests give their points in metres east and north of it. */
export const [E, N] = [-600_000, -1_100_000];

export const onGrid = ([east, north]): [number, number] => [E + east, N + north];

/** Points to the millimetre, as `0,0 5,2.5`. */
export const written = (points) =>
  points
    .map((point) =>
      point
        .slice(0, 2)
        .map((each) => Math.round(each * 1000) / 1000 + 0)
        .join(),
    )
    .join(" ");

export const pairsOf = ({ flat }) => flat.flatMap((east, index) => (index % 2 ? [] : [[east, flat[index + 1]]]));

export const offGrid = (points) => written(points.map(([east, north]) => [east - E, north - N]));

/** One DXF entity from its type and its groups. */
export const entity = (type, ...pairs) =>
  [...recordsOf(Buffer.from(groups(0, type, ...pairs, 0, "EOF"), "latin1"), "m.dxf")][0];

/** Why a survey cannot be used, after the path that is to blame if it names one. Nothing if it can be. */
export function whyUnreadable(read: () => unknown) {
  try {
    read();
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    const { message } = toFinding({ severity: "error", ...thrown.problem }, "en");
    return thrown.path === undefined ? message : `${thrown.path}: ${message}`;
  }
}
