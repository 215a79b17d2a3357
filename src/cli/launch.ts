#!/usr/bin/env node

// Bundled on its own as dist/cli.js, which is CommonJS, so that Node's compile cache is on before the rest loads.

// Node has it from 22.8. It checks what it has stored, and does without where it cannot write.
(require("node:module") as { enableCompileCache?: () => void }).enableCompileCache?.();

const { main } = require("./main.js") as typeof import("./main.js");
main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
