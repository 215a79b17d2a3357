import { parentPort, workerData } from "node:worker_threads";

// Runs tests of the bundle with one mutant switched on, or with none to learn which tests reach which mutants.

let active;
let reached;
globalThis.isMutated = (id) => {
  reached?.add(id);
  return id === active;
};

async function watched(work) {
  reached = new Set();
  const began = performance.now();
  const value = await work();
  const seen = { value, reached: [...reached], time: performance.now() - began };
  reached = undefined;
  return seen;
}

let copies = 0;

/** A copy of all the code, as a function that gives a file's tests. */
async function copy() {
  const { collect, files } = await import(`${workerData}?${copies++}`);
  const loaded = [];
  return (file) => (loaded[file] ??= collect(files[file]));
}

async function fails({ run }) {
  try {
    await run();
    return false;
  } catch {
    return true;
  }
}

const { value: testsOf, reached: ofSources } = await watched(copy);

/** What runs as a test file loads bears on that file's tests; what runs as the sources load bears on all. */
async function survey({ file }) {
  const { value: tests, reached: ofFile } = await watched(() => testsOf(file));
  const results = [];
  for (const [index, test] of tests.entries()) {
    const { value: failed, ...seen } = await watched(() => fails(test));
    results.push({ file, index, name: test.name, failed, ...seen });
  }
  return { results, onLoad: [...ofSources, ...ofFile] };
}

/** Gives the place in `order` of the first test that fails, or -1. */
async function tryLoaded({ id, order }) {
  for (const [place, [file, index]] of order.entries()) {
    const test = (await testsOf(file))[index];
    active = id;
    const hasFailed = await fails(test);
    active = undefined;
    // A test that cannot be run twice must not pass for a kill.
    if (hasFailed && !(await fails(test))) return place;
  }
  return -1;
}

/** What runs as a module is loaded can only be changed in a new copy. */
async function tryOnLoad({ id, order }) {
  let place = 0;
  active = id;
  try {
    const mutated = await copy();
    for (; place < order.length; place++) await (await mutated(order[place][0]))[order[place][1]].run();
    return -1;
  } catch {
    return place;
  } finally {
    active = undefined;
  }
}

const JOBS = { survey, tryLoaded, tryOnLoad };
parentPort.on("message", async (job) => parentPort.postMessage(await JOBS[job.kind](job)));
