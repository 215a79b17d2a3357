import { load } from "../../../support/project.js";
import { crossingWith, fourPosts } from "./support.js";

/** The final state of the simple project, with keys of its crossing replaced and others added at the top. */
export const railwayWith = (keys, top = {}) => projectWith(keys, top).final;
export const siteWith = (keys, top = {}) => railwayWith(keys, top).crossings[0].site;

/** One stage that changes that crossing. */
export const stageOf = (change, rest = {}) => ({
  stages: [{ name: "etapa", crossings: [{ crossing: "P1", ...change }], ...rest }],
});
export const stageWith = (keys, change) => projectWith(keys, stageOf(change)).stages[0];

/** A `tracks` at the top is the line's. */
export function projectWith(keys, { tracks, ...top }: any = {}) {
  return load(
    crossingWith({ approaches: undefined, ...keys }, (project) => {
      Object.assign(project, top);
      project.line.tracks = tracks;
    }),
  );
}

export const TWO_TRACKS = { tracks: ["1", "2"] };

/** The four posts, with keys replaced by a post's name. A and D stand toward higher km, B and C toward lower. */
export const postsWith = (changes = {}) => fourPosts().map((each) => ({ ...each, ...changes[each.name] }));

/** To the centimetre, and never −0. */
export const cm = (metres: number) => Number(metres.toFixed(2)) + 0;
export const xy = (point) => point.map(cm).join(" ");

/** The works of some kinds, as `action kind name ×count`. */
export const workLines = ({ works }, ...kinds) =>
  works
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ action, kind, name, count }) => [action, kind, name, count !== 1 && `×${count}`].filter(Boolean).join(" "));
