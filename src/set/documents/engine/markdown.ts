import MarkdownIt, { type Token } from "markdown-it";
import type { Message } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import type { Align, Block, Cell, List, Table } from "../../../paper/content/document.js";
import { plainText, type Span } from "../../../paper/content/spans.js";
import { type FragmentStore, inline, type SectionOptions, type TableOptions } from "./fragments.js";
import { guardOwnText, guardTemplate } from "./literal.js";
import { mergeCells, type WrittenCell } from "./tables.js";

// These are off: in running text they only ever happen by accident, and would swallow a sign such as >.
const parser = new MarkdownIt().disable(["code", "lheading", "reference", "blockquote", "strikethrough"]);

parser.normalizeLink = (address) => address;

type Piece =
  | Span
  | { readonly blocks: readonly Block[] }
  | { readonly table: TableOptions }
  | { readonly section: SectionOptions };

function isSpan(piece: Piece): piece is Span {
  return "text" in piece;
}

/** Trims the ends, and closes up the spaces that a template's line breaks and absent values leave. */
function tidySpans(pieces: readonly Piece[]): Span[] {
  const spans: Span[] = [];
  for (const span of pieces.filter(isSpan)) {
    const last = spans.at(-1);
    const text = !last || /[ \n]$/.test(last.text) ? span.text.replace(/^ +/, "") : span.text;
    if (text !== "" || span.link !== undefined) spans.push({ ...span, text });
  }
  while (spans.at(-1)?.link === undefined && spans.at(-1)?.text.trim() === "") spans.pop();
  return spans.map((span, index) => (index === spans.length - 1 ? { ...span, text: span.text.trimEnd() } : span));
}

/** Lists of facts that follow one another are one list. */
function joinFacts(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const continues =
      last?.kind === "table" &&
      block.kind === "table" &&
      last.style === "plain" &&
      block.style === "plain" &&
      last.widths === block.widths;
    if (continues) joined[joined.length - 1] = { ...last, rows: [...last.rows, ...block.rows] };
    else joined.push(block);
  }
  return joined;
}

class Builder {
  readonly #tokens: readonly Token[];
  readonly #store: FragmentStore;
  readonly #fail: (message: Message) => never;
  readonly #isOwnText: boolean;
  #next = 0;
  #tableOptions: TableOptions = {};

  constructor(tokens: readonly Token[], store: FragmentStore, fail: (message: Message) => never, isOwnText: boolean) {
    this.#isOwnText = isOwnText;
    this.#tokens = tokens;
    this.#store = store;
    this.#fail = fail;
  }

  /** The blocks up to the token that closes what is open. */
  blocks(): Block[] {
    const blocks: Block[] = [];
    for (let token = this.#take(); token && token.nesting !== -1; token = this.#take())
      blocks.push(...this.#block(token));
    return joinFacts(blocks);
  }

  #take(): Token | undefined {
    return this.#tokens[this.#next++];
  }

  #block(token: Token): Block[] {
    switch (token.type) {
      case "heading_open": {
        const pieces = this.#content();
        const { id = "", numbered = true } = pieces.find((piece) => "section" in piece)?.section ?? {};
        return [
          {
            kind: "heading",
            level: Number(token.tag.slice(1)),
            id,
            number: numbered ? "" : undefined,
            spans: tidySpans(pieces),
          },
        ];
      }
      case "paragraph_open":
        return this.#paragraphs(this.#content());
      case "bullet_list_open":
      case "ordered_list_open":
        return this.#lists();
      case "table_open":
        return this.#table();
      case "fence":
        return this.#paragraphs(this.#text(token.content.trimEnd(), {}));
      default:
        return token.nesting === 1 ? this.blocks() : [];
    }
  }

  /** Every item keeps the number that was typed, so a break in the numbers starts a new list. */
  #lists(): List[] {
    const lists: { kind: "list"; start?: number; items: Block[][] }[] = [];
    for (let token = this.#take(); token?.type === "list_item_open"; token = this.#take()) {
      const [start, item, last] = [token.info === "" ? undefined : Number(token.info), this.blocks(), lists.at(-1)];
      if (item.length === 0) continue;
      if (last && (last.start === undefined || last.start + last.items.length === start)) last.items.push(item);
      else lists.push({ kind: "list", start, items: [item] });
    }
    return lists;
  }

  /** A helper's blocks may stand in the middle of what Markdown takes for one paragraph. */
  #paragraphs(pieces: readonly Piece[]): Block[] {
    const blocks: Block[] = [];
    let run: Piece[] = [];
    for (const piece of [...pieces, { blocks: [] }]) {
      if ("table" in piece) this.#tableOptions = piece.table;
      if (!("blocks" in piece)) {
        run.push(piece);
        continue;
      }
      const spans = tidySpans(run);
      blocks.push(...(spans.length > 0 ? [{ kind: "paragraph", spans } as const] : []), ...piece.blocks);
      run = [];
    }
    return blocks;
  }

  #table(): Table[] {
    const rows: WrittenCell[][] = [];
    for (let token = this.#take(); token && token.type !== "table_close"; token = this.#take()) {
      if (token.type === "tr_open") rows.push([]);
      if (token.type !== "th_open" && token.type !== "td_open") continue;
      const align = String(token.attrGet("style") ?? "").split(":")[1] as Align | undefined;
      const written = this.#tokens[this.#next]?.content;
      const cell: Cell = { spans: tidySpans(this.#content()), align };
      rows.at(-1)?.push(written === "<" || written === "^" ? written : cell);
    }
    const { headerRows: stated, style = "grid", ...options } = this.#tableOptions;
    this.#tableOptions = {};
    const isHeadless = rows[0]?.every((cell) => typeof cell !== "string" && plainText(cell.spans) === "");
    const headerRows = stated ?? (isHeadless ? 0 : 1);
    const merged = mergeCells(isHeadless ? rows.slice(1) : rows, headerRows) ?? this.#fail(messages.badTableSpan());
    if (merged.length > headerRows) return [{ kind: "table", ...options, style, headerRows, rows: merged }];
    // A template's table with no rows is left out, but the designer has typed that header to be read.
    return this.#isOwnText && merged.length > 0
      ? [{ kind: "table", ...options, style, headerRows: 0, rows: merged }]
      : [];
  }

  /** Reads an inline token and the closing token after it. */
  #content(): Piece[] {
    const children = this.#take()?.children ?? [];
    this.#take();
    const style: { bold?: boolean; italic?: boolean } = {};
    let address = "";
    return children.flatMap((token, index): Piece[] => {
      if (token.tag === "strong") style.bold = token.nesting === 1 || undefined;
      if (token.tag === "em") style.italic = token.nesting === 1 || undefined;
      if (token.type === "image") this.#fail(messages.inlineImage());
      if (token.type === "link_open")
        address = [token.attrGet("href"), token.attrGet("title")].filter(Boolean).join(" ");
      // Paper has no links, so an address is printed.
      if (token.type === "link_close")
        return children[index - 1]?.content === address ? [] : this.#text(` (${address})`, {});
      if (token.tag === "br") return [{ ...style, text: token.type === "hardbreak" ? "\n" : " " }];
      return this.#text(token.content, style);
    });
  }

  #text(text: string, style: Omit<Span, "text">): Piece[] {
    return this.#store.split(text).flatMap((part): Piece[] => {
      if (typeof part === "string") return [{ ...style, text: part }];
      const { spans, blocks, table, section } = part;
      if (spans) return spans.map((span) => ({ ...style, ...span }));
      return [blocks ? { blocks } : table ? { table } : { section: section as SectionOptions }];
    });
  }
}

export function parseBlocks(
  markdown: string,
  store: FragmentStore,
  fail: (message: Message) => never,
  isOwnText: boolean,
): Block[] {
  const keep = (text: string): string => store.tokenFor(inline([{ text }]));
  const guarded = (isOwnText ? guardOwnText : guardTemplate)(markdown, keep);
  return new Builder(parser.parse(guarded, {}), store, fail, isOwnText).blocks();
}
