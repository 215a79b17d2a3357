import { total } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { ObjectState } from "../terms.js";

export type WorkKind =
  | "post"
  | "light"
  | "boom"
  | "drive"
  | "blind-signal"
  | "sign"
  | "rack"
  | "house"
  | "battery"
  | "signal"
  | "detector"
  | "track-circuit"
  | "speed-board";

/** What happens to a thing. What is `replaced` is both supplied and taken down; `unstated` claims nothing. */
export type Action = "added" | "kept" | "moved" | "replaced" | "removed" | "temporary" | "disconnected" | "unstated";

/** Pieces of one kind on one object, and what the job does with them. */
export interface Work {
  readonly kind: WorkKind;
  readonly action: Action;
  /** The name of its crossing. What stands along the line has none. */
  readonly owner?: string;
  /** The post that carries it, its own name, or its place. Empty where it has none. */
  readonly name: string;
  /** Of a sign that stands on a post. */
  readonly post?: string;
  /** Unknown only for what stands today and is not listed. */
  readonly count: number | undefined;
  /** In Czech, as a bill words it: `Břevno závory délky 5 m`. */
  readonly title: string;
  /** Of what it replaces, where that differs. */
  readonly formerTitle?: string;
  readonly path: Path;
}

/** Unknown if that of any is. */
export function countOf(works: readonly Work[]): number | undefined {
  const counts = works.flatMap(({ count }) => count ?? []);
  return counts.length === works.length ? total(counts) : undefined;
}

const ACTIONS = { new: "added", existing: "kept", removed: "removed", temporary: "temporary" } as const;

/** The action that a state means, given whether such a thing is there today, and whether in another place. */
export function actionOf(state: ObjectState | undefined, isThere = false, isElsewhere = false): Action {
  if (state === "new" && isThere) return "replaced";
  if ((state ?? "existing") === "existing" && isElsewhere) return "moved";
  return state ? ACTIONS[state] : "unstated";
}

/** Whether the job takes the thing at a path to another place. */
export function isMovedIn({ works }: { readonly works: readonly Work[] }, { path }: { readonly path: Path }): boolean {
  return works.some((work) => work.path === path && work.action === "moved");
}
