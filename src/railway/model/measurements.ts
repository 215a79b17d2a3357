import { least, named } from "../../base/lists.js";
import { isWithin } from "../../input/source/paths.js";
import type { Approach, Measurement } from "./approach.js";
import { remeasured } from "./approach.js";
import type { Crossing } from "./crossing.js";
import type { State } from "./input/states.js";
import { crossingsOf } from "./ownership.js";
import { protocolsOf } from "./protocols.js";
import { positionAt } from "./site/edge.js";
import type { Line } from "./track/line.js";
import type { Signal } from "./track/lineside.js";

// A distance that was measured tells where an object really stands, for every movement that passes it and in every stage.

/** A detector or, where there is only a km, that place for one direction. */
function objectOf(approach: Approach, key: "start" | "signal" | "trigger"): string | undefined {
  if (key === "signal") return approach.signal && `signal ${approach.signal.name}`;
  const place = approach[key];
  return place && (place.detector ? `detector ${place.name}` : `${approach.direction} ${place.position}`);
}

function ofApproaches(crossings: readonly Crossing[]): Measurement[] {
  return crossings
    .flatMap(({ approaches }) => approaches)
    .flatMap((approach) =>
      (["start", "signal"] as const).flatMap((key): Measurement[] => {
        const object = objectOf(approach, key);
        const place = approach[key];
        const metres = approach.measured[key];
        if (!object || !place || metres === undefined) return [];
        const shift = positionAt(approach.edge, metres) - place.position;
        return [{ object, shift, path: `${approach.path}.measured.${key}` }];
      }),
    );
}

/** Of the signals that stand where they did on the day of the visit. */
function ofProtocols(
  { input, chainage }: State,
  crossings: readonly Crossing[],
  signals: readonly Signal[],
): Measurement[] {
  return protocolsOf(input)
    .flatMap((protocol) => protocol.signals)
    .flatMap(({ signal: name, km, edgeOf, edgeDistance, path }): Measurement[] => {
      const signal = named(signals, name);
      if (!signal || edgeDistance === undefined || edgeOf !== undefined) return [];
      const [nearest] = crossingsOf({ crossings }, signal);
      if (!nearest || chainage.positionOf(km ?? signal.km) !== signal.position) return [];
      const shift = signal.heading * (nearest.metres - edgeDistance);
      return [{ object: `signal ${name}`, shift, path: `${path}.edgeDistance` }];
    });
}

/** A stage keeps the `final` state's error of the chainage, even for an object that it moves, until it measures that anew. */
export function measurementsOf(
  state: State,
  crossings: readonly Crossing[],
  signals: readonly Signal[],
  final?: readonly Measurement[],
): Measurement[] {
  const own = ofApproaches(crossings);
  if (!final) return [...own, ...ofProtocols(state, crossings, signals)];
  const renewed = own.filter(({ path }) => isWithin(state.origin(path), "stages"));
  const kept = final.filter(({ object }) => !renewed.some((each) => each.object === object));
  return [...own, ...kept];
}

/** A crossing whose approaches take over what was measured elsewhere, where that is less favourable. */
export function withMeasurements(line: Line, crossing: Crossing, all: readonly Measurement[]): Crossing {
  if (all.length === 0) return crossing;
  const approaches = crossing.approaches.map((approach) => {
    const nearest = (key: "start" | "signal" | "trigger"): Measurement | undefined =>
      least(
        all.filter(({ object }) => object === objectOf(approach, key)),
        ({ shift }) => shift * approach.edge.outward,
      );
    return remeasured(line, approach, {
      start: nearest("start"),
      signal: nearest("signal"),
      trigger: nearest("trigger"),
    });
  });
  return { ...crossing, approaches };
}
