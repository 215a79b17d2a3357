import { formatDate } from "../../base/czech/words.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { partLabels } from "../../base/diagnostics/messages/parts.js";
import { notation, plainText } from "../../paper/content/spans.js";
import { comparisonFiles } from "../../run/diff/files.js";
import { type Comparison, compare } from "../../run/diff/index.js";
import { isHeadline } from "../../run/diff/results.js";
import { revisionOf } from "../../run/diff/revision.js";
import type { Snapshot } from "../../run/diff/snapshot.js";
import { titleInList } from "../../set/deliverables/register.js";
import type { IssueView } from "../protocol.js";
import type { Session } from "../session/index.js";
import { type Issued, markOf, Shelves } from "./shelves.js";

/** A, B, C or 1, 2, 3, as the project has begun. */
function markAfter(mark: string | undefined): string {
  const [, head = "", digits] = /^(.*?)(\d+)$/.exec(mark ?? "") ?? [];
  if (digits) return head + String(Number(digits) + 1).padStart(digits.length, "0");
  return mark === undefined ? "A" : /^[A-Ya-y]$/.test(mark) ? String.fromCharCode(mark.charCodeAt(0) + 1) : "";
}

function titleOf({ mark, snapshot: { data } }: Issued): string {
  const date = formatDate(data.revisions?.at(-1)?.date ?? data.project.date);
  return `${mark === undefined ? "první vydání" : `revize ${mark}`} z ${date}`;
}

/** Changes count from the kept revision before this one or, while there is none, from the last issue. */
function baseOf(shelves: Shelves, current: Snapshot): Issued | undefined {
  return shelves.predecessor(current) ?? shelves.issued(shelves.set);
}

function changesOf({ inputs, results, documents, parts }: Comparison, base: Issued): IssueView["changes"] {
  return {
    since: titleOf(base),
    inputs: inputs
      .filter(({ path }) => !path.startsWith("revisions["))
      .map(({ label, before, after }) => [label.cs, before.cs, after.cs]),
    results: results
      .filter(isHeadline)
      .map(({ subject, definition, before, after, shrinkingMargin }) => [
        `${subject.cs}: ${definition.label} ${plainText(notation(definition.symbol))}`,
        before,
        after,
        shrinkingMargin,
      ]),
    parts: parts.map(({ name, status, isUnrevised }) => [
      name,
      partLabels.status[status].cs + (isUnrevised ? `, ${partLabels.unrevised.cs}` : ""),
      status !== "unchanged",
    ]),
    documents: documents
      .filter(({ record, status }) => !record.part || status !== "unchanged")
      .map(({ record, status }) => [titleInList(record), labels.status[status].cs, status !== "unchanged"]),
  };
}

export async function issueView(session: Session): Promise<IssueView> {
  const shelves = new Shelves(session.file.path);
  const current = await revisionOf(session.design.project);
  const [mark, issued, base] = [markOf(current), shelves.issued(shelves.set), baseOf(shelves, current)];
  const comparison = base && compare(base.snapshot, current);
  const isOutdated = issued && compare(issued.snapshot, current).differs;
  return {
    mark,
    nextMark: markAfter(mark),
    set: shelves.listing(shelves.set),
    draft: shelves.listing(shelves.draft),
    standing: !issued ? "none" : issued.mark !== mark ? "earlier" : isOutdated ? "outdated" : "current",
    kept: shelves.kept().map((each) => ({ ...shelves.listing(each.path), title: titleOf(each) })),
    changes: base && comparison?.differs ? changesOf(comparison, base) : undefined,
  };
}

/** The Změnový list or the page of redlines, for the project as it stands. */
export async function comparisonFile(session: Session, name: string): Promise<Uint8Array | undefined> {
  const current = await revisionOf(session.design.project);
  const base = baseOf(new Shelves(session.file.path), current);
  return (
    base && (await comparisonFiles(compare(base.snapshot, current), "cs")).find((file) => file.name === name)?.bytes
  );
}
