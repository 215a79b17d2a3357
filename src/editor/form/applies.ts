import { allHold } from "../../input/schema/conditions.js";
import { childPath, type Path, parentPath, valueAt } from "../../input/source/paths.js";
import type { Spec } from "../protocol.js";

/** Whether a key means anything in this project. One that has a value or a finding is shown all the same. */
export function applies(spec: Spec | undefined, values: unknown, path: Path): boolean {
  // These do not speak of any one crossing as it will be.
  if (/^defaults\.|\.present\./.test(path)) return true;
  const project = (at: Path): unknown => valueAt(values, at);
  const owner = /^(stages\.\d+\.)?crossings\.\d+/.exec(path)?.[0] ?? "";
  // A stage states only what it changes about a crossing.
  const crossing = (key: string): unknown => {
    const name = project(`${owner}.crossing`);
    const finals = project("crossings");
    const final = Array.isArray(finals)
      ? finals.find(({ id, km }) => name !== undefined && [id, km].includes(name))
      : undefined;
    return project(`${owner}.${key}`) ?? valueAt(final, key);
  };
  return allHold(spec?.when, { project, crossing, own: (key) => project(childPath(parentPath(path), key)) });
}
