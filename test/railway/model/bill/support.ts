import { billOf, sumOf } from "../../../../src/railway/model/bill/bill.js";
import { load } from "../../../support/project.js";
import { cabledWith } from "../cables/layout.js";

/** The bill of the cabled project with these keys: all of it, or the rows of some kinds. */
export function billWith(keys, kinds?: string) {
  return billOf(load(cabledWith(keys))).filter(({ kind }) => kinds?.split(" ").includes(kind) ?? true);
}

/** As `part | name | quantity unit = sum | the documents that show it`. */
export function printed(row): string {
  const { part, name, quantity = "?", unit, shownIn } = row;
  return [part, name, `${quantity} ${unit} = ${sumOf(row)}`, ...shownIn].join(" | ");
}

export const rowsWith = (keys, kinds?: string) => billWith(keys, kinds).map(printed);

/** Keys for a project in which everything stays as it is, but for what is given. */
export const untouched = ({ crossing, ...top }: any = {}) => ({
  detectors: [{ name: "D1", km: "9.000", state: "existing" }],
  cableTypes: undefined,
  crossing: { state: "existing", house: undefined, ...crossing },
  ...top,
});

/** What a change of each row's first term is put down to, by the row's id. */
export const inputsOf = (rows) => Object.fromEntries(rows.map(({ id, terms }) => [id, terms[0].inputs]));
