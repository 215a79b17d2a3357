import type { Finding, Language } from "../public-types.js";

type Severity = Finding["severity"];

/** One wording in both languages. */
export type Text = Readonly<Record<Language, string>>;

/** A cause and, where there is one, its cure. */
export interface Statement {
  readonly text: Text;
  readonly hint?: Text;
  /**
   * What the designer says of it in a document, where the Czech text speaks of the file or of our doubts.
   * Every finding has its whole sentence here, and an empty one if documents do not mention it.
   */
  readonly told?: string;
}

export interface Message extends Statement {
  readonly code: string;
}

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** An edit that would remove a finding: a value to set at a path, or to add to the list there. */
export interface Cure {
  readonly path: string;
  readonly value: unknown;
  readonly append?: boolean;
}

/** How far a figure misses its requirement: positive, and larger where it is worse. A waiver's `upTo` is held against it. */
export interface Shortfall {
  readonly value: number;
  readonly unit: string;
}

/** A field that a Czech text calls by its label. */
export interface NamedField {
  readonly label: string;
  readonly key: string;
  readonly path: string;
}

/** What every stage reports. */
export interface Diagnostic extends Message {
  readonly severity: Severity;
  readonly location?: Location;
  /** With the code and the stage, these identify what a check found, whatever its wording. */
  readonly subject?: string;
  readonly about?: string;
  readonly stage?: string;
  /** The value to change, such as `crossings.0.angle`. */
  readonly path?: string;
  readonly shortfall?: Shortfall;
  /** Untried: `isCured` says whether it may be offered. */
  readonly cure?: Cure;
  readonly fields?: readonly NamedField[];
}

/** For someone who reads a Czech message beside the file itself. */
export function legendOf({ fields = [] }: Diagnostic): string | undefined {
  const pairs = fields.map(({ label, key }) => `„${label}“ je ${key}`);
  return pairs.length > 0 ? `V souboru: ${pairs.join(", ")}.` : undefined;
}

export type Identity = Pick<Diagnostic, "code" | "subject" | "about" | "stage">;

export function identityOf({ code, subject, about, stage }: Identity): string {
  return JSON.stringify([code, subject, about, stage]);
}

export function error(message: Message, location?: Location): Diagnostic {
  return { severity: "error", ...message, location };
}

export function warning(message: Message, location?: Location): Diagnostic {
  return { severity: "warning", ...message, location };
}

export function hasErrors(diagnostics: readonly { readonly severity: Severity }[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

export function toFinding(diagnostic: Diagnostic, language: Language): Finding {
  const { severity, code, text, hint, location, subject, about, stage } = diagnostic;
  return {
    severity,
    code,
    message: hint ? `${text[language]} ${hint[language]}` : text[language],
    ...location,
    ...(subject !== undefined && { subject, about }),
    ...(stage !== undefined && { stage }),
  };
}

/** Drops repeats and sorts by place. Errors come first. */
export function tidy(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((each) => [JSON.stringify([each.text.cs, each.location]), each]));
  const files = [...new Set(diagnostics.map(({ location }) => location?.file))];
  const rank = ({ severity, location }: Diagnostic): number[] => [
    severity === "error" ? 0 : 1,
    files.indexOf(location?.file),
    location?.line ?? 0,
    location?.column ?? 0,
  ];
  return [...unique.values()].sort((a, b) => {
    const other = rank(b);
    return rank(a).reduce((order, value, index) => order || value - (other[index] ?? 0), 0);
  });
}

/** The user's input cannot be used. Any other exception is a bug of ours. */
export class Refusal extends Error {
  readonly diagnostics: readonly Diagnostic[];
  /** The text of the files that the diagnostics point into. */
  readonly sources: ReadonlyMap<string, string>;

  constructor(diagnostics: readonly Diagnostic[], sources: ReadonlyMap<string, string> = new Map()) {
    super(diagnostics.map(({ text }) => text.en).join("\n"));
    this.name = "Refusal";
    this.diagnostics = tidy(diagnostics);
    this.sources = sources;
  }
}

export function refuse(message: Message, location?: Location): never {
  throw new Refusal([error(message, location)]);
}
