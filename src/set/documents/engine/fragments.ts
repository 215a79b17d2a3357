import type { Block, TableStyle } from "../../../paper/content/document.js";
import type { Spans } from "../../../paper/content/spans.js";

export interface TableOptions {
  readonly id?: string;
  readonly caption?: Spans;
  readonly style?: TableStyle;
  readonly widths?: readonly number[];
  readonly headerRows?: number;
}

export interface SectionOptions {
  readonly id: string;
  readonly numbered: boolean;
}

interface Parts {
  readonly spans?: Spans;
  readonly blocks?: readonly Block[];
  /** For the table that follows. */
  readonly table?: TableOptions;
  /** For the heading that it stands in. */
  readonly section?: SectionOptions;
}

/** What a helper gives back: finished content, which Markdown never gets to read. */
export class Fragment {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get parts(): Parts {
    return this.#parts;
  }
}

export function inline(spans: Spans): Fragment {
  return new Fragment({ spans });
}

export function blocks(...content: Block[]): Fragment {
  return new Fragment({ blocks: content });
}

const [OPEN, CLOSE] = ["\ue000", "\ue001"];
export const TOKEN_MARKS = /[\ue000\ue001]/g;

/**
 * Every value that a template prints is kept here, and only a numbered token enters the Markdown.
 * That is why a user's text stays text without any escaping.
 */
export class FragmentStore {
  readonly #fragments: Fragment[] = [];

  tokenFor(fragment: Fragment): string {
    return `${OPEN}${this.#fragments.push(fragment) - 1}${CLOSE}`;
  }

  split(text: string): (string | Parts)[] {
    return text
      .split(/\ue000(\d+)\ue001/)
      .map((piece, index) => (index % 2 === 0 ? piece : (this.#fragments[Number(piece)]?.parts ?? "")))
      .filter((piece) => piece !== "");
  }
}
