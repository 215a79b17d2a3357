import { refuse } from "../../diagnostics/diagnostic.js";
import { editorMessages } from "../../diagnostics/messages/editor.js";
import { parentPath } from "../../source/paths.js";
import { schemaAt } from "../form/spec.js";
import type { Change } from "../protocol.js";
import { importTable } from "../tables/import.js";
import type { Drafting } from "./drafting.js";
import { followers } from "./rename.js";

/** Makes one change of the form's to a project's text. */
export function applyChange(drafting: Drafting, change: Change): void {
  const { path } = change;
  if (path === "" || !schemaAt(path)) refuse(editorMessages.badRequest());
  const [list, index] = [parentPath(path), Number(path.split(".").at(-1))];
  const item = (): NonNullable<ReturnType<Drafting["valueAt"]>> => drafting.listAt(list)[index] ?? refuse(editorMessages.staleEdit());
  switch (change.kind) {
    case "set": {
      const value = typeof change.value === "string" ? change.value.trim() : change.value;
      return drafting.set([path, value], ...followers(drafting.layers.all, path, value));
    }
    case "add":
      return drafting.insert(path, drafting.listAt(path).length, [change.item]);
    case "remove":
      return drafting.remove(path);
    case "duplicate":
      return drafting.insert(list, index + 1, [item()]);
    case "raise":
      return drafting.swap(list, index - 1);
    case "import":
      return importTable(drafting, path, change.table);
    default:
      refuse(editorMessages.badRequest());
  }
}
