import type { Km } from "../../base/czech/km.js";
import type { Condition } from "./conditions.js";
import { UNIT_SPELLINGS, type Unit } from "./units.js";

/** Czech help for the editor, then English for the reference page. */
export type Help = readonly [cs: string, en: string];

/** The kinds of object that have names by which others refer to them. */
export type Namespace =
  "signal" | "detector" | "track" | "turnout" | "crossing" | "stage" | "section" | "profile" | "reference" | "part";

/** How the reader turns what was typed into a value. */
export type Reading =
  | { readonly as: "text"; readonly isLabel?: boolean }
  | { readonly as: "date" | "flag" | "category" | "waste-code" | "image" | "km" }
  | { readonly as: "number"; readonly unit: Unit; readonly whole: boolean }
  | { readonly as: "choice"; readonly words: Readonly<Record<string, readonly string[]>> }
  | { readonly as: "name"; readonly defines: Namespace }
  | { readonly as: "reference"; readonly to: Namespace; readonly orKm: boolean };

/** A JSON Schema with our annotations. */
export interface Schema {
  readonly description: string;
  readonly "x-en": string;
  readonly "x-read"?: Reading;
  /** The keys that tell the items of a list apart; the first set that an item has wins. */
  readonly "x-key"?: readonly (readonly string[])[];
  /** The key means something only while all of these hold. */
  readonly "x-when"?: readonly Condition[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly maximum?: number;
  readonly [keyword: string]: unknown;
}

/** A schema that also carries the type of the value once read, so that both have one source. */
export type Field<T> = Schema & { readonly valueType?: T };
export type Value<F> = F extends { readonly valueType?: infer T } ? Exclude<T, undefined> : never;
type Fields = Record<string, Schema>;
type Group<R, O> = { readonly [K in keyof R]: Value<R[K]> } & { readonly [K in keyof O]?: Value<O[K]> };

const MAX_ITEMS = 5000;
const MAX_TEXT = 100_000;
const MAX_NAME = 60;
const MAX_TRACK_NAME = 6;
const SCALAR = ["string", "number", "boolean"];
const DIGITS = "\\d[\\d\\s]*([.,]\\d+)?";

function field<T>([cs, en]: Help, keywords: Record<string, unknown>): Field<T> {
  return { description: cs, "x-en": en, ...keywords };
}

const letterPatterns = new Map<string, string>();

function letterPattern(character: string): string {
  if (!/\p{L}/u.test(character)) return character.replace(/[.*+?^${}()|[\]\\]/, "\\$&");
  const bare = character.normalize("NFD").charAt(0);
  return `[${[...new Set([character, bare].flatMap((each) => [each.toLowerCase(), each.toUpperCase()]))].join("")}]`;
}

/** JSON Schema patterns have no flags, so each letter is listed in both cases, with and without its accent. */
function anyCase(words: readonly string[]): string {
  const letter = (character: string): string | undefined =>
    letterPatterns.get(character) ?? letterPatterns.set(character, letterPattern(character)).get(character);
  return `(${words.map((word) => [...word].map(letter).join("")).join("|")})`;
}

/** `maxLength` is lower for text that must fit into a drawing or a title block. */
export function text(help: Help, maxLength: number = MAX_TEXT): Field<string> {
  return field(help, { type: SCALAR, maxLength, "x-read": { as: "text" } });
}

/** A text that is compared with another, so that the kind of its spaces must not matter. */
export function label(help: Help): Field<string> {
  return field(help, { type: SCALAR, maxLength: MAX_TEXT, "x-read": { as: "text", isLabel: true } });
}

export function name(defines: Namespace, help: Help): Field<string> {
  return field(help, {
    type: SCALAR,
    maxLength: defines === "track" ? MAX_TRACK_NAME : MAX_NAME,
    "x-read": { as: "name", defines },
  });
}

export function reference(to: Namespace, help: Help): Field<string> {
  return field(help, { type: SCALAR, "x-read": { as: "reference", to, orKm: false } });
}

/** A km, or the name of an object that has one. */
export function place(to: Namespace, help: Help): Field<string> {
  return field(help, { type: SCALAR, "x-read": { as: "reference", to, orKm: true } });
}

export interface Range {
  readonly minimum: number;
  readonly maximum: number;
}

export function number(unit: Unit, range: Range, [cs, en]: Help, whole = false): Field<number> {
  const suffix = unit === "" ? "" : `(\\s*${anyCase(UNIT_SPELLINGS[unit])})?`;
  return field([unit === "" ? cs : `${cs} [${unit}]`, en], {
    type: ["number", "string"],
    pattern: `^[+−-]?${DIGITS}${suffix}$`,
    ...range,
    "x-read": { as: "number", unit, whole },
  });
}

export function between(minimum: number, maximum: number): Range {
  return { minimum, maximum };
}

export function km([cs, en]: Help): Field<Km> {
  const pattern = `^(${anyCase(["km", "žkm"])}\\s*)?[−-]?${DIGITS}(\\s*\\+\\s*${DIGITS}(\\s*m)?)?(\\s*${anyCase(["km"])})?$`;
  return field([`${cs} [km, např. 7,027 nebo 60,5+101]`, en], {
    type: ["number", "string"],
    pattern,
    "x-read": { as: "km" },
  });
}

export function date([cs, en]: Help): Field<string> {
  const pattern = "^(\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?\\.\\s*\\d\\d?\\.\\s*\\d{4})$";
  return field([`${cs} (např. 1. 6. 2026)`, en], { type: "string", pattern, "x-read": { as: "date" } });
}

export const FLAG_WORDS = { true: ["ano", "yes"], false: ["ne", "no"] };

export function flag([cs, en]: Help): Field<boolean> {
  const pattern = `^${anyCase(Object.entries(FLAG_WORDS).flat(2))}$`;
  return field([`${cs} (ano/ne)`, en], {
    type: ["boolean", "string"],
    pattern,
    examples: ["ano", "ne"],
    "x-read": { as: "flag" },
  });
}

/** One of some words. Each may also be typed as any of its Czech spellings. */
export function choice<W extends string>(words: Record<W, readonly string[]>, [cs, en]: Help): Field<W> {
  const entries = Object.entries<readonly string[]>(words);
  const examples = entries.map(([word, spellings]) => spellings[0] ?? word);
  return field([`${cs} (${examples.join(", ")})`, en], {
    type: "string",
    pattern: `^${anyCase(entries.flat(2))}$`,
    examples,
    "x-read": { as: "choice", words },
  });
}

export function category(help: Help): Field<string> {
  const pattern = `^(${anyCase(["PZS"])}\\s*)?\\d\\s*[ZSzs][BNbn]([Ll][Ii]?|[Ii])?$`;
  return field(help, { type: "string", pattern, "x-read": { as: "category" } });
}

export function wasteCode(help: Help): Field<string> {
  return field(help, { type: ["string", "number"], "x-read": { as: "waste-code" } });
}

export function image(help: Help): Field<string> {
  return field(help, { type: "string", "x-read": { as: "image" } });
}

export interface ListOptions {
  readonly key?: readonly (readonly string[])[];
  readonly minItems?: number;
  readonly maxItems?: number;
}

/** A list takes its help from its item. A list of plain values may be typed as just one value. */
export function list<T>(item: Field<T>, { key, ...limits }: ListOptions = {}): Field<readonly T[]> {
  return field([item.description, item["x-en"]], {
    type: item.properties ? "array" : ["array", ...SCALAR],
    items: item,
    maxItems: MAX_ITEMS,
    ...limits,
    ...(key && { "x-key": key }),
  });
}

/** A list of groups, without one of their keys. */
export function without<T, K extends keyof T & string>(
  items: Field<readonly T[]>,
  key: K,
): Field<readonly Omit<T, K>[]> {
  const { [key]: _dropped, ...properties } = items.items?.properties ?? {};
  return { ...items, items: items.items && { ...items.items, properties } };
}

export function when<T>(condition: Condition, field: Field<T>): Field<T> {
  return { ...field, "x-when": [condition, ...(field["x-when"] ?? [])] };
}

/** A group whose keys are all optional, with only some of them. */
export function only<T, K extends keyof T & string>(whole: Field<T>, keys: readonly K[]): Field<Pick<T, K>> {
  const properties = Object.entries(whole.properties ?? {}).filter(([key]) => keys.some((each) => each === key));
  return { ...whole, properties: Object.fromEntries(properties) };
}

export function texts(help: Help): Field<readonly string[]> {
  return list(text(help));
}

export function group<R extends Fields, O extends Fields>(help: Help, required: R, optional: O): Field<Group<R, O>> {
  return field(help, {
    type: "object",
    properties: { ...required, ...optional },
    required: Object.keys(required),
    additionalProperties: false,
  });
}
