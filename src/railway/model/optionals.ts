import type { CrossingInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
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
  const flag = (value: unknown, key: string, path: Path, isUsed: boolean): Optional[] =>
    value === undefined ? [] : [{ key, path, isUsed }];
  return [
    ...keysOf(crossing.dimensions, `${at}.dimensions`).filter(({ path }) => !differences.includes(path)),
    ...keysOf(crossing.times, `${at}.times`),
    // The angle of booms that no listed post carries has no effect, though the calculation prints it.
    ...keysOf(crossing.boomAngles, `${at}.boomAngles`, "boomAngles.").map((each) => ({
      ...each,
      isUsed: site.arePostsStated ? site.booms.some(({ angle }) => angle.inputs.includes(each.path)) : undefined,
    })),
    ...flag(
      crossing.pedestrians,
      "pedestrians",
      `${at}.pedestrians`,
      crossing.sequential === true && !site.isForPedestrians,
    ),
    ...flag(crossing.footway, "footway", `${at}.footway`, crossing.footway === site.hasFootway),
    ...flag(
      crossing.obstacles,
      "obstacles",
      `${at}.obstacles`,
      site.sight !== undefined || site.obstacles.length === 0,
    ),
    ...(crossing.posts ?? []).flatMap((post, index) => {
      const { name, side, boom = false, faces = [], turn = [], lights = faces.length || 1 } = post;
      const isUsed = {
        boomLength: boom,
        boomState: boom && isInUse(post),
        lightState: lights > 0 && isInUse(post),
        beam: lights > 0 && site.sight?.values.Dz !== undefined,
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
    ...(crossing.present?.posts ?? []).flatMap(({ name, boom, boomLength }, index) =>
      flag(boomLength, `${name}.boomLength`, `${at}.present.posts.${index}.boomLength`, boom === true),
    ),
    ...(crossing.approaches ?? []).flatMap((approach, index) =>
      keysOf(approach.times, `${at}.approaches.${index}.times`),
    ),
  ];
}
