import { parentPort, workerData } from "node:worker_threads";

// Runs tests of the bundle with one mutant switched on, or with none to learn which tests reach which mutants.

let active = workerData.active;
let reached = new Set();
globalThis.isMutated = (id) => {
  reached.add(id);
  return id === active;
};
// What runs as a test file loads bears on that file's tests; what runs as the sources load bears on all.
let ofSources = [];
globalThis.loaded = (path) => {
  if (!path.endsWith(".test.ts")) ofSources = [...reached];
  else for (const test of globalThis.tests) test.onLoad ??= [...ofSources, ...reached];
  reached = new Set();
};
await import(workerData.bundle);
const { tests } = globalThis;

async function fails({ run }) {
  try {
    await run();
    return false;
  } catch {
    return true;
  }
}

async function survey() {
  const results = [];
  for (const test of tests) {
    reached = new Set();
    const began = performance.now();
    const failed = await fails(test);
    results.push({
      name: test.name,
      onLoad: test.onLoad,
      failed,
      reached: [...reached],
      time: performance.now() - began,
    });
  }
  return results;
}

async function isKilled({ id, order }) {
  for (const index of order) {
    active = id;
    if (!(await fails(tests[index]))) continue;
    // A test that cannot be run twice must not pass for a kill. A module that was loaded mutated stays so.
    active = undefined;
    if (workerData.active !== undefined || !(await fails(tests[index]))) return true;
  }
  return false;
}

parentPort.on("message", async (job) => parentPort.postMessage(await (job.order ? isKilled(job) : survey())));
