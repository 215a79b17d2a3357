import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { schemaAt } from "../../input/schema/labels.js";
import { parentPath } from "../../input/source/paths.js";
import type { Change } from "../protocol.js";
import { writeAnswers } from "../start/answers.js";
import { importTable } from "../tables/import.js";
import type { Drafting } from "./drafting.js";
import { followers } from "./rename.js";

/** Makes one change of the form's to a project's text. */
export function applyChange(drafting: Drafting, change: Change): void {
  const { path } = change;
  if (path === "" || !schemaAt(path)) refuse(editorMessages.badRequest());
  const [list, index] = [parentPath(path), Number(path.split(".").at(-1))];
  if (change.kind === "set") {
    const value = typeof change.value === "string" ? change.value.trim() : change.value;
    drafting.set([path, value], ...followers(drafting.layers.all, path, value));
  } else if (change.kind === "add") drafting.insert(path, drafting.listAt(path).length, [change.item]);
  else if (change.kind === "answer") writeAnswers(drafting, change.answers);
  else if (change.kind === "import") importTable(drafting, path, change.table);
  else if (change.kind === "remove") drafting.remove(path);
  else if (change.kind === "raise") drafting.swap(list, index - 1);
  else if (change.kind === "duplicate") drafting.insert(list, index + 1, drafting.listAt(list).slice(index, index + 1));
  else refuse(editorMessages.badRequest());
}
