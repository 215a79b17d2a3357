import type { Image } from "./image.js";

export interface Revision {
  readonly mark: string;
  readonly date: string;
  readonly description: string;
}

export const REVISION_FACTS = ["mark", "date", "description"] as const;
/** Of the document, then of the sheet. `revision` is the newest mark. */
export const STAMP_FACTS = [
  ...([
    "client",
    "designer",
    "project",
    "part",
    "title",
    "number",
    "stage",
    "date",
    "jobNumber",
    "drawnBy",
    "checkedBy",
    "copy",
    "revision",
  ] as const),
  ...(["scale", "format", "sheet"] as const),
];

export interface StampField {
  readonly label?: string;
  /** Fixed text, which the fact follows. */
  readonly text: string;
  readonly fact?: (typeof STAMP_FACTS | typeof REVISION_FACTS)[number];
  /** In millimetres. */
  readonly width: number;
  readonly style?: "bold" | "large";
  readonly logo?: boolean;
}

export interface StampRow {
  readonly fields: readonly StampField[];
  /** It repeats for each revision, above a row of its labels. */
  readonly revisions: boolean;
  readonly height: number;
}

export interface StampLayout {
  readonly rows: readonly StampRow[];
  /** An office's, and not ours. */
  readonly isOwn: boolean;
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
  readonly layout: StampLayout;
}

export const DRAFT_MARK = "KONCEPT";
