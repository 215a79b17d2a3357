import type { Km } from "../czech/km.js";
import { joinKm, splitKm } from "../czech/km.js";
import { round } from "../czech/numbers.js";
import { named } from "../lists.js";
import type { EdgeDistance } from "./ownership.js";
import { crossingsOf } from "./ownership.js";
import type { ProtocolEntry } from "./protocols.js";
import type { Railway } from "./railway.js";
import type { Signal } from "./track/lineside.js";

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
  const turnout = named(railway.network.turnouts, entry.turnout);
  return {
    point: from(entry.point ?? joinKm({ post: splitKm(signal.km).post, metres: 0 })),
    turnout: turnout && { name: turnout.name, ...from(turnout.km) },
    edges: entry.edgeOf === undefined ? crossingsOf(railway, signal) : [],
  };
}
