import { formatDate } from "../../base/czech/words.js";
import type { Cell, Table } from "../content/document.js";
import type { Revision, StampField, StampRow, TitleBlock } from "../content/title-block.js";

/** What the title block says of the sheet that it stands on. */
export interface SheetFacts {
  readonly scale: string;
  readonly format: string;
  readonly sheet: string;
}

/** A field with its text filled in. */
export interface Filled extends Omit<StampField, "fact" | "style"> {
  readonly style?: StampField["style"] | "label";
}

export function afterText(text: string, value: unknown): string {
  return [text, value].filter(Boolean).join(" ");
}

export function factFields(block: TitleBlock, sheet: SheetFacts, { fields }: StampRow): Filled[] {
  const facts: Readonly<Record<string, unknown>> = {
    ...block,
    ...sheet,
    date: formatDate(block.date),
    revision: block.revisions.at(-1)?.mark,
  };
  return fields.map(({ fact, text, ...field }) => ({ ...field, text: afterText(text, facts[fact ?? ""]) }));
}

export function revisionFields(revision: Revision | undefined, { fields }: StampRow): Filled[] {
  return fields.map(({ fact, text, width, style }) => ({
    width,
    style,
    text: revision ? afterText(text, revision[fact as keyof Revision]) : "",
  }));
}

function revisionCells({ mark, date, description }: Revision): string[] {
  return [`Revize ${mark}`, `${date}: ${description}`];
}

function tableOf(rows: readonly (readonly string[])[]): Table {
  const cells = rows.map((row) =>
    row.map((text, column): Cell => ({ spans: [{ text, bold: column === 0 || undefined }] })),
  );
  return { kind: "table", style: "grid", widths: [1, 4], headerRows: 0, rows: cells };
}

/** The same facts as a table, for formats that have no fixed sheets. */
export function stampTable(block: TitleBlock): Table {
  const ofSheet: readonly unknown[] = ["scale", "format", "sheet"];
  const fields = block.layout.rows
    .filter(({ revisions }) => !revisions)
    .flatMap((row) =>
      factFields(
        block,
        { scale: "", format: "", sheet: "" },
        { ...row, fields: row.fields.filter(({ fact }) => !ofSheet.includes(fact)) },
      ),
    )
    .filter(({ label, text }) => label ?? text);
  return tableOf([...fields.map(({ label = "", text }) => [label, text]), ...block.revisions.map(revisionCells)]);
}

export function revisionTable({ revisions }: TitleBlock): Table {
  return tableOf(revisions.map(revisionCells));
}
