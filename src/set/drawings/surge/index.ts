import { listOf } from "../../../base/czech/words.js";
import { line } from "../../../paper/graphics/shapes.js";
import type { Maker } from "../../../railway/checks/design.js";
import type { GuardedHouse } from "../../../railway/model/cables/surge.js";
import { PANEL_WIDTH, panelOf } from "../folded/panel.js";
import type { Flow } from "../folded/sheets.js";
import { stamped } from "../folded/sheets.js";
import type { Column } from "../folded/table.js";
import { tableBlocks } from "../folded/table.js";
import type { Explained } from "../legend.js";
import { drawLegend } from "../legend.js";
import { circuitBlock } from "./circuits.js";
import { arresterBody, BOND, earthSymbol } from "./symbols.js";

const SYSTEMS: readonly Column[] = [
  ["Soustava", 48],
  ["Zdroj", 38],
  ["Ochrana při poruše", 48],
  ["Napájí", 58],
];

export const makeSurge: Maker = ({ project: { surge }, titleBlock, entry }) => {
  if (!surge) return stamped([], titleBlock);
  const systems = surge.systems.map(({ name, source = "", protection = "", feeds = "" }) => {
    const cells = [name, source, protection, feeds];
    return {
      id: `system ${name}`,
      source: "surgeProtection",
      label: `soustava ${name}`,
      facts: cells.join("; "),
      cells,
    };
  });
  const flowOf = (houses: readonly [GuardedHouse, ...GuardedHouse[]]): Flow => {
    const [first, ...others] = houses;
    const isBonded = houses.some(({ circuits }) => circuits.some((each) => each.isBonded));
    const legend: Explained[] = [
      ["přepěťová ochrana", arresterBody([6, -2.5])],
      ["uzemnění", earthSymbol([6, -2])],
      ...(isBonded ? [["pospojování", [line(BOND, [0, 0], [12, 0])]] as Explained] : []),
    ];
    const titles = houses.flatMap(({ housed }) => housed.map((each) => each.title));
    const title = `${titles.length > 1 ? "Přejezdy" : "Přejezd"} ${listOf(titles)}`;
    const panel = panelOf({
      title: entry.title,
      subtitle: title,
      legend: drawLegend([], PANEL_WIDTH, undefined, legend).shapes,
      notes: [
        `Schéma je jednopólové${first.supplies ? ", jen stejnosměrný rozvod má zakresleny oba póly" : ""}. Vodiče jsou spojeny pouze v místech s tečkou. Je-li na vedení k venkovním prvkům zakreslena ochrana, platí pro kabel každého z nich.`,
        houses.some(({ supplies }) => !supplies) &&
          "U stávajícího domku jsou zakresleny jen obvody nových venkovních prvků.",
      ],
    });
    const blocks = [
      circuitBlock(surge, first),
      ...(first.supplies ? tableBlocks("Napájecí soustavy", SYSTEMS, systems) : []),
      ...others.map((house) =>
        circuitBlock(surge, house).map((item) => ({ ...item, id: `${item.id} ${house.crossing.name}` })),
      ),
    ];
    return { id: first.crossing.name, title, blocks, panel };
  };
  // An existing house has too little to show for a sheet of its own.
  const equipped = surge.houses.filter(({ supplies }) => supplies);
  const existing = surge.houses.filter(({ supplies }) => !supplies);
  const last = equipped.pop() ?? existing.shift();
  return stamped(
    [...equipped.map((house) => flowOf([house])), ...(last ? [flowOf([last, ...existing])] : [])],
    titleBlock,
  );
};
