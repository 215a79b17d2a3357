import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least, named, total } from "../../base/lists.js";
import { movementsOf } from "../calc/movements.js";
import type { Movement } from "../calc/results.js";
import type { Crossing } from "../model/crossing.js";
import { roadOn } from "../model/crossing.js";
import type { Railway } from "../model/railway.js";
import { positionAt } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Extent } from "../model/track/line.js";
import type { Detector, Section } from "../model/track/lineside.js";
import { standsOn } from "../model/track/lineside.js";
import type { Leg } from "../model/track/routes.js";
import { legsWithin, routeOn, tracksOfRouteAt } from "../model/track/routes.js";
import { turnoutsAtEnds } from "../model/track/tracks.js";
import type { Observation } from "./check.js";
import { eachApproach, eachCrossing, eachState, objectSubject, runSubject } from "./check.js";

const DETECTOR_CLEARANCE = 5;
/** A detector farther from the crossing than this says nothing about that rule, so the assessment leaves it out. */
const NEAR_CROSSING = 50;
/** Metres within which two places are the same. */
export const SAME_PLACE = 0.5;

export const detectorDistance = eachCrossing(({ railway, crossing }) => {
  const crossed = crossing.site.frame.tracks;
  const points = [
    ...railway.detectors.filter(isInUse).map((place) => ({
      place,
      tracks: crossed.filter(({ track }) => standsOn(place, routeOn(track))).map(({ name }) => name),
    })),
    ...crossing.approaches.flatMap(({ start, track }) =>
      start && !start.detector ? [{ place: start, tracks: [track] }] : [],
    ),
  ]
    .filter(({ tracks }) => tracks.length > 0)
    .map(({ place, tracks }) => {
      const gaps = tracks
        .map((track) => roadOn(crossing, track))
        .map(({ low, high }) => Math.max(0, low - place.position, place.position - high));
      return { place, distance: round(Math.min(...gaps), 2, "down") };
    });
  const nearest = least(points, ({ distance }) => distance);
  return points
    .filter((point) => point.distance < DETECTOR_CLEARANCE || (point === nearest && point.distance <= NEAR_CROSSING))
    .map(({ place: { name, kmPath }, distance }) => ({
      about: name,
      path: kmPath,
      fault: distance < DETECTOR_CLEARANCE && faults.detectorTooClose(name, distance, DETECTOR_CLEARANCE),
      comparison: { detail: name, requirement: `≥ ${DETECTOR_CLEARANCE} m`, value: `${formatNumber(distance, 2)} m` },
    }));
});

function works(section: Section): boolean {
  return isInUse(section) && section.ends.every(({ detector }) => isInUse(detector ?? {}));
}

/** The parts of a leg that none of the sections covers. */
function gapsIn(leg: Leg, sections: readonly Section[]): Extent[] {
  const own = sections.flatMap((section): readonly Extent[] => {
    const { tracks, enclosure } = section;
    if (enclosure) return enclosure.legs.filter(({ track }) => track === leg.track);
    return (tracks.length === 0 ? leg.track.kind !== "siding" : tracks.includes(leg.track.name)) ? [section] : [];
  });
  const gaps: Extent[] = [];
  let reached = leg.low;
  for (const { low, high } of [...own.sort((a, b) => a.low - b.low), { low: leg.high, high: leg.high }]) {
    if (Math.min(low, leg.high) > reached + SAME_PLACE) gaps.push({ low: reached, high: Math.min(low, leg.high) });
    reached = Math.max(reached, high);
  }
  return gaps;
}

/** The track that a movement must be detected on, up to the road's far edge, and that is in no section. */
export function undetectedLegs(
  { sections }: Railway,
  crossing: Crossing,
  { edge, run, track, reach }: Pick<Movement, "edge" | "run" | "track" | "reach">,
): Leg[] {
  // A section that ends on one track and the next has the crossover between them too.
  const joined = (leg: Leg): Section[] =>
    sections
      .filter(works)
      .map((each) =>
        leg.track.kind === "crossover" &&
        turnoutsAtEnds(leg.track).some((turnout) => each.tracks.includes(turnout.track))
          ? { ...each, tracks: [leg.track.name] }
          : each,
      );
  const far = positionAt(edge, reach);
  const road = roadOn(crossing, track);
  return legsWithin(run.route, { low: Math.min(far, road.low), high: Math.max(far, road.high) }).flatMap((leg) =>
    gapsIn(leg, joined(leg)).map((gap) => ({ ...leg, ...gap })),
  );
}

/** Each piece of track is judged once, with the first movement that uses it. */
export const sectionCover = eachCrossing((context) => {
  const { railway, crossing } = context;
  const { sections, stage, line } = railway;
  if (!sections.some((each) => stage || isInUse(each))) return [];
  const reported: Leg[] = [];
  const isReported = (gap: Leg): boolean =>
    reported.some(
      ({ track, low, high }) => track === gap.track && low <= gap.low + SAME_PLACE && gap.high <= high + SAME_PLACE,
    );
  return movementsOf(context).flatMap((movement): Observation[] => {
    const { result } = movement;
    if (crossing.isManual && !result) return [];
    const isNamed = result?.approach.isFound === false;
    const gaps = undetectedLegs(railway, crossing, movement)
      .filter((gap) => isNamed || !isReported(gap))
      .sort((a, b) => a.low - b.low);
    const [first] = gaps;
    if (!first) return [];
    reported.push(...gaps);
    const high = gaps.reduce((end, gap) => (gap.low <= end ? Math.max(end, gap.high) : end), first.high);
    return [
      {
        subject: runSubject(crossing, movement),
        about: "sections",
        path: result?.approach.path ?? "sections",
        fault: faults.notDetected(formatKm(line.chainage.kmAt(first.low)), formatKm(line.chainage.kmAt(high))),
        shortfall: { value: total(gaps.map((gap) => gap.high - gap.low)), unit: "m" },
      },
    ];
  });
});

function freeName(detectors: readonly Detector[]): string {
  let number = detectors.length + 1;
  while (named(detectors, `PB${number}`)) number++;
  return `PB${number}`;
}

export const startDetected = eachApproach(({ railway, approach: { start, run } }) => {
  if (!start || start.detector) return [];
  const onRoute = railway.detectors.filter((each) => standsOn(each, run.route));
  const isDetected = onRoute.some((each) => isInUse(each) && Math.abs(each.position - start.position) <= SAME_PLACE);
  const areListed = onRoute.some((each) => railway.stage || isInUse(each));
  const [track] = tracksOfRouteAt(run.route, start.position);
  const detector = {
    name: freeName(railway.detectors),
    km: start.km,
    ...(railway.network.tracks.length > 1 && { track: track?.name }),
    state: "new",
  };
  return [
    {
      about: "start",
      path: start.kmPath,
      fault: areListed && !isDetected && faults.noDetectorAtStart(formatKm(start.km)),
      cure: railway.stage ? undefined : { path: "detectors", value: detector, append: true },
    },
  ];
});

export const sectionEnds = eachState(({ railway }) =>
  railway.sections
    .filter(isInUse)
    .flatMap(({ name, path, ends }) =>
      ends.flatMap(({ detector }) =>
        detector && !isInUse(detector)
          ? { subject: objectSubject(name), about: detector.name, path, fault: faults.endOutOfUse(detector.name) }
          : [],
      ),
    ),
);
