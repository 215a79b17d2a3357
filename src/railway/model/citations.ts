import type { Path } from "../../input/source/paths.js";
import type { Stated } from "./terms.js";

/** A citation in a text field, such as `{{value "P7881" "tL"}}`. Any other braces there are just text. */
export interface Citation {
  /** As typed, with its braces. */
  readonly typed: string;
  readonly path: Path;
  readonly helper: "value" | "position" | "symbol" | "ref" | "see";
  readonly args: readonly string[];
  readonly hash: Readonly<Record<string, string>>;
  /** A `ref` that a document printed as typed. That is known only once the documents are composed. */
  readonly isDangling?: boolean;
}

/** Word turns quotation marks into its own. */
const QUOTED = `["„“”][^"„“”{}]*["„“”]|'[^'{}]*'`;
const ARGUMENT = `(?:(\\w+)=)?(${QUOTED}|\\d+)`;
const CITATION = new RegExp(`\\{\\{\\s*(value|position|symbol|ref|see)((?:\\s+${ARGUMENT})+)\\s*\\}\\}`, "g");

/** `report.sections` holds whole templates, which have citations of their own. */
export function isTemplateText(path: Path): boolean {
  return /(^|\.)report\.sections\.\d+\.text$/.test(path);
}

export function citationsIn({ value, path }: Stated<string>): Citation[] {
  return [...(value.includes("{{") ? value.matchAll(CITATION) : [])].map(([typed, helper, rest = ""]): Citation => {
    const parts = [...rest.matchAll(new RegExp(ARGUMENT, "g"))].map(([, key, word = ""]) => ({
      key,
      word: /^\d/.test(word) ? word : word.slice(1, -1),
    }));
    return {
      typed,
      path,
      helper: helper as Citation["helper"],
      args: parts.flatMap(({ key, word }) => (key === undefined ? word : [])),
      hash: Object.fromEntries(parts.flatMap(({ key, word }) => (key === undefined ? [] : [[key, word]]))),
    };
  });
}
