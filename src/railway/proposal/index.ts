import type { Accepted } from "../model/input/read.js";
import { proposeApproaches } from "./approaches.js";
import { Draft } from "./draft.js";
import { proposePosts } from "./posts.js";
import { proposeRoutes } from "./routes.js";
import { proposeDetection } from "./sections.js";
import { proposeBatteries, proposeEquipment } from "./supply.js";

/** Adds what a project lacks, but for the parts that are declined. Each step builds on those before it. */
export function drafted(accepted: Accepted, declined: readonly string[]): Draft {
  const draft = new Draft(accepted, declined);
  proposePosts(draft);
  proposeApproaches(draft);
  const { final } = draft.railways;
  proposeDetection(draft);
  proposeEquipment(draft, final);
  const equipped = draft.railways;
  proposeBatteries(draft, equipped);
  proposeRoutes(draft, equipped);
  return draft;
}
