import type { CrossingInput } from "../schema/input.js";
import type { Path } from "../source/paths.js";

/** A stated value that only some crossings have a use for. */
export interface Optional {
  /** As a finding names it. */
  readonly key: string;
  readonly path: Path;
  /** Left open for a quantity, which is used if the calculation has it. */
  readonly isUsed?: boolean;
}

export function optionalsOf(crossing: CrossingInput, at: Path, differences: readonly Path[]): Optional[] {
  const keysOf = (group: object | undefined, path: Path, prefix = ""): Optional[] =>
    Object.keys(group ?? {}).map((key) => ({ key: prefix + key, path: `${path}.${key}` }));
  const flag = (value: unknown, key: string, path: Path, isUsed: boolean): Optional[] =>
    value === undefined ? [] : [{ key, path, isUsed }];
  return [
    ...keysOf(crossing.dimensions, `${at}.dimensions`).filter(({ path }) => !differences.includes(path)),
    ...keysOf(crossing.times, `${at}.times`),
    ...keysOf(crossing.boomAngles, `${at}.boomAngles`, "boomAngles."),
    ...flag(crossing.pedestrians, "pedestrians", `${at}.pedestrians`, crossing.sequential === true),
    ...(crossing.posts ?? []).flatMap(({ name, boom, boomLength, beam, lights }, index) => [
      ...flag(boomLength, `${name}.boomLength`, `${at}.posts.${index}.boomLength`, boom === true),
      ...flag(beam, `${name}.beam`, `${at}.posts.${index}.beam`, lights !== 0 && crossing.sight?.Dz !== undefined),
    ]),
    ...(crossing.approaches ?? []).flatMap((approach, index) =>
      keysOf(approach.times, `${at}.approaches.${index}.times`),
    ),
  ];
}
