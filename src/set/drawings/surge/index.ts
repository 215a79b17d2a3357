import { listOf } from "../../../base/czech/words.js";
import { line } from "../../../paper/graphics/shapes.js";
import type { Maker } from "../../../railway/checks/design.js";
import { PANEL_WIDTH, panelOf } from "../folded/panel.js";
import { flowed, stamped } from "../folded/sheets.js";
import type { Column } from "../folded/table.js";
import { tableBlocks } from "../folded/table.js";
import type { Explained } from "../legend.js";
import { drawLegend } from "../legend.js";
import { circuitBlock } from "./circuits.js";
import { earthingBlock } from "./earthing.js";
import { arresterBody, BOND, earthSymbol } from "./symbols.js";

const SYSTEMS: readonly Column[] = [
  ["Soustava", 55],
  ["Zdroj", 45],
  ["Ochrana při poruše", 60],
  ["Napájí", 90],
];

export const makeSurge: Maker = ({ project: { surge }, titleBlock, entry }) => {
  if (!surge) return stamped([], titleBlock);
  const systems = surge.systems.map(({ name, source = "", protection = "", feeds = "" }) => {
    const cells = [name, source, protection, feeds];
    return { id: `system ${name}`, label: `soustava ${name}`, facts: cells.join("; "), cells };
  });
  const sheets = surge.houses.flatMap((house) => {
    const { crossing, housed, supplies, circuits } = house;
    const legend: Explained[] = [
      ["přepěťová ochrana", arresterBody([6, -2.5])],
      ["uzemnění", earthSymbol([6, -2])],
      ...(circuits.some(({ isBonded }) => isBonded)
        ? [["pospojování", [line(BOND, [0, 0], [12, 0])]] as Explained]
        : []),
    ];
    const title = `${housed.length > 1 ? "Přejezdy" : "Přejezd"} ${listOf(housed.map((each) => each.title))}`;
    const panel = panelOf({
      title: entry.title,
      subtitle: title,
      legend: drawLegend([], PANEL_WIDTH, undefined, legend).shapes,
      notes: [
        "Schéma je jednopólové. Značka ochrany na vedení k venkovním prvkům platí pro kabel každého z nich.",
        !supplies && "Domek je stávající; zakresleny jsou jen obvody nových venkovních prvků.",
      ],
    });
    const ofHouse = supplies ? [earthingBlock(surge), ...tableBlocks("Napájecí soustavy", SYSTEMS, systems)] : [];
    return flowed(crossing.name, title, [circuitBlock(house), ...ofHouse], panel);
  });
  return stamped(sheets, titleBlock);
};
