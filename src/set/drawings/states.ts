import type { Km } from "../../base/czech/km.js";
import type { Railway } from "../../railway/model/railway.js";
import { isInUse } from "../../railway/model/terms.js";
import type { Detector, Located, Signal } from "../../railway/model/track/lineside.js";
import type { DrawnState } from "./style.js";

/** How a signal, detector or board is drawn: the works know what its own state cannot say. */
export function stateOnLine({ works }: Railway, { path, state }: Located): DrawnState | undefined {
  const action = works.find((work) => work.path === path)?.action;
  return action === "moved" || action === "disconnected" ? action : state;
}

/** Each object where it will stand and, in the final state, crossed out where it stands today if that is elsewhere. */
export function withFormerPlaces<T extends Signal | Detector>(
  railway: Railway,
  objects: readonly T[],
): { object: T; km: Km; state?: DrawnState; isFormer: boolean }[] {
  return objects.flatMap((object) => {
    const { km, facts } = object;
    const own = { object, km, state: stateOnLine(railway, object), isFormer: false };
    const former = railway.stage || !isInUse(object) ? km : (facts.formerKm ?? km);
    return former === km ? [own] : [own, { object, km: former, state: "removed" as const, isFormer: true }];
  });
}
