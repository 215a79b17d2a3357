import { formatNumber, round } from "../czech/numbers.js";
import { faults } from "../diagnostics/messages/design.js";
import type { Key } from "../formula/definitions.js";
import { quantitiesOf } from "../formula/values.js";
import { least } from "../lists.js";
import { categoryHas, DEFAULT_TIMES, roadOn } from "../model/crossing.js";
import { DEFAULT_DIMENSIONS } from "../model/site/dimensions.js";
import { BARRIER_NAMES, DIRECTIONS, isInUse } from "../model/terms.js";
import { speedsOver } from "../model/track/speeds.js";
import { eachCrossing, eachState } from "./check.js";

const HIGHEST_SPEED = 160;
const DETECTOR_CLEARANCE = 5;
/** The least braking distance up to each speed. */
const BRAKING_DISTANCES = [
  { speed: 60, metres: 400 },
  { speed: 100, metres: 700 },
  { speed: Number.POSITIVE_INFINITY, metres: 1000 },
];

export const crossingSpeed = eachCrossing(({ railway, crossing }) => {
  const speeds = crossing.site.frame.tracks.flatMap(({ name: track }) =>
    DIRECTIONS.flatMap((direction) => {
      const own = crossing.approaches.find((each) => each.track === track && each.direction === direction);
      return speedsOver(railway.line, own?.run ?? { direction, track }, roadOn(crossing, track));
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

export const detectorDistance = eachCrossing(({ railway, crossing }) => {
  const crossed = crossing.site.frame.tracks.map(({ name }) => name);
  const points = [
    ...railway.detectors
      .filter(isInUse)
      .map((place) => ({ place, tracks: crossed.filter((name) => (place.track ?? name) === name) })),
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
    .filter((point) => point === nearest || point.distance < DETECTOR_CLEARANCE)
    .map(({ place: { name, kmPath }, distance }) => ({
      about: name,
      path: kmPath,
      fault: distance < DETECTOR_CLEARANCE && faults.detectorTooClose(name, distance, DETECTOR_CLEARANCE),
      comparison: { detail: name, requirement: `≥ ${DETECTOR_CLEARANCE} m`, value: `${formatNumber(distance, 2)} m` },
    }));
});

export const batteryCapacity = eachCrossing(({ crossing: { battery }, values: { Creq } }) => {
  if (!battery || !Creq) return [];
  return [
    {
      about: "battery",
      path: `${battery.path}.capacity`,
      fault:
        battery.capacity < Creq.value - 1e-9 && faults.batteryTooSmall(battery.capacity, round(Creq.value, 2, "up")),
      comparison: { requirement: `≥ ${formatNumber(Creq.value, 2)} Ah`, value: `${formatNumber(battery.capacity)} Ah` },
    },
  ];
});

export const categoryMatch = eachCrossing(({ crossing }) => {
  const { category, barriers, path } = crossing;
  const [needsBarriers, hasBarriers] = [categoryHas(crossing, "Z"), barriers !== "none"];
  return [
    {
      about: "barriers",
      path: `${path}.barriers`,
      fault: needsBarriers !== hasBarriers && faults.categoryMismatch(category, hasBarriers),
      comparison: {
        detail: category,
        requirement: needsBarriers ? "se závorami" : "bez závor",
        value: BARRIER_NAMES[barriers],
      },
    },
    {
      about: "sequential",
      path: `${path}.sequential`,
      fault: crossing.wantsSequential && !crossing.isSequential && faults.sequentialMismatch(),
    },
  ];
});

/** `barriers` decides the calculation and the posts decide the drawings, so they must describe the same thing. */
export const postsMatch = eachCrossing(({ railway, crossing: { barriers, hasCaneStop, site, path } }) => {
  const booms = site.posts.filter((post) => post.boom && isInUse(post));
  const fault =
    barriers === "none"
      ? booms.length > 0 && "unwanted"
      : new Set(booms.map(({ side }) => side)).size < 2
        ? "lacking"
        : barriers === "half" && booms.some(({ roadSide }) => roadSide === "left") && "exit";
  return [
    { about: "posts", path: `${path}.posts`, fault: fault && faults.postsMismatch(fault) },
    {
      about: "caneStop",
      path: `${path}.equipment.caneStop`,
      fault: !railway.stage && barriers === "none" && hasCaneStop && faults.postsMismatch("caneStop"),
    },
  ];
});

const DEFAULTS: Readonly<Partial<Record<Key, number>>> = { ...DEFAULT_TIMES, d8: DEFAULT_DIMENSIONS.d8 };

export const overrideLower = eachCrossing(({ crossing, values }) =>
  quantitiesOf({ ...crossing.times, ...values }).flatMap(([about, { value, unit, inputs, replaces }]) => {
    const rule = replaces?.value ?? DEFAULTS[about] ?? value;
    return value < round(rule, 2) && value < rule
      ? [{ about, path: inputs[0] ?? crossing.path, fault: faults.overrideLower(about, value, round(rule, 2), unit) }]
      : [];
  }),
);

export const unconfirmedRule = eachCrossing(({ crossing, values }) => {
  const keys = quantitiesOf(values).flatMap(([key, { evidence }]) => (evidence === "inferred" ? [key] : []));
  const about = crossing.barriers === "half" ? "barriers" : "angle";
  return [
    { about, aliases: keys, path: `${crossing.path}.${about}`, fault: keys.length > 0 && faults.unconfirmedRule(keys) },
  ];
});

export const blindSignal = eachCrossing(({ crossing: { site, hasBlindSignal, path } }) => [
  {
    about: "blindSignal",
    path: `${path}.equipment.blindSignal`,
    fault: site.hasFootway && !hasBlindSignal && faults.blindSignalMissing(),
  },
]);

export const brakingDistance = eachState(({ railway }) => {
  const { speed, brakingDistance: actual } = railway.line;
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
