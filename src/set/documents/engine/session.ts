import Handlebars from "handlebars";
import { Refusal, refuse } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { LIMITS } from "../../../input/source/limits.js";
import type { Block } from "../../../paper/content/document.js";
import { type Checked, checkTemplate, EMIT, type Position, type TemplateSource } from "./compile.js";
import { Fragment, FragmentStore, inline } from "./fragments.js";
import { parseBlocks } from "./markdown.js";
import { PRECOMPILED } from "./precompiled.js";
import { type Helpers, spansOf } from "./values.js";

interface Compiled extends Pick<Checked, "partials"> {
  readonly run: Handlebars.TemplateDelegate;
}

type Options = Handlebars.HelperOptions & { readonly loc: { readonly start: Position } };

/** Compiled templates outlive a build, which is what makes a batch and a rebuild quick. */
const compiled = new Map<string, Compiled>();
const MAX_COMPILED = 300;
const MAX_DEPTH = 20;
const MAX_OUTPUT = 20_000_000;
const START: Position = { line: 1, column: 0 };

function compile(source: TemplateSource, helpers: readonly string[]): Compiled {
  const ready = PRECOMPILED.get(source.text);
  if (ready) return { run: Handlebars.template(ready.specification), partials: ready.partials };
  const { tree, options, partials } = checkTemplate(source, helpers);
  return { run: Handlebars.compile(tree, options), partials };
}

/** Runs the templates of one document. */
export class Session {
  readonly #library: ReadonlyMap<string, TemplateSource>;
  readonly #helperNames: readonly string[];
  readonly #runtime: Handlebars.RuntimeOptions;
  readonly #store = new FragmentStore();
  readonly #running: TemplateSource[] = [];
  #steps = 0;

  constructor(library: ReadonlyMap<string, TemplateSource>, helpers: Helpers) {
    this.#library = library;
    this.#helperNames = Object.keys(helpers);
    const partial = (source: TemplateSource) => (context: unknown, options: Handlebars.RuntimeOptions) =>
      this.#run(source, context, options.data);
    this.#runtime = {
      allowProtoMethodsByDefault: false,
      allowProtoPropertiesByDefault: false,
      partials: Object.fromEntries([...library].map(([name, source]) => [name, partial(source)])) as Record<
        string,
        Handlebars.TemplateDelegate
      >,
      helpers: {
        ...Object.fromEntries(Object.entries(helpers).map(([name, helper]) => [name, this.#adapt(name, helper)])),
        [EMIT]: this.#adapt(EMIT, ({ args: [value, written], fail }) => {
          const spans = spansOf(value);
          if (spans?.length === 0) return "";
          if (value instanceof Fragment) return this.#store.tokenFor(value);
          return spans ? this.#store.tokenFor(inline(spans)) : fail(messages.undefinedValue(String(written)));
        }),
        each: this.#countedEach(),
      },
    };
  }

  /** The blocks that a template, or a piece of the designer's text, makes of a context. */
  blocks(template: string | TemplateSource, context: unknown): Block[] {
    const source = typeof template === "string" ? this.#library.get(template) : template;
    if (!source) throw new RangeError(`No template ${template}`);
    return parseBlocks(
      this.#run(source, context),
      this.#store,
      (message) => refuse(message, source.locate(START)),
      typeof template !== "string",
    );
  }

  #run(source: TemplateSource, context: unknown, data?: unknown): string {
    this.#running.push(source);
    try {
      const { run, partials } = this.#compile(source);
      for (const { name, at } of partials) {
        const known = [...this.#library.keys()];
        if (!this.#library.has(name))
          refuse(messages.unknownTemplate(name, closest(name, known), known), source.locate(at));
      }
      return this.#step(START, () => run(context, { ...this.#runtime, data }));
    } catch (thrown) {
      // Whatever else Handlebars or a helper chokes on, the template is its cause.
      if (thrown instanceof Refusal) throw thrown;
      return refuse(
        thrown instanceof RangeError ? messages.templateRunsAway() : messages.templateSyntax(),
        source.locate(START),
      );
    } finally {
      this.#running.pop();
    }
  }

  /** Handlebars' `each`, with every round counted against the limit. */
  #countedEach(): (this: unknown, list: unknown, options: Options) => unknown {
    const counted =
      ({ fn, loc }: Options) =>
      (context: unknown, inner?: Handlebars.RuntimeOptions): string =>
        this.#step(loc.start, () => fn(context, inner));
    return function each(list, options) {
      return Handlebars.helpers.each?.call(this, list, { ...options, fn: counted(options) });
    };
  }

  #step(at: Position, work: () => string): string {
    const output = ++this.#steps > LIMITS.templateSteps || this.#running.length > MAX_DEPTH ? undefined : work();
    if (output === undefined || output.length > MAX_OUTPUT)
      refuse(messages.templateRunsAway(), this.#running.at(-1)?.locate(at));
    return output;
  }

  #compile(source: TemplateSource): Compiled {
    const known = compiled.get(source.text);
    if (known) return known;
    const fresh = compile(source, this.#helperNames);
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    compiled.set(source.text, fresh);
    return fresh;
  }

  #adapt(name: string, helper: Helpers[string]): (...all: unknown[]) => unknown {
    return (...all) => {
      const { hash, loc } = all.at(-1) as Options;
      const location = (this.#running.at(-1) as TemplateSource).locate(loc.start);
      return helper({
        args: all.slice(0, -1),
        hash,
        location,
        fail: (message = messages.badArguments(name)) => refuse(message, location),
      });
    };
  }
}
