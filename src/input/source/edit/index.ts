import { isDeepStrictEqual } from "node:util";
import { refuse } from "../../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../../base/diagnostics/messages/editor.js";
import { type Edit, intended } from "./intent.js";
import { spliced } from "./ranges.js";
import type { Fits } from "./spell.js";
import { type Manner, stepOf } from "./step.js";
import { type Plain, writtenOf } from "./written.js";

/** Each step frees one anchor or alias on the way to the value. */
const MAX_STEPS = 200;

function stepped(start: string, edit: Edit, fits: Fits, manner: Manner): string | undefined {
  let text = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    const step = stepOf(writtenOf(text), { text, fits }, edit, manner);
    if (!step) return undefined;
    text = spliced(text, step.splices);
    if (step.isLast) return text;
  }
  return undefined;
}

/** Many values, as of a pasted table, are set with one reading of the file. */
function allAtOnce(text: string, edits: readonly Edit[], fits: Fits): string | undefined {
  if (edits.length < 2 || edits.some(({ kind }) => kind !== "set")) return undefined;
  const steps = edits.map((edit) => stepOf(writtenOf(text), { text, fits }, edit, "light"));
  return steps.every((step) => step?.isLast)
    ? spliced(
        text,
        steps.flatMap((step) => step?.splices ?? []),
      )
    : undefined;
}

/**
 * Makes edits to a YAML text, and changes no character that it need not. The result is read back, and is returned
 * only if it says what was intended and, everywhere else, what it said before.
 */
export function edited(text: string, edits: readonly Edit[], fits: Fits = () => true): string {
  const { plain = refuse(editorMessages.brokenSyntax()) } = writtenOf(text);
  const wanted = edits.reduce<Plain | undefined>((value, edit) => intended(value, edit), plain);
  const sound = (made: string | undefined): string | undefined =>
    made !== undefined && isDeepStrictEqual(writtenOf(made).plain, wanted) ? made : undefined;
  const [only] = edits;
  if (!only || edits.length > 1)
    return sound(allAtOnce(text, edits, fits)) ?? edits.reduce((current, edit) => edited(current, [edit], fits), text);
  return (
    sound(stepped(text, only, fits, "light")) ??
    sound(stepped(text, only, fits, "thorough")) ??
    refuse(editorMessages.cannotEdit())
  );
}
