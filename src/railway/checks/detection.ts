import { formatKm } from "../../base/czech/km.js";
import { formatNumber, round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least, named } from "../../base/lists.js";
import { roadOn } from "../model/crossing.js";
import { positionAt } from "../model/site/edge.js";
import { isInUse } from "../model/terms.js";
import type { Extent } from "../model/track/line.js";
import type { Detector, Section } from "../model/track/lineside.js";
import { standsOn } from "../model/track/lineside.js";
import type { Leg } from "../model/track/routes.js";
import { legsWithin, routeOn, tracksOfRouteAt } from "../model/track/routes.js";
import { turnoutsAtEnds } from "../model/track/tracks.js";
import { eachApproach, eachCrossing, eachState, objectSubject } from "./check.js";

const DETECTOR_CLEARANCE = 5;
/** A detector farther from the crossing than this says nothing about that rule, so the assessment leaves it out. */
const NEAR_CROSSING = 50;
/** Metres within which two places are the same. */
const SAME_PLACE = 0.5;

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
  const own = sections.filter(({ tracks }) =>
    tracks.length === 0 ? leg.track.kind !== "siding" : tracks.includes(leg.track.name),
  );
  const gaps: Extent[] = [];
  let reached = leg.low;
  for (const { low, high } of [...own.sort((a, b) => a.low - b.low), { low: leg.high, high: leg.high }]) {
    if (Math.min(low, leg.high) > reached + SAME_PLACE) gaps.push({ low: reached, high: Math.min(low, leg.high) });
    reached = Math.max(reached, high);
  }
  return gaps;
}

export const sectionCover = eachApproach(
  ({ railway: { sections, stage }, line, crossing, approach, values: { Lps } }) => {
    if (!sections.some((each) => stage || isInUse(each))) return [];
    const { start, edge, run, track } = approach;
    const far = start?.position ?? positionAt(edge, Lps?.value ?? 0);
    const road = roadOn(crossing, track);
    const legs = legsWithin(run.route, { low: Math.min(far, road.low), high: Math.max(far, road.high) });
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
    const gaps = legs.flatMap((leg) => gapsIn(leg, joined(leg))).sort((a, b) => a.low - b.low);
    const [first] = gaps;
    if (!first) return [];
    const high = gaps.reduce((end, gap) => (gap.low <= end ? Math.max(end, gap.high) : end), first.high);
    const [from = "", to = ""] = [first.low, high].map((position) => formatKm(line.chainage.kmAt(position)));
    return [{ about: "sections", path: approach.path, fault: faults.notDetected(from, to) }];
  },
);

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
