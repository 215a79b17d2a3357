import { round } from "../../base/czech/numbers.js";
import { least } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import type { Crossing } from "./crossing.js";
import type { Device, DeviceKind } from "./devices.js";
import { distanceFrom, edgeOf } from "./site/edge.js";
import type { Consumers } from "./supply.js";
import { isInUse } from "./terms.js";
import type { Extent } from "./track/line.js";
import type { Detector, Lineside, Signal } from "./track/lineside.js";
import { standsOn } from "./track/lineside.js";

// Which crossing a signal or a detector belongs to.

export interface EdgeDistance {
  readonly crossing: Crossing;
  /** Whole metres from the signal to the near edge, in the direction of travel. */
  readonly metres: number;
}

/** On the signal's own tracks or, if none of them crosses the road, on any; the least. */
export function distanceToEdge(signal: Signal, { site, centre }: Crossing): number {
  const crossed = site.frame.tracks.map(({ name }) => name);
  const own = crossed.filter((name) => signal.tracks.includes(name));
  const edges = (own.length > 0 ? own : crossed).map((track) =>
    edgeOf(site, centre, track, signal.heading > 0 ? -1 : 1),
  );
  return round(Math.min(...edges.map((edge) => distanceFrom(edge, signal.position))), 0, "down");
}

/** The crossings whose approaches name a signal or, if none does, the next one ahead of it. Nearest first. */
export function crossingsOf(
  { crossings }: { readonly crossings: readonly Crossing[] },
  signal: Signal,
): EdgeDistance[] {
  const all = crossings
    .map((crossing) => ({ crossing, metres: distanceToEdge(signal, crossing) }))
    .sort((a, b) => a.metres - b.metres);
  const naming = all.filter(({ crossing }) => crossing.approaches.some((approach) => approach.signal === signal));
  const ahead = all.filter(({ metres }) => metres >= 0);
  const onItsWay = ahead.find(({ crossing }) => crossing.approaches.some(({ run }) => standsOn(signal, run.route)));
  return naming.length > 0 ? naming : onItsWay ? [onItsWay] : ahead.slice(0, 1);
}

const spans = new WeakMap<Crossing, Extent>();

/** Between its outermost starts. */
export function spanOf(crossing: Crossing): Extent {
  const known = spans.get(crossing);
  if (known) return known;
  const places = crossing.approaches.flatMap(({ start, trigger }) => [start ?? [], trigger ?? []].flat());
  const positions = [crossing.centre, ...places].map(({ position }) => position);
  const span = { low: Math.min(...positions), high: Math.max(...positions) };
  spans.set(crossing, span);
  return span;
}

/** The crossings between whose outermost starts a detector stands or, if there are none, the nearest. */
export function crossingsAround(crossings: readonly Crossing[], { position }: Detector): Crossing[] {
  const around = crossings.filter((each) => spanOf(each).low <= position && position <= spanOf(each).high);
  const nearest = least(crossings, ({ centre }) => Math.abs(centre.position - position));
  return around.length > 0 || !nearest ? around : [nearest];
}

/** The crossings whose equipment is in a crossing's house, itself first. None if it is fed from another. */
export function housedAt(crossings: readonly Crossing[], crossing: Crossing): Crossing[] {
  const guests = crossings.filter(({ name, host }) => host === crossing.name && name !== host);
  return crossing.host === crossing.name ? [crossing, ...guests] : [];
}

/** What a crossing's battery and mains may have to feed. A fixed signal has no lamp. */
export function consumersOf(
  { crossings, signals, detectors, devices }: Lineside & { crossings: readonly Crossing[]; devices: readonly Device[] },
  crossing: Crossing,
): Consumers {
  const housed = housedAt(crossings, crossing);
  const posts = housed.flatMap(({ site }) => site.posts).filter(isInUse);
  const pathsOf = (objects: readonly { readonly path: Path }[]): Path[] => objects.map(({ path }) => path);
  const isHoused = ({ name }: Pick<Crossing, "name">): boolean => housed.some((each) => each.name === name);
  const isOwn = (signal: Signal): boolean => crossingsOf({ crossings }, signal).some((each) => isHoused(each.crossing));
  const ofKind = (kind: DeviceKind): Path[] =>
    pathsOf(devices.filter((each) => isInUse(each) && each.kind === kind && isHoused({ name: each.owner ?? "" })));
  return {
    light: posts.flatMap(({ lights, path }) => Array.from({ length: lights }, () => path)),
    boom: pathsOf(posts.filter(({ boom }) => boom)),
    "crossing-signal": pathsOf(
      signals.filter((each) => isInUse(each) && each.showsCrossingState && !each.fixed && isOwn(each)),
    ),
    detector: pathsOf(
      detectors.filter(
        (each) => isInUse(each) && each.kind !== "insulated-joint" && crossingsAround(crossings, each).some(isHoused),
      ),
    ),
    "push-button": ofKind("push-button"),
    camera: ofKind("camera"),
    "obstacle-detector": ofKind("obstacle-detector"),
  };
}

/** How many crossings a crossing signal serves, if several. It shows that number (vyhl. 173/1995 Sb., annex 1). */
export function crossingsServed(crossings: readonly Crossing[], signal: Signal): number | undefined {
  const { length } = crossings.filter(({ approaches }) => approaches.some((each) => each.signal === signal));
  return signal.showsCrossingState && !signal.fixed && length > 1 ? length : undefined;
}
