import { formatKm } from "../../../base/czech/km.js";
import { metres } from "../../../railway/model/cables/cable.js";
import { spurLength } from "../../../railway/model/cables/earthworks.js";
import { covers, SIDE_NAMES, spanName } from "../../../railway/model/cables/routes.js";
import type { Project } from "../../../railway/model/project.js";
import { STRUCTURE_NAMES } from "../../../railway/model/terms.js";
import type { Extent } from "../../../railway/model/track/line.js";
import type { Block } from "../folded/sheets.js";
import { tableBlocks } from "../folded/table.js";
import { BORE_NAMES, ductsIn, layingOf, namesOf, numberedBores, numberedStretches } from "./routes.js";

/** Of the stretches and the bores that reach into a part of the line. */
export function routeTables(project: Project, within: Extent): Block[] {
  const { final, cabling } = project;
  const stretches = numberedStretches(project)
    .filter(({ low, high }) => low < within.high && high > within.low)
    .map(({ mark, low, high, route, cables }) => ({
      id: `row ${mark}`,
      source: route.path,
      cells: [
        mark,
        spanName(final, { low, high }).slice(3),
        SIDE_NAMES[route.side],
        metres(route.distance),
        metres(high - low),
        layingOf(route),
        namesOf(cables),
        ductsIn(project, route),
      ],
    }));
  const bores = numberedBores(project)
    .filter(({ position }) => covers(within, position))
    .map(({ mark, position, under, crossing, length, cables }) => ({
      id: `row ${mark}`,
      cells: [
        mark,
        formatKm(final.line.chainage.kmAt(position)),
        `${BORE_NAMES[under]}${crossing ? `, přejezd ${crossing.name}` : ""}`,
        length === undefined ? "" : metres(length),
        cabling.laying.boreDuct ?? "",
        namesOf(cables),
      ],
    }));
  return [
    ...tableBlocks(
      "Úseky kabelových tras",
      [
        ["Úsek", 12],
        ["km", 34],
        ["Strana", 14],
        ["Od osy [m]", 14, "end"],
        ["Délka [m]", 15, "end"],
        ["Uložení", 22],
        ["Kabely", 62],
        ["Trubky", 30],
      ],
      stretches,
    ),
    ...tableBlocks(
      "Protlaky",
      [
        ["Protlak", 15],
        ["km", 20],
        ["Místo", 50],
        ["Délka [m]", 18, "end"],
        ["Chránička", 40],
        ["Kabely", 66],
      ],
      bores,
    ),
  ];
}

export function planTables(project: Project): Block[] {
  const { final, cabling } = project;
  const kmAt = (position: number): string => formatKm(final.line.chainage.kmAt(position));
  const spurs = cabling.spurs
    .filter(({ isBore }) => !isBore)
    .map((spur, index) => ({
      id: `row spur ${index + 1}`,
      cells: [
        kmAt(spur.position),
        metres(spurLength(spur)),
        layingOf({ ...spur.route, state: "new" }),
        namesOf(spur.cables),
      ],
    }));
  const passages = cabling.passages.map(({ structure, route }) => ({
    id: `row ${structure.km} ${route.side}`,
    source: structure.path,
    cells: [
      STRUCTURE_NAMES[structure.kind],
      formatKm(structure.km),
      SIDE_NAMES[route.side],
      cabling.waysPast.get(structure) ?? "",
    ],
  }));
  return [
    ...routeTables(project, { low: -Infinity, high: Infinity }),
    ...tableBlocks(
      "Odbočky z tras",
      [
        ["km", 20],
        ["Délka [m]", 18, "end"],
        ["Uložení", 38],
        ["Kabely", 96],
      ],
      spurs,
    ),
    ...tableBlocks(
      "Přechody přes propustky a mosty",
      [
        ["Objekt", 20],
        ["km", 20],
        ["Trasa", 16],
        ["Vedení kabelů", 134],
      ],
      passages,
    ),
    ...tableBlocks(
      "Další kabely a trubky",
      [
        ["Typ", 50],
        ["Účel nebo trasa", 110],
        ["Délka [m]", 18, "end"],
      ],
      cabling.laying.unrouted.map(({ type, purpose = "", length }, index) => ({
        id: `row listed ${index + 1}`,
        cells: [type, purpose, length === undefined ? "" : metres(length)],
      })),
    ),
  ];
}
