import type { Diagnostic, NamedField } from "../../base/diagnostics/diagnostic.js";
import { WARNING_NAMES } from "../../base/diagnostics/messages/warnings.js";
import { childPath, type Path, parentPath } from "../source/paths.js";
import { fieldsCalled, holdsSymbols, labelAt, schemaAt } from "./labels.js";

// A Czech message is written with keys, such as `line.speed` or `approaches.via`, and is shown with their labels.
// What stands in „quotation marks“ is the user's own, and stays.

/** Faults of the writing rather than of a value. They are mended in the text, and so speak of keys. */
export const OF_THE_TEXT =
  /syntax|indent|unknown-key|misplaced|duplicate-key|comma|quote|colon|space|anchor|merge|expected-/;

const WORD = /„[^“]*“|(?<![\p{L}\d./\\-])(?:([A-Z]\w*)\.)?([a-z][\w-]{2,}(?:\[\d+\]|\.[a-zA-Z]\w*)*)(?![\p{L}\d/])/gu;
/** Keys that are Czech words as well. */
const CZECH = ["text", "logo", "program"];

/** Of the fields that a key may mean, the one nearest to the value that the message is about. */
function fieldMeant(key: string, around: Path): Path | undefined {
  const near = childPath(around, key.replace(/\[\d+\]/g, ".0"));
  if (schemaAt(near)) return near;
  return around === "" ? fieldsCalled(key)[0] : fieldMeant(key, parentPath(around));
}

/** A label that other fields have too, such as „Název“, comes with its group's. */
function fieldAt(path: Path, key: string): NamedField {
  const label = labelAt(path);
  const group = parentPath(path.replace(/\.\d+$/, "")).replace(/\.\d+$/, "");
  const twins = fieldsCalled(key.split(".").at(-1) ?? "").filter((each) => labelAt(each) === label);
  const isVague = key.includes(".") && group !== "" && twins.length > 1 && !label.includes(" ");
  return {
    path,
    key,
    label: isVague && !holdsSymbols(group.replace(/.*\./, "")) ? `${labelAt(group)} › ${label}` : label,
  };
}

function choiceAt(path: Path, word: string): string | undefined {
  const schema = schemaAt(path);
  const reading = (schema?.items ?? schema)?.["x-read"];
  return reading?.as === "choice" && Object.hasOwn(reading.words, word) ? reading.words[word]?.[0] : undefined;
}

/** A Czech text with labels for its keys, choices and warnings' codes. The fields that it named are added to `named`. */
export function labelled(text: string, around: Path = "", named: NamedField[] = []): string {
  return text.replace(WORD, (whole, object: string | undefined, word: string | undefined) => {
    if (word === undefined || CZECH.includes(word)) return whole;
    const other = choiceAt(around, word) ?? WARNING_NAMES.get(word);
    if (other) return `„${other}“`;
    const path = fieldMeant(word, around);
    if (path === undefined || labelAt(path) === word) return whole;
    const field = fieldAt(path, word);
    if (!named.some(({ key }) => key === word)) named.push(field);
    return `„${field.label}“${object ? ` (${object})` : ""}`;
  });
}

export function withLabels(diagnostic: Diagnostic): Diagnostic {
  const { code, text, hint, path } = diagnostic;
  if (OF_THE_TEXT.test(code)) return diagnostic;
  const fields: NamedField[] = [];
  return {
    ...diagnostic,
    text: { ...text, cs: labelled(text.cs, path, fields) },
    hint: hint && { ...hint, cs: labelled(hint.cs, path, fields) },
    fields,
  };
}
