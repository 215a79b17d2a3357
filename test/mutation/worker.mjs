import { parentPort, workerData } from "node:worker_threads";

// Runs tests of the bundle with one mutant switched on, or with none to learn which tests reach which mutants.

let active = workerData.active;
let reached = new Set();
globalThis.isMutated = (id) => {
  reached.add(id);
  return id === active;
};
const { tests } = await import(workerData.bundle);
const atImport = [...reached];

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
    results.push({ name: test.name, failed, reached: [...reached], time: performance.now() - began });
  }
  return { atImport, results };
}

async function isKilled({ id, order }) {
  active = id;
  for (const index of order) if (await fails(tests[index])) return true;
  return false;
}

parentPort.on("message", async (job) => parentPort.postMessage(await (job.order ? isKilled(job) : survey())));
