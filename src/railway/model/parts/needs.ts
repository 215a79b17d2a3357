import { least, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import { isWithin } from "../../../input/source/paths.js";
import type { Cable } from "../cables/cable.js";
import type { Cabling } from "../cables/cabling.js";
import { joinedTo } from "../cables/orders.js";
import type { Terminal } from "../cables/terminals.js";
import type { Crossing } from "../crossing.js";
import { crossingsOf, housedAt, spanOf } from "../ownership.js";
import type { Railway } from "../railway.js";
import type { Extent } from "../track/line.js";
import { extentOf } from "../track/line.js";
import type { Detector, Section } from "../track/lineside.js";

// Which crossings need each thing. Whatever has a path and a place needs no rule here: it goes with the nearest crossing.

/** Anything of the model that lies on the line. */
export interface Thing extends Partial<Extent> {
  readonly path: Path;
  readonly name?: string;
  readonly state?: string;
  readonly position?: number;
  readonly ends?: readonly { readonly position: number }[];
}

/** Metres from a crossing within which a detector is its own, whoever else starts from it. */
const AT_THE_ROAD = 50;

export function extentOfThing({ position, low, high, ends }: Thing): Extent | undefined {
  if (low !== undefined && high !== undefined) return { low, high };
  const positions = position === undefined ? (Array.isArray(ends) ? ends.map((end) => end.position) : []) : [position];
  return positions.length > 0 ? extentOf(Math.min(...positions), Math.max(...positions)) : undefined;
}

export function isThing(value: unknown): value is Thing {
  return typeof (value as Thing | undefined)?.path === "string" && extentOfThing(value as Thing) !== undefined;
}

/** Those in any list of a railway or a line, so that a list that is added later is found too. */
export function thingsIn(holder: object): Thing[] {
  return Object.values(holder).flatMap((list) => (Array.isArray(list) ? list.filter(isThing) : []));
}

export function overlaps(a: Extent, b: Extent): boolean {
  return a.low <= b.high && b.low <= a.high;
}

export function contains(outer: Extent, inner: Extent): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

/** Whether the job does anything with it. */
export function isWorkedOn({ works }: Railway, { path, state = "existing" }: Thing): boolean {
  return state !== "existing" || works.some((work) => work.path === path && work.action !== "kept");
}

function nearestTo(crossings: readonly Crossing[], extent: Extent | undefined): Crossing[] {
  const middle = extent ? (extent.low + extent.high) / 2 : 0;
  return [least(crossings, ({ centre }) => Math.abs(centre.position - middle)) ?? []].flat();
}

function orElse<T>(...lists: readonly (readonly T[])[]): readonly T[] {
  return lists.find(({ length }) => length > 0) ?? [];
}

/** Those whose approaches it lies within or, if there are none, reaches into. */
function needingSection(crossings: readonly Crossing[], section: Section): readonly Crossing[] {
  return orElse(
    crossings.filter((each) => contains(spanOf(each), section)),
    crossings.filter((each) => overlaps(spanOf(each), section)),
  );
}

function needingDetector({ crossings, sections }: Railway, detector: Detector): readonly Crossing[] {
  const naming = crossings.filter(({ approaches }) =>
    approaches.some(({ start, trigger }) => start?.detector === detector || trigger?.detector === detector),
  );
  const bounded = sections.filter(({ ends }) => ends.some((end) => end.detector === detector));
  const beside = crossings.filter(({ centre }) => Math.abs(centre.position - detector.position) <= AT_THE_ROAD);
  return [
    ...naming,
    ...orElse(
      bounded.flatMap((each) => needingSection(crossings, each)),
      beside,
    ),
  ];
}

/** The paths of the crossings that need a thing, by the path at which that is written. */
export function needsOf(states: readonly [Railway, ...Railway[]], cabling: Cabling): Map<Path, readonly Path[]> {
  const [final] = states;
  const needs = new Map<Path, readonly Path[]>();
  const note = (path: Path, crossings: readonly Path[]): void => {
    if (crossings.length > 0 && !needs.has(path)) needs.set(path, unique(crossings));
  };
  for (const railway of states) {
    const { crossings, origin } = railway;
    const add = (path: Path, needing: readonly Crossing[]): void =>
      note(
        origin(path),
        needing.map((each) => each.path),
      );
    for (const crossing of crossings) {
      note(crossing.path, [crossing.path]);
      const change = (crossing.change && railway.stage?.facts.crossings?.indexOf(crossing.change)) ?? -1;
      if (change >= 0) note(`${railway.stage?.path}.crossings.${change}`, [crossing.path]);
      for (const key of ["house", "battery", "mains"]) add(`${crossing.path}.${key}`, housedAt(crossings, crossing));
    }
    for (const each of railway.sections) add(each.path, needingSection(crossings, each));
    for (const each of railway.detectors) add(each.path, needingDetector(railway, each));
    for (const each of railway.signals)
      add(
        each.path,
        crossingsOf(railway, each).map(({ crossing }) => crossing),
      );
    for (const each of [...thingsIn(railway), ...thingsIn(railway.network)])
      if (isWorkedOn(railway, each)) add(each.path, nearestTo(crossings, extentOfThing(each)));
    const { stage, line } = railway;
    // A stage that slows the whole line or closes a track concerns every crossing.
    if (!stage || stage.facts.speed !== undefined || stage.facts.closedTracks) continue;
    const slowed = crossings.filter((each) => line.limitsOfAll.some((limit) => overlaps(spanOf(each), limit)));
    const changed = [...needs].flatMap(([path, needing]) => (isWithin(path, stage.path) ? needing : []));
    note(stage.path, [...changed, ...slowed.map(({ path }) => path)]);
  }

  // A house, a joint and a cabinet only pass cables on, so what lies beyond them decides.
  const isServed = (end: Terminal): boolean =>
    end.kind !== "house" && end.kind !== "km" && (end.kind !== "device" || end.device.kind !== "cabinet");
  const ofEnds = (ends: readonly Terminal[]): Path[] =>
    ends.flatMap(({ kind, path, owners }) =>
      kind === "km" ? [] : (needs.get(path) ?? owners.map((each) => each.path)),
    );
  const onward = cabling.cables.filter(({ from, to }) => from.kind !== "house" && to.kind !== "house");
  for (const { path, from, to } of cabling.cables.filter((each) => each.path.startsWith("cables."))) {
    const beyond = [from, to].flatMap((end) => joinedTo(end, onward));
    const place = extentOf(from.spot?.position ?? 0, to.spot?.position ?? 0);
    const nearest = nearestTo(final.crossings, place).map((each) => each.path);
    note(path, orElse(ofEnds([from, to].filter(isServed)), ofEnds(beyond.filter(isServed)), ofEnds(beyond), nearest));
  }
  const ofCables = (cables: readonly Cable[]): Path[] => cables.flatMap(({ path }) => needs.get(path) ?? []);
  for (const route of cabling.routes) {
    const cables = cabling.stretches.flatMap((each) => (each.route === route ? each.cables : []));
    note(
      route.path,
      orElse(
        ofCables(cables),
        nearestTo(final.crossings, route).map(({ path }) => path),
      ),
    );
  }
  for (const { structure, cables } of cabling.passages) note(structure.path, ofCables(cables));
  return needs;
}
