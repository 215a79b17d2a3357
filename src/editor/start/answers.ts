import { type Diagnostic, error, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { schemaAt } from "../../input/schema/labels.js";
import type { Path } from "../../input/source/paths.js";
import { readTyped } from "../values/spelling.js";

/** Refuses the answers that cannot be read, each with its question. */
export function checkAnswers(answers: Readonly<Record<Path, string>>, areRequired = false): void {
  const problems = Object.entries(answers).flatMap(([path, typed]): Diagnostic[] => {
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
