import { round } from "../../base/czech/numbers.js";
import { least } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import type { Crossing } from "./crossing.js";
import { distanceFrom, edgeOf } from "./site/edge.js";
import type { Consumers } from "./supply.js";
import { isInUse } from "./terms.js";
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

/** The crossings between whose outermost starts a detector stands or, if there are none, the nearest. */
export function crossingsAround(crossings: readonly Crossing[], { position }: Detector): Crossing[] {
  const around = crossings.filter(({ centre, approaches }) => {
    const places = [centre, ...approaches.flatMap(({ start, trigger }) => [start ?? [], trigger ?? []].flat())];
    return places.some((each) => each.position <= position) && places.some((each) => each.position >= position);
  });
  const nearest = least(crossings, ({ centre }) => Math.abs(centre.position - position));
  return around.length > 0 || !nearest ? around : [nearest];
}

/** What a crossing's battery may have to feed. A fixed signal has no lamp. */
export function consumersOf(
  crossings: readonly Crossing[],
  { signals, detectors }: Lineside,
  crossing: Crossing,
): Consumers {
  const posts = crossing.site.posts.filter(isInUse);
  const pathsOf = (objects: readonly { readonly path: Path }[]): Path[] => objects.map(({ path }) => path);
  const isOwn = (signal: Signal): boolean =>
    crossingsOf({ crossings }, signal).some((each) => each.crossing === crossing);
  return {
    light: posts.flatMap(({ lights, path }) => Array.from({ length: lights }, () => path)),
    boom: pathsOf(posts.filter(({ boom }) => boom)),
    "crossing-signal": pathsOf(
      signals.filter((each) => isInUse(each) && each.showsCrossingState && !each.fixed && isOwn(each)),
    ),
    detector: pathsOf(
      detectors.filter(
        (each) =>
          isInUse(each) && each.kind !== "insulated-joint" && crossingsAround(crossings, each).includes(crossing),
      ),
    ),
  };
}
