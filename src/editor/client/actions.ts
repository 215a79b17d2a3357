import type { Plain } from "../../input/source/edit/written.js";
import { childPath, type Path, valueAt } from "../../input/source/paths.js";
import { send } from "./commands.js";
import { endGesture } from "./gesture.js";
import { showField, showFinding } from "./navigate.js";
import { say, store } from "./store.js";

export function listAt(path: Path): readonly Plain[] {
  const list = valueAt(store.state.values, path);
  return Array.isArray(list) ? list : [];
}

export function command(kind: "save" | "undo" | "redo" | "discard" | "keep-mine" | "take-theirs"): Promise<void> {
  endGesture();
  if (kind !== "save") store.typing = undefined;
  return send({ kind });
}

export function sayDone(text: string): void {
  say({ text, action: ["Vrátit zpět", () => command("undo")] });
}

/** Adds an item at the end of a list, and goes to it. */
export async function addItem(path: Path, item: Plain = {}): Promise<void> {
  const index = listAt(path).length;
  await send({ kind: "add", path, item });
  if (listAt(path).length > index) showField(childPath(path, index));
}

/** Folds are noted by index, which no longer holds once items have moved. */
export async function changeItem(
  kind: "remove" | "duplicate" | "raise",
  list: Path,
  index: number,
  title: string,
): Promise<void> {
  const { text } = store.state;
  for (const fold of store.folds.keys()) if (fold.startsWith(`${list}.`)) store.folds.delete(fold);
  store.current = list;
  await send({ kind, path: childPath(list, index) });
  if (store.state.text === text) return;
  if (kind === "remove") sayDone(`Odebráno: ${title}`);
  else showField(childPath(list, kind === "raise" ? index - 1 : index + 1));
}

let visitedFinding = -1;

export function nextFinding(): void {
  const { findings } = store.state;
  visitedFinding = (visitedFinding + 1) % findings.length || 0;
  const finding = findings[visitedFinding];
  if (finding) showFinding(finding);
}
