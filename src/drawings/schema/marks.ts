import type { StateResults } from "../../calc/results.js";
import { formatNumber } from "../../czech/numbers.js";
import { line, pen, text, WEIGHT } from "../../graphics/shapes.js";
import {
  crossingName,
  detectorKind,
  headingOf,
  SIGNAL_NAMES,
  STRUCTURE_NAMES,
  tracksOfObject,
} from "../../model/lookup.js";
import type { State } from "../../model/types.js";
import { proposedStartSymbol } from "../legend.js";
import { nameLabel, TEXT } from "../style.js";
import { detectorSymbol, houseSymbol, signalSymbol, speedBoardSymbol, structureSymbol } from "../symbols.js";
import { crossingMark } from "./crossing.js";
import { type Mark, markOf, station, type Thing } from "./mark.js";
import type { Rows } from "./rows.js";
import { trackwork } from "./trackwork.js";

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
