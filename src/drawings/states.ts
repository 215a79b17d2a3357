import type { Railway } from "../model/railway.js";
import type { Located } from "../model/track/lineside.js";
import type { DrawnState } from "./style.js";

/** How a signal, detector or board is drawn: the works know what its own state cannot say. */
export function stateOnLine({ works }: Railway, { path, state }: Located): DrawnState | undefined {
  const action = works.find((work) => work.path === path)?.action;
  return action === "moved" || action === "disconnected" ? action : state;
}
