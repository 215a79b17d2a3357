import type { Path } from "../../input/source/paths.js";

/** What is being typed at the end of a YAML text. */
export interface Typing {
  /** Of the group whose key it is, or of the value. Every item of a list is taken as its first. */
  readonly path: Path;
  readonly isKey: boolean;
  readonly typed: string;
}

interface Level {
  readonly column: number;
  readonly key: string;
}

/** Follows the dashes and the key of one line, and returns what is left of it. */
function descend(levels: Level[], line: string): string {
  const [head = "", dashes = "", key] = /^ *((?:- +)*)(?:([\w-]+):(?: +|$))?/.exec(line) ?? [];
  const column = line.search(/\S|$/);
  // A list may start in its key's own column.
  while ((levels.at(-1)?.column ?? -1) >= column + (dashes ? 0.5 : 0)) levels.pop();
  if (dashes) levels.push({ column: column + 0.5, key: "0" });
  if (key) levels.push({ column: column + dashes.length, key });
  return line.slice(head.length);
}

/** Reads by indentation and brackets alone, since a text is seldom sound YAML while it is being typed. */
export function typingAt(before: string): Typing | undefined {
  const lines = before.split("\n");
  const last = lines.pop() ?? "";
  const levels: Level[] = [];
  for (const line of lines) if (!/^\s*(#|$)/.test(line)) descend(levels, line);
  const rest = descend(levels, last).replace(/"[^"]*"|'[^']*'/g, "");
  if (/(^|\s)#|["']/.test(rest)) return undefined;
  const keys = levels.map(({ key }) => key);
  if (!/^[[{]/.test(rest)) return { path: keys.join("."), isKey: !/^[\s-]*[\w-]+:/.test(last), typed: rest };

  const open: { readonly isMap: boolean; key?: string }[] = [];
  const parts = rest.split(/([[\]{},:])/);
  for (const [index, part] of parts.entries()) {
    const inner = open.at(-1);
    if (part === "{" || part === "[") open.push({ isMap: part === "{", key: part === "[" ? "0" : undefined });
    else if (part === "}" || part === "]") open.pop();
    else if (inner?.isMap && (part === ":" || part === ","))
      inner.key = part === ":" ? parts[index - 1]?.trim() : undefined;
  }
  const path = [...keys, ...open.flatMap(({ key }) => key ?? [])].join(".");
  return open.length > 0
    ? { path, isKey: open.at(-1)?.key === undefined, typed: parts.at(-1)?.trimStart() ?? "" }
    : undefined;
}
