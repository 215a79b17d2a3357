import { type Diagnostic, hasErrors } from "../../base/diagnostics/diagnostic.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { partLabels } from "../../base/diagnostics/messages/parts.js";
import { WARNING_NAMES } from "../../base/diagnostics/messages/warnings.js";
import type { Document } from "../../paper/content/document.js";
import { CHECKS } from "../../railway/checks/table.js";
import { paperworkOf, titleBlockOf } from "../../railway/model/paperwork.js";
import type { View } from "../../set/documents/engine/values.js";
import { composeDocument } from "../../set/documents/index.js";
import type { ObjectChange } from "./drawings.js";
import { type Comparison, newRevisions } from "./index.js";
import { type InputChange, summaryOf } from "./inputs.js";
import { describeObject } from "./overlay.js";
import { latest } from "./pairs.js";
import { isHeadline } from "./results.js";
import type { Snapshot } from "./snapshot.js";
import { NOTHING } from "./wording.js";

function issueOf({ data }: Snapshot): View {
  return { date: data.project.date, revision: data.revisions?.at(-1) };
}

/** Inputs whose ids, markup and files are not for the client, who reads their effect in the documents. */
const WORDINGS: readonly (readonly [path: RegExp, name: string])[] = [
  [/^waivers\b/, "Odůvodnění odchylky"],
  [/^report\.(sections|clauses|officeClauses|omitClauses|standardClauses)\b/, "Text technické zprávy"],
  [/^templates\[/, "Úprava a stálé texty dokumentů"],
  [/^report\.photos\b/, "Fotografie"],
  [/^designer\.logo$/, "Logo projektanta"],
  [/^line\.(baseMap|alignment)\b/, "Geodetický podklad"],
];

function rowOf({ path, label, old, new: current, before, after }: InputChange): View {
  const [, name] = WORDINGS.find(([pattern]) => pattern.test(path)) ?? [];
  if (!name) return { name: label.cs, before: before.cs, after: after.cs };
  if (path.endsWith(".reason")) return { name, before: before.cs, after: after.cs };
  return { name, before: old === null ? NOTHING : "původní podoba", after: current === null ? NOTHING : "nová podoba" };
}

/** A drawing that came or went is one line. The objects of any other say which sheet they are on, if there are several. */
function objectLines(objects: readonly ObjectChange[], hasSeveralSheets: boolean): string[] {
  const lines = objects.map((object) => {
    const { title } = latest(object).sheet;
    if (object.withDrawing) return `list „${title}“: ${labels.change[object.change].cs}`;
    return describeObject(object, "cs") + (hasSeveralSheets ? ` (${title})` : "");
  });
  return [...new Set(lines)];
}

/** A folder built by 1.0 or 1.1 has no sentences for documents, so there a warning goes by its subject and its kind. */
function sentenceOf({ told, code, text }: Diagnostic): string[] {
  if (told !== undefined) return told ? [told] : [];
  if (code === "unconfirmed-rule" || CHECKS.some((each) => each.isClerical && each.code === code)) return [];
  const kind = WARNING_NAMES.get(code);
  return [kind ? `${text.cs.match(/^.*: /)?.[0] ?? ""}${kind}.` : text.cs];
}

function viewOf({
  old,
  current,
  differs,
  inputs,
  results,
  amounts,
  appeared,
  resolved,
  visits,
  documents,
  parts,
}: Comparison): View {
  const listed = inputs.filter(({ path }) => !path.startsWith("revisions["));
  const shown = results.filter(isHeadline);
  const reissued = documents.filter(
    ({ record }) => parts.find(({ id }) => id === record.part?.id)?.status !== "unchanged",
  );
  return {
    differs,
    before: issueOf(old),
    after: issueOf(current),
    newRevisions: newRevisions(old, current),
    changedParts: parts.map(({ name, status }) => ({ name, status, statusName: partLabels.status[status].cs })),
    inputs: listed.map((each, index) => ({ order: index + 1, ...rowOf(each) })),
    results: shown.map(({ subject, definition, before, after, causes, shrinkingMargin }, index) => ({
      subject: subject.cs,
      opensSubject: subject.cs !== shown[index - 1]?.subject.cs,
      name: definition.label,
      sign: definition.symbol,
      before,
      after,
      causes: causes.map((each) => summaryOf(each, "cs")),
      causeOrders: causes.map((each) => listed.indexOf(each) + 1),
      shrinkingMargin,
    })),
    amounts: amounts.map(({ name, isCable, before, after, difference, causes }, index) => ({
      name: name.cs,
      isCable,
      opensGroup: isCable !== amounts[index - 1]?.isCable,
      before,
      after,
      difference,
      causeOrders: causes.map((each) => listed.indexOf(each) + 1),
    })),
    hasShrinkingMargin: shown.some(({ shrinkingMargin }) => shrinkingMargin),
    hasErrors: hasErrors(current.findings),
    appeared: appeared.flatMap(sentenceOf),
    resolved: resolved.flatMap(sentenceOf),
    visits,
    changedDocuments: reissued.map(
      ({ record: { number, title, sheets, part }, renumbered, status, chapters, objects }, index) => ({
        opensPart: part?.id !== reissued[index - 1]?.record.part?.id && (part?.name ?? "Celá stavba"),
        number,
        oldNumber: renumbered?.number,
        title,
        status,
        statusName: labels.status[status].cs,
        chapters: chapters.map((each) => each.title).filter((each) => each !== title),
        rowCount: chapters.flatMap(({ passages }) => passages).length,
        objects: objectLines(objects, sheets.length > 1),
      }),
    ),
  };
}

/** The Změnový list, under the newer revision's title block. With design errors it is a draft like any other document. */
export function changeSheet(comparison: Comparison): Document {
  const { data, templates, logo, findings, documents } = comparison.current;
  const paperwork = paperworkOf(
    data,
    logo && { ...logo, bytes: Buffer.from(logo.base64, "base64") },
    new Map(templates),
  );
  const date = data.revisions?.at(-1)?.date ?? data.project.date;
  const titleBlock = { ...titleBlockOf(paperwork, { title: "Změnový list", number: "" }, hasErrors(findings)), date };
  return composeDocument(
    { paperwork, templates: new Map(templates), register: documents, titleBlock },
    { template: "change-sheet", layout: "form", view: viewOf(comparison) },
  );
}
