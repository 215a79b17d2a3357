import Handlebars from "handlebars";
import { type Location, refuse } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { TOKEN_MARKS } from "./fragments.js";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface TemplateSource {
  readonly text: string;
  /** A position in the text as a place in the user's files. */
  locate(position: Position): Location;
}

/** Every `{{…}}` is routed through this helper, which is where an undefined value becomes an error. */
export const EMIT = "emit";
const BLOCK_HELPERS = ["if", "unless", "each", "with"];

type Call = hbs.AST.MustacheStatement | hbs.AST.SubExpression | hbs.AST.BlockStatement;

function nameOf({ path }: Call): string {
  return "original" in path ? String(path.original) : "";
}

/** Admits only our helpers and named templates, so a template can do nothing but print. */
class Guard extends Handlebars.Visitor {
  readonly partials: { name: string; at: Position }[] = [];
  readonly #source: TemplateSource;
  readonly #helpers: readonly string[];

  constructor(source: TemplateSource, helpers: readonly string[]) {
    super();
    this.#source = source;
    this.#helpers = helpers;
  }

  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    const { path, params, hash, loc } = node;
    const isCall = params.length > 0 || hash !== undefined;
    if (isCall) this.#known(node, this.#helpers);
    super.MustacheStatement(node);
    const value = isCall ? { type: "SubExpression", path, params, hash, loc } : path;
    const written = { type: "StringLiteral", value: `{{${nameOf(node)}${isCall ? " …" : ""}}}`, loc };
    const emit = { type: "PathExpression", data: false, depth: 0, parts: [EMIT], original: EMIT, loc };
    Object.assign(node, { path: emit, params: [value, written], hash: undefined, escaped: false });
  }

  override SubExpression(node: hbs.AST.SubExpression): void {
    this.#known(node, this.#helpers);
    super.SubExpression(node);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    this.#known(node, BLOCK_HELPERS);
    if (node.params.length !== 1) refuse(messages.badArguments(nameOf(node)), this.#source.locate(node.loc.start));
    super.BlockStatement(node);
  }

  override PartialStatement(node: hbs.AST.PartialStatement): void {
    if (!("original" in node.name)) this.#unsupported(node);
    else this.partials.push({ name: node.name.original, at: node.loc.start });
    super.PartialStatement(node);
  }

  override PartialBlockStatement(node: hbs.AST.Node): void {
    this.#unsupported(node);
  }

  override DecoratorBlock(node: hbs.AST.Node): void {
    this.#unsupported(node);
  }

  override Decorator(node: hbs.AST.Node): void {
    this.#unsupported(node);
  }

  #known(node: Call, known: readonly string[]): void {
    const name = nameOf(node);
    if (!known.includes(name))
      refuse(messages.unknownHelper(name, closest(name, known), known), this.#source.locate(node.loc.start));
  }

  #unsupported(node: hbs.AST.Node): never {
    refuse(messages.templateSyntax(), this.#source.locate(node.loc.start));
  }
}

export interface Checked {
  readonly tree: hbs.AST.Program;
  readonly options: CompileOptions;
  readonly partials: readonly { readonly name: string; readonly at: Position }[];
}

/** Parses a template and readies it for Handlebars' compiler, or refuses it with its line. */
export function checkTemplate(source: TemplateSource, helpers: readonly string[]): Checked {
  let tree: hbs.AST.Program;
  try {
    tree = Handlebars.parseWithoutProcessing(source.text.replace(TOKEN_MARKS, ""));
  } catch (thrown) {
    const { lineNumber, message } = thrown as { lineNumber?: number; message: string };
    refuse(
      messages.templateSyntax(),
      source.locate({ line: lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1), column: 0 }),
    );
  }
  const guard = new Guard(source, helpers);
  guard.accept(tree);
  const knownHelpers = Object.fromEntries([...helpers, EMIT].map((name) => [name, true]));
  return { tree, options: { knownHelpers, knownHelpersOnly: true, preventIndent: true }, partials: guard.partials };
}
