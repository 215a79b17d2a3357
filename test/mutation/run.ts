import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { dice } from "../safety/dice.js";
import { bundle, filesIn, quickTests } from "./bundle.js";
import { mutantsOf } from "./mutants.js";
import { type Ask, onWorkers } from "./pool.js";

// Draws a random sample of the mutants, and runs against each the tests that reach it, until one fails.

const MUTATED = ["src/railway/model", "src/railway/calc", "src/railway/checks"];
const REQUIRED_SHARE = 0.9;

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    sample: { type: "string", default: "300" },
    /** Patterns for the paths of the sources to mutate, and of the tests to run. */
    only: { type: "string", default: "" },
    tests: { type: "string", default: "" },
    /** A file that lists the killed mutants, so that the next run tries only the others. */
    killed: { type: "string" },
    workers: { type: "string", default: String(availableParallelism()) },
  },
});
const matching = (files: string[], pattern: string) => files.filter((file) => RegExp(pattern).test(relative("", file)));
const short = (code: string) => code.replace(/\s+/g, " ").slice(0, 90);
const titleOf = ({ file, line, original, changed }) =>
  `${relative("", file)}:${line}  ${short(original)}  →  ${short(changed)}`;
const keyOf = (mutant) => `${mutant.start} ${titleOf(mutant)}`;

const all = matching(filesIn(MUTATED, ".ts"), values.only).flatMap((file) =>
  mutantsOf(file, readFileSync(file, "utf8")),
);
const roll = dice(Number(values.seed));
const pool = [...all];
const sample = Array.from({ length: Math.min(Number(values.sample), all.length) }, () =>
  pool.splice(roll.int(0, pool.length - 1), 1),
).flat();
const known = new Set(
  values.killed && existsSync(values.killed) ? readFileSync(values.killed, "utf8").split("\n") : [],
);
const open = sample
  .filter((mutant) => !known.has(keyOf(mutant)))
  .sort((a, b) => a.file.localeCompare(b.file) || a.start - b.start)
  .map((mutant, id) => ({ ...mutant, id }));

const files = matching(quickTests(), values.tests);
const outfile = resolve(`node_modules/.cache/mutation/${process.pid}.mjs`);
const address = await bundle(open, files, outfile);
const workers = Number(values.workers);

const surveyed: any[] = [];
await onWorkers(address, workers, [...files.keys()], async (file, ask) => {
  const { results, onLoad } = await ask({ kind: "survey", file });
  const loaded = new Set(onLoad);
  surveyed.push(...results.map((each) => ({ ...each, reached: new Set(each.reached), loaded, victims: [] })));
});
const failing = surveyed.filter(({ failed }) => failed);
for (const { name } of failing) console.log(`Left out, since it fails with no mutant: ${name}`);
const sound = surveyed.filter(({ failed }) => !failed);

let [tried, survived, hung] = [0, 0, 0];

/** Quick tests come first, and those that have killed in the same file. A mutant that hangs or crashes is killed too. */
async function isKilledBy(tests: any[], kind: string, { id, file, line }, ask: Ask): Promise<boolean> {
  if (tests.length === 0) return false;
  const promise = ({ victims }) =>
    victims.reduce((sum, each) => sum + (each.file === file ? 200 / (1 + Math.abs(each.line - line)) : 0.2), 1);
  const order = tests
    .map((test) => ({ test, rank: test.time / promise(test) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ test }) => test);
  const limit = 30_000 + 4 * tests.reduce((sum, { time }) => sum + time, 0);
  try {
    const place = await ask({ kind, id, order: order.map((test) => [test.file, test.index]) }, limit);
    order[place]?.victims.push({ file, line });
    return place >= 0;
  } catch (thrown) {
    if (thrown.name === "AbortError") hung++;
    return true;
  }
}

await onWorkers(address, workers, open, async (mutant, ask) => {
  const reaching = sound.filter(({ reached }) => reached.has(mutant.id));
  const loading = sound.filter(({ loaded }) => loaded.has(mutant.id));
  const isKilled =
    (await isKilledBy(reaching, "tryLoaded", mutant, ask)) || (await isKilledBy(loading, "tryOnLoad", mutant, ask));
  if (isKilled && values.killed) appendFileSync(values.killed, `${keyOf(mutant)}\n`);
  if (!isKilled) {
    survived++;
    console.log(`${reaching.length + loading.length > 0 ? "Survived" : "Unreached"} ${titleOf(mutant)}`);
  }
  if (++tried % 50 === 0) console.error(`${tried} of ${open.length} tried`);
});
rmSync(outfile);

const share = 1 - survived / sample.length;
console.log(`Seed ${values.seed}: ${sample.length} of ${all.length} mutants against ${sound.length} tests.`);
console.log(`Killed ${sample.length - survived}, which is ${(100 * share).toFixed(1)} %; ${hung} of them by hanging.`);
process.exitCode = share >= REQUIRED_SHARE && failing.length === 0 ? 0 : 1;
