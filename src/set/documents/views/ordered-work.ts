import { listOf } from "../../../base/czech/words.js";
import { groupBy, unique } from "../../../base/lists.js";
import { billOf, othersRows } from "../../../railway/model/bill/bill.js";
import type { Term } from "../../../railway/model/bill/items.js";
import type { Project } from "../../../railway/model/project.js";
import type { View } from "../engine/values.js";
import { rowView } from "./parts.js";

const isOrdered = ({ toldIn, orderedBy, state }: Term): boolean => !!(toldIn ?? orderedBy) && state !== undefined;

/** Each sentence of `ordered-work.hbs` that the bill calls for, with the section that it goes to. */
export function sentencesOf(project: Project): { id: string; section: string }[] {
  const told = billOf(project).flatMap(({ terms }) => terms.filter(isOrdered));
  return [
    ...groupBy(told, ({ kind }) => kind).flatMap(([id, terms]) =>
      unique(terms.flatMap(({ toldIn }) => toldIn ?? [])).map((section) => ({ id, section })),
    ),
    ...(othersRows(project).length > 0 ? [{ id: "others", section: "scope" }] : []),
  ];
}

/** What someone else does or pays for, under that one's name. */
export function othersWork(project: Project): View[] {
  return groupBy(othersRows(project), ({ terms }) => terms[0]?.by).map(([name, rows]) => ({
    name,
    rows: rows.map(rowView),
  }));
}

/** The rows that a sentence or a clause orders, by their kind. */
export function orderedWork(project: Project): View {
  const isOneOfSeveral = project.paperwork.crossingNames.length > 1;
  const viewOf = (terms: readonly Term[]): View => {
    const labels = unique(terms.map(({ label }) => label));
    const names = isOneOfSeveral ? ` ${listOf(labels.map((each) => each.replace(/^km /, "v km ")))}` : "";
    return {
      labels,
      variants: unique(terms.flatMap(({ variant }) => variant ?? [])),
      names,
      ofCrossings: names && ` ${labels.length > 1 ? "přejezdů" : "přejezdu"}${names}`,
    };
  };
  const rows = billOf(project).filter(({ terms }) => terms.some(isOrdered));
  const kinds = groupBy(rows, ({ kind }) => kind).map(([kind, own]) => {
    const terms = own.flatMap((row) => row.terms.filter(isOrdered));
    const view = {
      ...viewOf(terms),
      rows: own.map(({ variant, quantity, unit, terms: each }) => ({ ...viewOf(each), variant, quantity, unit })),
      places: groupBy(terms, ({ label }) => label).map(([label, each]) => ({ ...viewOf(each), label })),
    };
    return [kind, view];
  });
  return { work: Object.fromEntries(kinds), othersWork: othersWork(project) };
}
