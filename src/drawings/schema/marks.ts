import type { StateResults } from "../../calc/results.js";
import type { Shape } from "../../content/drawing.js";
import { circle, line, pen, text, WEIGHT } from "../../content/shapes.js";
import type { Km } from "../../czech/km.js";
import { formatNumber } from "../../czech/numbers.js";
import {
  crossingName,
  detectorKind,
  headingOf,
  SIGNAL_NAMES,
  STRUCTURE_NAMES,
  tracksOfObject,
} from "../../project/lookup.js";
import type { ObjectState, ProjectData, State } from "../../project/types.js";
import { collide } from "../labels.js";
import { type LegendSymbol, proposedStartSymbol } from "../legend.js";
import { colourOf, inState, layerOf, nameLabel, penOf, TEXT } from "../style.js";
import { detectorSymbol, houseSymbol, signalSymbol, speedBoardSymbol, structureSymbol } from "../symbols.js";
import { crossingMark } from "./crossing.js";
import type { Mark } from "./mark.js";
import type { Rows } from "./rows.js";

interface Thing {
  readonly id: string;
  readonly label: string;
  readonly layer: string;
  readonly km: Km;
  readonly y: number;
  readonly shapes: readonly Shape[];
  readonly symbol?: LegendSymbol;
  readonly state?: ObjectState;
  readonly facts?: readonly unknown[];
}

function markOf({ chainage }: State, { id, label, layer, km, y, shapes, symbol, state, facts = [] }: Thing): Mark {
  const item = { id, layer: layerOf(layer, state), shapes, label, place: km, facts: JSON.stringify([state, ...facts]) };
  const hasState = !["starts", "chainage"].includes(layer);
  return {
    id,
    position: chainage.positionOf(km),
    km,
    y,
    items: [item],
    shown: [hasState ? { symbol, state } : { symbol }],
  };
}

/** A bare place in the km band, which a longer object or a dimension starts or ends at. */
function station({ chainage }: State, id: string, km: Km, y: number, shapes: readonly Shape[] = []): Mark {
  return {
    id,
    position: chainage.positionOf(km),
    km,
    y,
    items: shapes.length > 0 ? [{ id, layer: "tracks", shapes }] : [],
    shown: [],
  };
}

function signals({ data }: State, rows: Rows): Thing[] {
  return (data.signals ?? []).flatMap((signal) => {
    const { name, kind, km, direction, side = "right", state } = signal;
    const heading = headingOf(data.line, direction);
    return tracksOfObject(data, signal).map((track) => {
      const y = rows.beside(track, side === "right" ? heading : -heading, 6.5);
      const shapes = [
        ...signalSymbol(kind, [0, y], heading, state),
        nameLabel(name, [-heading * 1.6, y + 1.05], state, { anchor: heading > 0 ? "end" : "start" }),
      ];
      return {
        id: `signal ${name}`,
        label: `${SIGNAL_NAMES[kind]} ${name}`,
        layer: "signals",
        km,
        y,
        shapes,
        symbol: kind,
        state,
        facts: [kind, direction, side, track],
      };
    });
  });
}

function detectors({ data }: State, rows: Rows): Thing[] {
  return (data.detectors ?? []).flatMap((detector) =>
    tracksOfObject(data, detector).map((track): Thing => {
      const { name, km, state } = detector;
      const [y, kind] = [rows.y(track), detectorKind(data, detector)];
      const shapes = [
        ...detectorSymbol(kind, [0, y], state),
        nameLabel(name, [0.9, rows.beside(track, -1, 3.6)], state),
      ];
      return {
        id: `detector ${name}`,
        label: name,
        layer: "detectors",
        km,
        y,
        shapes,
        symbol: kind ?? "detector",
        state,
        facts: [kind, track],
      };
    }),
  );
}

function speedBoards({ data }: State, rows: Rows): Thing[] {
  return (data.speedBoards ?? []).map(({ km, speed, direction, track, state }) => {
    const heading = headingOf(data.line, direction);
    const y = rows.beside(track, heading, 6.5);
    const shapes = [
      ...speedBoardSymbol([0, y], heading, state),
      nameLabel(formatNumber(speed, 0), [heading * 7, y + 1.05], state, { anchor: "middle" }),
    ];
    return {
      id: `speed-board ${km} ${direction}`,
      label: `rychlostník ${formatNumber(speed)} km/h`,
      layer: "speed-boards",
      km,
      y,
      shapes,
      symbol: "speed-board",
      state,
      facts: [speed, track],
    };
  });
}

function fixtures({ data }: State, rows: Rows): Thing[] {
  const { top, bottom } = rows.line;
  const structures = (data.structures ?? []).map(({ kind, km, state }): Thing => {
    const shapes = structureSymbol(kind, 0, top, bottom, state);
    return {
      id: `structure ${km}`,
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
  const houses = data.crossings.flatMap((crossing): Thing[] => {
    const { km, side, state } = crossing.house ?? {};
    if (km === undefined || side === undefined) return [];
    const y = side === "left" ? -19 : rows.bottom + 19;
    const shapes = [...houseSymbol([0, y], 7, 4.5, state), nameLabel("RD", [4.8, y + 1.05], state)];
    return [
      {
        id: `house ${crossingName(crossing)}`,
        label: `reléový domek ${crossingName(crossing)}`,
        layer: "houses",
        km,
        y: y - 2.25,
        shapes,
        symbol: "house",
        state,
        facts: [side],
      },
    ];
  });
  const hectometres = (data.line.hectometres ?? []).map(({ km, length }): Thing => {
    const shapes = [
      line(pen(WEIGHT.medium), [0, -21], [0, -17.5]),
      text(`hektometr ${formatNumber(length)} m`, [1.2, -18.2], TEXT),
    ];
    return {
      id: `hectometre ${km}`,
      label: "nepravidelný hektometr",
      layer: "chainage",
      km,
      y: -21,
      shapes,
      facts: [length],
    };
  });
  return [...structures, ...houses, ...hectometres];
}

type Siding = NonNullable<ProjectData["sidings"]>[number];

export interface SidingEnd {
  /** The mark that it lies at, and how far from that the straight part starts. */
  readonly mark: string;
  readonly dx: number;
  readonly km: Km;
  /** +1 if the siding runs on toward higher km. */
  readonly inward: number;
  readonly isOpen: boolean;
}

export function sidingEnds({ data, chainage }: State, rows: Rows, siding: Siding): SidingEnd[] {
  const ends = [siding.from, siding.to].map((end) => ({
    end,
    turnout: data.turnouts?.find(({ name }) => name === end),
  }));
  const [from = 0, to = 0] = ends.map(({ end, turnout }) => chainage.positionOf(turnout?.km ?? end));
  return ends.map(({ end, turnout }, index) => {
    const inward = (from <= to ? 1 : -1) * (index === 0 ? 1 : -1);
    const dx = turnout ? inward * Math.abs(rows.y(turnout.track) - rows.y(siding.name)) * 0.8 : 0;
    return {
      mark: turnout ? `turnout ${end}` : `siding ${siding.name} end ${index + 1}`,
      dx,
      km: turnout?.km ?? end,
      inward,
      isOpen: !turnout,
    };
  });
}

function trackwork(state: State, rows: Rows): Mark[] {
  const ends = (state.data.sidings ?? []).flatMap((siding) =>
    sidingEnds(state, rows, siding).map((end) => ({ ...end, siding, y: rows.y(siding.name) })),
  );
  // A siding's name stands on its outer side, unless only the inner one is free of platforms.
  const sideOf = ({ name, side }: Siding): number => {
    const outer = side === "left" ? -1 : 1;
    return rows.clearance(name, outer) > rows.clearance(name, -outer) ? -outer : outer;
  };
  const nameOf = ({ siding, dx, inward }: (typeof ends)[number]): Shape[] =>
    inward > 0
      ? [
          nameLabel(
            `kolej ${siding.name}`,
            [dx + 3.5, rows.beside(siding.name, sideOf(siding), 3) + 1.05],
            siding.state,
          ),
        ]
      : [];
  const turnouts = (state.data.turnouts ?? []).map(({ name, km, track, state: own }) => {
    const y = rows.y(track);
    const branches = ends.filter(({ mark }) => mark === `turnout ${name}`);
    const lines = branches.flatMap((end) => [
      line({ ...penOf(end.siding.state), width: WEIGHT.medium }, [0, y], [end.dx, end.y]),
      ...nameOf(end),
    ]);
    const point = inState([circle({ pen: penOf(own), fill: colourOf(own) }, [0, y], 0.7)], own);
    const inward = branches[0]?.inward ?? -1;
    const toward = (branches[0]?.y ?? y + 1) > y ? -1 : 1;
    const spots = [toward, -toward].flatMap((side) =>
      [inward, -inward].map((hand) =>
        nameLabel(name, [hand * 2.6, rows.beside(track, side, 3.2) + 1.05], own, {
          anchor: hand > 0 ? "start" : "end",
        }),
      ),
    );
    const label = spots.find((spot) => !collide([spot], lines)) ?? spots[0];
    return markOf(state, {
      id: `turnout ${name}`,
      label: `výhybka ${name}`,
      layer: "turnouts",
      km,
      y,
      shapes: [...lines, ...point, ...(label ? [label] : [])],
      symbol: "turnout",
      state: own,
      facts: [track],
    });
  });
  const open = ends
    .filter(({ isOpen }) => isOpen)
    .map((end) => {
      const { mark, km, inward, y, siding } = end;
      const onward = siding.leadsTo
        ? [text(`směr ${siding.leadsTo}`, [-inward * 2, y + 1.05], TEXT, { anchor: inward > 0 ? "end" : "start" })]
        : [];
      return station(state, mark, km, y, [...onward, ...nameOf(end)]);
    });
  const platforms = (state.data.platforms ?? []).flatMap(({ name, from, to, track, side }, index) => {
    const y = rows.y(track) + (side === "left" ? -5.6 : 5.6);
    const [low = from, high = to] = [from, to].sort(
      (a, b) => state.chainage.positionOf(a) - state.chainage.positionOf(b),
    );
    return [
      station(state, `platform ${index} start`, low, y, [text(name, [1.5, y + 1.05], TEXT)]),
      station(state, `platform ${index} end`, high, y),
    ];
  });
  return [...turnouts, ...open, ...platforms];
}

/** Start points that are no detector, and the places where one is proposed. */
function starts({ state, crossings }: StateResults, rows: Rows): Mark[] {
  return crossings.flatMap(({ crossing, approaches }) =>
    approaches.flatMap(({ approach, track, start, required, values, profile }): Mark[] => {
      if (start?.detector) return [];
      const [id, y] = [startId(crossingName(crossing), approach.direction, track), rows.y(track)];
      const stroke = line(pen(WEIGHT.thick), [0, y - 2], [0, y + 2]);
      const thing = { id, label: `začátek přibližovacího úseku ${crossingName(crossing)}`, layer: "starts", y };
      if (start) return [markOf(state, { ...thing, km: start.km, shapes: [stroke], symbol: "start" })];
      // A start that is only measured has no km of its own.
      if (values.Lps)
        return [
          {
            id,
            position: profile.origin + profile.outward * values.Lps.value,
            y,
            items: [{ id, layer: "starts", shapes: [stroke] }],
            shown: [{ symbol: "start" }],
          },
        ];
      return approach.shortened
        ? []
        : [
            markOf(state, {
              ...thing,
              km: required.km,
              shapes: proposedStartSymbol([0, y]),
              symbol: "proposed",
            }),
          ];
    }),
  );
}

export function startId(crossing: string, direction: string, track: string): string {
  return `start ${crossing} ${direction} ${track}`;
}

/** Everything that has a place on the line. */
export function marksOf(results: StateResults, rows: Rows): Mark[] {
  const { state } = results;
  const { data } = state;
  const isKm = (end: string): boolean => !data.detectors?.some(({ name }) => name === end);
  const bare = [
    ...(data.line.speedLimits ?? []).flatMap(({ from, to }) => [from, to]),
    ...(data.sections ?? []).flatMap(({ from, to }) => [from, to].filter(isKm)),
    ...data.crossings.flatMap(({ approaches = [] }) =>
      approaches.flatMap((each) => each.roadLightsTrigger ?? []).filter(isKm),
    ),
  ];
  return [
    ...data.crossings.map((crossing) => crossingMark(state, crossing, rows)),
    ...trackwork(state, rows),
    ...[detectors, signals, speedBoards, fixtures]
      .flatMap((things) => things(state, rows))
      .map((thing) => markOf(state, thing)),
    ...starts(results, rows),
    ...[...new Set(bare)].map((km) => station(state, `km ${km}`, km, rows.line.top)),
  ];
}
