import { CAP_HEIGHT, spanWidth } from "../../../paper/typography/measure.js";
import { decoded } from "./records.js";

/** A line of an MTEXT, with the height of its tallest letters. */
export interface TextLine {
  text: string;
  height: number;
  width: number;
}

interface Format {
  readonly height: number;
  readonly stretch: number;
}

const SIGNS: Readonly<Record<string, string>> = { d: "°", p: "±", c: "⌀", "%": "%" };
const SCRIPTS = { plain: "0123456789+-", raised: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", lowered: "₀₁₂₃₄₅₆₇₈₉₊₋" };
/** The drawing's font may be narrower than ours, and a box is often drawn tight around its text. */
const SLACK = 1.1;
/** A stack, a code with a value, a code without one, a caret code, a brace or a space, or plain letters. */
const TOKEN = /\\S(?:\\.|[^;\\])*;?|\\[ACFHQTWcfp][^;\\]*;|\\[ACHQTWc][\d.]+x?|\\.|\^[ @-_]|[{} \t]|[^\\^{} \t]+|./gs;

/** What the `%%` and caret codes of one line of text show. */
export function withSigns(text: string): string {
  return text
    .replace(/%%(\d{3}|[dpcuok%])/gi, (_, code: string) =>
      code.length > 1 ? decoded(String.fromCharCode(Number(code))) : (SIGNS[code.toLowerCase()] ?? ""),
    )
    .replace(/\^[ IJM]|\p{Cc}/gu, (code) => (code === "^ " ? "^" : " "));
}

/** A fraction, a tolerance or an index on one line. `before` is the text that it follows. */
function unstacked(stack: string, before: string): string {
  const [, upper = "", mark, lower = ""] = /^((?:\\.|[^/#^\\])*)([/#^])? ?(.*)$/s.exec(stack) ?? [];
  const [top = "", bottom = ""] = [upper, lower].map((part) => part.replace(/\\(.)/g, "$1").trim());
  if (top && bottom) return `${/\d$/.test(before) ? " " : ""}${top}/${bottom}`;
  const script = mark !== "^" ? SCRIPTS.plain : top ? SCRIPTS.raised : SCRIPTS.lowered;
  return (top + bottom).replace(/[\d+-]/g, (sign) => script.charAt(SCRIPTS.plain.indexOf(sign)));
}

function reformatted(format: Format, code: string): Format {
  const value = Number.parseFloat(code.slice(2));
  const key = code[1] === "H" ? "height" : "stretch";
  return value > 0 ? { ...format, [key]: /x/i.test(code) ? value * format[key] : value } : format;
}

/** The lines of an MTEXT without their formatting, broken between words to a width, if that is not 0. */
export function linesOf(formatted: string, height: number, width: number): TextLine[] {
  const blank = (): TextLine => ({ text: "", height: 0, width: 0 });
  const groups: Format[] = [];
  let format: Format = { height, stretch: 1 };
  let line = blank();
  let word = blank();
  const lines = [line];
  const breakLine = (): void => {
    line.height ||= format.height;
    line = blank();
    lines.push(line);
  };
  const add = (to: TextLine, text: string): void => {
    to.text += text;
    to.height = Math.max(to.height, format.height);
    if (width > 0) to.width += spanWidth({ text }, format.height / CAP_HEIGHT) * format.stretch;
  };
  const endWord = (): void => {
    if (word.text && line.text.trim() && line.width + word.width > width * SLACK) breakLine();
    line.text += word.text;
    line.width += word.width;
    line.height = Math.max(line.height, word.height);
    word = blank();
  };
  for (const token of formatted.match(TOKEN) ?? []) {
    if (token === "{") groups.push(format);
    else if (token === "}") format = groups.pop() ?? format;
    else if (/^\\[HW]./.test(token)) format = reformatted(format, token);
    else if (/^\\S/.test(token)) add(word, withSigns(unstacked(token.slice(2).replace(/;$/, ""), word.text)));
    else if (/^(\\[PNX]|\^J| |\t|\^I)$/.test(token)) {
      endWord();
      if (/[PNXJ]/.test(token)) breakLine();
      else add(line, " ");
    } else if (/^\\[\\{}~]/.test(token)) add(word, token.slice(1).replace("~", " "));
    else if (!/^\\([LlOoKk]|[ACFQTcfp].)|^\^M/.test(token)) add(word, withSigns(token));
  }
  endWord();
  line.height ||= format.height;
  return lines.map((each) => ({ ...each, text: each.text.trimEnd() }));
}
