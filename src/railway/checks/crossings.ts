import { round } from "../../base/czech/numbers.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import type { Key } from "../formula/definitions.js";
import { quantitiesOf } from "../formula/values.js";
import { categoryHas, DEFAULT_TIMES } from "../model/crossing.js";
import { DEFAULT_DIMENSIONS } from "../model/site/dimensions.js";
import type { Site } from "../model/site/site.js";
import { BARRIER_NAMES } from "../model/terms.js";
import { eachCrossing } from "./check.js";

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

const DEFAULTS: Readonly<Partial<Record<Key, number>>> = { ...DEFAULT_TIMES, d8: DEFAULT_DIMENSIONS.d8 };

export const overrideLower = eachCrossing(({ crossing, values, approaches }) => {
  const trp = approaches.find((each) => each.values.trp)?.values.trp;
  return quantitiesOf({ ...values, trp }).flatMap(([key, { value, unit, inputs, replaces }]) => {
    const ours =
      replaces?.value ??
      (key === "sj" ? values.ss.value / (crossing.site.isForPedestrians ? 2 : crossing.site.lanes) : DEFAULTS[key]) ??
      value;
    // A crossing's own value is held against the office's formula as well.
    const office = crossing.formulas.find(({ formula, isGiven }) => isGiven && formula.key === key)?.quantity;
    const rule = Math.max(ours, office?.value ?? ours);
    const about = key === "sj" ? "laneWidth" : key;
    return value < Math.min(rule, round(rule, 2)) - 1e-6
      ? [
          {
            about,
            aliases: [key],
            path: inputs[0] ?? crossing.path,
            fault: faults.overrideLower(about, value, round(rule, 2), unit, key),
            shortfall: { value: round(rule, 2) - value, unit },
          },
        ]
      : [];
  });
});

export const dimensionDiffers = eachCrossing(({ crossing, values }) =>
  crossing.site.differences.map(({ key, typed, derived }) => {
    const path = `${crossing.path}.dimensions.${key}`;
    const [found, used] = [round(derived.value, 2), round((values[key] ?? typed).value, 2)];
    return {
      about: key,
      path,
      fault: faults.dimensionDiffers(key, typed.value, found, used),
      shortfall: { value: Math.abs(found - typed.value), unit: "m" },
      cure: { path, value: found },
    };
  }),
);

export const implausibleValues = eachCrossing(({ crossing, values: { tk, tL, Dp, d1 } }) =>
  (
    [
      ["tk", tk, "tL", tL],
      ["Dp", Dp, "d1", d1],
    ] as const
  ).flatMap(([about, given, other, floor]) =>
    given && given.value < floor.value - 1e-9
      ? {
          about,
          path: given.inputs[0] ?? crossing.path,
          fault: faults.belowOther(about, given.value, other, round(floor.value, 2, "up"), given.unit),
          shortfall: { value: floor.value - given.value, unit: given.unit },
        }
      : [],
  ),
);

/** Metres between the axes of neighbouring tracks, below which the figure cannot be meant. */
const LEAST_SPACING = 3;

/** The same by vyhl. 177/1995 Sb., § 11(2) and (11). */
export const LAWFUL_SPACING = 4;

function sideBySide({ frame }: Site): string[] {
  return frame.tracks.filter(({ track }) => track.kind !== "crossover").map(({ name }) => name);
}

export const tracksApart = eachCrossing(({ crossing: { site, path }, values: { trackSpacing: spacing } }) => {
  const gaps = sideBySide(site).length - 1;
  if (!spacing || spacing.value < LEAST_SPACING * gaps) return [];
  const lacking = LAWFUL_SPACING * gaps - spacing.value;
  return [
    {
      about: "trackSpacing",
      path: `${path}.trackSpacing`,
      fault: lacking > 0 && faults.tracksTooClose(round(spacing.value / gaps, 2, "down"), LAWFUL_SPACING),
      shortfall: { value: lacking, unit: "m" },
    },
  ];
});

export const trackSpacing = eachCrossing(({ crossing: { site, path: at }, values: { trackSpacing: spacing } }) => {
  const tracks = sideBySide(site);
  if (tracks.length < 2) return [];
  const required = LEAST_SPACING * (tracks.length - 1);
  return [
    {
      about: "trackSpacing",
      path: `${at}.trackSpacing`,
      fault: spacing
        ? spacing.value < required && faults.spacingTooSmall(spacing.value, tracks.length, required)
        : faults.spacingMissing(tracks),
    },
  ];
});

export const pedestriansIgnored = eachCrossing(({ crossing: { site, pedestrians, path: at } }) => {
  const path = `${at}.pedestrians`;
  return [
    {
      about: "pedestrians",
      path,
      fault: site.hasFootway && !site.isForPedestrians && pedestrians === false && faults.pedestriansIgnored(),
      cure: { path, value: true },
    },
  ];
});

/** sj allows for the skew of one lane, but pedestrians keep to none. */
export const pathWalkedWhole = eachCrossing(({ crossing, values: { ss, sj, d4, d5, d6 } }) => {
  const path = `${crossing.path}.road.laneWidth`;
  const isShort = crossing.site.isForPedestrians && sj.value < ss.value && [d4, d5, d6].some((each) => each?.value);
  return [{ about: "laneWidth", path, fault: isShort && faults.pathWalkedWhole(), cure: { path, value: ss.value } }];
});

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
