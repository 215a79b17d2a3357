import type { Message, Statement, Text } from "../diagnostic.js";

export type Wording = readonly [cs: string, en: string];

export function text([cs, en]: Wording): Text {
  return { cs, en };
}

export function state(cause: Wording, cure?: Wording, told?: string): Statement {
  return { text: text(cause), ...(cure && { hint: text(cure) }), ...(told !== undefined && { told }) };
}

export function say(code: string, cause: Wording, cure?: Wording): Message {
  return { code, ...state(cause, cure) };
}

/** What the user typed, cut to a length that fits a message. */
export function short(typed: string): string {
  return typed.length > 60 ? `${typed.slice(0, 57)}…` : typed;
}

export function didYouMean(meant: string | undefined, known: readonly string[]): Wording | undefined {
  if (meant !== undefined) return [`Nemá to být „${meant}“?`, `Did you mean "${meant}"?`];
  const offered = known.slice(0, 30).join(", ") + (known.length > 30 ? ", …" : "");
  return known.length > 0 ? [`Možnosti: ${offered}.`, `The choices are: ${offered}.`] : undefined;
}

export function both(write: (language: keyof Text) => string): Text {
  return { cs: write("cs"), en: write("en") };
}
