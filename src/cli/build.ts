import { join, parse } from "node:path";
import { refuse } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { FORMATS } from "../paper/render/index.js";
import { disk } from "../run/io/disk.js";
import { DOCUMENT_KINDS } from "../set/deliverables/table.js";
import { deliver, type Job, prepare } from "./build-one.js";
import { print, type Status, type Voice } from "./terminal.js";

export interface BuildOptions {
  readonly out?: string;
  readonly format?: string;
  readonly only?: string;
  readonly draft?: boolean;
  readonly watch?: boolean;
}

/** PowerShell passes `pdf,svg` on as `pdf svg`, so spaces part the words too. */
function wordsOf<T extends string>(option: string, typed: string | undefined, known: readonly T[]): T[] | undefined {
  return typed
    ?.toLowerCase()
    .trim()
    .split(/[,\s]+/)
    .flatMap((word) =>
      word === "all"
        ? known
        : (known.find((each) => each.toLowerCase() === word) ??
          refuse(messages.badOptionValue(option, word, [...known, "all"]))),
    );
}

function jobsOf(
  files: readonly string[],
  { out, format, only, draft = false }: BuildOptions,
  voice: Voice,
  isSet: boolean,
): Job[] {
  const selection = { formats: wordsOf("--format", format, FORMATS), only: wordsOf("--only", only, DOCUMENT_KINDS) };
  const owners = new Map<string, string>();
  return files.map((file) => {
    const folder = out !== undefined && !isSet ? out : join(out ?? "out", parse(file).name);
    const owner = owners.get(folder.toLowerCase());
    if (owner !== undefined) refuse(messages.sameOutputFolder(owner, file));
    owners.set(folder.toLowerCase(), file);
    return { file, folder, draft, voice, ...selection };
  });
}

/** `isSet` is true for several files, and for a wildcard however many it finds. Each then has a folder of its own. */
export async function build(
  files: readonly string[],
  isSet: boolean,
  options: BuildOptions,
  voice: Voice,
): Promise<Status> {
  const jobs = jobsOf(files, options, voice, isSet);
  if (options.watch) return Promise.race(jobs.map((await import("./watch.js")).keepBuilding));
  const [first] = jobs;
  if (first && jobs.length === 1) return print(deliver(first, await prepare(first, disk, { isAlone: true })));
  return (await import("./batch.js")).buildBatch(jobs, voice);
}
