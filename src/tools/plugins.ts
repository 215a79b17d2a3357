import { dirname, join, relative, sep } from "node:path";
import type { Plugin } from "esbuild";
import { packageFile } from "../package-files.js";
import { PRECOMPUTED } from "./precomputed.js";

const NOTHING = "module.exports = {};";

/** What a library imports, and a stand-in without the parts that we never use. The first match wins. */
const STAND_INS: readonly (readonly [library: string, imported: string, source: string])[] = [
  // We break lines, measure and kern ourselves, and embed only TrueType.
  ["pdfkit", "linebreak", NOTHING],
  ["fontkit", "unicode-properties", NOTHING],
  ["svgdom", "image-size", NOTHING],
  ["svgdom", "fontkit", NOTHING],
  [
    "",
    "fontkit",
    `import { create, registerFormat } from "fontkit/core";
     import { TTFFont } from "fontkit/formats/TTFFont";
     registerFormat(TTFFont);
     export { create };`,
  ],
  // No command of ours is a separate program.
  ["commander", "node:child_process", NOTHING],
  // The parser asks the environment about logging at every token, which is slow.
  ["yaml", "process", "module.exports = { env: {} };"],
];

export const precomputed: Plugin = {
  name: "precomputed",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const write = PRECOMPUTED[relative(packageFile("src"), path).split(sep).join("/")];
      return write && { contents: write(), resolveDir: dirname(path) };
    });
  },
};

export const trimmed: Plugin = {
  name: "trimmed",
  setup(bundler) {
    const filter = new RegExp(`^(${STAND_INS.map(([, imported]) => imported).join("|")})$`);
    bundler.onResolve({ filter }, ({ path, importer }) => {
      const isFrom = (library: string): boolean =>
        importer.includes(join("node_modules", library, sep)) || library === "";
      const index = STAND_INS.findIndex(([library, imported]) => imported === path && isFrom(library));
      return index < 0 ? undefined : { namespace: "trimmed", path: String(index) };
    });
    bundler.onLoad({ namespace: "trimmed", filter: /./ }, ({ path }) => ({
      contents: STAND_INS[Number(path)]?.[2],
      resolveDir: packageFile(""),
    }));
  },
};
