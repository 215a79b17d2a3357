import { dirname, relative, sep } from "node:path";
import type { Plugin } from "esbuild";
import { packageFile } from "../package-files.js";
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

/** This library reads its tables from beside its own file, so it cannot be bundled. Only shaping, which we skip, needs it. */
export const withoutShaping: Plugin = {
  name: "without-shaping",
  setup(bundler) {
    bundler.onResolve({ filter: /^unicode-properties$/ }, ({ path }) => ({ namespace: "empty", path }));
    bundler.onLoad({ namespace: "empty", filter: /./ }, () => ({ contents: "module.exports = {};" }));
  },
};
