import { joinKm, type Km, splitKm } from "../../base/czech/km.js";
import { fold } from "../../base/czech/words.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Read } from "../source/files.js";
import { FLAG_WORDS, type Reading, type Schema } from "./fields.js";
import { UNIT_SPELLINGS, type Unit } from "./units.js";

/** Numbers, marks and ids are no longer than this. Only longer texts keep their no-break spaces. */
const LONGEST_LABEL = 60;
const NUMBER = /^([+−-]?)(\d{1,3}(?: \d{3})+|\d+)(?:[.,](\d+))? ?(\D.*)?$/;
const KM = /^(?:z?km ?)?([−-]?\d{1,3})(?:[.,](\d{1,6}))?(?: ?\+ ?(\d{1,4}(?:[.,]\d{1,3})?)(?: ?m)?)?(?: ?km)?$/;

function readNumber(typed: string, unit: Unit, whole: boolean, maximum: number): Read<number> {
  const [, sign = "", digits, fraction = "", typedUnit] = NUMBER.exec(typed) ?? [];
  if (digits === undefined || (typedUnit && /^[\s.,+\-–/e]+\d/.test(typedUnit))) {
    return { problem: messages.notANumber(typed, unit) };
  }
  const spellings: readonly string[] = UNIT_SPELLINGS[unit];
  if (typedUnit && !spellings.some((spelling) => fold(spelling) === fold(typedUnit))) {
    return { problem: messages.wrongUnit(typed, unit) };
  }
  if (/^[1-9]\d{0,2}$/.test(digits) && fraction.length === 3 && Number(digits + fraction) <= maximum) {
    return { problem: messages.ambiguousThousands(typed, digits, fraction) };
  }
  const value = Number(`${sign.replace("−", "-")}${digits.replaceAll(" ", "")}.${fraction}0`) + 0;
  return whole && !Number.isInteger(value) ? { problem: messages.notWhole(typed) } : { value };
}

/** Keeps the plus of `60.6+1`, which says that the metres count from that very post. */
export function parseKm(typed: string): Km | undefined {
  const [, whole, fraction = "", metres] = KM.exec(fold(typed).replace(/\s+/g, " ")) ?? [];
  if (whole === undefined) return undefined;
  const place = splitKm(`${whole.replace("−", "-")}.${fraction}0`);
  if (metres === undefined) return joinKm(place);
  return place.metres === 0 ? `${(place.post / 10).toFixed(1)}+${Number(metres.replace(",", "."))}` : undefined;
}

function readDate(typed: string): Read<string> {
  const czech = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(typed)?.slice(1).reverse();
  const parts = czech ?? /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(typed)?.slice(1);
  if (!parts) return { problem: messages.notADate(typed) };
  const iso = parts.map((part) => part.padStart(2, "0")).join("-");
  const day = new Date(`${iso}T00:00:00Z`);
  const real = !Number.isNaN(day.getTime()) && day.toISOString().startsWith(iso) && iso >= "1980" && iso < "2100";
  return real ? { value: iso } : { problem: messages.impossibleDate(typed) };
}

function readChoice(typed: string, words: Readonly<Record<string, readonly string[]>>): Read<string> {
  const entries = Object.entries(words);
  const found = entries.find((entry) => entry.flat().some((spelling) => fold(spelling) === fold(typed)));
  if (found) return { value: found[0] };
  const offered = entries.map(([word, [czech]]) => ({ en: word, cs: czech ?? word }));
  return { problem: messages.unknownWord(typed, offered, closest(typed, entries.flat(2))) };
}

function readCategory(typed: string): Read<string> {
  const value = typed.toUpperCase().replace(/^PZS|\s/g, "");
  return /^\d[ZS][BN](LI?|I)?$/.test(value) ? { value } : { problem: messages.notACategory(typed) };
}

function readWasteCode(typed: string): Read<string> {
  const digits = typed.replace(/\s|\*$/g, "");
  if (!/^\d{6}(\d\d)?$/.test(digits)) return { problem: messages.notAWasteCode(typed) };
  return { value: digits.replace(/\d\d(?=\d)/g, "$& ") };
}

/** Turns the text of one scalar into the value that its field asks for. */
export function readScalar(source: string, reading: Reading, schema: Schema): Read<string | number | boolean> {
  const text = source.trim();
  if (!text.isWellFormed() || /[^\P{Cc}\n\t]|[\ufffd-\uffff]/u.test(text))
    return { problem: messages.controlCharacter() };
  const typed = text.replace(/\s+/g, " ");
  switch (reading.as) {
    case "number":
      return readNumber(typed, reading.unit, reading.whole, schema.maximum ?? Number.POSITIVE_INFINITY);
    case "km": {
      const value = parseKm(typed);
      return value === undefined ? { problem: messages.notAKm(typed) } : { value };
    }
    case "date":
      return readDate(typed);
    case "flag": {
      const word = readChoice(typed, FLAG_WORDS);
      return "value" in word ? { value: word.value === "true" } : word;
    }
    case "choice":
      return readChoice(typed, reading.words);
    case "category":
      return readCategory(typed);
    case "waste-code":
      return readWasteCode(typed);
    case "image":
      return { value: text.replaceAll("\u00a0", " ") };
    case "text": {
      const isLabel = reading.isLabel ?? Number(schema.maxLength) <= LONGEST_LABEL;
      return { value: text.replace(isLabel ? /[\t\u00a0]/g : /\t/g, " ") };
    }
    default:
      return { value: typed };
  }
}
