import type { Maker } from "../../checks/design.js";
import { formatKm } from "../../czech/km.js";
import { formatNumber, round } from "../../czech/numbers.js";
import { capitalise } from "../../czech/words.js";
import { knownWaste } from "../../law/waste.js";
import { groupBy, total } from "../../lists.js";
import type { Crossing } from "../../model/crossing.js";
import type { Project } from "../../model/project.js";
import type { Railway } from "../../model/railway.js";
import type { ObjectState } from "../../model/terms.js";
import { SIGNAL_NAMES } from "../../model/terms.js";
import type { Input } from "../../schema/input.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";

interface Row {
  readonly name: string;
  readonly unit: string;
  readonly quantity?: number;
  readonly source: string;
}

/** Pieces of one kind, and what they were counted from. */
interface Piece {
  readonly name: string;
  readonly count: number;
  readonly state?: ObjectState;
  readonly owner?: string;
  readonly source?: string;
}

const DETECTOR_NAMES = { "axle-counter": "Počítací bod", "insulated-joint": "Izolovaný styk" };

function crossingPieces(crossing: Crossing): Piece[] {
  const owner = `přejezd ${crossing.name}`;
  const { site, battery } = crossing;
  const { house } = site;
  const posts = site.posts.flatMap((post): Piece[] => {
    const common = {
      state: post.state,
      owner,
      source: site.arePostsStated ? post.name : "nejmenší sestava pro daný druh závor",
    };
    const boom = `Závora${post.boomLength ? ` s břevnem délky ${formatNumber(post.boomLength)} m` : ""}`;
    return [
      { name: "Stožár výstražníku nebo závory", count: 1, ...common },
      { name: "Výstražník", count: post.lights, ...common },
      { name: boom, count: post.boom ? 1 : 0, ...common },
    ];
  });
  const batteryName =
    battery &&
    [
      "Baterie",
      battery.voltage && `${formatNumber(battery.voltage)} V`,
      `${formatNumber(battery.capacity)} Ah`,
      battery.type && `(${battery.type})`,
    ]
      .filter(Boolean)
      .join(" ");
  return [
    ...posts,
    ...(house ? [{ name: "Reléový domek", count: 1, state: house.state, owner }] : []),
    ...(batteryName ? [{ name: batteryName, count: 1, state: battery?.state, owner }] : []),
  ];
}

function piecesOf(railway: Railway): Piece[] {
  return [
    ...[...railway.crossings, ...railway.otherCrossings.flatMap(({ former }) => former ?? [])].flatMap(crossingPieces),
    ...railway.signals.map(({ name, kind, fixed, state }) => ({
      name: capitalise(SIGNAL_NAMES[kind]) + (fixed ? ", neproměnné provedení" : ""),
      count: 1,
      state,
      source: name,
    })),
    ...railway.detectors.map((detector) => {
      const { kind } = detector;
      return {
        name: kind ? DETECTOR_NAMES[kind] : "Počítací bod nebo izolovaný styk",
        count: 1,
        state: detector.state,
        source: detector.name,
      };
    }),
    ...railway.speedBoards.map(({ speed, state, km }) => ({
      name: "Rychlostník",
      count: 1,
      state,
      source: `${formatNumber(speed)} km/h v km ${formatKm(km)}`,
    })),
  ].filter(({ count }) => count > 0);
}

function counted(pieces: readonly Piece[], state: ObjectState | undefined): Row[] {
  return groupBy(
    pieces.filter((piece) => piece.state === state),
    ({ name }) => name,
  ).map(([name, own]) => {
    const sources = groupBy(own, ({ owner = "" }) => owner).map(([owner, each]) =>
      [owner, [...new Set(each.flatMap(({ source }) => source ?? []))].join(", ")].filter(Boolean).join(": "),
    );
    return { name, unit: "ks", quantity: total(own.map(({ count }) => count)), source: sources.join("; ") };
  });
}

/** A type has a total only when every one of its cables has a length. */
function cableRows({ report }: Input): Row[] {
  return groupBy(report?.cabling?.cables ?? [], ({ type }) => type).map(([name, cables]) => {
    const lengths = cables.flatMap(({ length }) => length ?? []);
    const source = cables
      .map(({ purpose, length }) =>
        [purpose, length === undefined ? "délka neuvedena" : `${formatNumber(length)} m`].filter(Boolean).join(": "),
      )
      .join("; ");
    return {
      name,
      unit: "m",
      quantity: lengths.length === cables.length ? round(total(lengths), 6) : undefined,
      source,
    };
  });
}

function quantitiesView({ paperwork: { facts: data }, final, stages }: Project): View {
  const pieces = piecesOf(final);
  const { dismantling = [], waste = [] } = data.report ?? {};
  const isInherited = (piece: Piece): boolean => pieces.some((each) => JSON.stringify(each) === JSON.stringify(piece));
  const byDesigner = "údaj projektanta";
  const groups: { kind: string; stage?: string; rows: Row[] }[] = [
    { kind: "new", rows: counted(pieces, "new") },
    { kind: "unstated", rows: counted(pieces, undefined) },
    { kind: "temporary", rows: counted(pieces, "temporary") },
    ...stages.map((state) => ({
      kind: "temporary",
      stage: state.stage?.name,
      rows: counted(
        piecesOf(state).filter((piece) => !isInherited(piece)),
        "temporary",
      ),
    })),
    { kind: "cables", rows: cableRows(data) },
    {
      kind: "dismantling",
      rows: [
        ...counted(pieces, "removed"),
        ...dismantling.map(({ name, quantity, unit = "" }) => ({ name, quantity, unit, source: byDesigner })),
      ],
    },
    {
      kind: "waste",
      rows: waste
        .map(({ code, quantity, ...own }) => ({ ...own, ...knownWaste(code), code, quantity }))
        .map(({ code, name, category, quantity }) => ({
          name: `${code} ${name} (${category})`,
          unit: "t",
          quantity,
          source: "tabulka odpadů v technické zprávě",
        })),
    },
    { kind: "own", rows: (data.quantities ?? []).map((item) => ({ source: byDesigner, ...item })) },
  ];
  let number = 0;
  return {
    groups: groups
      .filter(({ rows }) => rows.length > 0)
      .map((group) => ({ ...group, rows: group.rows.map((row) => ({ ...row, order: ++number })) })),
  };
}

export const makeQuantities: Maker = (order) =>
  documentOf(order, { template: "quantities", layout: "form", view: quantitiesView(order.project) });
