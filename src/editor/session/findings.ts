import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { legendOf } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { unique } from "../../base/lists.js";
import { OF_THE_TEXT } from "../../input/schema/in-czech.js";
import { labelAt, schemaAt } from "../../input/schema/labels.js";
import { placesOf } from "../../input/source/edit/places.js";
import { type Plain, writtenOf } from "../../input/source/edit/written.js";
import { childPath, isTree, isWithin, type Path } from "../../input/source/paths.js";
import { isProposable } from "../../railway/proposal/draft.js";
import { fieldPath, isPlain, specAt } from "../form/paths.js";
import type { Ask, Change, Finding } from "../protocol.js";
import { shaped } from "../values/layers.js";
import { SPEC } from "../values/rename.js";
import { shown } from "../values/spelling.js";
import { waiverOf } from "./waivers.js";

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

export function cureOf({ cure }: Diagnostic): Change | undefined {
  const schema = cure && schemaAt(cure.append ? childPath(cure.path, 0) : cure.path);
  const value = cure && schema && shaped(asTyped(cure.value), schema, shown);
  if (!cure || value === undefined) return undefined;
  return cure.append ? { kind: "add", path: cure.path, item: value } : { kind: "set", path: cure.path, value };
}

/** The first of the fields that a hint does nothing but list. The message has named them in words already. */
function firstListed({ hint, fields }: Diagnostic): Path | undefined {
  const isList = hint && /^\p{L}+[\s,.]*$/u.test(hint.cs.replace(/„[^“]*“( \([^)]*\))?/g, ""));
  return isList ? fields?.find(({ label }) => hint.cs.includes(`„${label}“`))?.path : undefined;
}

/** The fields that must be filled in for a missing value: the value's own, or those of a missing group. */
function lacking(path: Path): Path[] {
  const required = specAt(SPEC, path)?.fields?.filter(({ isRequired }) => isRequired) ?? [];
  return required.length > 0 ? required.flatMap(({ key }) => lacking(childPath(path, key))) : [path];
}

/** The warnings whose hints name the fields to fill in. */
const NAMING_BLANKS = ["missing-data", "cable-missing", "cable-passage-missing", "not-proposed"];

/** The plain fields that a finding lacks. One in another row than the finding's own may be the wrong one. */
function asksOf({ code, fields = [] }: Diagnostic, own: Path = ""): Ask[] {
  if (![...NAMING_BLANKS, "missing-key", "job-incomplete"].includes(code)) return [];
  const isNear = (path: Path): boolean => isWithin(own, /^.*\.[\d*]+(?=\.)/.exec(path)?.[0] ?? own);
  const named = NAMING_BLANKS.includes(code) ? fields.map(({ path }) => path).filter(isNear) : [];
  return unique((named.length > 0 ? named : [own]).flatMap(lacking))
    .filter((path) => isPlain(specAt(SPEC, path)))
    .map((path) => ({ path }));
}

/** A diagnostic for someone who sees labels, not keys. */
export function findingsOf(
  diagnostic: Diagnostic,
  sources: ReadonlyMap<string, string>,
  canBeWaived: boolean,
  cure?: Change,
): Finding[] {
  const { severity, code, text, hint, location, subject, about } = diagnostic;
  const found = diagnostic.path ?? (OF_THE_TEXT.test(code) ? undefined : pathAt(diagnostic, sources));
  const listed = found && schemaAt(found)?.properties ? firstListed(diagnostic) : undefined;
  const inner = listed ?? (found && about && childPath(found, about));
  const path = inner && schemaAt(inner) ? inner : found;
  const finding: Finding = {
    severity,
    code,
    message: text.cs,
    // That hint only repeats the field's own label and help.
    hint: hint && !listed && !hint.cs.includes(schemaAt(found ?? "")?.description ?? "\0") ? hint.cs : undefined,
    literal: [text.cs, hint?.cs, legendOf(diagnostic)].filter(Boolean).join(" "),
    path: (path && fieldPath(SPEC, path)) || undefined,
    ...location,
    cure,
    asks: asksOf(diagnostic, path),
    waiver: canBeWaived && severity === "warning" && subject !== undefined ? waiverOf(diagnostic) : undefined,
  };
  if (code === "missing-key" && path && isProposable({ path, message: diagnostic }))
    return [
      {
        ...finding,
        isProposable: true,
        hint: "Nemusíte jej vyplňovat: doplní jej návrh (tlačítko Navrhnout, v průvodci Pokračovat k návrhu).",
      },
    ];
  if (code !== "missing-key" || !path || !schemaAt(path)?.properties) return [finding];
  return lacking(path).map((each) => ({
    ...finding,
    path: each,
    asks: asksOf(diagnostic, each),
    message: messages.missingKey(`„${labelAt(each)}“`, text).text.cs,
  }));
}
