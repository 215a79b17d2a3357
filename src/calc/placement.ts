import { joinKm, type Km, splitKm } from "../czech/km.js";
import { round } from "../czech/numbers.js";
import { centreOf, headingOf } from "../model/lookup.js";
import type { ProtocolEntry, Signal } from "../schema/input.js";
import type { CrossingResult, StateResults } from "./results.js";

export interface EdgeDistance {
  readonly crossing: CrossingResult;
  /** Whole metres from the signal to the near edge, in the direction of travel. */
  readonly metres: number;
}

export function distanceToEdge({ state }: StateResults, signal: Signal, crossing: CrossingResult): number {
  const ahead =
    (centreOf(state, crossing.crossing) - state.chainage.positionOf(signal.km)) *
    headingOf(state.data.line, signal.direction);
  return round(ahead - crossing.values.sp.value / 2, 0, "down");
}

/** The crossings whose approaches name a signal or, if none does, the next one ahead of it. Nearest first. */
export function crossingsOf(results: StateResults, signal: Signal): EdgeDistance[] {
  const all = results.crossings
    .map((crossing) => ({ crossing, metres: distanceToEdge(results, signal, crossing) }))
    .sort((a, b) => a.metres - b.metres);
  const naming = all.filter(({ crossing }) =>
    crossing.approaches.some(({ approach }) => approach.signal === signal.name),
  );
  return naming.length > 0 ? naming : all.filter(({ metres }) => metres >= 0).slice(0, 1);
}

/** Where a signal stands by chainage, as a protocol gives it. Metres are positive toward higher km. */
export interface Placement {
  readonly point: { readonly km: Km; readonly metres: number };
  readonly turnout?: { readonly name: string; readonly km: Km; readonly metres: number };
  readonly edges: readonly EdgeDistance[];
}

export function placementOf(results: StateResults, signal: Signal, entry: ProtocolEntry): Placement {
  const { chainage, data } = results.state;
  const from = (km: Km): { km: Km; metres: number } => ({
    km,
    metres: round(chainage.positionOf(signal.km) - chainage.positionOf(km), 3),
  });
  const turnout = data.turnouts?.find(({ name }) => name === entry.turnout);
  return {
    point: from(entry.point ?? joinKm({ post: splitKm(signal.km).post, metres: 0 })),
    turnout: turnout && { name: turnout.name, ...from(turnout.km) },
    edges: entry.edgeOf === undefined ? crossingsOf(results, signal) : [],
  };
}
