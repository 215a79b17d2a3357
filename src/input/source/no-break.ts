import { parseDocument, visit } from "yaml";

const NBSP = "\u00a0";

/** Where a space may be YAML's own: at both ends of a line. */
const AT_EDGES = /^[ \u00a0]+|[ \u00a0]+$/gm;

/**
 * Word and the clipboard put no-break spaces anywhere, and YAML takes them for letters. Inside a value one is meant,
 * so there it stays; every other becomes an ordinary space. No offset changes.
 */
export function withPlainSpaces(text: string): string {
  if (!text.includes(NBSP)) return text;
  const plain = text.replaceAll(NBSP, " ");
  const typed = text.replace(AT_EDGES, (spaces) => " ".repeat(spaces.length));
  const parts: string[] = [];
  let done = 0;
  visit(parseDocument(plain, { schema: "failsafe", uniqueKeys: false, prettyErrors: false }), {
    Scalar(key, { range, type }) {
      if (key === "key" || !range || range[0] < done) return;
      const start = type?.startsWith("BLOCK") ? plain.indexOf("\n", range[0]) : range[0];
      if (start < 0 || start >= range[1]) return;
      parts.push(plain.slice(done, start), typed.slice(start, range[1]));
      done = range[1];
    },
  });
  return parts.join("") + plain.slice(done);
}
