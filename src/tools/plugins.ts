import { dirname, relative, sep } from "node:path";
import type { Plugin } from "esbuild";
import { packageFile } from "../base/package-files.js";
import { PRECOMPUTED } from "./precomputed.js";

export const precomputed: Plugin = {
  name: "precomputed",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const write = PRECOMPUTED[relative(packageFile("src"), path).split(sep).join("/")];
      return write && { contents: write(), resolveDir: dirname(path) };
    });
  },
};

/** Libraries that only shape and measure text, which we do ourselves. */
export const withoutShaping: Plugin = {
  name: "without-shaping",
  setup(bundler) {
    // It reads its tables from beside its own file, so it cannot be bundled.
    bundler.onResolve({ filter: /^unicode-properties$/ }, ({ path }) => ({ namespace: "empty", path }));
    // svgdom would load a second copy, which is most of its size, for bounding boxes that we never ask for.
    bundler.onResolve({ filter: /^fontkit$/ }, ({ path, importer }) =>
      importer.split(sep).includes("svgdom") ? { namespace: "empty", path } : undefined,
    );
    bundler.onLoad({ namespace: "empty", filter: /./ }, () => ({ contents: "module.exports = {};" }));
  },
};
