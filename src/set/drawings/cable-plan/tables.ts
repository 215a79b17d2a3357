import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { metres } from "../../../railway/model/cables/cable.js";
import { covers, SIDE_NAMES, spanName } from "../../../railway/model/cables/routes.js";
import type { Coordinates } from "../../../railway/model/ground/ground.js";
import { coordinatesOf } from "../../../railway/model/ground/ground.js";
import type { Project } from "../../../railway/model/project.js";
import { STRUCTURE_NAMES } from "../../../railway/model/terms.js";
import type { Block } from "../folded/sheets.js";
import { tableBlocks } from "../folded/table.js";
import { BORE_NAMES, layingOf, namesOf, numberedBores, numberedStretches } from "./routes.js";

/** The objects, and the ends of the stretches to set the routes out by. */
export function pointsToSetOut(project: Project): Coordinates[] {
  const { ground, cabling } = project;
  if (!ground) return [];
  const ends = numberedStretches(project).flatMap(({ mark, low, high, route }, index, all) => {
    const before = all[index - 1];
    const start = before?.route === route && before.high === low ? [] : [[`začátek ${mark}`, low] as const];
    return [...start, [`konec ${mark}`, high] as const].map(([name, position]) => ({
      name,
      position,
      y: cabling.section.beside(route.side, route.distance, position),
      isApproximate: cabling.section.isSketchedAt(position),
    }));
  });
  const known = ends.filter(({ position }) => covers(ground.alignment.extent, position));
  return [...ground.coordinates, ...known.map((each) => coordinatesOf(ground.alignment, each))];
}

export function planTables(project: Project): Block[] {
  const { final, cabling } = project;
  const kmAt = (position: number): string => formatKm(final.line.chainage.kmAt(position));
  const stretches = numberedStretches(project).map(({ mark, low, high, route, cables }) => ({
    id: `row ${mark}`,
    cells: [
      mark,
      spanName(final, { low, high }).slice(3),
      SIDE_NAMES[route.side],
      metres(route.distance),
      metres(high - low),
      layingOf(route),
      namesOf(cables),
    ],
  }));
  const spurs = cabling.spurs
    .filter(({ isBore }) => !isBore)
    .map(({ position, low, high, route, cables }, index) => ({
      id: `row spur ${index + 1}`,
      cells: [kmAt(position), metres(high - low), layingOf({ ...route, state: "new" }), namesOf(cables)],
    }));
  const bores = numberedBores(project).map(({ mark, position, under, crossing, length, cables }) => ({
    id: `row ${mark}`,
    cells: [
      mark,
      kmAt(position),
      `${BORE_NAMES[under]}${crossing ? `, přejezd ${crossing.name}` : ""}`,
      length === undefined ? "neurčena" : metres(length),
      namesOf(cables),
    ],
  }));
  const passages = cabling.passages.map(({ structure, route }) => ({
    id: `row ${structure.km} ${route.side}`,
    cells: [
      STRUCTURE_NAMES[structure.kind],
      formatKm(structure.km),
      SIDE_NAMES[route.side],
      cabling.waysPast.get(structure) ?? "neurčeno",
    ],
  }));
  const points = pointsToSetOut(project).map(({ name, position, Y, X, isApproximate }) => ({
    id: `point ${name}`,
    cells: [name + (isApproximate ? " *" : ""), kmAt(position), formatNumber(Y, 2), formatNumber(X, 2)],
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
        ["Uložení", 38],
        ["Kabely", 63],
      ],
      stretches,
    ),
    ...tableBlocks(
      "Odbočky z tras",
      [
        ["km", 20],
        ["Délka [m]", 18, "end"],
        ["Uložení", 38],
        ["Kabely", 114],
      ],
      spurs,
    ),
    ...tableBlocks(
      "Protlaky",
      [
        ["Protlak", 15],
        ["km", 20],
        ["Místo", 54],
        ["Délka [m]", 18, "end"],
        ["Kabely", 83],
      ],
      bores,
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
      "Seznam souřadnic (S-JTSK)",
      [
        ["Bod", 60],
        ["km", 20],
        ["Y [m]", 26, "end"],
        ["X [m]", 26, "end"],
      ],
      points,
    ),
  ];
}
