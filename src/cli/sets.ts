import { on } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { packageFile } from "../base/package-files.js";
import type { Host, ReadResult } from "../input/source/host.js";
import type { Renderer } from "../paper/render/index.js";
import type { Design } from "../railway/checks/design.js";
import { type DocumentRecord, documentRecord } from "../run/diff/records.js";
import { analyseCited, compose, type RenderedFile, renderDocuments, type Selection } from "../run/pipeline/index.js";
import { loadProject } from "../run/pipeline/load.js";
import { setsIn } from "../set/deliverables/sets.js";
import { spareMemoryIfLarge } from "./memory.js";
import { progress } from "./terminal.js";

// A project is built one set at a time, so that a contract of many parts can use every core.

/** A thread takes about as long to warm up as this many sets take to build. */
const SETS_PER_THREAD = 4;
/** Each thread would hold a copy of a large base map. */
const MOST_SHARED_BYTES = 8 * 2 ** 20;

export interface SetJob extends Selection {
  readonly file: string;
  readonly draft: boolean;
  /** The ids of the parts to build; all by default. The summary is always built. */
  readonly parts?: readonly string[];
}

export interface BuiltSet {
  readonly records: readonly DocumentRecord[];
  readonly files: readonly RenderedFile[];
}

/** All that was read of a project, so that another thread builds the same one even if it is saved meanwhile. */
export interface Recording {
  readonly files: Map<string, ReadResult>;
  readonly folders: Map<string, readonly string[]>;
}

export interface Help extends Recording {
  readonly job: SetJob;
}

export function recorded(host: Host, { files, folders }: Recording): Host {
  return {
    ...host,
    read: (path, maxBytes) => files.set(path, host.read(path, maxBytes)).get(path) ?? "missing",
    list: (folder) => folders.set(folder, host.list(folder)).get(folder) ?? [],
  };
}

async function buildSet(design: Design, id: string | undefined, job: SetJob, render?: Renderer): Promise<BuiltSet> {
  const deliverables = await compose(design, job.draft, undefined, [id]);
  await spareMemoryIfLarge();
  return { records: deliverables.map(documentRecord), files: await renderDocuments(deliverables, job, render) };
}

/** What a helping thread does. It answers nothing where it fails, and the main thread then finds out why. */
export async function helper({ job, files, folders }: Help): Promise<(id?: string) => Promise<BuiltSet | undefined>> {
  const host: Host = { read: (path) => files.get(path) ?? "missing", list: (folder) => folders.get(folder) ?? [] };
  const design = await analyseCited(loadProject(job.file, host));
  return (id) => buildSet(design, id, job).catch(() => undefined);
}

/** Every set, in order. With a recording it shows its progress, and may start threads. */
export async function buildSets(
  design: Design,
  job: SetJob,
  render?: Renderer,
  recording?: Recording,
): Promise<BuiltSet[]> {
  const ids = setsIn(design).filter((id) => id === undefined || (job.parts?.includes(id) ?? true));
  const built = new Map<string | undefined, BuiltSet>();
  const queue = ids.values();
  const here = async (id: string | undefined): Promise<void> => {
    if (recording && ids.length > 1) progress(`[${built.size}/${ids.length}] ${id ?? job.file}`);
    built.set(id, await buildSet(design, id, job, render));
  };
  const size = [...(recording?.files.values() ?? [])].reduce((sum, { length }) => sum + length, 0);
  const threads = Math.min(availableParallelism(), Math.floor(ids.length / SETS_PER_THREAD));
  const count = recording && size < MOST_SHARED_BYTES ? Math.max(0, threads - 1) : 0;
  const Thread = count > 0 ? (await import("node:worker_threads")).Worker : undefined;
  const workerData: Help | undefined = recording && { ...recording, job };
  const workers = Thread
    ? Array.from({ length: count }, () => new Thread(packageFile("dist/worker.js"), { workerData }))
    : [];
  // Each is asked for one set ahead, since this thread answers only between its own.
  const helping = workers.map(async (worker) => {
    const answers = on(worker, "message", { close: ["exit"] });
    const asked: (string | undefined)[] = [];
    const ask = (): void => {
      const next = queue.next();
      if (!next.done) worker.postMessage({ id: asked[asked.push(next.value) - 1] });
    };
    ask();
    ask();
    while (asked.length > 0) {
      const set: BuiltSet | undefined = (await answers.next()).value?.[0];
      if (!set) return;
      built.set(asked.shift(), set);
      ask();
    }
  });
  const helped = Promise.allSettled(helping);
  try {
    for (const id of queue) {
      await here(id);
      await setImmediate();
    }
    await helped;
    for (const id of ids) if (!built.has(id)) await here(id);
    return ids.flatMap((id) => built.get(id) ?? []);
  } finally {
    if (recording) progress("");
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
