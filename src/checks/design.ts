import type { Results } from "../calc/results.js";
import type { Project } from "../model/types.js";
import type { Review } from "./index.js";

/** A project, calculated and checked: all that documents and drawings are made from. */
export interface Design {
  readonly project: Project;
  readonly results: Results;
  readonly review: Review;
}
