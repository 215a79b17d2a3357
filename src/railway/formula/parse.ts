import type { Message } from "../../base/diagnostics/diagnostic.js";
import type { Expected } from "../../base/diagnostics/messages/formulas.js";
import { formulaMessages } from "../../base/diagnostics/messages/formulas.js";
import type { Expression, Operator } from "./expression.js";
import { multiply } from "./expression.js";

const MAX_DEPTH = 20;
const TOKEN = /\d+(?:[.,]\d+)?°?|\p{L}[\p{L}\d]*|\S/gu;
const OPERATORS: Readonly<Record<string, Operator>> = {
  "+": "+",
  "-": "−",
  "−": "−",
  "–": "−",
  "*": "·",
  "·": "·",
  "×": "·",
  "/": "/",
};
const FUNCTIONS = ["min", "max", "sin", "cos", "tg"] as const;

export class Unparsable extends Error {
  readonly problem: Message;

  constructor(problem: Message) {
    super(problem.text.en);
    this.problem = problem;
  }
}

/** Reads what an office typed, or throws `Unparsable`. `termOf` gives what each symbol stands for. */
export function parse(typed: string, termOf: (symbol: string) => Expression): Expression {
  const tokens = [...typed.normalize().matchAll(TOKEN)];
  let next = 0;
  const peek = (): string => tokens[next]?.[0] ?? "";
  const operator = (): Operator | undefined => (Object.hasOwn(OPERATORS, peek()) ? OPERATORS[peek()] : undefined);
  const fail = (expected: Expected): never => {
    throw new Unparsable(formulaMessages.unexpected(tokens[next]?.[0], (tokens[next]?.index ?? 0) + 1, expected));
  };
  const pass = (mark: "(" | ")" | ";"): void => {
    if (peek() !== mark) fail(mark);
    next++;
  };
  const chain = (own: readonly Operator[], part: () => Expression): Expression => {
    let left = part();
    for (let sign = operator(); sign && own.includes(sign); sign = operator()) {
      next++;
      left = { operator: sign, left, right: part() };
    }
    return left;
  };
  const sum = (depth: number): Expression => chain(["+", "−"], () => chain(["·", "/"], () => term(depth)));
  const call = (name: (typeof FUNCTIONS)[number], depth: number): Expression => {
    pass("(");
    const values = [sum(depth)];
    // So that max(1,2) is an error, and not 1,2.
    while ((name === "min" || name === "max") && (values.length < 2 || peek() === ";")) {
      pass(";");
      values.push(sum(depth));
    }
    pass(")");
    return { function: name, arguments: values };
  };
  const term = (depth: number): Expression => {
    if (depth > MAX_DEPTH) throw new Unparsable(formulaMessages.tooDeep(MAX_DEPTH));
    const token = peek();
    const isNegated = operator() === "−";
    if (!isNegated && !/^[\d\p{L}(]/u.test(token)) fail("term");
    next++;
    if (isNegated) {
      const negated = term(depth + 1);
      return typeof negated === "number" ? -negated : multiply(-1, negated);
    }
    if (token === "(") {
      const inner = sum(depth + 1);
      pass(")");
      return inner;
    }
    if (/^\d/.test(token)) return numberOf(token);
    const name = FUNCTIONS.find((each) => each === token.toLowerCase());
    return name ? call(name, depth + 1) : termOf(token);
  };
  const whole = sum(0);
  return next < tokens.length ? fail("operator") : whole;
}

function numberOf(token: string): Expression {
  // More digits than these would not print as they count.
  if (/\d{7}/.test(token)) throw new Unparsable(formulaMessages.longNumber(token));
  const value = Number.parseFloat(token.replace(",", "."));
  return token.endsWith("°") ? { degrees: value } : value;
}
