// What Markdown would take for markup though nobody meant it so, and would change or drop.

/** Gives the token that stands for a piece of text which must print as it is. */
type Keep = (text: string) => string;

/** In any template: the asterisk of `3*2,5`, and the first dot of a date that would otherwise open a list. */
const NEVER_MARKUP = /(?<=[\p{L}\d)\ue001])\*(?=[\p{L}\d(\ue000])|(?<=^[ *+-]*\d\d?)\.(?= \d\d?\.)/gmu;
/** No-break spaces that a paste has put into the marks of a list, a heading or a table. */
const IN_MARKS = /^(?:[ \u00a0]|(?:[-*+]|#+|\d+[.)])(?=[ \u00a0]))+|\u00a0+(?=\|)|(?<=\|)\u00a0+/gm;

/** A path or an address, in which backslashes and underscores are just characters. */
const ADDRESS = /\\[\\\p{L}\d]|[\p{L}\d:]\\_|:\/\/|^www\.|\w@\w/u;
const WORD = /[^\s|*\ue000\ue001]+/g;
/** What starts a list with nothing in it, such as the year that ends a sentence. */
const EMPTY_ITEM = /(?<=^ *(?:[-*+] +)*)(?:\d+[.)]|[-*+])(?= *$)/gm;
/** Marks that our lists would print otherwise: `1)` and `01.` */
const OTHER_NUMBERING = /^( *)(\d+\)|0\d+\.)(?= )/gm;
const RULE_OR_CLOSING_MARK = /^ *(?:[-*_] *){3,}$|(?<=^#.* )#+(?= *$)/gm;
const DELIMITER_ROW = /^ *\|? *:?-+:? *(?:\| *:?-+:? *)*\|? *$/;

function cellCount(row: string): number {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .split(/(?<!\\)\|/).length;
}

/** Markdown drops the cells that a table's header has no column for, so the header is widened. */
function withWholeRows(text: string): string {
  const lines = text.split("\n");
  for (const [index, line] of lines.entries()) {
    const header = lines[index - 1];
    if (
      !line.includes("|") ||
      !DELIMITER_ROW.test(line) ||
      header === undefined ||
      cellCount(header) !== cellCount(line)
    )
      continue;
    const end = lines.findIndex((each, at) => at > index && each.trim() === "");
    const lacking = Math.max(
      0,
      ...lines.slice(index + 1, end < 0 ? undefined : end).map((row) => cellCount(row) - cellCount(line)),
    );
    const widened = (row: string, cell: string): string =>
      `${row.replace(/ *(?<!\\)\|? *$/, "")} |${cell.repeat(lacking)}`;
    if (lacking > 0) lines.splice(index - 1, 2, widened(header, " |"), widened(line, "---|"));
  }
  return lines.join("\n");
}

export function guardTemplate(markdown: string, keep: Keep): string {
  const spaced = markdown.includes("\u00a0")
    ? markdown.replace(IN_MARKS, (marks) => marks.replaceAll("\u00a0", " "))
    : markdown;
  return spaced.replace(NEVER_MARKUP, (text) => keep(text));
}

/** The designer writes prose, not Markdown, so only what is plainly meant as markup is taken for it. */
export function guardOwnText(markdown: string, keep: Keep): string {
  const text = guardTemplate(markdown, keep);
  const isList = (text.match(/^ *\+ +[^\d\s]/gm) ?? []).length > 1;
  const guarded = text
    .replace(WORD, (word) => (ADDRESS.test(word) && !word.includes("](") ? keep(word) : word))
    .replace(/(?<=^ *(?:[-*] +)*)\+(?= +(\S))/gm, (plus, next: string) =>
      isList && !/\d/.test(next) ? plus : keep(plus),
    )
    .replace(RULE_OR_CLOSING_MARK, (marks) => keep(marks))
    .replace(EMPTY_ITEM, (mark) => keep(mark))
    .replace(OTHER_NUMBERING, (_, indent: string, mark: string) => `\n${indent}${keep(mark)}`)
    .replace(/&(?=#?\w+;)|<(?=\S+>)|\\$/gm, (mark) => keep(mark))
    .replace(/^ *(?:`{3,}|~{3,})(?=.*\S)(?![`~])/gm, (fence) => keep(fence));
  return withWholeRows(guarded);
}
