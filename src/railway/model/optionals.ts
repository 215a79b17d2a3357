import { allHold } from "../../input/schema/conditions.js";
import type { CrossingInput } from "../../input/schema/input.js";
import { schemaAt } from "../../input/schema/labels.js";
import { type Path, parentPath, valueAt } from "../../input/source/paths.js";
import type { Site } from "./site/site.js";
import { isInUse } from "./terms.js";

/** A stated value that only some crossings have a use for. */
export interface Optional {
  /** As a finding names it. */
  readonly key: string;
  readonly path: Path;
  /** Left open for a quantity, which is used if the calculation has it. */
  readonly isUsed?: boolean;
}

export function optionalsOf(crossing: CrossingInput, at: Path, site: Site): Optional[] {
  const differences = site.differences.flatMap(({ typed }) => typed.inputs);
  const keysOf = (group: object | undefined, path: Path, prefix = ""): Optional[] =>
    Object.keys(group ?? {}).map((key) => ({ key: prefix + key, path: `${path}.${key}` }));
  /** It is used where the schema says that it applies, unless the site shows otherwise. */
  const flag = (value: unknown, key: string, path: Path, isUsed = true): Optional[] => {
    if (value === undefined) return [];
    const inside = path.slice(at.length + 1);
    const applies = allHold(schemaAt(`crossings.0.${inside}`)?.["x-when"], {
      project: () => undefined,
      crossing: (name) => valueAt(crossing, name),
      own: (name) => valueAt(valueAt(crossing, parentPath(inside)), name),
    });
    return [{ key, path, isUsed: isUsed && applies }];
  };
  return [
    ...keysOf(crossing.dimensions, `${at}.dimensions`).filter(({ path }) => !differences.includes(path)),
    ...keysOf(crossing.times, `${at}.times`),
    // The angle of booms that no listed post carries has no effect, though the calculation prints it.
    ...keysOf(crossing.boomAngles, `${at}.boomAngles`, "boomAngles.").map((each) => ({
      ...each,
      isUsed: site.arePostsStated ? site.booms.some(({ angle }) => angle.inputs.includes(each.path)) : undefined,
    })),
    ...flag(crossing.pedestrians, "pedestrians", `${at}.pedestrians`),
    ...flag(crossing.footway, "footway", `${at}.footway`, crossing.footway === site.hasFootway),
    ...flag(
      crossing.obstacles,
      "obstacles",
      `${at}.obstacles`,
      site.sight !== undefined || site.obstacles.length === 0,
    ),
    ...(crossing.posts ?? []).flatMap((post, index) => {
      const { name, side, faces = [], turn = [], lights = faces.length || 1 } = post;
      const isUsed = {
        boomLength: true,
        boomState: isInUse(post),
        lightState: isInUse(post),
        beam: site.sight?.values.Dz !== undefined,
        faces: faces.length <= lights,
        turn: turn.length <= lights,
        sideRoad:
          [post.serves, ...faces].includes("side-road") &&
          site.sideRoads.some((each) => each.name === post.sideRoad && each.side === side),
      };
      return (Object.keys(isUsed) as (keyof typeof isUsed)[]).flatMap((key) =>
        flag(post[key], `${name}.${key}`, `${at}.posts.${index}.${key}`, isUsed[key]),
      );
    }),
    ...(crossing.present?.posts ?? []).flatMap(({ name, boomLength }, index) =>
      flag(boomLength, `${name}.boomLength`, `${at}.present.posts.${index}.boomLength`),
    ),
    ...(crossing.approaches ?? []).flatMap((approach, index) =>
      keysOf(approach.times, `${at}.approaches.${index}.times`),
    ),
  ];
}
