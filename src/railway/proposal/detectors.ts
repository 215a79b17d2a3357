import { named } from "../../base/lists.js";
import type { Spot } from "../calc/placing.js";
import { freeSpot } from "../calc/placing.js";
import { SAME_PLACE } from "../checks/detection.js";
import type { Crossing } from "../model/crossing.js";
import { rulesOf } from "../model/design-rules.js";
import type { Railway } from "../model/railway.js";
import { distanceFrom, edgeOf } from "../model/site/edge.js";
import type { ObjectState } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Section } from "../model/track/lineside.js";
import { endedBefore, straightFrom, tracksOfRouteAt } from "../model/track/routes.js";
import type { Draft, Topic } from "./draft.js";
import { stateFor } from "./terms.js";

/** Metres beyond its own place within which another detector does as well. */
const NEAR_ROAD = 50;

/** A place on one track where trains are detected, or are to be. */
export interface Point extends Spot {
  readonly track: string;
  /** Of its detector, once it has one. */
  name?: string;
  /** The name of the deleted detector that it replaces. */
  readonly orphan?: string;
  readonly isStanding?: boolean;
  /** The track circuit that ends there. */
  readonly circuit?: Section;
  /** The part of the proposal that needs it. */
  readonly topic?: Topic;
  readonly state?: ObjectState;
}

export function isAt(point: Point, track: string, position: number): boolean {
  return point.track === track && Math.abs(point.position - position) <= SAME_PLACE;
}

/** Whether it ends a track circuit that covers a position. */
export function isInCircuit({ circuit }: Point, position: number): boolean {
  return circuit !== undefined && circuit.low < position && position < circuit.high;
}

/** The detectors and the ends of sections that the project states. */
export function standingPoints({ detectors, sections, line }: Railway): Point[] {
  const ends = sections.filter(isInUse).flatMap((section) =>
    section.ends.flatMap(({ km, position, detector }) =>
      (detector?.tracks ?? (section.tracks.length > 0 ? section.tracks : line.tracks)).map((track) => ({
        ...{ km, position, track, name: detector?.name },
        circuit: section.kind === "insulated-joint" ? section : undefined,
      })),
    ),
  );
  const own = detectors
    .filter(isInUse)
    .flatMap(({ km, position, name, tracks }) => tracks.map((track) => ({ km, position, track, name })));
  return [...own, ...ends].map((point) => ({ ...point, isStanding: true }));
}

/** The detection of a crossing that stays is a fact of the site. */
export function isEquipped(draft: Draft, { state, name }: Crossing): boolean {
  return state !== "existing" && draft.wants({ kind: "detectors", crossing: name });
}

/** Those that the roads still lack, on each side and track. */
export function pointsAtRoads(draft: Draft, railway: Railway): Point[] {
  const standing = standingPoints(railway);
  return railway.crossings
    .filter((crossing) => isEquipped(draft, crossing))
    .flatMap((crossing) =>
      crossing.site.frame.tracks.flatMap(({ name, track }) =>
        ([-1, 1] as const).flatMap((outward): Point[] => {
          const edge = edgeOf(crossing.site, crossing.centre, name, outward);
          const route = straightFrom(railway.network, track, crossing.centre.position, outward);
          const spot = freeSpot(railway, { edge, route }, rulesOf(railway).detectorGap, true);
          const serves = (point: Point): boolean =>
            named(tracksOfRouteAt(route, point.position), point.track) !== undefined &&
            distanceFrom(edge, point.position) > 0 &&
            (distanceFrom(edge, point.position) <= distanceFrom(edge, spot.position) + NEAR_ROAD ||
              isInCircuit(point, edge.position));
          if (standing.some(serves) || endedBefore(route, spot.position)) return [];
          const topic = { kind: "detectors", crossing: crossing.name } as const;
          return [
            {
              ...spot,
              track: tracksOfRouteAt(route, spot.position)[0]?.name ?? name,
              topic,
              state: stateFor(crossing),
            },
          ];
        }),
      ),
    );
}
