import { bindSpaces } from "../../base/czech/no-break.js";

/** A run of text in one style. A line feed in it forces a line break. */
export interface Span {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly script?: "sub" | "super";
  /** The id of the heading, table or figure that this text refers to. The text ends in its number. */
  readonly link?: string;
  /** The text opens a caption, and ends in its place among the tables or the figures. */
  readonly counts?: "table" | "figure";
  /** The text is a number with a decimal comma, which a spreadsheet should hold as a number. */
  readonly numeric?: boolean;
}

export type Spans = readonly Span[];

/** Reads our own notation, where `t_{L}` is t with L below. Never give it a user's text. */
export function notation(text: string): Span[] {
  return text
    .split(/_\{([^}]*)\}/)
    .map((part, index): Span => (index % 2 ? { text: part, script: "sub" } : { text: part }))
    .filter((span) => span.text !== "");
}

export function plainText(spans: Spans): string {
  return spans.map((span) => span.text).join("");
}

export function embolden(spans: Spans): Span[] {
  return spans.map((span) => ({ ...span, bold: true }));
}

/** The spans with no-break spaces where Czech needs them. */
export function boundSpans(spans: Spans): Span[] {
  const bound = bindSpaces(plainText(spans));
  let end = 0;
  return spans.map((span) => {
    end += span.text.length;
    return { ...span, text: bound.slice(end - span.text.length, end) };
  });
}
