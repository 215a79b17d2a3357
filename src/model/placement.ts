import type { Km } from "../czech/km.js";
import { joinKm, splitKm } from "../czech/km.js";
import { round } from "../czech/numbers.js";
import type { Crossing } from "./crossing.js";
import { named } from "./input/lookup.js";
import type { ProtocolEntry } from "./protocols.js";
import type { Railway } from "./railway.js";
import { distanceFrom, edgeOf } from "./site/edge.js";
import type { Signal } from "./track/lineside.js";

export interface EdgeDistance {
  readonly crossing: Crossing;
  /** Whole metres from the signal to the near edge, in the direction of travel. */
  readonly metres: number;
}

/** On several tracks, the least. */
export function distanceToEdge(signal: Signal, { site, centre }: Crossing): number {
  const edges = signal.tracks.map((track) => edgeOf(site, centre, track, signal.heading > 0 ? -1 : 1));
  return round(Math.min(...edges.map((edge) => distanceFrom(edge, signal.position))), 0, "down");
}

function byDistance({ crossings }: Railway, signal: Signal): EdgeDistance[] {
  return crossings
    .map((crossing) => ({ crossing, metres: distanceToEdge(signal, crossing) }))
    .sort((a, b) => a.metres - b.metres);
}

/** The crossings whose approaches name a signal or, if none does, the next one ahead of it. Nearest first. */
export function crossingsOf(railway: Railway, signal: Signal): EdgeDistance[] {
  const all = byDistance(railway, signal);
  const naming = all.filter(({ crossing }) => crossing.approaches.some((approach) => approach.signal === signal));
  return naming.length > 0 ? naming : all.filter(({ metres }) => metres >= 0).slice(0, 1);
}

/** Where a signal stands by chainage, as a protocol gives it. Metres are positive toward higher km. */
export interface Placement {
  readonly point: { readonly km: Km; readonly metres: number };
  readonly turnout?: { readonly name: string; readonly km: Km; readonly metres: number };
  readonly edges: readonly EdgeDistance[];
}

export function placementOf(railway: Railway, signal: Signal, entry: ProtocolEntry): Placement {
  const from = (km: Km): Placement["point"] => ({
    km,
    metres: round(signal.position - railway.line.chainage.positionOf(km), 3),
  });
  const turnout = named(railway.turnouts, entry.turnout);
  return {
    point: from(entry.point ?? joinKm({ post: splitKm(signal.km).post, metres: 0 })),
    turnout: turnout && { name: turnout.name, ...from(turnout.km) },
    edges: entry.edgeOf === undefined ? crossingsOf(railway, signal) : [],
  };
}
