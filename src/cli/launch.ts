#!/usr/bin/env node
import { CachedBundle } from "./code-cache.js";

// Bundled on its own as dist/cli.js, which is CommonJS.

const { main } = new CachedBundle(__dirname).load("main.js") as typeof import("./main.js");
main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
