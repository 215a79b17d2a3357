// Preloaded into a process, or called by a test: makes one of the calls that change the disk go wrong.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const CHANGING = ["mkdirSync", "mkdtempSync", "writeFileSync", "renameSync", "unlinkSync", "rmdirSync"];

/** Calls `before` with the name and the path of each such call. Returns how to stop. */
function intercept(before, names = CHANGING) {
  const real = names.map((name) => [name, fs[name]]);
  for (const [name, call] of real) {
    fs[name] = (...args) => {
      before(name, String(args[0]));
      return call(...args);
    };
  }
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, Object.fromEntries(real));
    syncBuiltinESMExports();
  };
}

const failure = (code, syscall) => Object.assign(new Error(code), { code, syscall });

const { SIGNAL_AT, SLOW_RENAME, BUSY_WHILE } = process.env;
if (SIGNAL_AT) {
  const [signal, rename] = SIGNAL_AT.split(" ");
  let renames = 0;
  intercept(() => ++renames === Number(rename) && process.kill(process.pid, signal), ["renameSync"]);
}
if (SLOW_RENAME)
  intercept(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(SLOW_RENAME)), ["renameSync"]);
if (BUSY_WHILE) {
  intercept(
    (name, path) => {
      if (path.endsWith(".pdf") && fs.existsSync(BUSY_WHILE)) throw failure("EBUSY", name);
    },
    ["openSync"],
  );
}

module.exports = { intercept, failure };
