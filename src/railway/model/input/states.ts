import type { ApproachInput, CrossingChange, CrossingInput, Input, StageInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { isWithin, overlay, valueAt } from "../../../input/source/paths.js";
import type { Worked } from "../formulas.js";
import { SHARED } from "../supply.js";
import type { ObjectState } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Chainage } from "../track/chainage.js";
import { Network } from "../track/network.js";
import type { Laid } from "./crossed.js";
import { onItsTrack, routeKey, withTracks } from "./crossed.js";
import { hadNoLights } from "./present.js";
import { withoutShared } from "./sharing.js";

/** Values under `path` were written under `source`, if they are there at all. */
interface Redirect {
  readonly path: Path;
  readonly source: Path;
  /** Even the place of an absent value lies there. */
  readonly whole?: boolean;
}

export interface Stage {
  readonly name: string;
  readonly path: Path;
  readonly facts: StageInput;
  /** Its entries that a later one for the same thing replaces. */
  readonly superseded: readonly Path[];
}

/** The input as it holds in the final state, or during one construction stage. */
export interface State extends Laid {
  readonly stage?: Stage;
  /** The office's formulas that have been worked, by the crossing's path. */
  readonly worked?: ReadonlyMap<Path, readonly Worked[]>;
  origin(path: Path): Path;
}

export function isNamedBy(change: CrossingChange, crossing: CrossingInput): boolean {
  return change.crossing === crossing.id || change.crossing === crossing.km;
}

/** A removed crossing may share its km with the one that replaces it, and no stage changes it. */
export function isChangeOf(change: CrossingChange, crossing: CrossingInput): boolean {
  return isInUse(crossing) && isNamedBy(change, crossing);
}

/** A crossing with `defaults` filled in. Its house, battery and mains are in its own state unless they say otherwise. */
export function withDefaults({ defaults = {} }: Input, crossing: CrossingInput): CrossingInput {
  // Where there is no PZS today, none can stay.
  const state = hadNoLights(crossing) && (crossing.state ?? "existing") === "existing" ? "new" : crossing.state;
  const own = Object.fromEntries(SHARED.filter((key) => crossing[key]).map((key) => [key, { state }]));
  const filled = overlay({ ...defaults, ...own }, { ...crossing, state }) as CrossingInput;
  // Nothing is left of a removed crossing.
  return isInUse(crossing) ? withoutShared(filled) : overlay(filled, own);
}

export function finalState(input: Input, chainage: Chainage): State {
  const network = new Network(input, chainage);
  const crossings = input.crossings.map((crossing) => withTracks(network, chainage, withDefaults(input, crossing)));
  const origin = (path: Path): Path => {
    const shared = path.replace(/^crossings\.\d+\./, "defaults.");
    return valueAt(input, path) === undefined && valueAt(input, shared) !== undefined ? shared : path;
  };
  return { input: { ...input, crossings }, chainage, network, origin };
}

/** The final state as one construction stage changes it. */
export function stageState(final: State, stage: StageInput, index: number): State {
  const { input } = final;
  const at = `stages.${index}`;
  const redirects: Redirect[] = [{ path: "line.speed", source: `${at}.speed` }];
  const superseded: Path[] = [];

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
      if (found >= 0 && added.slice(position + 1).some((later) => matches(item, later))) {
        superseded.push(`${source}.${position}`);
        continue;
      }
      const slot = found < 0 ? merged.length : found;
      merged[slot] = combine(base[found], item);
      redirects.push({ path: `${path}.${slot}`, source: `${source}.${position}`, whole: found < 0 });
    }
    return merged;
  };
  // A signal that is only moved stays on its track, and one that never changes its aspect does not start to.
  const temporary = <T extends { state?: ObjectState; fixed?: boolean; track?: string }>(
    old: T | undefined,
    item: T,
  ): T => ({
    state: "temporary",
    ...(old?.fixed !== undefined && { fixed: old.fixed }),
    ...(old?.track !== undefined && { track: old.track }),
    ...item,
    // What only a stage has comes down again, whatever the stage calls it.
    ...(!old && item.state === "new" && { state: "temporary" }),
  });
  const equipment = <T extends { name: string; state?: ObjectState }>(
    key: string,
    base?: readonly T[],
    added?: readonly T[],
  ): T[] =>
    mergeList(key, `${at}.${key}`, [base, added], (a, b) => a.name === b.name, temporary).map((item) =>
      stage.remove?.includes(item.name) ? { ...item, state: "removed" } : item,
    );

  const changeCrossing = (crossing: CrossingInput, slot: number): CrossingInput => {
    const position = (stage.crossings ?? []).findIndex((change) => isChangeOf(change, crossing));
    const change = stage.crossings?.[position];
    if (!change) return crossing;
    const { crossing: _name, approaches, posts, ...rest } = change;
    const [path, source] = [`crossings.${slot}`, `${at}.crossings.${position}`];
    for (const key of Object.keys(rest)) redirects.push({ path: `${path}.${key}`, source: `${source}.${key}` });
    const sameRun = (a: ApproachInput, b: ApproachInput): boolean => routeKey(a) === routeKey(b);
    // A distance measured to the old start or signal says nothing of a new one.
    const changeApproach = (old: ApproachInput | undefined, item: ApproachInput): ApproachInput => {
      const measured = {
        start: item.start ? undefined : old?.measured?.start,
        signal: item.signal ? undefined : old?.measured?.signal,
      };
      return overlay(old ? { ...old, measured } : item, item);
    };
    if (posts) redirects.push({ path: `${path}.posts`, source: `${source}.posts`, whole: true });
    return {
      ...withoutShared(overlay(crossing, rest)),
      ...(posts && { posts }),
      approaches: mergeList(
        `${path}.approaches`,
        `${source}.approaches`,
        [crossing.approaches, approaches?.map((each) => onItsTrack(final.network, crossing, each))],
        sameRun,
        changeApproach,
      ),
    };
  };

  const speedLimits = mergeList(
    "line.speedLimits",
    `${at}.speedLimits`,
    [input.line.speedLimits, stage.speedLimits],
    () => false,
    (_, limit) => limit,
  );
  const changed: Input = {
    ...input,
    line: { ...input.line, speed: stage.speed ?? input.line.speed, speedLimits },
    signals: equipment("signals", input.signals, stage.signals),
    detectors: equipment("detectors", input.detectors, stage.detectors),
    sections: equipment("sections", input.sections, stage.sections),
    speedBoards: mergeList(
      "speedBoards",
      `${at}.speedBoards`,
      [input.speedBoards, stage.speedBoards],
      () => false,
      temporary,
    ),
    crossings: input.crossings.map(changeCrossing),
  };
  const origin = (path: Path): Path => {
    for (const { path: target, source, whole } of redirects) {
      const written = source + path.slice(target.length);
      if (isWithin(path, target) && (whole || valueAt(input, written) !== undefined)) return written;
    }
    return final.origin(path);
  };
  const network = new Network(changed, final.chainage, stage.closedTracks);
  return {
    input: changed,
    chainage: final.chainage,
    network,
    stage: { name: stage.name, path: at, facts: stage, superseded },
    origin,
  };
}
