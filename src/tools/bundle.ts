import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import { packageFile } from "../package-files.js";
import { noticesOf } from "./notices.js";
import { PRECOMPUTED } from "./precomputed.js";

// Builds dist/: the command, its worker, the API with its types, and the preview's script.

const require = createRequire(import.meta.url);
const [root, dist] = [packageFile(""), packageFile("dist")];
const { dependencies } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));

const TRUETYPE_ONLY = `
  import { create, registerFormat } from "fontkit/core";
  import { TTFFont } from "fontkit/formats/TTFFont";
  registerFormat(TTFFont);
  export { create };`;

const precomputed: Plugin = {
  name: "precomputed",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const write = PRECOMPUTED[relative(packageFile("src"), path).split(sep).join("/")];
      return write && { contents: write(), resolveDir: dirname(path) };
    });
  },
};

/** We break lines, measure and kern ourselves, so the libraries' code for that would only slow the start. */
const trimmed: Plugin = {
  name: "trimmed",
  setup(bundler) {
    bundler.onResolve({ filter: /^(linebreak|unicode-properties|image-size|fontkit)$/ }, ({ path, importer }) => ({
      namespace: "trimmed",
      path: path === "fontkit" && !importer.includes("svgdom") ? "truetype" : "nothing",
    }));
    bundler.onLoad({ namespace: "trimmed", filter: /./ }, ({ path }) => ({
      contents: path === "truetype" ? TRUETYPE_ONLY : "module.exports = {};",
      resolveDir: root,
    }));
  },
};

function writeTypes(): void {
  const compiler = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  const folder = join(dist, "types");
  const options = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", folder];
  execFileSync(process.execPath, [compiler, "--project", root, ...options], { stdio: "inherit" });
  for (const file of ["index.d.ts", "public-types.d.ts"]) cpSync(join(folder, file), join(dist, file));
  rmSync(folder, { recursive: true });
}

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { cli: "src/cli/main.ts", worker: "src/cli/worker.ts", index: "src/index.ts" },
  outdir: dist,
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  platform: "node",
  target: "node20",
  legalComments: "none",
  external: Object.keys(dependencies),
  // Libraries written as CommonJS ask for Node's own modules through `require`.
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
  },
  plugins: [precomputed, trimmed],
  metafile: true,
});
await build({
  absWorkingDir: root,
  entryPoints: { "preview-client": "src/preview/client.ts" },
  outdir: dist,
  bundle: true,
  target: "es2022",
});

// pdfkit looks for the colour profile of PDF/A beside its own code.
const PROFILE = join("data", "sRGB_IEC61966_2_1.icc");
cpSync(join(dirname(require.resolve("pdfkit")), PROFILE), join(dist, PROFILE));
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), noticesOf(Object.keys(metafile.inputs)));
chmodSync(join(dist, "cli.js"), 0o755);
writeTypes();
