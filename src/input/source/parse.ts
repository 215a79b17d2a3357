import {
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  LineCounter,
  type Node,
  parseDocument,
  visit as visitAll,
  type YAMLError,
} from "yaml";
import { type Diagnostic, error, type Location, type Message } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { offsetOfExcess } from "./count.js";
import { locationIn, type SourceFile } from "./files.js";
import { LIMITS } from "./limits.js";
import { withPlainSpaces } from "./no-break.js";

/** A YAML tree in which every scalar is still the text that was typed. */
export interface ParsedFile {
  readonly text: string;
  readonly root: Node | null;
  /** What each alias stands for. */
  readonly targets: ReadonlyMap<Node, Node>;
  readonly errors: readonly Diagnostic[];
  locate(offset: number): Location;
}

/** The parser's errors follow from one another, so beyond a few they only mislead. */
const MAX_SYNTAX_ERRORS = 10;

function explain({ code, message }: YAMLError, line: string): Message {
  if (code === "TAB_AS_INDENT" || /^ *\t/.test(line)) return messages.tabIndent();
  if (code === "MULTIPLE_DOCS") return messages.severalDocuments();
  if (code === "RESOURCE_EXHAUSTION") return messages.tooDeep(LIMITS.nesting);
  if (code === "BAD_DQ_ESCAPE") return messages.backslash();
  if (/^[\s-]*\w+:[^\s/\\]/.test(line)) return messages.missingSpace();
  if (/: [^"'{[]*\S:( |$)/.test(line) || code === "BLOCK_IN_FLOW") return messages.unquotedColon();
  if (code === "BAD_SCALAR_START" || /: [|>*&!%@`]/.test(line)) return messages.needsQuotes();
  return messages.badSyntax(message);
}

/** Resolves aliases in one pass, and refuses what no project needs: tags, and nesting or aliases without end. */
function inspect(root: Node | null, report: (message: Message, offset: number) => void): Map<Node, Node> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node>();
  const visit = (node: unknown, depth: number): void => {
    if (isPair(node)) for (const part of [node.key, node.value]) visit(part, depth);
    if (!isNode(node)) return;
    const offset = node.range?.[0] ?? 0;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target) targets.set(node, target);
      else report(messages.unknownAnchor(node.source), offset);
      if (targets.size === LIMITS.aliases + 1) report(messages.tooManyAliases(LIMITS.aliases), offset);
      return;
    }
    if (node.tag && !node.tag.endsWith(":str")) report(messages.needsQuotes(), offset);
    if (depth > LIMITS.nesting && isCollection(node)) report(messages.tooDeep(LIMITS.nesting), offset);
    else if (isCollection(node)) for (const item of node.items) visit(item, depth + 1);
    // An anchor counts only once its node has ended, so nothing can contain itself.
    if (node.anchor) anchors.set(node.anchor, node);
  };
  visit(root, 0);
  return targets;
}

/** What would take the parser too much memory is refused before it starts. */
function excessIn(file: SourceFile): Diagnostic | undefined {
  const runaway = new RegExp(`(?:[[{] *|- ){${LIMITS.nesting * 2}}`).exec(file.text);
  if (runaway) return error(messages.tooDeep(LIMITS.nesting), { ...locationIn(file, runaway.index), column: 1 });
  const offset = offsetOfExcess(file.text, LIMITS.values);
  return offset === undefined ? undefined : error(messages.tooManyValues(LIMITS.values), locationIn(file, offset));
}

/** The lines with the marks that a chat or a manual puts around code. Inside a text they are text. */
function fencesIn(lines: readonly string[], document: Document, locate: ParsedFile["locate"]): number[] {
  const texts: (readonly [first: number, last: number])[] = [];
  visitAll(document, {
    Scalar(_, { type, range }) {
      if (range && type?.startsWith("BLOCK")) texts.push([locate(range[0]).line, locate(range[1] - 1).line]);
    },
  });
  return lines
    .flatMap((line, index) => (/^\s*(`{3,}|~{3,}) *\w* *$/.test(line) ? [index + 1] : []))
    .filter((line) => !texts.some(([first, last]) => first < line && line <= last));
}

interface Composed {
  readonly text: string;
  readonly document: Document.Parsed;
  readonly lineCounter: LineCounter;
}

let latest: Composed | undefined;

/** The editor reads each new text twice in a row, to verify its edit and to calculate. No reader changes the tree. */
function composed(text: string): Composed {
  if (latest?.text === text) return latest;
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  latest = { text, document, lineCounter };
  return latest;
}

export function parse({ name, text: typed }: SourceFile): ParsedFile {
  const excess = excessIn({ name, text: typed.replaceAll("\u00a0", " ") });
  if (excess) {
    const locate = (offset: number): Location => locationIn({ name, text: typed }, offset);
    return { text: typed, root: null, targets: new Map(), errors: [excess], locate };
  }

  const { text, document, lineCounter } = composed(withPlainSpaces(typed));
  const locate = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: name, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const lines = text.split("\n");
  const mayHaveFences = document.errors.length > 0 && /```|~~~/.test(text);
  const fences = (mayHaveFences ? fencesIn(lines, document, locate) : []).slice(0, MAX_SYNTAX_ERRORS);
  if (fences.length > 0) {
    const errors = fences.map((line) => error(messages.codeFence(), { file: name, line, column: 1 }));
    return { text, root: null, targets: new Map(), errors, locate };
  }
  const byLine = new Map<number, Diagnostic>();
  const report = (message: Message, offset: number): void => {
    const location = locate(offset);
    const follows = byLine.has(location.line - 1) && message.code === "yaml-syntax";
    if (!byLine.has(location.line) && !follows) byLine.set(location.line, error(message, location));
  };
  const problems = document.errors.map((problem) => ({
    offset: problem.pos[0],
    message: explain(problem, lines[locate(problem.pos[0]).line - 1] ?? ""),
  }));
  // A tab upsets the lines around it, whose errors go away with it.
  const tabs = problems.filter(({ message }) => message.code === "tab-indent");
  // So does any line that cannot be read, which is why only the first of those is reported.
  const first = tabs.length > 0 ? undefined : problems.find(({ message }) => message.code === "yaml-syntax");
  for (const problem of problems)
    if (problem === first || problem.message.code !== "yaml-syntax") report(problem.message, problem.offset);
  const targets = inspect(document.contents, report);
  return { text, root: document.contents, targets, errors: [...byLine.values()].slice(0, MAX_SYNTAX_ERRORS), locate };
}
