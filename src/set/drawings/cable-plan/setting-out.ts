import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { least, named } from "../../../base/lists.js";
import type { GridPoint } from "../../../input/survey/grid.js";
import { unitFrom } from "../../../paper/graphics/vectors.js";
import type { CableRoute } from "../../../railway/model/cables/routes.js";
import { covers, spanName } from "../../../railway/model/cables/routes.js";
import type { Ground, Landmark } from "../../../railway/model/ground/ground.js";
import { coordinatesOf } from "../../../railway/model/ground/ground.js";
import type { Project } from "../../../railway/model/project.js";
import { isSupplied } from "../../../railway/model/terms.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { panelOf } from "../folded/panel.js";
import type { Block, Flow } from "../folded/sheets.js";
import type { Column } from "../folded/table.js";
import { tableBlocks } from "../folded/table.js";
import { numberedBores, numberedStretches } from "./routes.js";

/** Metres between the samples of a route, and how far it may lie from the chord between two points that are listed. */
const STEP = 5;
const SAG = 0.1;
const COLUMNS: readonly Column[] = [
  ["Č.", 12, "end"],
  ["Bod", 70],
  ["km", 22],
  ["Y [m]", 26, "end"],
  ["X [m]", 26, "end"],
];

/** Where a route turns: beside a turnout, and in a curve as often as keeps it near its chords. */
function bendsOf(extent: Extent, corners: readonly number[], at: (position: number) => GridPoint): number[] {
  const steps = Array.from(
    { length: Math.floor((extent.high - extent.low) / STEP) },
    (_, step) => extent.low + STEP * (step + 1),
  );
  const samples = [...steps, ...corners]
    .filter((position) => extent.low < position && position < extent.high)
    .sort((a, b) => a - b)
    .map((position) => ({ position, point: at(position) }));
  const between = (from: GridPoint, to: GridPoint, inner: typeof samples): number[] => {
    const [east, north] = unitFrom(from, to);
    const sag = ({ point }: (typeof samples)[number]): number =>
      Math.abs((point[0] - from[0]) * north - (point[1] - from[1]) * east);
    const farthest = least(inner, (each) => -sag(each));
    if (!farthest || sag(farthest) <= SAG) return [];
    const index = inner.indexOf(farthest);
    return [
      ...between(from, farthest.point, inner.slice(0, index)),
      farthest.position,
      ...between(farthest.point, to, inner.slice(index + 1)),
    ];
  };
  return between(at(extent.low), at(extent.high), samples);
}

function routePoints(project: Project, { alignment }: Ground): Landmark[] {
  const { section, spurs } = project.cabling;
  const point = (name: string, position: number, y: number): Landmark => ({
    name,
    position,
    y,
    isApproximate: section.isSketchedAt(position),
  });
  const yOf = ({ side, distance }: CableRoute, position: number): number => section.beside(side, distance, position);
  const on = (route: CableRoute, name: string, position: number): Landmark =>
    point(name, position, yOf(route, position));
  const stretches = numberedStretches(project).flatMap((stretch, index, all) => {
    const { mark, low, high, route } = stretch;
    const isJoined = all[index - 1]?.route === route && all[index - 1]?.high === low;
    const bends = bendsOf(stretch, section.bends(), (position) => alignment.at(position, yOf(route, position)));
    return [
      ...(isJoined ? [] : [on(route, `začátek ${mark}`, low)]),
      ...bends.map((position, at) => on(route, `lom ${mark}.${at + 1}`, position)),
      on(route, `konec ${mark}`, high),
    ];
  });
  const across = (name: string, position: number, { low, high }: Extent): Landmark[] => [
    point(`${name}, levý konec`, position, low),
    point(`${name}, pravý konec`, position, high),
  ];
  const bores = numberedBores(project).flatMap(({ mark, position, route, length, across: extent }) => {
    if (extent) return across(mark, position, extent);
    if (length === undefined) return [on(route, `střed ${mark}`, position)];
    return [on(route, `začátek ${mark}`, position - length / 2), on(route, `konec ${mark}`, position + length / 2)];
  });
  const branches = spurs
    .filter(({ isBore }) => !isBore)
    .flatMap(({ pit, ...spur }) =>
      pit
        ? [point("odbočka, začátek v jámě", pit.position, pit.y), point("odbočka, konec", spur.position, pit.tip)]
        : across("odbočka", spur.position, spur),
    );
  return [...stretches, ...bores, ...branches];
}

/** The crossings, and all that is built or moved. An object of no stated state may be new. */
function objectPoints({ final, cabling: { terminals, section } }: Project, { coordinates }: Ground): Landmark[] {
  const built = terminals.filter((each) => isSupplied(each) || each.needs.some(({ isMoved }) => isMoved));
  const moved = final.works.filter(({ action }) => action === "moved").map(({ path }) => path);
  const boards = final.speedBoards.filter((board) => isSupplied(board) || moved.includes(board.path));
  return [
    ...final.crossings
      .flatMap(({ name }) => named(coordinates, name) ?? [])
      .map((each) => ({ ...each, name: `střed přejezdu ${each.name}` })),
    ...built.flatMap(({ label, spot }) => (spot ? [{ name: label, ...spot, y: spot.y ?? 0 }] : [])),
    ...boards.map(({ speed, position, track }) => ({
      name: `rychlostník ${speed} km/h`,
      position,
      y: section.axis(final.network.track(track), position),
      isApproximate: true,
    })),
  ];
}

/** The list of coordinates. It has no sheet without an alignment. */
export function settingOut(project: Project, title: string): Flow[] {
  const { ground, final } = project;
  if (!ground) return [];
  const isKnown = ({ position }: Landmark): boolean => covers(ground.alignment.extent, position);
  const objects = objectPoints(project, ground);
  const routes = routePoints(project, ground);
  const all = [...objects, ...routes];
  const listed = all.filter(isKnown);
  const table = (caption: string, points: readonly Landmark[]): Block[] =>
    tableBlocks(
      caption,
      COLUMNS,
      points.filter(isKnown).map((point) => {
        const { name, position, Y, X, isApproximate } = coordinatesOf(ground.alignment, point);
        const km = formatKm(final.line.chainage.kmAt(position));
        const order = String(listed.indexOf(point) + 1);
        return {
          id: `point ${name}`,
          cells: [order, name + (isApproximate ? " *" : ""), km, formatNumber(Y, 2), formatNumber(X, 2)],
        };
      }),
    );
  const within = (metres: number | undefined): string => `± ${metres === undefined ? "………" : formatNumber(metres)} m`;
  const notes = [
    "Souřadnicový systém S-JTSK. Souřadnice jsou vypočteny ze staničení a z osy trati; u domku a skříně platí pro jejich střed.",
    `Mezní odchylka vytyčení prvků je ${within(ground.tolerances.objects)}${routes.length > 0 ? `, kabelových tras ${within(ground.tolerances.routes)}` : ""}.`,
    listed.some(({ isApproximate }) => isApproximate) && "* Vzdálenost bodu od osy koleje bude upřesněna při vytyčení.",
    listed.length < all.length &&
      `Body mimo ${spanName(final, ground.alignment.extent)} budou vytyčeny podle staničení.`,
  ];
  const blocks = [
    ...table("Souřadnice prvků (S-JTSK)", objects),
    ...table("Souřadnice kabelových tras (S-JTSK)", routes),
  ];
  const panel = panelOf({ title, subtitle: "Seznam vytyčovaných bodů", notes });
  return [{ id: "setting-out", title: `${title}, vytyčované body`, blocks, panel }];
}
