import { result, simple } from "../../../support/project.js";

/** The simple project, with keys of its crossing replaced. */
export const crossingWith = (keys, edit: (project: any) => unknown = () => undefined) =>
  simple((project) => {
    Object.assign(project.crossings[0], keys);
    edit(project);
  });

export const post = (name, side, roadSide, rest = {}) => ({ name, side, roadSide, ...rest });

/** Four posts with booms that give the simple project's d2 = d3 = 2 m. */
export const fourPosts = (rest = {}) => [
  post("A", "right", "right", { boom: true, distance: 4.5, offset: 1, ...rest }),
  post("B", "left", "right", { boom: true, distance: 4.5, offset: 1, ...rest }),
  post("C", "right", "left", { boom: true, distance: 4.5, offset: 1, lights: 0 }),
  post("D", "left", "left", { boom: true, distance: 4.5, offset: 1, lights: 0 }),
];

export const abouts = (source, wanted) =>
  result(source)
    .findings.filter(({ code }) => code === wanted)
    .map(({ about }) => about);
