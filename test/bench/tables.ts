import { availableParallelism, cpus } from "node:os";
import type { Sample } from "./measure.js";

/** The results as docs/performance.md has them. `set` names the files of a build in all formats. */
export function tablesOf(results: Record<string, Sample>, rounds: number, set: string[]) {
  const ratio = (a, b) => results[a].seconds / results[b].seconds;
  const memory = (name) => results[name].megabytes ?? Number.NaN;
  const targets: [string, number, number][] = [
    ["Cold build / LibreOffice", ratio("build", "LibreOffice"), 0.4],
    ["The same on Node 24", ratio("build, Node 24", "LibreOffice"), 0.4],
    ["`--format all` / the default formats", ratio("build --format all", "build"), 2],
    ["Rebuild in `--watch` / Typst", ratio("rebuild in --watch", "Typst"), 0.5],
    ["Keystroke in the editor / Typst", ratio("keystroke in the editor", "Typst"), 0.25],
    [
      "The same with a base map of 30 MB / with none",
      ratio("keystroke with a map of 30 MB", "keystroke in the editor"),
      1.5,
    ],
    ["Cold `check` / `node -e 0`", ratio("check", "node -e 0"), 4],
    ["The same on Node 24", ratio("check, Node 24", "node -e 0, Node 24"), 4],
    ["Cold `check` of the starter / `node -e 0`", ratio("check of the starter", "node -e 0"), 4],
    ["`check` of 60 turnouts and 10 crossings / of P7881", ratio("check of 60 turnouts and 10 crossings", "check"), 3],
    ...["job 1", "job 6", "60 turnouts"].map((name): [string, number, number] => [
      `\`propose\` for ${name} / \`check\` of its result`,
      ratio(`propose for ${name}`, `check of the proposal for ${name}`),
      2,
    ]),
    ["Peak memory of 100 crossings in all formats [MB]", memory("100 crossings, all formats"), 500],
    ["100 crossings / 10", ratio("100 crossings, all formats", "10 crossings, all formats"), 10],
    ["500 rows / 50", ratio("500 rows", "50 rows"), 10],
    ["One of 100 projects / cold build", ratio("batch of 100", "build") / 100, 0.25],
    ["30 parts / their crossings as a batch", ratio("30 parts", "their crossings as a batch of 30"), 1.2],
    ["Peak memory of 30 parts [MB]", memory("30 parts"), 600],
    ["Memory for 100 projects / for 25", memory("batch of 100") / memory("batch of 25"), 1.2],
  ];
  const count = (pattern) => set.filter((name) => /^[^.]/.test(name) && pattern.test(name)).length;
  return [
    `${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.version}. Medians of ${rounds} runs and ${2 * rounds + 1} rebuilds; crossings, rows and batches once.`,
    `P7881 has ${count(/\.pdf$/)} PDFs, and ${count(/./)} files in all formats.`,
    "",
    "| Work | Measured | At most | Met |\n|---|--:|--:|---|",
    ...targets.map(
      ([name, value, limit]) =>
        `| ${name} | ${value.toFixed(limit > 99 ? 0 : 2)} | ${limit} | ${value <= limit ? "yes" : "**no**"} |`,
    ),
    "",
    "| Process | Time [s] | Peak memory [MB] | Cores used |\n|---|--:|--:|--:|",
    ...Object.entries(results).map(
      ([name, { seconds, megabytes, cores }]) =>
        `| ${name} | ${seconds.toFixed(3)} | ${megabytes?.toFixed(0) ?? ""} | ${cores?.toFixed(1) ?? ""} |`,
    ),
  ].join("\n");
}
