import { readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { type Mutant, withSwitches } from "./mutants.js";

/** The tests that need neither the built command nor a browser. */
const QUICK = [
  "test/model",
  "test/calc",
  "test/checks",
  "test/faults",
  "test/schema",
  "test/cables",
  "test/site",
  "test/documents",
  "test/drawings",
];
/** These take seconds for one test. */
const SLOW = /(properties|effects|layout|own-words)\.test\.ts$/;
const COLLECTOR = resolve("test/mutation/collect.ts");
const SUPPORT = resolve("test/support/project.ts");
const IMPORTS = /^import \{([^}]*)\} from "vitest";/m;

export function filesIn(folders: string[], ending: string): string[] {
  return folders
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => resolve(folder, name)),
    )
    .filter((path) => path.endsWith(ending))
    .sort();
}

function isQuick(path: string): boolean {
  const source = readFileSync(path, "utf8");
  const used = IMPORTS.exec(source)?.[1].match(/\w+/g) ?? [];
  return (
    !SLOW.test(path) &&
    !source.includes("support/cli.js") &&
    used.every((name) => ["describe", "expect", "test"].includes(name))
  );
}

/** Bundles the quick tests with the sources, and gives the bundle's address. */
export async function bundle(mutants: readonly (Mutant & { id: number })[]): Promise<string> {
  const outfile = resolve("node_modules/.cache/mutation/tests.mjs");
  const imports = filesIn(QUICK, ".test.ts")
    .filter(isQuick)
    .map((path) => `import ${JSON.stringify(path)};`);
  const contents = imports.join("\n");
  const load = ({ path }) => {
    const own = mutants.filter(({ file }) => file === path);
    const source = withSwitches(readFileSync(path, "utf8"), own)
      .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href))
      .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)));
    const mark = path.endsWith(".test.ts") || path === SUPPORT ? `globalThis.loaded(${JSON.stringify(path)});` : "";
    return { contents: source + mark, loader: "ts" as const };
  };
  await build({
    stdin: { contents, resolveDir: resolve() },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "error",
    plugins: [
      {
        name: "mutants",
        setup(plugin) {
          plugin.onResolve({ filter: /^vitest$/ }, ({ importer }) =>
            importer === COLLECTOR ? null : { path: COLLECTOR },
          );
          plugin.onLoad({ filter: /\.ts$/ }, load);
        },
      },
    ],
  });
  return pathToFileURL(outfile).href;
}
