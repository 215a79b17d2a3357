import type { Maker } from "../../checks/design.js";
import { formatNumber, round } from "../../czech/numbers.js";
import { knownWaste } from "../../law/waste.js";
import { groupBy, total } from "../../lists.js";
import type { Project } from "../../model/project.js";
import { dismantlingOf } from "../../model/works/dismantling.js";
import type { Action, Work } from "../../model/works/work.js";
import type { Input } from "../../schema/input.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";
import { placesOf } from "./works.js";

interface Row {
  readonly name: string;
  readonly unit: string;
  readonly quantity?: number;
  readonly source: string;
}

function counted(works: readonly Work[], ...actions: Action[]): Row[] {
  return groupBy(
    works.filter(({ action }) => actions.includes(action)),
    ({ title }) => title,
  ).map(([name, own]) => ({ name, unit: "ks", quantity: total(own.map(({ count }) => count)), source: placesOf(own) }));
}

/** A type has a total only when every one of its cables has a length. */
function cableRows({ report }: Input): Row[] {
  return groupBy(report?.cabling?.cables ?? [], ({ type }) => type).map(([name, cables]) => {
    const lengths = cables.flatMap(({ length }) => length ?? []);
    const source = cables
      .map(({ purpose, length }) =>
        [purpose, length === undefined ? "délka neuvedena" : `${formatNumber(length)} m`].filter(Boolean).join(": "),
      )
      .join("; ");
    return {
      name,
      unit: "m",
      quantity: lengths.length === cables.length ? round(total(lengths), 6) : undefined,
      source,
    };
  });
}

function quantitiesView({ paperwork: { facts: data }, final, stages }: Project): View {
  const { waste = [] } = data.report ?? {};
  const dismantling = dismantlingOf(final, stages);
  const byDesigner = "údaj projektanta";
  const groups: { kind: string; stage?: string; rows: Row[] }[] = [
    { kind: "new", rows: counted(final.works, "added", "replaced") },
    {
      kind: "moved",
      rows: counted(
        [final, ...stages].flatMap(({ works }) => works),
        "moved",
      ),
    },
    { kind: "unstated", rows: counted(final.works, "unstated") },
    { kind: "temporary", rows: counted(final.works, "temporary") },
    ...stages.flatMap(({ stage, works }) => [
      { kind: "temporary", stage: stage?.name, rows: counted(works, "temporary", "added") },
      { kind: "disconnected", stage: stage?.name, rows: counted(works, "disconnected") },
    ]),
    { kind: "cables", rows: cableRows(data) },
    {
      kind: "dismantling",
      rows: [
        ...counted(dismantling.works, "removed", "replaced", "temporary"),
        ...dismantling.own.map(({ name, quantity, unit = "" }) => ({ name, quantity, unit, source: byDesigner })),
      ],
    },
    {
      kind: "waste",
      rows: waste
        .map(({ code, quantity, ...own }) => ({ ...own, ...knownWaste(code), code, quantity }))
        .map(({ code, name, category, quantity }) => ({
          name: `${code} ${name} (${category})`,
          unit: "t",
          quantity,
          source: "tabulka odpadů v technické zprávě",
        })),
    },
    { kind: "own", rows: (data.quantities ?? []).map((item) => ({ source: byDesigner, ...item })) },
  ];
  let number = 0;
  return {
    groups: groups
      .filter(({ rows }) => rows.length > 0)
      .map((group) => ({ ...group, rows: group.rows.map((row) => ({ ...row, order: ++number })) })),
  };
}

export const makeQuantities: Maker = (order) =>
  documentOf(order, { template: "quantities", layout: "form", view: quantitiesView(order.project) });
