import type { Text } from "../../base/diagnostics/diagnostic.js";
import { both } from "../../base/diagnostics/messages/say.js";
import type { Path } from "../../input/source/paths.js";
import type { BillRow } from "../../railway/model/bill/bill.js";
import { itemsOf, titleOf } from "../../railway/model/bill/bill.js";
import type { Project } from "../../railway/model/project.js";

/** The length of a cable, or a quantity of the bill. */
export interface AmountRecord {
  readonly path: string;
  readonly name: Text;
  readonly unit: string;
  readonly value?: number;
  /** Its summands, so that a change is put down only to the inputs of those that differ. */
  readonly terms: readonly { readonly key: string; readonly inputs: readonly Path[] }[];
}

function rowRecord({ row, part }: { row: BillRow; part?: string }): AmountRecord {
  const prefix = part === undefined ? "" : `${part}: `;
  return {
    path: `quantities[${prefix}${row.id}].quantity`,
    name: { cs: prefix + titleOf(row), en: prefix + row.id },
    unit: row.unit,
    value: row.quantity,
    terms: row.terms.map(({ value, label, inputs }) => ({ key: `${value} ${label}`, inputs })),
  };
}

export function amountsOf(project: Project): AmountRecord[] {
  const cables = project.cabling.cables.map(({ name, length, inputs, type }) => ({
    path: `cables[${name}].length`,
    name: both((language) => `${language === "cs" ? "Kabel" : "cable"} ${name}`),
    unit: "m",
    value: length,
    terms: [{ key: String(length), inputs: [...inputs, type.path] }],
  }));
  return [...cables, ...itemsOf(project).map(rowRecord)];
}
