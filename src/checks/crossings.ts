import { DEFAULT_DIMENSIONS } from "../calc/geometry.js";
import { speedsBetween } from "../calc/profile.js";
import { quantitiesOf } from "../calc/results.js";
import { DEFAULT_TIMES } from "../calc/times.js";
import { formatKm } from "../czech/km.js";
import { formatNumber, round } from "../czech/numbers.js";
import { messages } from "../diagnostics/messages/index.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { BARRIER_NAMES, centreOf, DIRECTIONS, isInUse, postsOf, tracksOf } from "../model/lookup.js";
import { eachCrossing, least, type Outcome, type StateRule } from "./outcome.js";

const HIGHEST_SPEED = 160;
const DETECTOR_CLEARANCE = 5;
/** The least braking distance up to each speed. */
const BRAKING_DISTANCES = [
  { speed: 60, metres: 400 },
  { speed: 100, metres: 700 },
  { speed: Number.POSITIVE_INFINITY, metres: 1000 },
];

export const crossingSpeed = eachCrossing(({ results: { state }, crossing, values, approaches, name }) => {
  const [centre, half] = [centreOf(state, crossing), Math.max(values.sp.value / 2, 0.01)];
  const speeds = tracksOf(state.data).flatMap((track) =>
    DIRECTIONS.flatMap((direction) => {
      const own = approaches.find((each) => each.track === track && each.approach.direction === direction);
      const cap =
        own?.approach.speed === undefined ? undefined : { speed: own.approach.speed, path: `${own.path}.speed` };
      return speedsBetween(state, { direction, track, cap }, centre - half, centre + half);
    }),
  );
  const { speed = 0, inputs = [] } = least(speeds, (each) => -each.speed) ?? {};
  const comparison = {
    check: "Rychlost přes přejezd",
    subject: name,
    requirement: `≤ ${HIGHEST_SPEED} km/h`,
    value: `${formatNumber(speed)} km/h`,
  };
  return [
    {
      path: inputs[0] ?? "line.speed",
      message: speed > HIGHEST_SPEED && messages.speedTooHigh(name, speed, HIGHEST_SPEED),
      comparison,
    },
  ];
});

export const detectorDistance = eachCrossing(({ results: { state }, crossing, values, approaches, name }) => {
  const { data, chainage } = state;
  const points = [
    ...(data.detectors ?? []).flatMap((detector, index) => {
      const crosses = detector.track === undefined || tracksOf(data).includes(detector.track);
      return isInUse(detector) && crosses
        ? [{ name: detector.name, km: detector.km, path: `detectors.${index}.km` }]
        : [];
    }),
    ...approaches.flatMap(({ start }) =>
      start && !start.detector ? [{ ...start, name: `km ${formatKm(start.km)}` }] : [],
    ),
  ].map((point) => {
    const distance = Math.abs(chainage.positionOf(point.km) - centreOf(state, crossing)) - values.sp.value / 2;
    return { ...point, distance: Math.max(0, round(distance, 2, "down")) };
  });
  const nearest = least(points, ({ distance }) => distance);
  return points
    .filter((point) => point === nearest || point.distance < DETECTOR_CLEARANCE)
    .map((point) => ({
      path: point.path,
      message:
        point.distance < DETECTOR_CLEARANCE &&
        messages.detectorTooClose(name, point.name, point.distance, DETECTOR_CLEARANCE),
      comparison: {
        check: `Odstup od okraje přejezdu: ${point.name}`,
        subject: name,
        requirement: `≥ ${DETECTOR_CLEARANCE} m`,
        value: `${formatNumber(point.distance, 2)} m`,
      },
    }));
});

export const batteryCapacity = eachCrossing(({ crossing: { battery }, values: { Creq }, path, name }) => {
  if (!battery || !Creq) return [];
  const message =
    battery.capacity < Creq.value - 1e-9 &&
    messages.batteryTooSmall(name, battery.capacity, round(Creq.value, 2, "up"));
  const comparison = {
    check: "Kapacita baterie",
    subject: name,
    requirement: `≥ ${formatNumber(Creq.value, 2)} Ah`,
    value: `${formatNumber(battery.capacity)} Ah`,
  };
  return [{ path: `${path}.battery.capacity`, message, comparison }];
});

export const categoryMatch = eachCrossing(({ crossing: { category, barriers, sequential }, path, name }) => {
  const [needsBarriers, hasBarriers] = [category.includes("Z"), barriers !== "none"];
  const comparison = {
    check: `Soulad s kategorií ${category}`,
    subject: name,
    requirement: needsBarriers ? "se závorami" : "bez závor",
    value: BARRIER_NAMES[barriers],
  };
  return [
    {
      path: `${path}.barriers`,
      message: needsBarriers !== hasBarriers && messages.categoryMismatch(name, category, hasBarriers),
      comparison,
    },
    {
      path: `${path}.sequential`,
      message: sequential === true && barriers !== "full" && messages.sequentialMismatch(name),
    },
  ];
});

/** `barriers` decides the calculation and the posts decide the drawings, so they must describe the same thing. */
export const postsMatch = eachCrossing(({ results, crossing, path, name }) => {
  const { barriers, equipment } = crossing;
  const booms = postsOf(crossing).filter((post) => post.boom && isInUse(post));
  const fault =
    barriers === "none"
      ? booms.length > 0 && "unwanted"
      : new Set(booms.map(({ side }) => side)).size < 2
        ? "lacking"
        : barriers === "half" && booms.some(({ roadSide }) => roadSide === "left") && "exit";
  return [
    { path: `${path}.posts`, message: fault && messages.postsMismatch(name, fault) },
    {
      path: `${path}.equipment.caneStop`,
      message:
        !results.state.stage &&
        barriers === "none" &&
        equipment?.caneStop === true &&
        messages.postsMismatch(name, "caneStop"),
    },
  ];
});

export const overrideLower = eachCrossing(({ crossing, values, path, name }) => {
  const lower = (at: string, key: keyof typeof DEFINITIONS, given: number | undefined, rule: number): Outcome[] =>
    given !== undefined && given < round(rule, 2) && given < rule
      ? [
          {
            path: `${path}.${at}.${key}`,
            message: messages.overrideLower(name, key, given, round(rule, 2), DEFINITIONS[key].unit),
          },
        ]
      : [];
  const timeKeys = Object.keys(DEFAULT_TIMES) as (keyof typeof DEFAULT_TIMES)[];
  return [
    ...timeKeys.flatMap((key) => lower("times", key, crossing.times?.[key], DEFAULT_TIMES[key])),
    ...lower("dimensions", "d8", crossing.dimensions?.d8, DEFAULT_DIMENSIONS.d8),
    ...quantitiesOf(values).flatMap(([key, { value, replaces }]) =>
      lower("dimensions", key, value, replaces?.value ?? value),
    ),
  ];
});

export const unconfirmedRule = eachCrossing(({ crossing, values, path, name }) => {
  const keys = quantitiesOf(values).flatMap(([key, { evidence }]) => (evidence === "inferred" ? [key] : []));
  return keys.length > 0
    ? [
        {
          path: `${path}.${crossing.barriers === "half" ? "barriers" : "angle"}`,
          message: messages.unconfirmedRule(name, keys),
        },
      ]
    : [];
});

export const blindSignal = eachCrossing(({ crossing, path, name }) => [
  {
    path: `${path}.equipment.blindSignal`,
    message: crossing.footway === true && !crossing.equipment?.blindSignal && messages.blindSignalMissing(name),
  },
]);

export const brakingDistance: StateRule = ({ state }) => {
  const { speed, brakingDistance: actual } = state.data.line;
  const required = BRAKING_DISTANCES.find((each) => speed <= each.speed)?.metres ?? 0;
  const comparison = {
    check: "Zábrzdná vzdálenost",
    subject: `trať, ${formatNumber(speed)} km/h`,
    requirement: `L_{zab} ≥ ${required} m`,
    value: `${formatNumber(actual)} m`,
  };
  return [
    {
      path: "line.brakingDistance",
      message: actual < required && messages.brakingDistance(actual, speed, required),
      comparison,
    },
  ];
};
