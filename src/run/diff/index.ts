import { type Diagnostic, identityOf, toFinding } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy, unique } from "../../base/lists.js";
import type { DiffResult, DocumentStatus, Language } from "../../base/public-types.js";
import { type ChangedAmount, compareAmounts } from "./amounts.js";
import { compareObjects, type ObjectChange } from "./drawings.js";
import { compareInputs, type InputChange } from "./inputs.js";
import { latest, type Pair, pairUp } from "./pairs.js";
import type { DocumentRecord, Passage } from "./records.js";
import { contentOf } from "./records.js";
import { type ChangedResult, compareResults } from "./results.js";
import type { Snapshot } from "./snapshot.js";
import { type ChapterChange, compareChapters } from "./text.js";
import { outdatedVisits } from "./visits.js";

export interface ComparedDocument {
  readonly record: DocumentRecord;
  /** What it was before, if it now has another number. */
  readonly renumbered?: DocumentRecord;
  readonly status: DocumentStatus;
  readonly chapters: readonly ChapterChange[];
  readonly objects: readonly ObjectChange[];
}

export interface ComparedPart {
  readonly id: string;
  readonly name: string;
  readonly status: DocumentStatus;
  /** It has changed, and the new revisions name only other parts. */
  readonly isUnrevised: boolean;
}

export interface Comparison {
  readonly old: Snapshot;
  readonly current: Snapshot;
  readonly differs: boolean;
  readonly inputs: readonly InputChange[];
  readonly results: readonly ChangedResult[];
  readonly amounts: readonly ChangedAmount[];
  readonly appeared: readonly Diagnostic[];
  readonly resolved: readonly Diagnostic[];
  /** The signals that may need a new site visit. */
  readonly visits: readonly string[];
  readonly documents: readonly ComparedDocument[];
  /** None in a project without parts. */
  readonly parts: readonly ComparedPart[];
}

/** Waived warnings whose shortfall is larger than before. A stage that had none of its own had the final state's. */
function grown(old: Snapshot, current: Snapshot): Diagnostic[] {
  const earlier = new Map([...old.findings, ...(old.waived ?? [])].map((each) => [identityOf(each), each.shortfall]));
  return (current.waived ?? []).flatMap((finding) => {
    const { shortfall } = finding;
    const before = earlier.get(identityOf(finding)) ?? earlier.get(identityOf({ ...finding, stage: undefined }));
    return before && shortfall && shortfall.value > before.value
      ? [{ ...finding, ...faults.waivedGrew(finding, before, shortfall), hint: undefined }]
      : [];
  });
}

/** A folder built by 1.0 has only the wording, in which the figures may change. Its subject, before the first colon after any stage, must not. */
function gistOf({ code, text }: Diagnostic): string {
  const [, subject = "", rest = ""] = /^((?:Stage ".*?": )?(?:.*?: )?)(.*)$/s.exec(text.en) ?? [];
  return [code, subject, rest.replace(/(?<!\p{L}\d*)\d+(,\d+)?/gu, "#")].join("\n");
}

function compareDocument(pair: Pair<DocumentRecord>): ComparedDocument {
  const { before, after } = pair;
  const record = latest(pair);
  if (!before || !after) return { record, status: after ? "added" : "removed", chapters: [], objects: [] };
  const renumbered = before.name === after.name ? undefined : before;
  if (contentOf(before) === contentOf(after))
    return {
      record,
      renumbered,
      status: before.titleBlock === after.titleBlock ? "unchanged" : "title-block",
      chapters: [],
      objects: [],
    };
  return {
    record,
    renumbered,
    status: "changed",
    chapters: compareChapters(before.chapters, after.chapters),
    objects: compareObjects(before.sheets, after.sheets),
  };
}

function compareParts(old: Snapshot, current: Snapshot, documents: readonly ComparedDocument[]): ComparedPart[] {
  const revisions = newRevisions(old, current);
  return groupBy(documents, ({ record }) => record.part?.id).flatMap(([id, own]) => {
    if (id === undefined) return [];
    const statuses = unique(own.map(({ status }) => status));
    const isSame = statuses.every((each) => each === "unchanged" || each === "title-block");
    const status = statuses.length === 1 ? own[0].status : isSame ? "title-block" : "changed";
    const isNamed = revisions.length === 0 || revisions.some(({ parts }) => parts?.includes(id) ?? true);
    return [{ id, name: own[0].record.part?.name ?? id, status, isUnrevised: status === "changed" && !isNamed }];
  });
}

export function newRevisions(old: Snapshot, current: Snapshot): NonNullable<Snapshot["data"]["revisions"]> {
  return (current.data.revisions ?? []).filter(({ mark }) => !old.data.revisions?.some((each) => each.mark === mark));
}

export function compare(old: Snapshot, current: Snapshot): Comparison {
  const inputs = compareInputs(old, current);
  const results = compareResults(old, current, inputs);
  const amounts = compareAmounts(old.amounts, current.amounts, inputs);
  const areIdentified = [...old.findings, ...current.findings].every(({ subject }) => subject !== undefined);
  const findings = pairUp(old.findings, current.findings, ({ text }) => text.en, areIdentified ? identityOf : gistOf);
  const appeared = [...findings.filter(({ before }) => !before).map(latest), ...grown(old, current)];
  const resolved = findings.filter(({ after }) => !after).map(latest);
  const documents = pairUp(
    old.documents,
    current.documents,
    ({ id }) => id,
    ({ name }) => name,
  ).map(compareDocument);
  const differs =
    [inputs.changes, results, amounts, appeared, resolved].some(({ length }) => length > 0) ||
    documents.some(({ status }) => status !== "unchanged");
  return {
    old,
    current,
    differs,
    inputs: inputs.changes,
    results,
    amounts,
    appeared,
    resolved,
    visits: outdatedVisits(old, current),
    documents,
    parts: compareParts(old, current, documents),
  };
}

export function diffJson(
  { differs, inputs, results, amounts, appeared, resolved, visits, documents, parts }: Comparison,
  language: Language,
): DiffResult {
  const textOf = (passage: Passage | undefined): string | null => passage?.cells.join(" | ") ?? null;
  return {
    format: 1,
    differs,
    inputs: inputs.map((each) => ({ path: each.path, old: each.old, new: each.new })),
    results: [...results, ...amounts].map((each) => ({
      path: each.path,
      old: each.old,
      new: each.new,
      unit: each.unit,
      causes: each.causes.map(({ path }) => path),
      shrinkingMargin: each.shrinkingMargin,
    })),
    findings: {
      appeared: appeared.map((each) => toFinding(each, language)),
      resolved: resolved.map((each) => toFinding(each, language)),
    },
    visits,
    documents: documents.map(({ record: { name, title }, renumbered, status, chapters, objects }) => ({
      name,
      ...(renumbered && { oldName: renumbered.name }),
      title,
      status,
      sections: chapters.map((chapter) => ({
        title: chapter.title,
        passages: chapter.passages.map(({ before, after }) => ({ old: textOf(before), new: textOf(after) })),
      })),
      objects: objects.map(({ id, change }) => ({ id, change })),
    })),
    ...(parts.length > 0 && { parts: parts.map(({ id, name, status }) => ({ id, name, status })) }),
  };
}
