import { round } from "../../base/czech/numbers.js";
import { formatDate } from "../../base/czech/words.js";

/** Excel shows about this many digits; those beyond are binary noise from its formulas. */
const EXCEL_DIGITS = 12;
/** The day of 1 January 1970, as a workbook counts from 1900. */
const UNIX_DAY = 25_569;
/** A quoted text, an escaped, spacing or filling character, a code in brackets, or one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|./gis;

const isDigit = (token: string): boolean => /^[0#?]$/.test(token);
const general = (value: number): string => String(Number(value.toPrecision(EXCEL_DIGITS))).replace(".", ",");

function literal(token: string): string {
  if (/^["\\]/.test(token)) return token.slice(1, token.startsWith('"') ? -1 : undefined);
  return /^[_*[,]/.test(token) ? (/^\[\$([^-\]]*)/.exec(token)?.[1] ?? "") : token;
}

/** The part of a format that a number takes: that for positive, negative or zero, or the first whose condition holds. */
function sectionFor(value: number, code: string): { readonly tokens: string[]; readonly sign: string } {
  const sections: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? [])
    if (token === ";") sections.push([]);
    else sections.at(-1)?.push(token);
  const sign = value < 0 ? "-" : "";
  if (/\[[<>=]/.test(code)) {
    const holds = (tokens: string[]): boolean => {
      const [, test, limit] = /\[([<>=]+)(.*?)\]/.exec(tokens.join("")) ?? [];
      return test?.includes("<=>".charAt(Math.sign(value - Number(limit)) + 1)) ?? true;
    };
    return { tokens: sections.find(holds) ?? ["General"], sign };
  }
  const own = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
  return own ? { tokens: own, sign: "" } : { tokens: sections[0] ?? [], sign };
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
  if (/[dmyhs]/i.test(bare) && !/^[^:]*[0#]/.test(bare) && value >= 0 && value < 2_900_000) {
    const moment = new Date(Math.round((value + dayShift - UNIX_DAY) * 86_400) * 1000).toISOString();
    return /[dy]|^[^hs]*$/i.test(bare) ? formatDate(moment.slice(0, 10)) : moment.slice(11, /s/i.test(bare) ? 19 : 16);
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
