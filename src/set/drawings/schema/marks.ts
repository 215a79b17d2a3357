import type { Km } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import { groupBy, unique } from "../../../base/lists.js";
import type { Shape } from "../../../paper/content/drawing.js";
import { boundsOf, line, pen, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import type { StateResults } from "../../../railway/calc/results.js";
import type { Approach } from "../../../railway/model/approach.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import { housedAt } from "../../../railway/model/ownership.js";
import type { Railway } from "../../../railway/model/railway.js";
import { positionAt } from "../../../railway/model/site/edge.js";
import { isInUse, SIGNAL_NAMES, STRUCTURE_NAMES } from "../../../railway/model/terms.js";
import { jumpTitle } from "../../../railway/model/track/chainage.js";
import { tracksOfRouteAt } from "../../../railway/model/track/routes.js";
import { allLimits } from "../../../railway/model/track/speeds.js";
import { HORIZON } from "../../../railway/model/track/tracks.js";
import { proposedStartSymbol } from "../legend.js";
import { ownSymbol } from "../own-symbols.js";
import { stateOnLine, withFormerPlaces } from "../states.js";
import { nameLabel, TEXT } from "../style.js";
import { detectorSymbol, houseSymbol, signalSymbol, speedBoardSymbol, structureSymbol } from "../symbols.js";
import { crossingMark } from "./crossing.js";
import { devices } from "./devices.js";
import { type Mark, markOf, station, type Thing } from "./mark.js";
import { otherCrossingThing } from "./other-crossings.js";
import type { Rows } from "./rows.js";
import { trackwork } from "./trackwork.js";

const FORMER = ", dosavadní poloha";

/** How far a symbol reaches to the right (+1) or the left (−1) of its place. */
function reachOf(shapes: readonly Shape[] | undefined, toward: number): number {
  const { left, right } = boundsOf(shapes ?? []);
  return toward > 0 ? Math.max(0, right) : Math.min(0, left);
}

function signals(railway: Railway, rows: Rows): Thing[] {
  return withFormerPlaces(railway, railway.signals).flatMap(({ object: signal, km, state, isFormer }) => {
    const { name, kind, direction, side, heading } = signal;
    return signal.tracks.map((track) => {
      const toward = side === "right" ? heading : -heading;
      const y = rows.beside(track, toward, 6.5);
      const own = ownSymbol(rows.symbols, kind, [0, y], [heading, 0], state);
      const shapes = [
        ...(own ?? signalSymbol(kind, [0, y], heading, state)),
        nameLabel(name, [reachOf(own, -heading) - heading * 1.6, y + 1.05], state, {
          anchor: heading > 0 ? "end" : "start",
        }),
      ];
      return {
        id: `${isFormer ? "former " : ""}signal ${name}`,
        source: signal.path,
        label: `${SIGNAL_NAMES[kind]} ${name}${isFormer ? FORMER : ""}`,
        layer: "signals",
        shifts: rows.outward(toward, track),
        km,
        y,
        shapes,
        track,
        symbol: kind,
        state,
        facts: [kind, direction, side, track],
      };
    });
  });
}

function detectors(railway: Railway, rows: Rows): Thing[] {
  return withFormerPlaces(railway, railway.detectors).flatMap(({ object: detector, km, state, isFormer }) =>
    detector.tracks.map((track): Thing => {
      const { name } = detector;
      const [y, kind] = [rows.y(track), detector.kind];
      const own = ownSymbol(rows.symbols, kind ?? "detector", [0, y], [1, 0], state);
      const shapes = [
        ...(own ?? detectorSymbol(kind, [0, y], state)),
        nameLabel(name, [0.9, rows.beside(track, -1, Math.max(3.6, own ? y - boundsOf(own).top + 1.4 : 0))], state),
      ];
      return {
        id: `${isFormer ? "former " : ""}detector ${name}`,
        source: detector.path,
        label: isFormer ? name + FORMER : name,
        layer: "detectors",
        km,
        y,
        shapes,
        track,
        symbol: kind ?? "detector",
        state,
        facts: [kind, track],
      };
    }),
  );
}

/** The ends of sections that are given by their km alone. Only a track circuit's is known to be a joint. */
function sectionEnds(railway: Railway, rows: Rows): Mark[] {
  const { sections, detectors, network } = railway;
  const ends = sections.filter(isInUse).flatMap(({ ends, kind, tracks }) =>
    ends.flatMap(({ detector, km, position }) =>
      network
        .tracksAt(position)
        .filter(({ name }) => !detector && (tracks.includes(name) || network.tracks.length === 1))
        .filter(({ name }) => !detectors.some((each) => each.km === km && each.tracks.includes(name)))
        .map(({ name }) => ({ km, track: name, kind: kind === "insulated-joint" ? kind : undefined })),
    ),
  );
  return groupBy(ends, ({ km, track }) => `section end ${km} ${track}`).map(([id, [{ km, track, kind }]]) => {
    const y = rows.y(track);
    const symbol = kind ?? "detector";
    const shapes =
      ownSymbol(rows.symbols, symbol, [0, y], [1, 0], undefined) ?? detectorSymbol(kind, [0, y], undefined);
    return {
      ...station(railway, id, km, y),
      track,
      items: [{ id, layer: "section-ends", shapes }],
      shown: [{ symbol }],
    };
  });
}

function speedBoards(railway: Railway, rows: Rows): Thing[] {
  return railway.speedBoards.map((board) => {
    const { km, speed, direction, heading, track } = board;
    const state = stateOnLine(railway, board);
    const y = rows.beside(track, heading, 6.5);
    const own = ownSymbol(rows.symbols, "speed-board", [0, y], [heading, 0], state);
    const shapes = [
      ...(own ?? speedBoardSymbol([0, y], heading, state)),
      nameLabel(formatNumber(speed, 0), [own ? reachOf(own, heading) + heading * 4 : heading * 7, y + 1.05], state, {
        anchor: "middle",
      }),
    ];
    return {
      id: `speed-board ${km} ${direction}`,
      source: board.path,
      label: `rychlostník ${formatNumber(speed)} km/h`,
      layer: "speed-boards",
      shifts: rows.outward(heading, track),
      km,
      y,
      shapes,
      track,
      symbol: "speed-board",
      state,
      facts: [speed, track],
    };
  });
}

function fixtures(railway: Railway, rows: Rows): Thing[] {
  const structures = railway.structures.map(({ kind, path, km, position, state }): Thing => {
    const { top, bottom } = rows.spanAt(position);
    const shapes = structureSymbol(kind, 0, top, bottom, state);
    return {
      id: `structure ${km}`,
      source: path,
      label: STRUCTURE_NAMES[kind],
      layer: "structures",
      km,
      y: top - 3,
      shapes,
      symbol: kind,
      state,
      facts: [kind],
    };
  });
  const houses = railway.crossings.flatMap((crossing): Thing[] => {
    const isHostDrawn = railway.crossings.some(({ name }) => name === crossing.host);
    const { place, state, path } = crossing.site.house ?? (isHostDrawn ? undefined : crossing.sharedHouse) ?? {};
    if (!place) return [];
    const { km, side, position } = place;
    const { top, bottom } = rows.spanOf([...rows.drawnAt(position), ...crossing.site.frame.tracks]);
    const y = side === "left" ? top - 19 : bottom + 19;
    const symbol = ownSymbol(rows.symbols, "house", [0, y], [1, 0], state) ?? houseSymbol([0, y], 7, 4.5, state);
    const housed = unique([
      crossing.host,
      ...housedAt(railway.crossings, crossing).map(({ name }) => name),
      crossing.name,
    ]);
    const words = housed.length > 1 ? ["společný RD", `přejezdů ${listOf(housed)}`] : ["RD"];
    const shapes = [
      ...symbol,
      ...words.map((each, row) => nameLabel(each, [reachOf(symbol, 1) + 1.3, y + 1.05 + 4 * row], state)),
    ];
    return [
      {
        id: `house ${crossing.name}`,
        source: path,
        label: `reléový domek ${crossing.site.house ? crossing.name : crossing.host}`,
        layer: "houses",
        shifts: rows.outward(side === "left" ? -1 : 1),
        km,
        y: y - 2.25,
        shapes,
        symbol: "house",
        state,
        facts: [side],
      },
    ];
  });
  const note = (id: string, label: string, km: Km, words: string): Thing => ({
    id,
    label,
    layer: "chainage",
    km,
    y: -21,
    shapes: [line(pen(WEIGHT.medium), [0, -21], [0, -17.5]), text(words, [1.2, -18.2], TEXT)],
  });
  const hectometres = railway.line.hectometres.map(({ km, path, length }) => ({
    ...note(`hectometre ${km}`, "nepravidelný hektometr", km, `hektometr ${formatNumber(length)} m`),
    source: path,
    facts: [length],
  }));
  const jumps = railway.line.jumps.map((jump) => ({
    ...note(`jump ${jump.from}`, "skok staničení", jump.from, jumpTitle(jump)),
    source: jump.path,
    facts: [jump.to],
  }));
  return [
    ...structures,
    ...houses,
    ...hectometres,
    ...jumps,
    ...railway.otherCrossings.map((each) => otherCrossingThing(rows, each)),
  ];
}

/** Start points that are no detector, and the places where one is proposed. */
function starts({ railway, crossings }: StateResults, rows: Rows): Mark[] {
  return crossings.flatMap(({ crossing, approaches }) =>
    approaches.flatMap(({ approach, required, values }): Mark[] => {
      const { start, edge, run } = approach;
      if (start?.detector) return [];
      const position = start?.position ?? (values.Lps ? positionAt(edge, values.Lps.value) : required.position);
      const track = tracksOfRouteAt(run.route, position)[0]?.name;
      const [id, y] = [startId(crossing, approach), rows.y(track)];
      const stroke = line(pen(WEIGHT.thick), [0, y - 2], [0, y + 2]);
      const thing = {
        id,
        source: approach.path,
        label: `začátek přibližovacího úseku ${crossing.name}`,
        layer: "starts",
        y,
        track,
      };
      if (start) return [markOf(railway, { ...thing, km: start.km, shapes: [stroke], symbol: "start" })];
      // A start that is only measured has no km of its own.
      if (values.Lps)
        return [
          {
            id,
            position,
            track,
            y,
            items: [{ id, source: approach.path, layer: "starts", shapes: [stroke] }],
            shown: [{ symbol: "start" }],
          },
        ];
      return approach.shortened
        ? []
        : [
            markOf(railway, {
              ...thing,
              km: required.km,
              shapes: proposedStartSymbol([0, y]),
              symbol: "proposed",
            }),
          ];
    }),
  );
}

export function startId(crossing: Crossing, approach: Approach): string {
  return `start ${crossing.name} ${approach.id}`;
}

/** Everything that has a place on the line. */
export function marksOf(results: StateResults, rows: Rows): Mark[] {
  const { railway } = results;
  const boundaries = [
    ...railway.sections.flatMap(({ ends }) => ends),
    ...railway.crossings.flatMap(({ approaches }) => approaches.flatMap(({ trigger }) => trigger ?? [])),
  ];
  const bare = [
    ...[
      ...allLimits(railway.line),
      ...results.crossings.flatMap(({ approaches }) => approaches.flatMap(({ conditions }) => conditions)),
    ]
      .flatMap(({ low, high }) => [low, high])
      .flatMap((position) => (Math.abs(position) < HORIZON ? railway.line.chainage.kmAt(position, 3) : [])),
    ...boundaries.flatMap(({ detector, km }) => (detector ? [] : [km])),
    ...railway.stations.flatMap(({ ends }) => ends.map(({ km }) => km)),
  ];
  const standing = [
    ...[detectors, signals, speedBoards, devices, fixtures]
      .flatMap((things) => things(railway, rows))
      .map((thing) => markOf(railway, thing)),
    ...starts(results, rows),
    ...sectionEnds(railway, rows),
  ];
  // What stands on the track comes first, since what stands beside it can make way within the column.
  return [
    ...railway.crossings.map((crossing) => crossingMark(railway, crossing, rows)),
    ...standing,
    ...trackwork(railway, rows, standing),
    ...[...new Set(bare)].map((km) => station(railway, `km ${km}`, km, rows.line.top)),
  ];
}
