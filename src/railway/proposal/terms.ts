import type { Km } from "../../base/czech/km.js";
import type { Rounding } from "../../base/czech/numbers.js";
import type { Railway } from "../model/railway.js";
import type { ObjectState } from "../model/terms.js";
import type { Route } from "../model/track/routes.js";
import { tracksOfRouteAt } from "../model/track/routes.js";

/** Seconds of warning that sharing a detector may cost. */
export const SHARING_COST = 10;

/** Of what is put up for a crossing. */
export function stateFor({ state }: { readonly state?: ObjectState }): ObjectState {
  return state === "temporary" ? state : "new";
}

export function kmAt({ line: { chainage } }: Railway, position: number, rounding?: Rounding): Km {
  return chainage.unambiguous(chainage.kmAt(position, 0, rounding));
}

/** A track is named only where there is a choice. */
export function trackAt({ network }: Railway, route: Route, position: number): string | undefined {
  return network.tracks.length > 1 ? tracksOfRouteAt(route, position)[0]?.name : undefined;
}
