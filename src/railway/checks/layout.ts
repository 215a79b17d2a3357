import { formatKm } from "../../base/czech/km.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy, unique } from "../../base/lists.js";
import { roadOn } from "../model/crossing.js";
import { distanceFrom, positionAt } from "../model/site/edge.js";
import { cotangent } from "../model/site/road.js";
import { isInUse } from "../model/terms.js";
import type { Place } from "../model/track/line.js";
import { endedBefore } from "../model/track/routes.js";
import type { Track, TrackEnd } from "../model/track/tracks.js";
import { runsAt } from "../model/track/tracks.js";
import type { Observation } from "./check.js";
import { eachApproach, eachCrossing, eachState } from "./check.js";
import { LAWFUL_SPACING } from "./crossings.js";

export const trackLayout = eachState(({ railway }) =>
  railway.network.doubts.map(({ kind, object, others }) => ({
    subject: { id: `${"kind" in object ? "track" : "turnout"} ${object.name}`, names: [object.name] },
    about: object.name,
    aliases: [kind],
    path: object.path,
    fault: faults.layoutUnclear(kind, object.name, others),
  })),
);

function offTrack(name: string, { km, position, kmPath }: Place, track: Track): Observation[] {
  const isOn = isInUse(track) && track.low <= position && position <= track.high;
  return isOn
    ? []
    : [
        {
          subject: { id: name, names: [] },
          about: name,
          path: kmPath,
          fault: faults.offTrack(name, formatKm(km), track.name),
        },
      ];
}

export const objectsOnTracks = eachState(({ railway: { network, signals, detectors, platforms } }) => [
  ...[...signals, ...detectors].filter(isInUse).flatMap((object): Observation[] => {
    const { name, path, tracks } = object;
    // On the line one name may stand for a detector on each track. A siding needs its own.
    if (tracks.length > 1 && tracks.some((each) => network.track(each).kind !== "line"))
      return [{ subject: { id: name, names: [] }, about: name, path, fault: faults.onSeveralTracks(name, tracks) }];
    return object.track === undefined ? [] : offTrack(name, object, network.track(object.track));
  }),
  ...platforms
    .filter(isInUse)
    .flatMap(({ name, ends, track }) => ends.flatMap((end) => offTrack(name, end, network.track(track))).slice(0, 1)),
]);

/** A train that sets off where its track ends passes nothing that lies beyond. */
export const approachesOnTracks = eachApproach(({ approach, line }) => {
  const { start, signal, trigger, measured, edge, run, path } = approach;
  const places = [
    // Those that are put on a track have been judged there.
    ["start", start?.detector?.track === undefined ? start?.position : undefined, start?.kmPath],
    ["start", measured.start === undefined ? undefined : positionAt(edge, measured.start), `${path}.measured.start`],
    ["signal", signal?.track === undefined ? signal?.position : undefined, signal?.kmPath],
    ["roadLightsTrigger", trigger?.detector?.track === undefined ? trigger?.position : undefined, trigger?.kmPath],
  ] as const;
  const found = places.flatMap(([about, position, at = path]): Observation[] => {
    if (position === undefined || distanceFrom(edge, position) < 0) return [];
    const track = endedBefore(run.route, position);
    if (!track) return [];
    const km = formatKm(line.chainage.kmAt(position));
    const fault =
      about === "roadLightsTrigger"
        ? faults.offTrack(about, km, track.name, "místo povelu pro silniční signalizaci")
        : faults.beyondEnd(about, km, track.name);
    return [{ about, path: at, fault }];
  });
  return groupBy(found, ({ about }) => about).map(([, [first]]) => first);
});

/** A crossing's own list must be tracks that run there, side by side and in their order. */
export const crossedTracks = eachCrossing(({ crossing, railway: { network } }) => {
  const crossed = crossing.site.frame.tracks.map(({ track }) => track);
  const listed = crossing.listedTracks.map((name) => network.track(name)).filter(({ kind }) => kind !== "crossover");
  const expected = network.tracks.filter((track) => crossed.includes(track));
  const isOutOfOrder = expected.some((track, index) => track.kind !== "crossover" && track !== listed[index]);
  const path = `${crossing.path}.tracks`;
  return [
    ...listed.flatMap((track) => offTrack(crossing.name, { ...crossing.centre, kmPath: path }, track)),
    {
      about: "tracks",
      path,
      fault:
        (isOutOfOrder || crossed.length > crossing.listedTracks.length) &&
        faults.tracksOutOfOrder(expected.map(({ name }) => name)),
    },
  ];
});

/** Tracks are taken where they meet the road's axis, which one that ends beside it never does. */
export const tracksInRoad = eachCrossing(({ crossing, railway: { network } }) => {
  const crossed = crossing.site.frame.tracks.map(({ track }) => track);
  const slots = crossed.filter(({ kind }) => kind !== "crossover").map((track) => network.tracks.indexOf(track));
  const slope = cotangent(crossing.site.dimensions.alpha.value);
  /** A skew road meets a track beside the crossed ones at another km, by at least the least spacing. */
  const isInRoad = (track: Track, { position, turnout }: TrackEnd): boolean => {
    const slot = network.tracks.indexOf(track);
    const aside = slot < Math.min(...slots) ? -LAWFUL_SPACING : slot > Math.max(...slots) ? LAWFUL_SPACING : 0;
    return crossed.some(({ name }) => {
      const { low, high } = roadOn(crossing, name);
      const shift = turnout ? 0 : aside * slope;
      return low + Math.min(0, shift) < position && position < high + Math.max(0, shift);
    });
  };
  return network.tracks
    .filter((track) => isInUse(track) && !crossed.includes(track) && !runsAt(track, crossing.centre.position))
    .flatMap((track) => {
      const { name, ends } = track;
      const end = [ends.low, ends.high].find((each) => each && isInRoad(track, each));
      return end ? [{ about: name, path: end.kmPath, fault: faults.endsInRoad(name, formatKm(end.km)) }] : [];
    });
});

/** What is temporary is taken down when the works end, so a crossing that stays cannot rest on it. */
export const nothingTemporary = eachCrossing(({ crossing, railway, departures }) => {
  if (railway.stage || crossing.state === "temporary") return [];
  const named = crossing.approaches.flatMap(({ start, signal, trigger }) => [
    start?.detector,
    signal,
    trigger?.detector,
  ]);
  return unique([...named, ...departures.map(({ signal }) => signal), ...crossing.site.posts]).flatMap((object) =>
    object?.state === "temporary"
      ? [{ about: object.name, path: `${object.path}.state`, fault: faults.restsOnTemporary(object.name) }]
      : [],
  );
});
