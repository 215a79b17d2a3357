import { formatKm } from "../../base/czech/km.js";
import { formatNumber } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { groupBy, least, unique } from "../../base/lists.js";
import { roadOn } from "../model/crossing.js";
import { extentWithin } from "../model/site/edge.js";
import { DIRECTIONS, isInUse } from "../model/terms.js";
import { extentOf } from "../model/track/line.js";
import { legsWithin, routeOn } from "../model/track/routes.js";
import { speedsOver } from "../model/track/speeds.js";
import { HORIZON } from "../model/track/tracks.js";
import { eachCrossing, eachState } from "./check.js";

const HIGHEST_SPEED = 160;
/** The least braking distance up to each speed. */
const BRAKING_DISTANCES = [
  { speed: 60, metres: 400 },
  { speed: 100, metres: 700 },
  { speed: Number.POSITIVE_INFINITY, metres: 1000 },
];

export const crossingSpeed = eachCrossing(({ railway, crossing }) => {
  const speeds = crossing.site.frame.tracks.flatMap(({ name, track }) =>
    DIRECTIONS.flatMap((direction) => {
      const own = crossing.approaches
        .filter((each) => each.track === name && each.direction === direction)
        .map(({ run }) => run);
      // A cap on the routes by way of sidings says nothing of the trains that run straight.
      const hasStraight = crossing.approaches.some(
        (each) => each.track === name && each.direction === direction && each.via.length === 0,
      );
      const runs = hasStraight || track.isClosed ? own : [...own, { direction, route: routeOn(track) }];
      return runs.flatMap((run) => speedsOver(railway.line, run, roadOn(crossing, name)));
    }),
  );
  const { speed = 0, inputs = [] } = least(speeds, (each) => -each.speed) ?? {};
  return [
    {
      about: "speed",
      path: inputs[0] ?? "line.speed",
      fault: speed > HIGHEST_SPEED && faults.speedTooHigh(speed, HIGHEST_SPEED),
      comparison: { requirement: `≤ ${HIGHEST_SPEED} km/h`, value: `${formatNumber(speed)} km/h` },
    },
  ];
});

export const brakingDistance = eachState(({ railway: { line } }) => {
  const speed = Math.max(...line.profiles.map((each) => each.speed.value));
  const actual = line.brakingDistance;
  const required = BRAKING_DISTANCES.find((each) => speed <= each.speed)?.metres ?? 0;
  return [
    {
      subject: { id: "line", label: `trať, ${formatNumber(speed)} km/h`, names: [] },
      about: "brakingDistance",
      path: "line.brakingDistance",
      fault: actual < required && faults.brakingDistance(actual, speed, required),
      comparison: { requirement: `L_{zab} ≥ ${required} m`, value: `${formatNumber(actual)} m` },
    },
  ];
});

export const limitsOverlap = eachState(({ railway: { line, crossings } }) => {
  const own = crossings.flatMap(({ approaches }) => approaches.map(({ run }) => run.own ?? []));
  return [...line.profiles.map(({ limits }) => limits), line.limitsOfAll, ...own]
    .flatMap((limits) =>
      groupBy(limits, ({ low, high, direction, track }) => JSON.stringify([low, high, direction, track])),
    )
    .flatMap(([, [first, ...others]]) => {
      const other = others.find(({ speed }) => speed !== first.speed);
      if (!other) return [];
      const [from = "", to = ""] = [first.low, first.high].map((position) => formatKm(line.chainage.kmAt(position, 3)));
      return {
        subject: { id: "line", names: [] },
        about: [`${from}–${to}`, first.direction, first.track].filter(Boolean).join(" "),
        aliases: ["speedLimits"],
        path: other.path,
        fault: faults.limitsOverlap(from, to, unique([first, ...others].map(({ speed }) => speed))),
      };
    });
});

/** A board holds to the next one. Boards may be listed only in part, so far from it only the approaches are compared. */
export const speedBoards = eachState(({ railway: { line, network, speedBoards: all }, crossings }) => {
  const boards = all.filter(isInUse);
  const approaches = crossings.flatMap((each) => each.approaches);
  return boards.flatMap((board) => {
    const { km, position, direction, heading, speed, path } = board;
    const tracks = board.track === undefined ? line.tracks : [board.track];
    const slower = tracks.flatMap((name) => {
      const track = network.track(name);
      const others = boards.filter(
        (each) => each !== board && each.direction === direction && (each.track ?? name) === name,
      );
      // A temporary board overrules the one at its own place.
      if (
        board.state !== "temporary" &&
        others.some((each) => each.position === position && each.state === "temporary")
      )
        return [];
      const ends = others.map((each) => (each.position - position) * heading).filter((distance) => distance > 0);
      const zone = extentOf(position, position + heading * Math.min(HORIZON, ...ends));
      const used = approaches
        .filter(({ approach }) => approach.direction === direction)
        .flatMap(({ approach, reach }) => legsWithin(approach.run.route, extentWithin(approach.edge, reach)))
        .filter((leg) => leg.track === track);
      const route = routeOn(track);
      return legsWithin([{ track, ...extentOf(position, position + heading * 0.5) }, ...used], zone)
        .flatMap((leg) => speedsOver(line, { direction, route }, leg))
        .filter((part) => part.speed < speed);
    });
    const first = least(slower, ({ low, high }) => (heading > 0 ? low : -high));
    if (!first) return [];
    const from = formatKm(line.chainage.kmAt(heading > 0 ? first.low : first.high));
    return {
      subject: { id: ["speed-board", km, direction, board.track].filter(Boolean).join(" "), names: [km] },
      about: formatKm(km),
      aliases: [km],
      path: `${path}.speed`,
      fault: faults.boardAllowsMore(formatKm(km), speed, first.speed, from),
    };
  });
});
