import type { Shape } from "../../content/drawing.js";
import type { Km } from "../../czech/km.js";
import { circle, line, text, WEIGHT } from "../../graphics/shapes.js";
import type { State } from "../../model/types.js";
import type { ProjectData } from "../../schema/input.js";
import { collide } from "../labels.js";
import { colourOf, inState, nameLabel, penOf, TEXT } from "../style.js";
import { type Mark, markOf, station } from "./mark.js";
import type { Rows } from "./rows.js";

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

/** Turnouts, the ends of sidings and the ends of platforms. */
export function trackwork(state: State, rows: Rows): Mark[] {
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
