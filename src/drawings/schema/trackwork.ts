import type { Shape } from "../../content/drawing.js";
import type { Km } from "../../czech/km.js";
import { circle, line, text, WEIGHT } from "../../graphics/shapes.js";
import type { Railway } from "../../model/railway.js";
import type { Siding } from "../../model/track/network.js";
import { collide } from "../labels.js";
import { colourOf, inState, nameLabel, penOf, TEXT } from "../style.js";
import { type Mark, markOf, station } from "./mark.js";
import type { Rows } from "./rows.js";

export interface SidingEnd {
  /** The mark that it lies at, and how far from that the straight part starts. */
  readonly mark: string;
  readonly dx: number;
  readonly km: Km;
  /** +1 if the siding runs on toward higher km. */
  readonly inward: number;
  readonly isOpen: boolean;
}

export function sidingEnds(rows: Rows, siding: Siding): SidingEnd[] {
  const [from, to] = [siding.ends[0].position, siding.ends[1].position];
  return siding.ends.map(({ km, turnout }, index) => {
    const inward = (from <= to ? 1 : -1) * (index === 0 ? 1 : -1);
    const dx = turnout ? inward * Math.abs(rows.y(turnout.track) - rows.y(siding.name)) * 0.8 : 0;
    return {
      mark: turnout ? `turnout ${turnout.name}` : `siding ${siding.name} end ${index + 1}`,
      dx,
      km,
      inward,
      isOpen: !turnout,
    };
  });
}

/** Turnouts, the ends of sidings and the ends of platforms. */
export function trackwork(railway: Railway, rows: Rows): Mark[] {
  const ends = railway.sidings.flatMap((siding) =>
    sidingEnds(rows, siding).map((end) => ({ ...end, siding, y: rows.y(siding.name) })),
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
  const turnouts = railway.turnouts.map(({ name, km, track, state: own }) => {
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
    return markOf(railway, {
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
      return station(railway, mark, km, y, [...onward, ...nameOf(end)]);
    });
  const platforms = railway.platforms.flatMap(({ name, ends: [{ km: low }, { km: high }], track, side }, index) => {
    const y = rows.y(track) + (side === "left" ? -5.6 : 5.6);
    return [
      station(railway, `platform ${index} start`, low, y, [text(name, [1.5, y + 1.05], TEXT)]),
      station(railway, `platform ${index} end`, high, y),
    ];
  });
  return [...turnouts, ...open, ...platforms];
}
