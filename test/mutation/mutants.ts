import { parseAst } from "vitest/node";

/** One small change to one expression. */
export interface Mutant {
  readonly file: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly original: string;
  readonly changed: string;
}

const OPERATORS = {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "%": ["*"],
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "??": ["&&"],
};
const OPPOSITES = [
  ["some", "every"],
  ["Math.min", "Math.max"],
  ["Math.floor", "Math.ceil"],
  ["add", "subtract"],
  ["multiply", "divide"],
].flatMap(([a, b]) => [
  [a, b],
  [b, a],
]);
/** Methods whose call can be left out. */
const DROPPED = ["filter", "slice", "sort", "toSorted", "reverse"];
/** Names and types, which are not values. */
const SKIPPED = /^(Import|ExportAll|TS(?!As|Satisfies|NonNull))/;

function changesOf(node, text: (node) => string): string[] {
  const { type, operator, left, right, callee, value } = node;
  if (type === "BinaryExpression" || type === "LogicalExpression") {
    const swapped = (OPERATORS[operator] ?? []).map((other) => `(${text(left)}) ${other} (${text(right)})`);
    return operator === "&&" || operator === "||" ? [...swapped, text(left), text(right)] : swapped;
  }
  if (type === "UnaryExpression" && "!-".includes(operator)) return [text(node.argument)];
  if (type === "ArrayExpression" && node.elements.length > 0) return ["[]"];
  if (type === "Literal" && typeof value === "boolean") return [String(!value)];
  if (type === "Literal" && typeof value === "string" && value) return ['""'];
  if (type !== "CallExpression" || text(callee).includes("?.")) return [];
  if (DROPPED.includes(callee.property?.name)) return [text(callee.object)];
  const name = text(callee);
  return OPPOSITES.filter(([from]) => name === from || name.endsWith(`.${from}`)).map(
    ([from, to]) => name.slice(0, -from.length) + to + text(node).slice(name.length),
  );
}

/** Every mutant of a source file. */
export function mutantsOf(file: string, source: string): Mutant[] {
  const text = ({ start, end }) => source.slice(start, end);
  const mutants: Mutant[] = [];
  const add = (node, changes: string[]) => {
    const { start, end } = node;
    const line = source.slice(0, start).split("\n").length;
    for (const changed of changes) mutants.push({ file, line, start, end, original: text(node), changed });
  };
  const visit = (node) => {
    if (typeof node !== "object" || node === null || SKIPPED.test(node.type)) return;
    if (node.type) add(node, changesOf(node, text));
    if (node.test)
      add(node.test, node.type === "IfStatement" || node.type === "ConditionalExpression" ? ["true", "false"] : []);
    for (const [key, child] of Object.entries(node)) if (key !== "key" && key !== "source") visit(child);
  };
  visit(parseAst(source, { lang: "ts" }));
  return mutants;
}

/** The source with every mutant behind a switch, so that one bundle serves them all. */
export function withSwitches(source: string, mutants: readonly (Mutant & { id: number })[]): string {
  const pending = mutants.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const render = (from: number, to: number): string => {
    let [written, at] = ["", from];
    while (pending[0] && pending[0].end <= to) {
      const { id, start, end, changed } = pending.shift()!;
      written += `${source.slice(at, start)}(globalThis.isMutated(${id}) ? (${changed}) : (${render(start, end)}))`;
      at = end;
    }
    return written + source.slice(at, to);
  };
  return render(0, source.length);
}
