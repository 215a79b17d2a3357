import { dirname, resolve } from "node:path";
import { hasErrors, Refusal, toFinding } from "./base/diagnostics/diagnostic.js";
import type {
  BuildOptions,
  BuildResult,
  Calculation,
  CheckResult,
  DiffOptions,
  DiffOutput,
  Finding,
  Language,
  Options,
  Project,
  ProposeOptions,
  ProposeResult,
} from "./base/public-types.js";
import type { Host } from "./input/source/host.js";
import type { Project as Loaded } from "./railway/model/project.js";
import { compare, diffJson } from "./run/diff/index.js";
import { revisionOf } from "./run/diff/revision.js";
import { disk } from "./run/io/disk.js";
import { analyse, analyseCited, analyseFully, compose, renderSet } from "./run/pipeline/index.js";
import { calculationJson, checkJson, refusalJson } from "./run/pipeline/json.js";
import { loadProject } from "./run/pipeline/load.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "./set/deliverables/table.js";

export type * from "./base/public-types.js";

// The public API. Nothing here writes a file, prints or exits.

/** A project file or a template cannot be used. `findings` has every reason with its place. */
export class InputError extends Error {
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(
      findings
        .map(({ file, line, column, message }) => (file ? `${file}:${line}:${column}: ${message}` : message))
        .join("\n"),
    );
    this.name = "InputError";
    this.findings = findings;
  }
}

const loaded = new WeakMap<Project, Loaded>();

function open(source: Project | string): Loaded {
  const project = typeof source === "string" ? loadProject(source, disk) : loaded.get(source);
  if (!project) throw new TypeError("Expected the path of a project file, or what load() returned");
  return project;
}

async function refusing<T>(language: Language, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw thrown instanceof Refusal
      ? new InputError(thrown.diagnostics.map((each) => toFinding(each, language)))
      : thrown;
  }
}

/** Reads and validates a project with all its files. Later changes on the disk do not reach it. */
export function load(file: string, { language = "en" }: Options = {}): Promise<Project> {
  return refusing(language, () => {
    const project = loadProject(file, disk);
    const handle: Project = Object.freeze({ file, name: project.paperwork.titleBlock.project });
    loaded.set(handle, project);
    return handle;
  });
}

/** The numbers of the final state and of every stage. */
export function calculate(project: Project | string, { language = "en" }: Options = {}): Promise<Calculation> {
  return refusing(language, () => calculationJson(analyse(open(project)).results));
}

/** The numbers and the findings. Unusable input is reported among the findings, as by `check --json`. */
export async function check(project: Project | string, { language = "en" }: Options = {}): Promise<CheckResult> {
  try {
    return checkJson(await analyseFully(open(project)), language);
  } catch (thrown) {
    if (thrown instanceof Refusal) return refusalJson(thrown.diagnostics, language);
    throw thrown;
  }
}

/** The documents as bytes. With design errors there are none, unless `draft` is set. */
export function build(
  project: Project | string,
  { language = "en", draft = false, formats, only }: BuildOptions = {},
): Promise<BuildResult> {
  return refusing(language, async () => {
    const known: readonly string[][] = [Object.values(DELIVERABLES).flatMap((each) => each.formats), DOCUMENT_KINDS];
    const unknown = [formats, only].flatMap(
      (words, index) => words?.filter((word) => !known[index]?.includes(word)) ?? [],
    );
    if (unknown.length > 0) throw new TypeError(`Unknown format or document: ${unknown.join(", ")}`);

    const design = await analyseCited(open(project));
    const deliverables = await compose(design, draft);
    const result = checkJson(design, language);
    const files = hasErrors(result.findings) && !draft ? [] : await renderSet(design, deliverables, { formats, only });
    return { result, files: files.map(({ name, bytes }) => ({ name, bytes })) };
  });
}

/** The disk, with the project's own files as they were when it was loaded. */
function asLoaded(project: Project): Host {
  const texts = new Map(open(project).sources.map(({ name, text }) => [resolve(dirname(project.file), name), text]));
  return {
    ...disk,
    read: (path, most) => (texts.has(path) ? Buffer.from(texts.get(path) ?? "") : disk.read(path, most)),
  };
}

/** The project with what it lacks added. By its path, it may lack even what `load` asks for. */
export function propose(
  project: Project | string,
  { language = "en", decline }: ProposeOptions = {},
): Promise<ProposeResult> {
  return refusing(language, async () => {
    const { proposeFor } = await import("./run/pipeline/propose.js");
    const host = typeof project === "string" ? disk : asLoaded(project);
    const { text, items, obstacles, design } = proposeFor(
      typeof project === "string" ? project : project.file,
      host,
      decline,
    );
    return {
      text,
      items: items.map(({ id, title }) => ({ id, title: title[language] })),
      obstacles: obstacles.map((each) => toFinding(each, language)),
      result: checkJson(design, language),
    };
  });
}

/** What differs between two revisions. With `files`, also what `diff --out` writes. */
export function diff(
  old: Project | string,
  current: Project | string,
  { language = "en", files }: DiffOptions = {},
): Promise<DiffOutput> {
  return refusing(language, async () => {
    const comparison = compare(await revisionOf(open(old)), await revisionOf(open(current)));
    return {
      result: diffJson(comparison, language),
      files: files ? await (await import("./run/diff/files.js")).comparisonFiles(comparison, language) : [],
    };
  });
}
