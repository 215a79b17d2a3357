import type { Path } from "../../input/source/paths.js";
import type { Setup, Spec, State } from "../protocol.js";
import type { View } from "./dom.js";

export interface Toast {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly action?: readonly [label: string, run: () => unknown];
}

/** All that the page knows. Every change to it goes through `update`, which draws the page anew. */
interface Store {
  setup: Setup;
  state: State;
  file: string;
  page: string;
  crossing: number;
  isYaml: boolean;
  /** A line of the YAML tab to go to. */
  line?: number;
  /** The field last visited. It stays in sight even when it is emptied. */
  current?: Path;
  /** What is in the field that has the focus, as typed. */
  typing?: { readonly path: Path; readonly text: string };
  /** Sections and rows that the user has opened or closed. */
  readonly folds: Map<string, boolean>;
  side: "results" | "movements" | "documents";
  isWide: boolean;
  isOffline: boolean;
  isIssuing: boolean;
  /** How many times documents were written. */
  issues: number;
  toast?: Toast;
  dialog?: () => View;
}

const TOAST_MS = 6000;

/** `setup` and `state` are fetched before anything that reads them is drawn. */
export const store = { page: "stavba", crossing: 0, folds: new Map(), side: "results", file: "", issues: 0 } as Store;

let draw = (): void => undefined;

/** The keys of a waiver are chosen from what the project's own findings offer. */
function withWaivers(spec: Spec, { choices }: State["waivers"]): Spec {
  const chosen = (field: Spec): Spec =>
    choices[field.key] ? { ...field, kind: "choice", choices: choices[field.key] } : field;
  const fields = spec.fields?.map(({ item, ...list }) => ({
    ...list,
    item: list.key === "waivers" && item ? { ...item, fields: item.fields?.map(chosen) } : item,
  }));
  return { ...spec, fields };
}

export function drawWith(drawPage: () => void): void {
  draw = drawPage;
  draw();
}

export function update(changes: Partial<Store> = {}): void {
  Object.assign(store, changes);
  if (changes.state) store.setup = { ...store.setup, spec: withWaivers(store.setup.spec, changes.state.waivers) };
  draw();
}

/** A problem stays until it is closed. */
export function say(toast: Toast): void {
  update({ toast });
  if (!toast.isProblem) setTimeout(() => store.toast === toast && update({ toast: undefined }), TOAST_MS);
}
