import { once } from "node:events";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { dice } from "../safety/dice.js";
import { bundle, filesIn } from "./bundle.js";
import { mutantsOf } from "./mutants.js";

// npm run test:mutation -- [--seed N] [--sample N] [--only PATTERN]
// Draws a random sample of the mutants, and runs against each the tests that reach it, until one fails.

const MUTATED = ["src/model", "src/calc", "src/checks"];
const REQUIRED_SHARE = 0.9;

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    sample: { type: "string", default: "300" },
    only: { type: "string", default: "" },
  },
});
const all = filesIn(MUTATED, ".ts")
  .filter((file) => new RegExp(values.only).test(file))
  .flatMap((file) => mutantsOf(file, readFileSync(file, "utf8")));
const roll = dice(Number(values.seed));
const pool = [...all];
const sample = Array.from({ length: Math.min(Number(values.sample), all.length) }, () =>
  pool.splice(roll.int(0, pool.length - 1), 1),
)
  .flat()
  .sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start)
  .map((mutant, id) => ({ ...mutant, id }));

const address = await bundle(sample);
const start = (active?: number) =>
  new Worker(new URL("worker.mjs", import.meta.url), {
    workerData: { bundle: address, active },
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });

async function ask(worker: Worker, job: object, limit?: number) {
  worker.postMessage(job);
  const [answer] = await once(worker, "message", { signal: limit ? AbortSignal.timeout(Math.ceil(limit)) : undefined });
  return answer;
}

let shared = start();
const results = await ask(shared, {});
const failing = results.filter(({ failed }) => failed);
for (const { name } of failing) console.log(`Left out, since it fails with no mutant: ${name}`);
const sound = results
  .map((each, index) => ({ ...each, index }))
  .filter(({ failed }) => !failed)
  .sort((a, b) => a.time - b.time);

let hung = 0;

/** A mutant that hangs or crashes the worker is killed too. */
async function fails(worker: Worker, id: number, tests: typeof sound): Promise<boolean> {
  const limit = 15_000 + 4 * tests.reduce((sum, { time }) => sum + time, 0);
  try {
    return await ask(worker, { id, order: tests.map(({ index }) => index) }, limit);
  } catch (thrown) {
    if (thrown.name === "AbortError") hung++;
    if (worker === shared) shared = start();
    return true;
  } finally {
    if (worker !== shared) await worker.terminate();
  }
}

/** What runs as a module is loaded can only be changed in a worker of its own, which is slow and so comes last. */
async function isKilled(id: number): Promise<boolean> {
  const reaching = sound.filter(({ reached }) => reached.includes(id));
  const loading = sound.filter(({ onLoad }) => onLoad.includes(id));
  return (await fails(shared, id, reaching)) || (loading.length > 0 && fails(start(id), id, loading));
}

const short = (code: string) => code.replace(/\s+/g, " ").slice(0, 90);
let killed = 0;
for (const { id, file, line, original, changed } of sample) {
  if (id % 50 === 0) console.error(`${id} of ${sample.length} tried`);
  if (await isKilled(id)) killed++;
  else console.log(`Survived ${relative("", file)}:${line}  ${short(original)}  →  ${short(changed)}`);
}
await shared.terminate();
const share = killed / sample.length;
console.log(`Seed ${values.seed}: ${sample.length} of ${all.length} mutants against ${sound.length} tests.`);
console.log(`Killed ${killed}, which is ${(100 * share).toFixed(1)} %; ${hung} of them by hanging.`);
process.exitCode = share >= REQUIRED_SHARE && failing.length === 0 ? 0 : 1;
