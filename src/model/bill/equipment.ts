import { formatKm } from "../../czech/km.js";
import { formatNumber } from "../../czech/numbers.js";
import { capitalise } from "../../czech/words.js";
import type { Crossing } from "../crossing.js";
import type { Project } from "../project.js";
import type { Railway } from "../railway.js";
import type { ObjectState } from "../terms.js";
import { SIGNAL_NAMES } from "../terms.js";
import type { Term } from "./items.js";

type Piece = Omit<Term, "state"> & { readonly state?: ObjectState };

const DETECTOR_NAMES = { "axle-counter": "Počítací bod", "insulated-joint": "Izolovaný styk" };

function crossingPieces({ name, path, state, site, battery, hasBlindSignal, hasCaneStop }: Crossing): Piece[] {
  const posts = site.posts.flatMap((post): Piece[] => {
    const label = `${name}/${post.name}${site.arePostsStated ? "" : ", nejmenší sestava"}`;
    const common = { state: post.state, label, shownIn: "plan", inputs: [post.path, `${path}.state`] } as const;
    const length = post.boomLength && `${formatNumber(post.boomLength)} m`;
    const boom = length ? { variant: length, name: `Závora s břevnem délky ${length}` } : {};
    return [
      { ...common, kind: "post", value: 1 },
      { ...common, kind: "light", value: post.lights },
      { ...common, kind: "boom", ...boom, value: Number(post.boom) },
      {
        ...common,
        kind: "cane-stop",
        value: Number(post.boom && hasCaneStop),
        inputs: [post.path, `${path}.equipment.caneStop`],
      },
    ];
  });
  const one = (key: string) =>
    ({ value: 1, label: name, shownIn: "report", inputs: [`${path}.${key}`, `${path}.state`] }) as const;
  const rating = battery && [
    battery.voltage && `${formatNumber(battery.voltage)} V`,
    `${formatNumber(battery.capacity)} Ah`,
    battery.type && `(${battery.type})`,
  ];
  return [
    ...posts,
    ...(hasBlindSignal ? [{ ...one("equipment.blindSignal"), kind: "blind-signal" as const, state }] : []),
    ...(site.house ? [{ ...one("house"), kind: "house" as const, state: site.house.state }] : []),
    ...(rating
      ? [
          {
            ...one("battery"),
            kind: "battery" as const,
            variant: rating.filter(Boolean).join(" "),
            state: battery?.state,
          },
        ]
      : []),
  ];
}

function piecesOf(railway: Railway): Piece[] {
  const one = (label: string, path: string, state?: ObjectState) =>
    ({ value: 1, label, state, shownIn: "schema", inputs: [railway.origin(path)] }) as const;
  return [
    ...[...railway.crossings, ...railway.otherCrossings.flatMap(({ former }) => former ?? [])].flatMap(crossingPieces),
    ...railway.signals.map(
      ({ name, kind, fixed, state, path }): Piece => ({
        ...one(name, path, state),
        kind: "signal",
        variant: fixed ? `${kind} fixed` : kind,
        name: capitalise(SIGNAL_NAMES[kind]) + (fixed ? ", neproměnné provedení" : ""),
      }),
    ),
    ...railway.detectors.map(
      ({ name, kind, state, path }): Piece => ({
        ...one(name, path, state),
        kind: "detector",
        variant: kind,
        name: kind && DETECTOR_NAMES[kind],
      }),
    ),
    ...railway.speedBoards.map(
      ({ speed, state, km, path }): Piece => ({
        ...one(`${formatNumber(speed)} km/h v km ${formatKm(km)}`, path, state),
        kind: "speed-board",
      }),
    ),
  ];
}

const FOUNDED: Partial<Record<Term["kind"], string>> = {
  post: "stožáru výstražníku nebo závory",
  signal: "návěstidla",
  house: "reléového domku",
};

/** The equipment that is put up or taken down, with the foundations of what is new. */
export function equipmentTerms({ final, stages, paperwork }: Project): Term[] {
  const pieces = piecesOf(final);
  const keyOf = ({ kind, variant, label, state, value }: Piece): string => [kind, variant, label, state, value].join();
  const inherited = new Set(pieces.map(keyOf));
  const ofStages = stages.flatMap((railway) =>
    piecesOf(railway)
      .filter((piece) => piece.state === "temporary" && !inherited.has(keyOf(piece)))
      .map((piece) => ({ ...piece, stage: railway.stage?.name })),
  );
  const terms = [...pieces, ...ofStages].flatMap(({ state, ...piece }): Term[] =>
    state === "existing" ? [] : [{ ...piece, state }],
  );
  const foundations = terms.flatMap((term): Term[] =>
    term.state === "new" && FOUNDED[term.kind]
      ? [{ ...term, kind: "foundation", variant: term.kind, name: `Základ ${FOUNDED[term.kind]}` }]
      : [],
  );
  const { add = [], remove = [] } = paperwork.facts.report?.roadSigns ?? {};
  const sign = (variant: string, state: "new" | "removed"): Term => ({
    kind: "road-sign",
    variant,
    state,
    value: 2,
    label: "z obou stran přejezdu",
    shownIn: "report",
    inputs: ["report.roadSigns"],
  });
  return [
    ...terms,
    ...foundations,
    ...add.map((each) => sign(each, "new")),
    ...remove.map((each) => sign(each, "removed")),
  ];
}
