import type { Approach, Crossing, ProjectData, Stage } from "../schema/input.js";
import type { ObjectState } from "../schema/keys/common.js";
import type { Path } from "../source/paths.js";
import { isWithin, overlay, valueAt } from "../source/paths.js";
import { trackOfApproach } from "./lookup.js";
import type { Chainage } from "./track/chainage.js";
import type { State } from "./types.js";

/** Values under `path` were written under `source`, if they are there at all. */
interface Redirect {
  readonly path: Path;
  readonly source: Path;
  /** Even the place of an absent value lies there. */
  readonly whole?: boolean;
}

export type CrossingChange = NonNullable<Stage["crossings"]>[number];

export function isChangeOf(change: CrossingChange, crossing: Crossing): boolean {
  return change.crossing === crossing.id || change.crossing === crossing.km;
}

/** A crossing with `defaults` filled in. Its house and battery are in its own state unless they say otherwise. */
export function withDefaults({ defaults = {} }: ProjectData, crossing: Crossing): Crossing {
  const { state, house, battery } = crossing;
  return overlay(
    { ...defaults, ...(house && { house: { state } }), ...(battery && { battery: { state } }) },
    crossing,
  ) as Crossing;
}

export function finalState(data: ProjectData, chainage: Chainage): State {
  const crossings = data.crossings.map((crossing) => withDefaults(data, crossing));
  const origin = (path: Path): Path => {
    const shared = path.replace(/^crossings\.\d+\./, "defaults.");
    return valueAt(data, path) === undefined && valueAt(data, shared) !== undefined ? shared : path;
  };
  return { data: { ...data, crossings }, chainage, origin };
}

/** The final state as one construction stage changes it. */
export function stageState(final: State, stage: Stage, index: number): State {
  const { data } = final;
  const at = `stages.${index}`;
  const redirects: Redirect[] = [{ path: "line.speed", source: `${at}.speed` }];

  /** The stage's items replace those they match and follow the rest, so that indices stay as written. */
  const mergeList = <T>(
    path: Path,
    source: Path,
    [base = [], added = []]: readonly [readonly T[] | undefined, readonly T[] | undefined],
    matches: (a: T, b: T) => boolean,
    combine: (old: T | undefined, item: T) => T,
  ): T[] => {
    const merged = [...base];
    for (const [position, item] of added.entries()) {
      const found = base.findIndex((old) => matches(old, item));
      const slot = found < 0 ? merged.length : found;
      merged[slot] = combine(base[found], item);
      redirects.push({ path: `${path}.${slot}`, source: `${source}.${position}`, whole: found < 0 });
    }
    return merged;
  };
  const temporary = <T extends { state?: ObjectState }>(_old: T | undefined, item: T): T => ({
    state: "temporary",
    ...item,
  });
  const equipment = <T extends { name: string; state?: ObjectState }>(
    key: string,
    base?: readonly T[],
    added?: readonly T[],
  ): T[] =>
    mergeList(key, `${at}.${key}`, [base, added], (a, b) => a.name === b.name, temporary).map((item) =>
      stage.remove?.includes(item.name) ? { ...item, state: "removed" } : item,
    );

  const changeCrossing = (crossing: Crossing, slot: number): Crossing => {
    const position = (stage.crossings ?? []).findIndex((change) => isChangeOf(change, crossing));
    const change = stage.crossings?.[position];
    if (!change) return crossing;
    const { crossing: _name, approaches, posts, ...rest } = change;
    const [path, source] = [`crossings.${slot}`, `${at}.crossings.${position}`];
    for (const key of Object.keys(rest)) redirects.push({ path: `${path}.${key}`, source: `${source}.${key}` });
    const sameRun = (a: Approach, b: Approach): boolean =>
      a.direction === b.direction && trackOfApproach(data, a) === trackOfApproach(data, b);
    // A distance measured to the old start or signal says nothing of a new one.
    const changeApproach = (old: Approach | undefined, item: Approach): Approach => {
      const measured = {
        start: item.start ? undefined : old?.measured?.start,
        signal: item.signal ? undefined : old?.measured?.signal,
      };
      return overlay(old ? { ...old, measured } : item, item);
    };
    if (posts) redirects.push({ path: `${path}.posts`, source: `${source}.posts`, whole: true });
    return {
      ...overlay(crossing, rest),
      ...(posts && { posts }),
      approaches: mergeList(
        `${path}.approaches`,
        `${source}.approaches`,
        [crossing.approaches, approaches],
        sameRun,
        changeApproach,
      ),
    };
  };

  const speedLimits = mergeList(
    "line.speedLimits",
    `${at}.speedLimits`,
    [data.line.speedLimits, stage.speedLimits],
    () => false,
    (_, limit) => limit,
  );
  const changed: ProjectData = {
    ...data,
    line: { ...data.line, speed: stage.speed ?? data.line.speed, speedLimits },
    signals: equipment("signals", data.signals, stage.signals),
    detectors: equipment("detectors", data.detectors, stage.detectors),
    speedBoards: mergeList(
      "speedBoards",
      `${at}.speedBoards`,
      [data.speedBoards, stage.speedBoards],
      () => false,
      temporary,
    ),
    crossings: data.crossings.map(changeCrossing),
  };
  const origin = (path: Path): Path => {
    for (const { path: target, source, whole } of redirects) {
      const written = source + path.slice(target.length);
      if (isWithin(path, target) && (whole || valueAt(data, written) !== undefined)) return written;
    }
    return final.origin(path);
  };
  return { data: changed, chainage: final.chainage, stage, origin };
}
