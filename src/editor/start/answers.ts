import { type Diagnostic, error, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { schemaAt } from "../../input/schema/labels.js";
import { isList } from "../../input/source/edit/spell.js";
import type { Plain } from "../../input/source/edit/written.js";
import { childPath, isTree, type Path, parentPath } from "../../input/source/paths.js";
import type { Answers } from "../protocol.js";
import type { Drafting } from "../values/drafting.js";
import { readTyped } from "../values/spelling.js";
import { treeOf } from "./questions.js";

/** Refuses the answers that cannot be read, each with its question. */
export function checkAnswers(answers: Answers, areRequired = false): void {
  const texts = Object.entries(answers).flatMap(([path, given]) => [given].flat().map((typed) => ({ path, typed })));
  const problems = texts.flatMap(({ path, typed }): Diagnostic[] => {
    const schema = schemaAt(path);
    if (!schema || typeof typed !== "string") refuse(editorMessages.badRequest());
    if (typed.trim() === "") return areRequired ? [{ ...error(editorMessages.unanswered()), path }] : [];
    const read = readTyped(typed, schema.items ?? schema);
    return "problem" in read ? [{ ...error(read.problem), path }] : [];
  });
  // Messages with the same wording would be taken for repeats, were it not for their lines.
  const lined = problems.map((each, index) => ({ ...each, location: { file: "", line: index + 1, column: 1 } }));
  if (lined.length > 0) throw new Refusal(lined);
}

/** Writes answers into a project. An item that is not there yet goes to the end of its list. */
export function writeAnswers(drafting: Drafting, answers: Answers): void {
  checkAnswers(answers);
  const write = (path: Path, value: Plain): void => {
    const isRow = /\.\d+$/.test(path);
    if (isRow && drafting.valueAt(path) === undefined)
      drafting.insert(parentPath(path), drafting.listAt(parentPath(path)).length, [value]);
    else if (isTree(value) || (isList(value) && value.some(isTree)))
      for (const [key, each] of Object.entries(value)) write(childPath(path, key), each as Plain);
    else drafting.set([path, value]);
  };
  write("", treeOf(answers));
}
