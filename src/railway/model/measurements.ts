import { least, named } from "../../base/lists.js";
import type { Input } from "../../input/schema/input.js";
import type { Approach, Measurement } from "./approach.js";
import { remeasured } from "./approach.js";
import type { Crossing } from "./crossing.js";
import { crossingsOf } from "./ownership.js";
import { protocolsOf } from "./protocols.js";
import { positionAt } from "./site/edge.js";
import type { Line } from "./track/line.js";
import type { Signal } from "./track/lineside.js";

// A distance that was measured tells where an object really stands, for every movement that passes it.

/** What a start is: its detector or, where it is only a km, that place for one direction. */
function startOf({ start, direction }: Approach): Measurement["object"] | undefined {
  return start && (start.detector ?? `${direction} ${start.position}`);
}

/** From the approaches, and from the protocols of signals that stand where they did on the day. */
export function measurementsOf(
  input: Input,
  line: Line,
  crossings: readonly Crossing[],
  signals: readonly Signal[],
  finalSignals: readonly Signal[],
): Measurement[] {
  const ofApproaches = crossings
    .flatMap(({ approaches }) => approaches)
    .flatMap((approach) =>
      (["start", "signal"] as const).flatMap((key): Measurement[] => {
        const object = key === "start" ? startOf(approach) : approach.signal;
        const metres = approach.measured[key];
        if (!object || metres === undefined) return [];
        return [{ object, position: positionAt(approach.edge, metres), path: `${approach.path}.measured.${key}` }];
      }),
    );
  const ofProtocols = protocolsOf(input)
    .flatMap((protocol) => protocol.signals)
    .flatMap((entry): Measurement[] => {
      const signal = named(signals, entry.signal);
      if (!signal || entry.edgeDistance === undefined || entry.edgeOf !== undefined) return [];
      const visited =
        entry.km === undefined ? named(finalSignals, signal.name)?.position : line.chainage.positionOf(entry.km);
      const [nearest] = crossingsOf({ crossings }, signal);
      if (!nearest || (visited ?? signal.position) !== signal.position) return [];
      const position = signal.position + signal.heading * (nearest.metres - entry.edgeDistance);
      return [{ object: signal, position, path: `${entry.path}.edgeDistance` }];
    });
  return [...ofApproaches, ...ofProtocols];
}

/** A crossing whose approaches take over what was measured elsewhere, where that is less favourable. */
export function withMeasurements(line: Line, crossing: Crossing, all: readonly Measurement[]): Crossing {
  if (all.length === 0) return crossing;
  const approaches = crossing.approaches.map((approach) => {
    const nearest = (object: Measurement["object"] | undefined): Measurement | undefined =>
      least(
        all.filter((each) => each.object === object),
        ({ position }) => position * approach.edge.outward,
      );
    return remeasured(line, approach, { start: nearest(startOf(approach)), signal: nearest(approach.signal) });
  });
  return { ...crossing, approaches };
}
