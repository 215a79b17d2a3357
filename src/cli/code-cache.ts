import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/**
 * Loads the bundle's chunks with the bytecode that V8 made of them while bundling. Compiling them is otherwise most
 * of a short run. The bytecode serves only the very same Node; any other finds none, and compiles as usual.
 */
export class CachedBundle {
  readonly #folder: string;
  readonly #cache: string;
  readonly #loaded = new Map<string, { readonly script: Script; readonly module: { exports: unknown } }>();
  readonly #require: NodeRequire;

  constructor(folder: string) {
    this.#folder = folder;
    this.#cache = join(folder, `bytecode-${process.version}-${process.platform}-${process.arch}`);
    this.#require = createRequire(join(folder, "cli.js"));
  }

  load(name: string): unknown {
    const known = this.#loaded.get(name);
    if (known) return known.module.exports;
    const [filename, cached] = [join(this.#folder, name), join(this.#cache, `${name}.bin`)];
    const source = `(function (module, exports, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, { filename, cachedData: existsSync(cached) ? readFileSync(cached) : undefined });
    const module = { exports: {} };
    this.#loaded.set(name, { script, module });
    const require = (id: string): unknown => (id.startsWith("./") ? this.load(id.slice(2)) : this.#require(id));
    script.runInThisContext()(module, module.exports, require, filename);
    return module.exports;
  }

  /** Keeps the bytecode of everything that has run so far. */
  save(): void {
    mkdirSync(this.#cache, { recursive: true });
    for (const [name, { script }] of this.#loaded)
      writeFileSync(join(this.#cache, `${name}.bin`), script.createCachedData());
  }
}
