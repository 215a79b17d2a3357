import { copyFileSync } from "node:fs";
import { build } from "esbuild";
import { packageFile } from "../base/package-files.js";

/** Builds the editor's page into dist/editor, and returns the source files that went into it. */
export async function writeEditorClient(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: packageFile(""),
    entryPoints: { main: "src/editor/client/main.ts", style: "src/editor/client/styles/style.css" },
    outdir: packageFile("dist/editor"),
    bundle: true,
    splitting: true,
    format: "esm",
    target: ["chrome111", "firefox121"],
    minify: true,
    legalComments: "none",
    metafile: true,
  });
  copyFileSync(packageFile("src/editor/client/index.html"), packageFile("dist/editor/index.html"));
  return Object.keys(metafile.inputs);
}
