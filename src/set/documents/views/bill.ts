import { inForce } from "../../../base/law/regulations.js";
import { groupBy } from "../../../base/lists.js";
import type { Block } from "../../../paper/content/document.js";
import type { Maker, Order } from "../../../railway/checks/design.js";
import type { BillRow } from "../../../railway/model/bill/bill.js";
import { billOf, sumOf, titleOf } from "../../../railway/model/bill/bill.js";
import type { Part } from "../../../railway/model/bill/items.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";
import { shownIn } from "./cabling.js";
import { othersWork } from "./ordered-work.js";
import { shareView, summaryView } from "./parts.js";

const PART_NAMES: Readonly<Record<Part, string>> = {
  outdoor: "Venkovní zařízení",
  indoor: "Vnitřní zařízení",
  cables: "Kabely a trubky",
  earthworks: "Zemní práce a základy",
  protection: "Ochrana před přepětím a uzemnění",
  "road-signs": "Dopravní značení",
  moved: "Přemístění stávajícího zařízení",
  unstated: "Zařízení, které bude dodáno, není-li již osazeno",
  temporary: "Provizorní zařízení a opatření",
  disconnected: "Odpojení a opětovné zapojení",
  dismantling: "Demontáže",
  waste: "Odvoz a odstranění odpadů",
  tests: "Zkoušky a uvedení do provozu",
  own: "Další práce, dodávky a služby",
  "side-costs": "Vedlejší a ostatní náklady",
};

/** A template copied from 1.0 has a heading only for these, so every part falls under one of them. */
const GROUP_OF_PART: Readonly<Record<Part, string>> = {
  outdoor: "new",
  indoor: "new",
  cables: "cables",
  earthworks: "own",
  protection: "new",
  "road-signs": "new",
  moved: "own",
  disconnected: "own",
  unstated: "unstated",
  temporary: "temporary",
  dismantling: "dismantling",
  waste: "waste",
  tests: "own",
  own: "own",
  "side-costs": "own",
};
const GROUPS = ["new", "unstated", "temporary", "cables", "dismantling", "waste", "own"];

function billView(order: Order): View {
  const { project, register } = order;
  const rows = billOf(project);
  const { cabling, surge } = shownIn(order);
  // The designer may have drawn these elsewhere.
  const elsewhere: Readonly<Record<string, string | undefined>> = { cablePlan: cabling, surge };
  const numberOf = (kind: string): string | undefined =>
    register.find((entry) => entry.kind === kind)?.number ?? elsewhere[kind];
  const grouped = (
    all: readonly BillRow[],
    headOf: (row: BillRow) => View,
    nameOf: (row: BillRow) => string,
  ): View[] => {
    let serial = 0;
    return groupBy(all, (row) => JSON.stringify(headOf(row))).map(([, own]) => ({
      ...headOf(own[0]),
      rows: own.map((row) => {
        const { code, unit, quantity } = row;
        const [sum, documents] = [sumOf(row), row.shownIn.flatMap((kind) => numberOf(kind) ?? [])];
        const source = documents.length > 0 ? `${sum}; viz ${documents.join(", ")}` : sum;
        return {
          order: ++serial,
          code,
          name: nameOf(row),
          unit,
          quantity,
          sum,
          documents,
          source,
        };
      }),
    }));
  };
  const rank = ({ part }: BillRow): number => GROUPS.indexOf(GROUP_OF_PART[part]);
  return {
    parts: grouped(
      rows,
      ({ part, stage }) => ({ kind: part, name: PART_NAMES[part], stage }),
      ({ name }) => name,
    ),
    groups: grouped(
      rows.toSorted((a, b) => rank(a) - rank(b)),
      ({ part, stage }) => ({ kind: GROUP_OF_PART[part], stage }),
      (row) => (GROUP_OF_PART[row.part] === "own" ? titleOf(row) : row.name),
    ),
    share: shareView(project),
    othersWork: othersWork(project),
    decree: inForce("bill", project.paperwork.facts.project.date)[0]?.cite,
    bills: Object.fromEntries(rows.map(({ kind, state }) => [state === "removed" ? `old-${kind}` : kind, true])),
    hasCodes: rows.some(({ code }) => code !== undefined),
    hasBlanks: rows.some(({ quantity }) => quantity === undefined),
  };
}

export const makeBill: Maker = (order) => {
  const recipe = order.project.division
    ? { template: "summary", view: summaryView(order.project) }
    : { template: "quantities", view: billView(order) };
  const document = documentOf(order, { ...recipe, layout: "form" });
  const priced = (block: Block): Block =>
    block.kind === "table" && block.id === "priced" ? { ...block, isPriced: true } : block;
  return { ...document, blocks: document.blocks.map(priced) };
};
