import { dirname, relative, sep } from "node:path";
import type { Plugin } from "esbuild";
import { packageFile } from "../package-files.js";
import { PRECOMPUTED } from "./precomputed.js";

const TRUETYPE_ONLY = `
  import { create, registerFormat } from "fontkit/core";
  import { TTFFont } from "fontkit/formats/TTFFont";
  registerFormat(TTFFont);
  export { create };`;

export const precomputed: Plugin = {
  name: "precomputed",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const write = PRECOMPUTED[relative(packageFile("src"), path).split(sep).join("/")];
      return write && { contents: write(), resolveDir: dirname(path) };
    });
  },
};

/** We break lines, measure and kern ourselves, so the libraries' code for that would only slow the start. */
export const trimmed: Plugin = {
  name: "trimmed",
  setup(bundler) {
    bundler.onResolve({ filter: /^(linebreak|unicode-properties|image-size|fontkit)$/ }, ({ path, importer }) => ({
      namespace: "trimmed",
      path: path === "fontkit" && !importer.includes("svgdom") ? "truetype" : "nothing",
    }));
    bundler.onLoad({ namespace: "trimmed", filter: /./ }, ({ path }) => ({
      contents: path === "truetype" ? TRUETYPE_ONLY : "module.exports = {};",
      resolveDir: packageFile(""),
    }));
  },
};
