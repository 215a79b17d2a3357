import type { Image } from "./image.js";

export interface Revision {
  readonly mark: string;
  readonly date: string;
  readonly description: string;
}

/** The facts on every document. An empty string leaves a visible blank. */
export interface TitleBlock {
  readonly client: string;
  readonly designer: string;
  readonly logo?: Image;
  readonly project: string;
  readonly part: string;
  readonly title: string;
  readonly number: string;
  readonly stage: string;
  /** ISO date. It also dates the files, so that their bytes never vary. */
  readonly date: string;
  readonly jobNumber: string;
  readonly drawnBy: string;
  readonly checkedBy: string;
  readonly copy: string;
  readonly revisions: readonly Revision[];
  readonly draft: boolean;
}

export const DRAFT_MARK = "KONCEPT";
