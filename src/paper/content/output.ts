import type { Document } from "./document.js";
import type { Drawing } from "./drawing.js";
import type { TitleBlock } from "./title-block.js";

export interface Sheet extends Drawing {
  /** The same in every revision, so that sheets can be paired. Parts of one long drawing differ only after a `#`. */
  readonly id: string;
}

export interface DrawingSet {
  readonly titleBlock: TitleBlock;
  readonly sheets: readonly Sheet[];
}

export type Content = Document | DrawingSet;

export function isDrawingSet(content: Content): content is DrawingSet {
  return "sheets" in content;
}
