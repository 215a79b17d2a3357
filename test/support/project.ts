import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { stringify } from "yaml";
import { Refusal, toFinding } from "../../src/base/diagnostics/diagnostic.js";
import { packageFile } from "../../src/base/package-files.js";
import type { Host } from "../../src/input/source/host.js";
import { disk } from "../../src/run/io/disk.js";
import { composeWith, makersOf } from "../../src/run/pipeline/compose.js";
import { analyse, renderSet } from "../../src/run/pipeline/index.js";
import { checkJson } from "../../src/run/pipeline/json.js";
import { loadProject } from "../../src/run/pipeline/load.js";

export const EXAMPLES = ["p7881", "p5488", "p2995", "p2600", "station", "retrofit", "halt"];
export const SEED = 20_160_601;
const MAKERS = await makersOf();
const FOLDER = resolve("in-memory");

export const examplePath = (name) => packageFile(`projects/${name}.yaml`);
export const exampleText = (name) => readFileSync(examplePath(name), "utf8");
export const example = (name) => analyse(loadProject(examplePath(name), disk));
export const km = (metres) => (metres / 1000).toFixed(3);
export const yamlOf = (source) =>
  typeof source === "string" || source instanceof Uint8Array
    ? source
    : stringify(source, { lineWidth: 0, aliasDuplicateObjects: false });

export const FILE = join(FOLDER, "p.yaml");

/** The files of a project from text or an object. The examples' shared files are always there. */
export function hostOf(source, others = {}): Host {
  const files = { "p.yaml": source, ...others };
  const nameOf = (path) => relative(FOLDER, path).split(sep).join("/");
  return {
    read(path, maxBytes) {
      const name = nameOf(path);
      if (!(name in files))
        return name.startsWith("shared/") ? disk.read(packageFile(`projects/${name}`), maxBytes) : "missing";
      const bytes = Buffer.from(yamlOf(files[name]));
      return bytes.length > maxBytes ? "too-large" : bytes;
    },
    list(folder) {
      const prefix = `${nameOf(folder)}/`;
      const inside = Object.keys(files).filter((name) => `${dirname(name)}/`.startsWith(prefix));
      return [...new Set(inside.map((name) => name.slice(prefix.length).split("/")[0]))];
    },
  };
}

export const load = (source, others = {}) => loadProject(FILE, hostOf(source, others));
export const design = (source, others?) => analyse(load(source, others));
export const result = (source, others?): any => checkJson(design(source, others), "en");
export const codes = (source) => result(source).findings.map(({ code }) => code);

export const contents = (source, others?): any[] => composeWith(MAKERS, design(source, others), false);

/** Why a project or its templates are refused; nothing if they are not. */
export function refusal(source, others?, language: "cs" | "en" = "en") {
  try {
    contents(source, others);
    return [];
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return thrown.diagnostics.map((each) => toFinding(each, language));
  }
}

export async function outputs(source, selection = {}, others?, draft = false): Promise<Record<string, Buffer>> {
  const made = design(source, others);
  const files = await renderSet(made, composeWith(MAKERS, made, draft), selection);
  return Object.fromEntries(files.map(({ name, bytes }) => [name, Buffer.from(bytes)]));
}

export async function markdown(source, others?) {
  const files = await outputs(source, { formats: ["md"], only: ["report"] }, others);
  return files["0001-technicka-zprava.md"].toString().replaceAll("\u00a0", " ");
}

/**
 * A sound project with round numbers, changed by `edit`. The road is 6 m wide at a right angle, so the edges lie
 * at km 9,997 and 10,003. dp = 5 + 2 + 1 + 3 = 11 m, tv = 3,6 · 33 / 5 = 23,76 s and tL = 43,76 s.
 * At 72 km/h, which is 20 m/s, Lp = 875,2 m and Lpp = 876 m.
 */
export function simple(edit: (project: any) => unknown = () => undefined): any {
  const project = {
    format: 1,
    project: {
      name: "Zkouška",
      date: "2026-05-01",
      part: "PS 01",
      stage: "DSP",
      jobNumber: "1",
      drawnBy: "projektant",
      checkedBy: "kontrolor",
    },
    client: { name: "Objednatel" },
    designer: { name: "Kancelář" },
    line: {
      lowEnd: "Dolní",
      highEnd: "Horní",
      oddDirection: "increasing",
      speed: 72,
      brakingDistance: 700,
      longestTrain: 400,
      slowestTrain: 20,
    },
    crossings: [
      {
        id: "P1",
        km: "10.000",
        category: "3ZBI",
        barriers: "full",
        angle: 90,
        road: { width: 6 },
        dimensions: { d2: 2, d3: 2 },
        approaches: [
          { direction: "odd", start: "9.000" },
          { direction: "even", start: "11.000" },
        ],
      },
    ],
  };
  edit(project);
  return project;
}
