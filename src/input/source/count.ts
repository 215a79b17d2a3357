import { CST, Lexer } from "yaml";

/**
 * Where a text comes to hold more than `limit` values; nothing if it does not. A tree takes about a kilobyte for each
 * value, read or not, so they are counted before one is built.
 */
export function offsetOfExcess(text: string, limit: number): number | undefined {
  if (text.length <= limit) return undefined;
  const seen = { nodes: 0, keys: 0, dashes: 0, commas: 0 };
  let [offset, isPlain] = [0, false];
  for (const token of new Lexer().lex(text)) {
    // The lexer announces a plain scalar, whose own text could be taken for any other token.
    const type: string | null = isPlain ? "plain" : CST.tokenType(token);
    isPlain = type === "scalar";
    if (!["scalar", "doc-mode", "flow-error-end"].includes(type ?? "")) offset += token.length;
    if (type === "map-value-ind") seen.keys++;
    else if (type === "seq-item-ind" || type === "explicit-key-ind") seen.dashes++;
    else if (type === "comma") seen.commas++;
    else if (/^(plain|alias)$|quoted|^flow-\w+-start/.test(type ?? "")) seen.nodes++;
    // None of these can exceed the true number, and empty values show in the last two.
    if (Math.max(seen.nodes - seen.keys, seen.keys + seen.dashes, seen.commas) > limit) return offset - token.length;
  }
  return undefined;
}
