import { round } from "../../base/czech/numbers.js";
import { formatDate } from "../../base/czech/words.js";

/** Excel shows about this many digits; those beyond are binary noise from its formulas. */
const EXCEL_DIGITS = 12;
/** The day of 1 January 1970, as a workbook counts from 1900. */
const UNIX_DAY = 25_569;
/** A quoted text, an escaped, spacing or filling character, a code in brackets, or one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|./gis;
/** The same of a time, whose hours, minutes and seconds are one token each. */
const TIME_TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|am?\/pm?|h+|m+|s+|\.0+|./gis;
const ELAPSED = /^\[(h+|m+|s+)\]$/i;
const SECONDS: Readonly<Record<string, number>> = { h: 3600, m: 60, s: 1 };

const isDigit = (token: string): boolean => /^[0#?]$/.test(token);
const general = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(EXCEL_DIGITS))).replace(".", ",");

function literal(token: string): string {
  if (/^["\\]/.test(token)) return token.slice(1, token.startsWith('"') ? -1 : undefined);
  return /^[_*[,]/.test(token) ? (/^\[\$([^-\]]*)/.exec(token)?.[1] ?? "") : token;
}

function sectionsOf(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? [])
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  return sections;
}

/** The part of a format that a number takes: that for positive, negative or zero, or the first whose condition holds. */
function sectionFor(value: number, code: string): { readonly tokens: string[]; readonly sign: string } {
  const sections = sectionsOf(code);
  const sign = value < 0 ? "-" : "";
  if (/\[[<>=]/.test(code)) {
    const holds = (tokens: string[], of: number): boolean => {
      const [, test, limit] = /\[([<>=]+)(.*?)\]/.exec(tokens.join("")) ?? [];
      return test?.includes("<=>".charAt(Math.sign(of - Number(limit)) + 1)) ?? true;
    };
    const tokens = sections.find((each) => holds(each, value)) ?? ["General"];
    // A part that only negative numbers take writes its own sign.
    return { tokens, sign: holds(tokens, 0) || holds(tokens, -value) ? sign : "" };
  }
  const own = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
  return own ? { tokens: own, sign: "" } : { tokens: sections[0] ?? [], sign };
}

/** A time of day, always of 24 hours, or a duration, whose unit in brackets does not start again from 0. */
function timeOf(days: number, code: string): string {
  const tokens = code.match(TIME_TOKEN) ?? [];
  const places = (tokens.find((token) => /^\.0/.test(token))?.length ?? 1) - 1;
  const seconds = round(days * 86_400, places);
  const shown = tokens.map((token) => {
    const unit = ELAPSED.exec(token)?.[1] ?? token;
    const size = SECONDS[unit.charAt(0).toLowerCase()];
    if (/^\.0/.test(token)) return `,${seconds.toFixed(Math.min(places, 20)).split(".")[1]}`;
    if (!size) return /^a/i.test(token) ? "" : literal(token);
    const count = Math.floor(seconds / size);
    return String(unit === token ? count % (size === SECONDS.h ? 24 : 60) : count).padStart(unit.length, "0");
  });
  return shown.join("");
}

/** A text as Excel shows it: by the fourth part of its format, or by the last if that has a place for it. */
export function formattedText(text: string, code: string): string {
  const sections = sectionsOf(code);
  const tokens = sections.at(-1) ?? [];
  if (!tokens.includes("@") && (sections.length < 4 || /general/i.test(tokens.join("")))) return text;
  return tokens.map((token) => (token === "@" ? text : literal(token))).join("");
}

/** Digits fill their places from the right, and the first place takes all that are left. */
function filled(places: readonly string[], digits: string): string {
  let after = places.filter(isDigit).length;
  const shown = places.map((token, index) => {
    if (!isDigit(token)) return literal(token);
    after--;
    const end = Math.max(0, digits.length - after);
    return (
      digits.slice(index === places.findIndex(isDigit) ? 0 : Math.max(0, end - 1), end) || (token === "0" ? "0" : "")
    );
  });
  return shown.join("");
}

/** A number as Czech Excel shows it in a format. A date is always written in full. `dayShift` is that of the workbook. */
export function formatted(value: number, code: string, dayShift: number): string {
  const { tokens, sign } = sectionFor(value, code);
  const bare = tokens.filter(({ length }) => length === 1).join("");
  const isElapsed = tokens.some((token) => ELAPSED.test(token));
  if ((isElapsed || /^[^0#]*[dmyhs][^0#]*(\.0+)?[^0#]*$/i.test(bare)) && value >= 0 && value < 2_900_000) {
    if (isElapsed || !/[dy]|^[^hs]*$/i.test(bare)) return timeOf(value, tokens.join(""));
    // Excel counts a 29 February 1900.
    const day = value + (dayShift || Number(value < 60)) - UNIX_DAY;
    return formatDate(new Date(Math.round(day * 86_400) * 1000).toISOString().slice(0, 10));
  }
  // Exponents, fractions and text show nothing that the plain number does not.
  if (/e[+-]|[?#\d]\/[?#\d]|@/i.test(bare)) return general(value);
  if (!tokens.some(isDigit))
    return (
      sign + tokens.map((token) => (/^general$/i.test(token) ? general(Math.abs(value)) : literal(token))).join("")
    );
  const point = tokens.includes(".") ? tokens.indexOf(".") : tokens.length;
  const places = tokens.slice(point + 1).filter(isDigit).length;
  const thousands = /[0#?](,*)(?:\.[0#?]*(,*))?[^0#?]*$/.exec(bare)?.slice(1).join("").length ?? 0;
  const size = round((Math.abs(value) * (bare.includes("%") ? 100 : 1)) / 1000 ** thousands, places);
  const [whole = "", decimals = ""] = size.toFixed(Math.min(places, 20)).split(".");
  const plain = filled(tokens.slice(0, point), whole === "0" ? "" : whole);
  const head = /[0#?],[0#?]/.test(bare) ? plain.replace(/\d(?=(\d{3})+(?!\d))/g, "$& ") : plain;
  const left = [...decimals.replace(/0+$/, "")];
  const tail = tokens
    .slice(point + 1)
    .map((token) => (isDigit(token) ? (left.shift() ?? (token === "0" ? "0" : "")) : literal(token)))
    .join("");
  const lead = /\d/.test(head) ? "" : tokens.slice(0, point).some(isDigit) ? "0" : whole;
  return `${size === 0 ? "" : sign}${head}${lead}${/^\d/.test(tail) ? "," : ""}${tail}`;
}
