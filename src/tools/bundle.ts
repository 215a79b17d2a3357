import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build, transform } from "esbuild";
import { packageFile } from "../base/package-files.js";
import { makeFolder, remove } from "../run/io/changes.js";
import { writeEditorClient } from "./editor-client.js";
import { noticesOf } from "./notices.js";
import { precomputed, withoutShaping } from "./plugins.js";

// Builds dist/: the command, its worker, the API with its types and the editor's page.

const require = createRequire(import.meta.url);
const [root, dist] = [packageFile(""), packageFile("dist")];
const { dependencies } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
const FOR_NODE = { platform: "node", target: "node20", legalComments: "none" } as const;

function writeTypes(): void {
  const compiler = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  const folder = join(dist, "types");
  const options = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", folder];
  execFileSync(process.execPath, [compiler, "--project", root, ...options], { stdio: "inherit" });
  makeFolder(join(dist, "base"));
  for (const file of ["index.d.ts", "base/public-types.d.ts"]) copyFileSync(join(folder, file), join(dist, file));
  remove(folder);
}

/** esbuild splits code only as ES modules, but CommonJS starts sooner, so each chunk is converted. */
async function writeChunks(): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: { main: "src/cli/main.ts", worker: "src/cli/worker.ts", index: "src/index.ts" },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: "esm",
    ...FOR_NODE,
    external: Object.keys(dependencies),
    // Handlebars' main file adds a hook to `require` that we never use.
    alias: { handlebars: "handlebars/dist/cjs/handlebars.js" },
    plugins: [precomputed, withoutShaping],
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      // A profile needs the names of the functions.
      minify: !process.argv.includes("--readable"),
      ...FOR_NODE,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "__url" },
      banner: `"use strict";${text.includes("import.meta") ? 'const __url = require("node:url").pathToFileURL(__filename).href;' : ""}`,
    });
    writeFileSync(path, code);
  }
  return Object.keys(metafile.inputs);
}

remove(dist);
makeFolder(dist);
writeFileSync(join(dist, "package.json"), '{ "type": "commonjs" }\n');
writeFileSync(
  join(dist, "THIRD-PARTY-NOTICES.txt"),
  noticesOf([...(await writeChunks()), ...(await writeEditorClient())]),
);
await build({
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  ...FOR_NODE,
  entryPoints: { cli: "src/cli/launch.ts" },
  external: ["./main.js"],
});
chmodSync(join(dist, "cli.js"), 0o755);

// pdfkit looks for the colour profile of PDF/A beside its own code.
const PROFILE = join("data", "sRGB_IEC61966_2_1.icc");
makeFolder(join(dist, "data"));
copyFileSync(join(dirname(require.resolve("pdfkit")), PROFILE), join(dist, PROFILE));
writeTypes();
