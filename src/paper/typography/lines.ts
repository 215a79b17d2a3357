import { boundSpans, plainText, type Span, type Spans } from "../content/spans.js";
import { spanWidth, textWidth } from "./measure.js";

export interface Line {
  readonly spans: Spans;
  readonly width: number;
  /** What to add to each space for the line to fill its measure. */
  readonly wordSpacing: number;
}

/** What stands between two places where a line may break. */
interface Word {
  readonly spans: Spans;
  readonly width: number;
  /** The space that follows it, unless a line ends there. */
  readonly gap?: Span;
  readonly endsLine?: boolean;
}

/** Shares of a space's own width. */
const MAX_SHRINK = 0.2;
const MAX_STRETCH = 2.5;
const SLACK = 1e-6;

function cut(spans: Spans, separators: RegExp, size: number): Word[] {
  const words: Word[] = [];
  let parts: Span[] = [];
  const close = (end: Pick<Word, "gap" | "endsLine">): void => {
    if (parts.length > 0 || end.endsLine) words.push({ spans: parts, width: textWidth(parts, size), ...end });
    parts = [];
  };
  for (const span of spans) {
    for (const [index, piece] of span.text.split(separators).entries()) {
      if (index % 2 === 1) close(piece === "\n" ? { endsLine: true } : { gap: { ...span, text: " " } });
      else if (piece !== "") parts.push({ ...span, text: piece.replaceAll("\u00a0", " ") });
    }
  }
  close({});
  return words;
}

function splitLetters(word: Word, measure: number, size: number): Word[] {
  const pieces: Word[] = [];
  let [spans, width]: [Span[], number] = [[], 0];
  for (const span of word.spans) {
    for (const letter of span.text) {
      const part = { ...span, text: letter };
      if (width + spanWidth(part, size) > measure && spans.length > 0) {
        pieces.push({ spans, width, endsLine: true });
        [spans, width] = [[], 0];
      }
      spans.push(part);
      width += spanWidth(part, size);
    }
  }
  return [...pieces, { ...word, spans, width }];
}

function wordsOf(spans: Spans, size: number): Word[] {
  return cut(boundSpans(spans), /([ \n])/, size);
}

/** A word wider than the measure gives up its no-break spaces first, and then breaks anywhere. */
function fit(word: Word, measure: number, size: number): Word[] {
  if (word.width <= measure + SLACK) return [word];
  const parts = cut(word.spans, /( )/, size);
  const ended = parts.map((part, index) =>
    index === parts.length - 1 ? { ...part, gap: word.gap, endsLine: word.endsLine } : part,
  );
  return ended.flatMap((part) => (part.width <= measure + SLACK ? [part] : splitLetters(part, measure, size)));
}

function join(words: readonly Word[]): Span[] {
  const spans: Span[] = [];
  for (const [index, word] of words.entries()) {
    for (const span of word.gap && index < words.length - 1 ? [...word.spans, word.gap] : word.spans) {
      const last = spans.at(-1);
      const same =
        last &&
        last.bold === span.bold &&
        last.italic === span.italic &&
        last.script === span.script &&
        last.link === span.link;
      if (same) spans[spans.length - 1] = { ...last, text: last.text + span.text };
      else spans.push(span);
    }
  }
  return spans;
}

/** Where each line starts: the choice that spaces the whole paragraph most evenly, or fills each line if ragged. */
function chooseBreaks(words: readonly Word[], measure: number, space: number, justified: boolean): number[] {
  const cost = new Array<number>(words.length + 1).fill(0);
  const next = new Array<number>(words.length).fill(0);
  for (let start = words.length - 1; start >= 0; start--) {
    let [width, best] = [-space, Number.POSITIVE_INFINITY];
    for (let end = start; end < words.length; end++) {
      const word = words[end] as Word;
      width += space + word.width;
      const [gaps, isLast] = [end - start, word.endsLine === true || end === words.length - 1];
      if (gaps > 0 && width > measure + SLACK + (justified ? gaps * space * MAX_SHRINK : 0)) break;
      const ratio = (measure - width) / (Math.max(gaps, 0.1) * space);
      const badness = ratio < 0 ? (-ratio / MAX_SHRINK) ** 3 : isLast ? 0 : ratio ** 3;
      const total = justified ? badness + 0.1 + (cost[end + 1] ?? 0) : -end;
      if (total < best) [best, next[start]] = [total, end + 1];
      if (isLast) break;
    }
    cost[start] = best;
  }
  const starts: number[] = [];
  for (let start = 0; start < words.length; start = next[start] ?? words.length) starts.push(start);
  return starts;
}

/** Breaks text into lines no wider than the measure, keeping to the Czech no-break rules. No text is lost. */
export function breakLines(spans: Spans, size: number, measure: number, justified = false): Line[] {
  const whole = textWidth(spans, size);
  const fitsAsItIs =
    spans.length > 0 && whole <= measure + SLACK && !spans.some(({ text }) => /^$|[\n\u00a0]/.test(text));
  if (fitsAsItIs) return [{ spans, width: whole, wordSpacing: 0 }];
  const words = wordsOf(spans, size).flatMap((word) => fit(word, measure, size));
  const space = spanWidth({ text: " " }, size);
  return chooseBreaks(words, measure, space, justified).map((start, index, starts) => {
    const own = words.slice(start, starts[index + 1]);
    const line = join(own);
    const width = textWidth(line, size);
    const spacing = (measure - width) / Math.max(1, plainText(line).split(" ").length - 1);
    const isLast = index === starts.length - 1 || own.at(-1)?.endsLine;
    const fills = justified && (spacing < 0 || (!isLast && spacing <= space * MAX_STRETCH));
    return { spans: line, width, wordSpacing: fills ? spacing : 0 };
  });
}

/** The narrowest measure that breaks no word, and the widest that the text can use. */
export function widthRange(spans: Spans, size: number): { min: number; max: number } {
  const space = spanWidth({ text: " " }, size);
  let [min, max, line] = [0, 0, -space];
  for (const { width, endsLine } of wordsOf(spans, size)) {
    line += space + width;
    [min, max] = [Math.max(min, width), Math.max(max, line)];
    if (endsLine) line = -space;
  }
  return { min, max };
}
