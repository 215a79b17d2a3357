import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { placesOf } from "../../source/edit/places.js";
import { type Plain, writtenOf } from "../../source/edit/written.js";
import { childPath, displayPath, isTree, type Path } from "../../source/paths.js";
import { fieldPath, specAt } from "../form/paths.js";
import { schemaAt } from "../form/spec.js";
import type { Change, Finding } from "../protocol.js";
import { shaped } from "../values/layers.js";
import { SPEC } from "../values/rename.js";
import { shown } from "../values/spelling.js";

/** Faults of the writing rather than of a value, which no field can mend. */
const OF_THE_TEXT = /syntax|indent|unknown-key|misplaced|duplicate-key|comma|quote|colon|space|anchor|merge|expected-/;

/** The innermost value that starts where a diagnostic points. */
function pathAt({ location }: Diagnostic, sources: ReadonlyMap<string, string>): Path | undefined {
  const text = location && sources.get(location.file);
  if (!location || text === undefined || !/\.ya?ml$/i.test(location.file)) return undefined;
  const offset = text.split("\n", location.line - 1).reduce((sum, line) => sum + line.length + 1, location.column - 1);
  const paths = [...placesOf(writtenOf(text)).values()].filter(({ path, offsets }) => offsets.includes(offset) && schemaAt(path));
  return paths.map(({ path }) => path).sort((a, b) => b.split(".").length - a.split(".").length)[0];
}

function asTyped(value: unknown): Plain {
  if (Array.isArray(value)) return value.map(asTyped);
  if (!isTree(value)) return String(value);
  return Object.fromEntries(Object.entries(value).flatMap(([key, each]) => (each === undefined ? [] : [[key, asTyped(each)]])));
}

function cureOf({ cure }: Diagnostic): Change | undefined {
  const schema = cure && schemaAt(cure.append ? childPath(cure.path, 0) : cure.path);
  const value = cure && schema && shaped(asTyped(cure.value), schema, shown);
  if (!cure || value === undefined) return undefined;
  return cure.append ? { kind: "add", path: cure.path, item: value } : { kind: "set", path: cure.path, value };
}

/** A diagnostic for someone who sees labels, not keys. */
export function findingOf(diagnostic: Diagnostic, sources: ReadonlyMap<string, string>, canBeWaived: boolean): Finding {
  const { severity, code, text, hint, location, subject, about } = diagnostic;
  const found = diagnostic.path ?? (OF_THE_TEXT.test(code) ? undefined : pathAt(diagnostic, sources));
  const inner = found && about && childPath(found, about);
  const path = inner && schemaAt(inner) ? inner : found;
  const spec = found ? specAt(SPEC, found) : undefined;
  const worded = (words: string): string =>
    found && spec ? words.replace(displayPath(found), `„${spec.symbol ?? spec.label}“`) : words;
  return {
    severity,
    code,
    message: worded(text.cs),
    // That hint only repeats the field's own label and help.
    hint: hint && !hint.cs.includes(schemaAt(found ?? "")?.description ?? "\0") ? worded(hint.cs) : undefined,
    path: (path && fieldPath(SPEC, path)) || undefined,
    ...location,
    cure: cureOf(diagnostic),
    waiver: canBeWaived && severity === "warning" ? { code, for: subject, about } : undefined,
  };
}
