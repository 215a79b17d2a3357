import { load } from "../../../support/project.js";
import { cabled } from "./support.js";

/** The cabled project with keys replaced at the top, on its line and on its crossing, and with `others` as crossings. */
export const cabledWith = ({ line, crossing, others = [], ...top }: any = {}) =>
  cabled((project) => {
    Object.assign(project.line, line);
    Object.assign(project.crossings[0], crossing);
    project.crossings.push(...others);
    Object.assign(project, top);
  });

export const cablingWith = (keys = {}) => load(cabledWith(keys)).cabling;

export const route = (from, to, side = "right", distance = 3, rest = {}) => ({ from, to, side, distance, ...rest });
export const cable = (name, from, to, rest = {}) => ({ name, from, to, type: "T", ...rest });
export const detector = (name, km, rest = {}) => ({ name, km, state: "new", ...rest });
export const cabinet = (name, km, side = "right", distance = 3, rest = {}) => ({ name, km, side, distance, ...rest });
export const mainSignal = (name, km, rest = {}) => ({
  name,
  km,
  kind: "main",
  direction: "odd",
  state: "new",
  ...rest,
});

/** With a light and a boom, 4,5 m from the track and 4 m from the road's axis. */
export const newPost = (name, side, rest = {}) => ({
  name,
  side,
  roadSide: "right",
  boom: true,
  distance: 4.5,
  offset: 1,
  state: "new",
  ...rest,
});

/** A crossing with no barriers, whose house stands at its own km. */
export const crossingAt = (id, km, rest = {}) => ({
  id,
  km,
  category: "3SBI",
  barriers: "none",
  angle: 90,
  road: { width: 6 },
  dimensions: { d2: 2 },
  house: { km, side: "right", distance: 8 },
  ...rest,
});

/** Track 1 lies at y = −2 with D1 on it, and track 2 at y = 2. */
export const twoTracks = (crossing = {}, tracks = ["1", "2"]) => ({
  line: { tracks },
  crossing: { trackSpacing: 4, approaches: [{ direction: "odd", track: "1", start: "D1" }], ...crossing },
});

/** Without the noise of floating point, and without −0. */
export const tidy = (value) => Math.round(value * 1000) / 1000 + 0;
export const span = ({ low, high }) => `${tidy(low)}…${tidy(high)}`;
