import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { toFinding } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { placesOf } from "../../input/source/edit/places.js";
import { type Plain, writtenOf } from "../../input/source/edit/written.js";
import { childPath, displayPath, isTree, type Path, parentPath } from "../../input/source/paths.js";
import { fieldPath, specAt } from "../form/paths.js";
import { schemaAt } from "../form/spec.js";
import type { Change, Finding } from "../protocol.js";
import { shaped } from "../values/layers.js";
import { SPEC } from "../values/rename.js";
import { shown } from "../values/spelling.js";

/** Faults of the writing rather than of a value, which no field can mend. */
const OF_THE_TEXT = /syntax|indent|unknown-key|misplaced|duplicate-key|comma|quote|colon|space|anchor|merge|expected-/;

/** Shorter words, such as `to` and `km`, are Czech as well. */
const KEY = /„[^“]*“|(?<![\p{L}\d./-])[a-z][A-Za-z]{3,}(\[\d+\]|\.[a-z]\w*)*(?![\p{L}\d/-])/gu;

/** The innermost value that starts where a diagnostic points. */
function pathAt({ location }: Diagnostic, sources: ReadonlyMap<string, string>): Path | undefined {
  const text = location && sources.get(location.file);
  if (!location || text === undefined || !/\.ya?ml$/i.test(location.file)) return undefined;
  const offset = text.split("\n", location.line - 1).reduce((sum, line) => sum + line.length + 1, location.column - 1);
  const paths = [...placesOf(writtenOf(text)).values()].filter(
    ({ path, offsets }) => offsets.includes(offset) && schemaAt(path),
  );
  return paths.map(({ path }) => path).sort((a, b) => b.split(".").length - a.split(".").length)[0];
}

function asTyped(value: unknown): Plain {
  if (Array.isArray(value)) return value.map(asTyped);
  if (!isTree(value)) return String(value);
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, each]) => (each === undefined ? [] : [[key, asTyped(each)]])),
  );
}

function cureOf({ cure }: Diagnostic): Change | undefined {
  const schema = cure && schemaAt(cure.append ? childPath(cure.path, 0) : cure.path);
  const value = cure && schema && shaped(asTyped(cure.value), schema, shown);
  if (!cure || value === undefined) return undefined;
  return cure.append ? { kind: "add", path: cure.path, item: value } : { kind: "set", path: cure.path, value };
}

/** The value that a message means by `barriers` or `crossings[1].angle`: the nearest one of that name. */
function meantBy(key: string, around: Path): Path | undefined {
  if (key.startsWith("„") || key === "text") return undefined;
  const path = childPath(around, key.replace(/\[\d+\]/g, ".0"));
  return schemaAt(path) ? path : around === "" ? undefined : meantBy(key, parentPath(around));
}

function withLabels(words: string, path: Path): string {
  return words.replace(KEY, (key) => {
    const spec = specAt(SPEC, meantBy(key, path) ?? "?");
    return spec ? `„${spec.symbol ?? spec.label}“` : key;
  });
}

/** The first of the keys that a hint does nothing but list. The message has named them in words already. */
function firstListed(hint: string, path: Path): Path | undefined {
  const [first] = hint.match(KEY) ?? [];
  return first && /^\p{L}+[\s,.]*$/u.test(hint.replace(KEY, "")) ? meantBy(first, path) : undefined;
}

/** The fields that must be filled in for a missing value: the value's own, or those of a missing group. */
function lacking(path: Path): Path[] {
  const required = specAt(SPEC, path)?.fields?.filter(({ isRequired }) => isRequired) ?? [];
  return required.length > 0 ? required.flatMap(({ key }) => lacking(childPath(path, key))) : [path];
}

/** A diagnostic for someone who sees labels, not keys. */
export function findingsOf(
  diagnostic: Diagnostic,
  sources: ReadonlyMap<string, string>,
  canBeWaived: boolean,
): Finding[] {
  const { severity, code, text, hint, location, subject, about } = diagnostic;
  const found = diagnostic.path ?? (OF_THE_TEXT.test(code) ? undefined : pathAt(diagnostic, sources));
  const listed = hint && found && schemaAt(found)?.properties ? firstListed(hint.cs, found) : undefined;
  const inner = listed ?? (found && about && childPath(found, about));
  const path = inner && schemaAt(inner) ? inner : found;
  const worded = (words: string): string => (found === undefined ? words : withLabels(words, found));
  const finding: Finding = {
    severity,
    code,
    message: worded(text.cs),
    // That hint only repeats the field's own label and help.
    hint:
      hint && !listed && !hint.cs.includes(schemaAt(found ?? "")?.description ?? "\0") ? worded(hint.cs) : undefined,
    literal: toFinding(diagnostic, "cs").message,
    path: (path && fieldPath(SPEC, path)) || undefined,
    ...location,
    cure: cureOf(diagnostic),
    waiver: canBeWaived && severity === "warning" && subject !== undefined ? { code, for: subject, about } : undefined,
  };
  if (code !== "missing-key" || !path || !schemaAt(path)?.properties) return [finding];
  return lacking(path).map((each) => ({
    ...finding,
    path: each,
    message: withLabels(messages.missingKey(displayPath(each), text).text.cs, ""),
  }));
}
