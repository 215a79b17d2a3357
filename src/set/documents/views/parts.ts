import { groupBy, unique } from "../../../base/lists.js";
import type { BillRow } from "../../../railway/model/bill/bill.js";
import { billOf, rowsFor, sumOf, titleOf } from "../../../railway/model/bill/bill.js";
import { spanName } from "../../../railway/model/cables/routes.js";
import type { Part } from "../../../railway/model/parts/division.js";
import type { Project } from "../../../railway/model/project.js";
import type { View } from "../engine/values.js";

export function rowView(row: BillRow): View {
  return { code: row.code, name: titleOf(row), sum: sumOf(row), unit: row.unit, quantity: row.quantity };
}

/** How a part stands to the others. Nothing in a project without parts. */
export function shareView({ share, final }: Project): View | undefined {
  if (!share || !final.cut) return undefined;
  const { part, whole, shown } = share;
  const others = (whole.division?.parts ?? []).filter((each) => each !== part);
  const byPart = (rowsOf: (other: Part) => BillRow[]): View[] =>
    others
      .map((other) => ({ name: other.name, rows: rowsOf(other).map(rowView) }))
      .filter(({ rows }) => rows.length > 0);
  return {
    name: part.name,
    span: spanName(final, final.cut.extent),
    cited: byPart((other) => rowsFor(whole, part, ({ needing }) => needing[0] === other)),
    lent: byPart((other) =>
      rowsFor(whole, part, ({ needing, isCommon }) => !isCommon && needing[0] === part && needing.includes(other)),
    ),
    neighbours: others.flatMap((other) =>
      shown.get(other)?.length ? { name: other.name, things: shown.get(other) } : [],
    ),
  };
}

/** The bills of all the parts, and each item's total. */
export function summaryView(project: Project): View {
  const bills = (project.division?.parts ?? []).map((part) => ({
    part,
    rows: rowsFor(project, part),
  }));
  const shares = new Map(
    groupBy(
      bills.flatMap(({ part, rows }) => rows.map(({ id }) => ({ id, part }))),
      ({ id }) => id,
    ),
  );
  const totals = billOf(project);
  return {
    bills: bills.map(({ part: { id, name }, rows }) => ({
      id,
      name,
      rows: rows.map((row, index) => ({ ...rowView(row), order: index + 1 })),
    })),
    totals: totals.map((row) => ({
      ...rowView(row),
      parts: unique(shares.get(row.id)?.map(({ part }) => part.id) ?? []),
    })),
    hasCodes: totals.some(({ code }) => code !== undefined),
    hasBlanks: totals.some(({ quantity }) => quantity === undefined),
  };
}
