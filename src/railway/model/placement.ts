import type { Km } from "../../base/czech/km.js";
import { round } from "../../base/czech/numbers.js";
import { named } from "../../base/lists.js";
import type { EdgeDistance } from "./ownership.js";
import { crossingsOf, distanceToEdge } from "./ownership.js";
import type { ProtocolEntry } from "./protocols.js";
import type { Railway } from "./railway.js";
import { placeAtKm } from "./track/line.js";
import type { Signal } from "./track/lineside.js";

/** Where a signal stands by chainage, as a protocol gives it. Metres are positive toward higher km. */
export interface Placement {
  readonly point: { readonly km: Km; readonly metres: number };
  readonly turnout?: { readonly name: string; readonly km: Km; readonly metres: number };
  readonly edges: readonly EdgeDistance[];
}

/** A signal where it stood on the day of the site visit. */
export function asVisited({ line }: Railway, signal: Signal, { km, path }: ProtocolEntry): Signal {
  return km === undefined ? signal : { ...signal, ...placeAtKm(line.chainage, km, `${path}.km`) };
}

export function placementOf(railway: Railway, designed: Signal, entry: ProtocolEntry): Placement {
  const signal = asVisited(railway, designed, entry);
  const from = (km: Km): Placement["point"] => ({
    km,
    metres: round(signal.position - railway.line.chainage.positionOf(km), 3),
  });
  const turnout = named(railway.network.turnouts, entry.turnout);
  return {
    point: from(entry.point ?? railway.line.chainage.postBefore(signal.km)),
    turnout: turnout && { name: turnout.name, ...from(turnout.km) },
    edges:
      entry.edgeOf === undefined
        ? crossingsOf(railway, designed).map(({ crossing }) => ({ crossing, metres: distanceToEdge(signal, crossing) }))
        : [],
  };
}
