import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFile } from "../../src/package-files.js";
import { longLine } from "../support/generated.js";
import { contents, exampleText, km, simple, yamlOf } from "../support/project.js";
import { median, resident, type Sample, sample } from "./measure.js";
import { typstSource } from "./typst-source.js";

// Whole processes, side by side. Needs LibreOffice's `soffice` on the PATH.

// Extra certificates are parsed at every start of Node, which would flatter each ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

const ROUNDS = 9;
const folder = mkdtempSync(join(tmpdir(), "pzsdoc-bench-"));
const node = (...args) => [process.execPath, ...args];
const pzsdoc = (...args) => node(packageFile("dist/cli.js"), ...args, "--lang", "en");
const write = (name, source) => writeFileSync(join(folder, name), yamlOf(source));
const P7881 = exampleText("p7881");
const withRows = (count) =>
  simple(
    (project) =>
      (project.structures = Array.from({ length: count }, (_, index) => ({
        kind: "culvert",
        km: km(12_000 + 10 * index),
        note: "Kopat ručně, rezerva 5 m.",
      }))),
  );

cpSync(packageFile("projects"), folder, { recursive: true });
write("report.typ", typstSource(contents(P7881)[0].content));

for (const count of [3, 30]) write(`crossings-${count}.yaml`, longLine(count));
for (const count of [50, 500]) write(`rows-${count}.yaml`, withRows(count));
for (let index = 0; index < 200; index++)
  write(`batch-${index < 50 ? "a" : "b"}${index}.yaml`, P7881.replace("VZOR-7881", `VZOR-${index}`));
sample(folder, pzsdoc("build", "p7881.yaml", "--only", "report", "--format", "docx", "--out", "word"));

const build = (file) => pzsdoc("build", file, "--out", "out");
const COLD = {
  "node -e 0": node("-e", "0"),
  check: pzsdoc("check", "p7881.yaml"),
  "check of the starter": pzsdoc("check", packageFile("templates/starter.yaml")),
  LibreOffice: [
    "soffice",
    `-env:UserInstallation=${pathToFileURL(join(folder, "user"))}`,
    "--headless",
    "--convert-to",
    "pdf",
    "--outdir",
    "out",
    join("word", "0001-technicka-zprava.docx"),
  ],
  build: build("p7881.yaml"),
  Typst: node(packageFile("test/bench/typst-run.cjs"), "report.typ", "typst.pdf"),
  ...Object.fromEntries(
    ["crossings-3", "crossings-30", "rows-50", "rows-500"].map((name) => [name, build(`${name}.yaml`)]),
  ),
};
const fresh = (command) => {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  return sample(folder, command);
};

// The commands take turns, so that a busy moment slows them all. The first round only warms the disk cache.
const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(COLD).map(fresh)).slice(1);
const results: Record<string, Sample> = Object.fromEntries(
  Object.keys(COLD).map((name, index) => [name, median(rounds.map((round) => round[index]))]),
);

/** From saving an edit that changes every document's figures until `finished`. */
async function rebuilds(finished: () => Promise<unknown>) {
  const samples: Sample[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await new Promise((resolve) => setTimeout(resolve, 700));
    const started = performance.now();
    write("p7881.yaml", P7881.replace("speed: 70", `speed: ${70 - round}`));
    await finished();
    samples.push({ seconds: (performance.now() - started) / 1000 });
  }
  return median(samples);
}

const watcher = resident(folder, pzsdoc("build", "p7881.yaml", "--watch"));
await watcher.line(/Waiting/);
results.watch = await rebuilds(() => watcher.line(/Waiting/));
await watcher.stop();

const preview = resident(folder, pzsdoc("preview", "p7881.yaml"));
const [address] = /http\S+/.exec(await preview.line(/http/))!;
results.preview = await rebuilds(() =>
  preview.line(/errors/).then(async () => (await fetch(`${address}view?document=report`)).text()),
);
await preview.stop();

results["batch of 50"] = fresh(build("batch-a*.yaml"));
results["batch of 200"] = fresh(build("batch-*.yaml"));
rmSync(folder, { recursive: true, force: true });

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${ROUNDS} runs, batches once\n`,
);
console.log("| Process | Time [s] | Peak memory [MB] | Cores used |\n|---|--:|--:|--:|");
for (const [name, { seconds, megabytes, cores }] of Object.entries(results))
  console.log(`| ${name} | ${seconds.toFixed(3)} | ${megabytes?.toFixed(0) ?? ""} | ${cores?.toFixed(1) ?? ""} |`);

const ratio = (a, b) => results[a].seconds / results[b].seconds;
const TARGETS: [string, number, number][] = [
  ["Cold build / LibreOffice", ratio("build", "LibreOffice"), 1],
  ["Cold build, peak memory [MB]", results.build.megabytes ?? Number.NaN, 250],
  ["Cold check of P7881 / node -e 0", ratio("check", "node -e 0"), 3],
  ["Cold check of the starter / node -e 0", ratio("check of the starter", "node -e 0"), 3],
  ["Rebuild in --watch / Typst", ratio("watch", "Typst"), 1],
  ["Rebuild in preview / Typst", ratio("preview", "Typst"), 1],
  ["30 crossings / 3", ratio("crossings-30", "crossings-3"), 10],
  ["500 rows / 50", ratio("rows-500", "rows-50"), 10],
  ["One of 200 projects / cold build", ratio("batch of 200", "build") / 200, 0.25],
  ["Memory for 200 projects / for 50", results["batch of 200"].megabytes! / results["batch of 50"].megabytes!, 1.2],
];
console.log("\n| Work | Measured | At most | Met |\n|---|--:|--:|---|");
for (const [name, value, limit] of TARGETS)
  console.log(`| ${name} | ${value.toFixed(2)} | ${limit} | ${value <= limit ? "yes" : "**no**"} |`);
