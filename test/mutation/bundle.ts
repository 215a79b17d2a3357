import { readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { type Mutant, withSwitches } from "./mutants.js";

/** The tests that need neither the built command nor a browser. */
const QUICK = "model calc checks faults schema cables site documents drawings diff safety"
  .split(" ")
  .map((name) => `test/${name}`);
/** These take many seconds for one test. */
const SLOW = /(properties|effects|own-words)\.test\.ts$/;
const COLLECTOR = resolve("test/mutation/collect.ts");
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
    used.every((name) => ["beforeAll", "describe", "expect", "test"].includes(name))
  );
}

export const quickTests = (): string[] => filesIn(QUICK, ".test.ts").filter(isQuick);

/** Bundles the sources, which load at once, with test files that load when they are asked for. */
export async function bundle(mutants: readonly (Mutant & { id: number })[], tests: string[], outfile: string) {
  const contents = [
    ...[...new Set(mutants.map(({ file }) => file)), resolve("test/support/project.ts")].map(
      (path) => `import ${JSON.stringify(path)};`,
    ),
    `export { collect } from ${JSON.stringify(COLLECTOR)};`,
    `export const files = [${tests.map((path) => `() => import(${JSON.stringify(path)})`)}];`,
  ].join("\n");
  const load = ({ path }) => {
    const own = mutants.filter(({ file }) => file === path);
    const source = withSwitches(readFileSync(path, "utf8"), own)
      .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href))
      .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)));
    return { contents: source, loader: "ts" as const };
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
