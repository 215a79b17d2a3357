import { least, named, unique } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import { movementsOf } from "../calc/movements.js";
import { freeSpot } from "../calc/placing.js";
import { undetectedLegs } from "../checks/detection.js";
import { sectionEndsOf } from "../model/input/lookup.js";
import type { Railway } from "../model/railway.js";
import { edgeOf } from "../model/site/edge.js";
import type { Heading } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Leg } from "../model/track/routes.js";
import { HAIR, legsWithin, routeOn, tracksOfRouteAt } from "../model/track/routes.js";
import type { Track } from "../model/track/tracks.js";
import { HORIZON, turnoutsAtEnds } from "../model/track/tracks.js";
import type { Point } from "./detectors.js";
import { isAt, isEquipped, pointsAtRoads, standingPoints } from "./detectors.js";
import type { Draft, Topic } from "./draft.js";
import { freeName } from "./draft.js";
import { kmAt, stateFor } from "./terms.js";

const SECTIONS: Topic = { kind: "sections" };
/** Metres by which a section may be longer than it must, to end at a detector that is there anyway. */
const SLACK = 100;

/** The points that bound the sections, and the track that lies between them. */
class Detection {
  readonly points: Point[];
  readonly #railway: Railway;
  /** What must be detected, and is in no section yet. */
  #open: Leg[] = [];

  constructor(railway: Railway) {
    this.points = standingPoints(railway);
    this.#railway = railway;
  }

  add(point: Point): Point {
    const twin = this.points.find((each) => isAt(each, point.track, point.position));
    if (!twin) this.points.push(point);
    return twin ?? point;
  }

  /** The ends of the sections that cover some legs. Those on either side of a road overlap on it. */
  sections(legs: readonly Leg[]): Point[][] {
    const needed = legs.flatMap((leg) => legsWithin([leg], leg.track));
    this.#open = needed;
    this.#separateTurnouts();
    const sections: Point[][] = [];
    for (const mayBeRoad of [false, true])
      for (const leg of needed.toSorted((a, b) => a.low - b.low)) {
        const cuts = this.points.filter(
          ({ track, position }) => track === leg.track.name && leg.low < position && position < leg.high,
        );
        const stops = [leg.low, ...cuts.map(({ position }) => position).sort((a, b) => a - b), leg.high];
        for (const [index, low] of stops.slice(0, -1).entries()) {
          const piece = { track: leg.track, low, high: stops[index + 1] ?? low };
          const isOpen = this.#open.some(
            (each) => each.track === leg.track && each.low < piece.high - 1 && each.high > low + 1,
          );
          if (isOpen && (mayBeRoad || !this.#isRoad(piece))) sections.push(this.#enclose(piece));
        }
      }
    return sections.filter(({ length }) => length > 1);
  }

  /** Whether a piece of track lies at a road and nowhere else. */
  #isRoad({ track, low, high }: Leg): boolean {
    return this.#railway.crossings.some(({ centre, site }) => {
      const isNear = Math.max(centre.position - low, high - centre.position) < SLACK;
      return isNear && low < centre.position && centre.position < high && named(site.frame.tracks, track.name);
    });
  }

  #pointAfter(track: Track, from: number, heading: Heading): Point | undefined {
    const ahead = this.points.filter((each) => each.track === track.name && (each.position - from) * heading > 0);
    return least(ahead, ({ position }) => position * heading);
  }

  /** A point a little way on from a position: one that is there, or a new one if there is room before the next junction. */
  #cut(track: Track, from: number, heading: Heading): Point | undefined {
    const { network, line } = this.#railway;
    const limit = network.next(track, from, heading)?.position ?? heading * HORIZON;
    const centre = { km: "", kmPath: "", position: from };
    const free = freeSpot(
      this.#railway,
      { edge: { position: from, outward: heading, centre }, route: routeOn(track) },
      1,
    );
    // A crossover, and a loop that is too short for more, is divided in its middle.
    const isShort =
      turnoutsAtEnds(track).length === 2 && (heading > 0 ? track.high - free.position : free.position - track.low) <= 0;
    const km = track.kind === "crossover" || isShort ? kmAt(this.#railway, (track.low + track.high) / 2) : free.km;
    const position = line.chainage.positionOf(km);
    const next = this.#pointAfter(track, from, heading);
    if (next && (next.position - position) * heading <= SLACK && (limit - next.position) * heading >= 0) return next;
    const hasRoom = (limit - position) * heading > 0 && (position - from) * heading > 0;
    return hasRoom ? this.add({ km, position, track: track.name, topic: SECTIONS, state: "new" }) : undefined;
  }

  /** Turnouts are a section of their own, which ends where their tracks have parted. */
  #separateTurnouts(): void {
    const { network } = this.#railway;
    const crossovers = network.tracks
      .filter(({ kind }) => kind === "crossover")
      .flatMap(({ low, high }) => [low, high]);
    for (const branch of network.tracks.filter(isInUse))
      for (const { position, track } of turnoutsAtEnds(branch)) {
        const tracks = [network.track(track), branch];
        if (!this.#open.some((leg) => tracks.includes(leg.track) && leg.low <= position && position <= leg.high))
          continue;
        for (const each of branch.kind === "crossover" ? [branch] : tracks)
          this.#cut(each, position, position === branch.ends.low?.position ? 1 : -1);
        // Two crossovers in one section would leave it open which of their tracks it lies on.
        const through = network.track(track);
        const next = network.next(through, position, 1)?.position ?? HORIZON;
        const isOpen = (this.#pointAfter(through, position, 1)?.position ?? HORIZON) > next;
        if (branch.kind === "crossover" && isOpen && crossovers.includes(next)) this.#cut(through, position, 1);
      }
  }

  /** Spreads from a piece of track in both directions, up to the next points. */
  #enclose(piece: Leg): Point[] {
    const { network } = this.#railway;
    const ends: Point[] = [];
    const seen = new Set<string>();
    const covered: Leg[] = [];
    const spread = (track: Track, from: number, heading: Heading): void => {
      const junction = network.next(track, from, heading);
      const limit = junction?.position ?? heading * HORIZON;
      const within = (point?: Point): Point | undefined =>
        point && (limit - point.position) * heading >= 0 ? point : undefined;
      const legTo = (to: number): Leg => ({ track, low: Math.min(from, to), high: Math.max(from, to) });
      const next = within(this.#pointAfter(track, from, heading));
      const { low, high } = legTo(next?.position ?? limit);
      const reaches = this.#open
        .filter((leg) => leg.track === track && leg.low < high && leg.high > low)
        .map((leg) => (heading > 0 ? Math.min(leg.high, high) : -Math.max(leg.low, low)));
      const needed = heading * Math.max(from * heading, ...reaches);
      const found = needed === limit || needed === next?.position ? next : (this.#cut(track, needed, heading) ?? next);
      const over = found && within(this.#pointAfter(track, found.position, heading));
      const isOverRoad =
        found &&
        over &&
        this.#isRoad({
          track,
          low: Math.min(found.position, over.position),
          high: Math.max(found.position, over.position),
        });
      const end = isOverRoad ? over : found;
      covered.push(legTo(end?.position ?? limit));
      if (end) ends.push(end);
      if (end || !junction) return;
      const [first] = junction.onward;
      const back = first ? (network.next(first, limit + heading * HAIR, heading > 0 ? -1 : 1)?.onward ?? []) : [];
      seen.add(`${track.name} ${limit} ${-heading}`);
      for (const [tracks, way] of [
        [junction.onward, heading],
        [back, heading > 0 ? -1 : 1],
      ] as const)
        for (const each of tracks)
          if (seen.size < seen.add(`${each.name} ${limit} ${way}`).size) spread(each, limit, way);
      // A dead end needs a detector too, for a section has two ends.
      if (!first) ends.push(...[this.#cut(track, limit - heading * 10, heading)].flatMap((each) => each ?? []));
    };
    const middle = piece.low + Math.min(0.5, (piece.high - piece.low) / 2);
    spread(piece.track, middle, -1);
    spread(piece.track, middle, 1);
    for (const { track, low, high } of covered)
      this.#open = this.#open.flatMap((leg) =>
        leg.track === track && leg.low < high && low < leg.high
          ? [
              { ...leg, high: low },
              { ...leg, low: high },
            ].filter((rest) => rest.low < rest.high)
          : [leg],
      );
    return unique(ends).sort((a, b) => a.position - b.position);
  }
}

/** A detector for every start that is a bare km, by the paths of the approaches that start there. */
function startPoints(draft: Draft, railway: Railway, detection: Detection): Map<Path, Point> {
  const points = new Map<Path, Point>();
  for (const crossing of railway.crossings) {
    const topic = { kind: "approaches", crossing: crossing.name } as const;
    for (const { start, run, path } of draft.wants(topic) ? crossing.approaches : []) {
      if (!start || start.detector || (crossing.state === "existing" && !draft.isOpen(`${path}.start`))) continue;
      const track = tracksOfRouteAt(run.route, start.position)[0]?.name ?? "";
      const point = detection.add({ km: start.km, position: start.position, track, topic, state: stateFor(crossing) });
      point.name ??= draft.orphans.get(`${path}.start`);
      points.set(`${path}.start`, point);
    }
  }
  return points;
}

/** Adds the detectors of some points, numbered along the line. A name that the file still uses is given first. */
function install(draft: Draft, railway: Railway, points: readonly Point[]): void {
  const taken = [
    ...(draft.input.stages ?? []).flatMap(({ detectors = [] }) => detectors),
    ...(draft.input.detectors ?? []),
  ];
  const names = [...taken, ...points.flatMap(({ name }) => (name === undefined ? [] : { name }))];
  const missed = unique((draft.input.sections ?? []).flatMap((each) => draft.unknownEnds(each)))
    .filter((name) => !named(names, name))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const prefix = railway.facts.report?.detection?.kind === "track-circuits" ? "IS" : "PB";
  for (const point of points.toSorted((a, b) => a.position - b.position)) {
    if (point.name !== undefined && named(taken, point.name)) continue;
    point.name ??= missed.shift() ?? freeName(names, (index) => `${prefix}${index}`);
    const { name, km, track, topic = SECTIONS, state = point.circuit?.state ?? "new" } = point;
    for (const list of [names, taken]) list.push({ name, km });
    draft.append(topic, "detectors", { name, km, track: railway.network.tracks.length > 1 ? track : undefined, state });
  }
}

/** The detectors at the starts and the roads, and sections over all that a movement must be detected on. */
export function proposeDetection(draft: Draft): void {
  const { railway, crossings } = draft.results.final;
  const detection = new Detection(railway);
  const starts = startPoints(draft, railway, detection);
  for (const point of pointsAtRoads(draft, railway)) detection.add(point);
  const isBuilt = starts.size > 0 || crossings.some(({ crossing }) => crossing.state !== "existing");
  const needed = (isBuilt ? crossings : []).flatMap((result) => {
    const { crossing, uncovered } = result;
    const moving = movementsOf(result).filter((each) =>
      crossing.isManual ? each.result : !uncovered.some((path) => path === each),
    );
    const roads = (isEquipped(draft, crossing) ? crossing.site.frame.tracks : []).map(({ name, track }) => ({
      ...{ track: name, reach: 0, edge: edgeOf(crossing.site, crossing.centre, name, 1) },
      run: { direction: "odd", route: routeOn(track) } as const,
    }));
    return [...moving, ...roads].flatMap((movement) => undetectedLegs(railway, crossing, movement));
  });
  const sections = draft.wants(SECTIONS) ? detection.sections(needed) : [];
  // A bare km will do for the end of a plain section, and for a start only while no detector is listed at all.
  const areListed = railway.detectors.length > 0 || detection.points.some(({ isStanding }) => !isStanding);
  const listed = [...sections.filter(({ length }) => length > 2).flat(), ...(areListed ? starts.values() : [])];
  install(
    draft,
    railway,
    detection.points.filter((point) => !point.isStanding || listed.includes(point)),
  );
  for (const [path, { name, topic = SECTIONS }] of starts) if (name !== undefined) draft.put(topic, path, name);

  const stated = (draft.input.sections ?? [])
    .filter(isInUse)
    .map((each) => sectionEndsOf(each).map(({ typed }) => typed));
  const temporary = (draft.input.stages ?? []).flatMap((stage) => stage.sections ?? []);
  for (const points of sections.sort((a, b) => (a[0]?.position ?? 0) - (b[0]?.position ?? 0))) {
    const ends = points.map(({ name, km }) => name ?? km);
    // One whose detector was deleted is whole again.
    if (stated.some((own) => ends.every((end) => own.includes(end)))) continue;
    stated.push(ends);
    const [from, to] = ends;
    const isBare = points.some(({ name }) => name === undefined) && railway.network.tracks.length > 1;
    draft.append(SECTIONS, "sections", {
      name: freeName(
        [...(draft.input.sections ?? []), ...temporary],
        (index) => `${ends.length > 2 ? "V" : "T"}${index}`,
      ),
      ...(ends.length > 2 ? { ends } : { from, to, track: isBare ? points[0]?.track : undefined }),
      state: points.every(({ state }) => state === "temporary") ? "temporary" : "new",
    });
  }
}
