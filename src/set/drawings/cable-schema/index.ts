import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import type { Maker } from "../../../railway/checks/design.js";
import type { Cable, Reserve } from "../../../railway/model/cables/cable.js";
import type { Service } from "../../../railway/model/cables/terminals.js";
import { SERVICE_NAMES } from "../../../railway/model/cables/terminals.js";
import { DEVICE_NAMES } from "../../../railway/model/devices.js";
import { PANEL_WIDTH, panelOf } from "../folded/panel.js";
import { stamped } from "../folded/sheets.js";
import type { Column, Row } from "../folded/table.js";
import { tableBlocks } from "../folded/table.js";
import { drawLegend } from "../legend.js";
import { explained } from "../terminal-symbols.js";
import { jointsOn, treeBlocks } from "./tree.js";

const COLUMNS: readonly Column[] = [
  ["Kabel", 30],
  ["Odkud", 27],
  ["Kam", 27],
  ["Účel", 40],
  ["Typ", 38],
  ["Dodá a položí", 30],
  ["Výpočet délky [m]", 58],
  ["Délka [m]", 18, "end"],
];
const STATES = { new: "", existing: "stávající kabel", removed: "rušený kabel", temporary: "provizorní kabel" };

function rowOf(cable: Cable): Row {
  const { name, from, to, service, purpose, type, state, sum, given, length, isApproximate, suppliedBy } = cable;
  const served = service ? [service] : to.needs.map((need) => need.service);
  const nameOf = (each: Service): string =>
    each === "device" && to.kind === "device" ? DEVICE_NAMES[to.device.kind] : SERVICE_NAMES[each];
  const use = [STATES[state], purpose ?? served.map(nameOf).join(", ")].filter(Boolean).join("; ");
  const working = given ? "–" : sum ? `${sum}${isApproximate ? " *" : ""}` : "";
  const cells = [
    name,
    from.label,
    to.label,
    use,
    type.value,
    suppliedBy ?? "",
    working,
    length === undefined ? "" : formatNumber(length),
  ];
  return { id: `row ${name}`, source: cable.path, cells };
}

function reserveNote({ percent, end, structure }: Reserve): string {
  const parts = [
    ...(percent > 0 ? [`přirážka ${formatNumber(percent)} %`] : []),
    ...(end > 0 ? [`rezerva ${formatNumber(end)} m na každém konci`] : []),
    ...(structure > 0 ? [`rezerva ${formatNumber(structure)} m u každého propustku a mostu`] : []),
  ];
  return parts.length > 0 ? `Připočtena je ${listOf(parts)}.` : "Rezervy nejsou započteny.";
}

export const makeCableSchema: Maker = ({ project: { cabling, final }, titleBlock, entry }) => {
  const { cables, reserve, laying } = cabling;
  const hasJoints = cables.some((each) => jointsOn(each, laying) > 0);
  const { shown, further } = explained(
    cables.flatMap(({ from, to }) => [from, to]),
    hasJoints,
  );
  const panel = panelOf({
    title: entry.title,
    legend: drawLegend([...shown, ...cables.map(({ state }) => ({ state }))], PANEL_WIDTH, undefined, further).shapes,
    notes: [
      `Délka kabelu je součtem jeho cesty podél trati a napříč, zaokrouhleným nahoru na celé metry. ${reserveNote(reserve)}`,
      hasJoints &&
        `Počet spojek v trase vychází z délky ${formatNumber(laying.drumLength ?? 0)} m na bubnu; jejich poloha je schematická.`,
      cables.some(({ isApproximate }) => isApproximate) && "* Část cesty napříč tratí je určena přibližně.",
    ],
  });
  const blocks = [
    ...tableBlocks("Tabulka kabelů", COLUMNS, cables.map(rowOf)),
    ...treeBlocks(cabling, final.line.chainage),
  ];
  return stamped([{ id: "cables", title: entry.title, blocks, panel }], titleBlock);
};
