import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { installInto, tool } from "../external/tools.js";
import { stripped } from "../railway/proposal/bare.js";
import { contract, divided } from "../support/contract.js";
import { longLine } from "../support/generated.js";
import { contents, exampleText, km, simple, yamlOf } from "../support/project.js";
import { LARGE_STATION } from "../support/stations.js";
import { keystroke } from "./keystroke.js";
import { median, resident, type Sample, sample } from "./measure.js";
import { profileTable } from "./profile.js";
import { writeMapped } from "./survey.js";
import { tablesOf } from "./tables.js";
import { typstSource } from "./typst-source.js";

// Whole processes of the installed tarball, side by side. Needs LibreOffice's `soffice`, Chromium and GNU `time` on the
// PATH. With --write, the tables replace those in docs/performance.md.

// Extra certificates are parsed at every start of Node, which would flatter each ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const NEWER_NODE = "24.24.0";
const folder = mkdtempSync(join(tmpdir(), "pzsdoc-bench-"));
const bundle = (...words) =>
  execFileSync(process.execPath, ["--import", "tsx", "src/tools/bundle.ts", ...words], { cwd: packageFile("") });
bundle("--readable");
const readable = join(installInto(join(folder, "readable")), "dist/cli.js");
bundle();
const installed = installInto(folder);
const newer = join(tool(`node-${process.platform}-${process.arch}`, NEWER_NODE), "bin", "node");
const node = (...args) => [process.execPath, ...args];
const pzsdoc = (...args) => node(join(installed, "dist/cli.js"), ...args, "--lang", "en");
const build = (file, ...args) => pzsdoc("build", file, "--out", "out", ...args);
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

cpSync(join(installed, "projects"), folder, { recursive: true });
write("report.typ", typstSource(contents(P7881)[0].content));
for (const count of [10, 100]) write(`crossings-${count}.yaml`, longLine(count));
write("large-station.yaml", LARGE_STATION);
for (const count of [50, 500]) write(`rows-${count}.yaml`, withRows(count));
for (let index = 0; index < 100; index++)
  write(`batch-${index < 25 ? "a" : "b"}${index}.yaml`, P7881.replace("VZOR-7881", `VZOR-${index}`));
const SITES = Array.from({ length: 30 }, (_, index) => ({ at: 10_000 + 2000 * index }));
write("parts-30.yaml", divided(contract(SITES)));
for (const site of SITES) write(`alone-${site.at}.yaml`, contract([site]));
sample(folder, pzsdoc("build", "p7881.yaml", "--format", "all", "--out", "set"));

const jobOf = (number) =>
  parse(readFileSync(packageFile(`test/jobs/job-${number}.yaml`), "utf8"), { schema: "failsafe", merge: true });
const PROPOSALS = Object.entries({ "job 1": jobOf(1), "job 6": jobOf(6), "60 turnouts": LARGE_STATION }).flatMap(
  ([name, project], index) => {
    for (const kind of ["bare", "proposed"]) write(`${kind}-${index}.yaml`, stripped(project));
    sample(folder, pzsdoc("propose", `proposed-${index}.yaml`, "--write"));
    return [
      [`propose for ${name}`, pzsdoc("propose", `bare-${index}.yaml`)],
      [`check of the proposal for ${name}`, pzsdoc("check", `proposed-${index}.yaml`)],
    ];
  },
);

const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "user"))}`;
const COLD = {
  "node -e 0": node("-e", "0"),
  check: pzsdoc("check", "p7881.yaml"),
  "check of the starter": pzsdoc("check", join(installed, "templates/starter.yaml")),
  "check of 60 turnouts and 10 crossings": pzsdoc("check", "large-station.yaml"),
  ...Object.fromEntries(PROPOSALS),
  LibreOffice: [
    "soffice",
    profile,
    "--headless",
    "--convert-to",
    "pdf",
    "--outdir",
    "out",
    "set/0001-technicka-zprava.docx",
  ],
  build: build("p7881.yaml"),
  "build --format all": build("p7881.yaml", "--format", "all"),
  Typst: node(packageFile("test/bench/typst-run.cjs"), "report.typ", "typst.pdf"),
  "node -e 0, Node 24": [newer, "-e", "0"],
  "check, Node 24": [newer, ...pzsdoc("check", "p7881.yaml").slice(1)],
  "build, Node 24": [newer, ...build("p7881.yaml").slice(1)],
};
const ONCE = {
  "10 crossings, all formats": build("crossings-10.yaml", "--format", "all"),
  "100 crossings, all formats": build("crossings-100.yaml", "--format", "all"),
  "50 rows": build("rows-50.yaml"),
  "500 rows": build("rows-500.yaml"),
  "30 parts": build("parts-30.yaml"),
  "their crossings as a batch of 30": build("alone-*.yaml"),
  "batch of 25": build("batch-a*.yaml"),
  "batch of 100": build("batch-*.yaml"),
};
const fresh = (command) => {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  return sample(folder, command);
};

// The commands take turns, so that a busy moment slows them all. The first round only warms the caches.
const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(COLD).map(fresh)).slice(1);
const results: Record<string, Sample> = Object.fromEntries(
  Object.keys(COLD).map((name, index) => [name, median(rounds.map((round) => round[index]))]),
);

/** Saves a new line speed again and again, which changes the figures of nearly every document. */
async function rebuilds(watcher) {
  const samples: Sample[] = [];
  for (let round = 1; round <= 2 * ROUNDS + 1; round++) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    const started = performance.now();
    write("saved.tmp", P7881.replace("speed: 70", `speed: ${69 - (round % 9)}`));
    renameSync(join(folder, "saved.tmp"), join(folder, "p7881.yaml"));
    await watcher.line(/files in/);
    samples.push({ seconds: (performance.now() - started) / 1000 });
  }
  return median(samples);
}

const watcher = resident(folder, pzsdoc("build", "p7881.yaml", "--watch"));
await watcher.line(/Waiting/);
results["rebuild in --watch"] = await rebuilds(watcher);
await watcher.stop();

write("p7881.yaml", P7881);
results["keystroke in the editor"] = await keystroke(folder, pzsdoc("edit", "p7881.yaml", "--no-open"), ROUNDS);
writeMapped(folder, 30);
results["keystroke with a map of 30 MB"] = await keystroke(folder, pzsdoc("edit", "p.yaml", "--no-open"), ROUNDS);

write("p7881.yaml", P7881);
const profilesOf = (...words) =>
  [1, 2, 3].map((round) => {
    const name = `${words[0]}-${round}.cpuprofile`;
    fresh(node("--cpu-prof", `--cpu-prof-name=${name}`, readable, ...words));
    return join(folder, name);
  });
const profiles = {
  "`check`": profilesOf("check", "p7881.yaml"),
  "`build --format all`": profilesOf("build", "p7881.yaml", "--format", "all"),
  Rebuild: [join(folder, "rebuild.cpuprofile")],
};
rmSync(join(folder, "out"), { recursive: true });
const profiler = packageFile("test/bench/profiler.cjs");
const profiled = resident(folder, node("--require", profiler, readable, "build", "p7881.yaml", "--watch", "--lang=en"));
await profiled.line(/Waiting/);
profiled.signal("SIGUSR2");
await profiled.line(/profile started/);
await rebuilds(profiled);
profiled.signal("SIGUSR2");
await profiled.line(/profile written/);
await profiled.stop();

for (const [name, command] of Object.entries(ONCE)) results[name] = fresh(command);

const tables = `${tablesOf(results, ROUNDS, readdirSync(join(folder, "set")))}\n\n${profileTable(profiles)}`;
rmSync(folder, { recursive: true, force: true });
console.log(tables);
if (process.argv.includes("--write")) {
  const page = packageFile("docs/performance.md");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(/(?<=## Results\n\n).*?(?=\n\n## )/s, () => tables),
  );
}
