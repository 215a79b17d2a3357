import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { labels } from "../base/diagnostics/messages/labels.js";
import { packageFile } from "../base/package-files.js";
import { disk } from "../run/io/disk.js";
import { deliver, type Job, type Prepared, prepare } from "./build-one.js";
import { withoutRepeats } from "./repeats.js";
import { EXIT, print, progress, type Report, refused, type Status, tell, type Voice, worst } from "./terminal.js";

/** A thread takes about as long to warm up as this many projects take to build. */
const JOBS_PER_THREAD = 4;

interface Builder {
  build(job: Job): Promise<Prepared>;
  close(): Promise<unknown>;
}

const thisThread: Builder = { build: (job) => prepare(job, disk), close: async () => undefined };

/** A thread that dies takes only its current project with it. */
function otherThread(): Builder {
  let worker: Worker | undefined;
  return {
    async build(job) {
      worker ??= new Worker(packageFile("dist/worker.js"));
      worker.postMessage(job);
      try {
        return (await once(worker, "message"))[0] as Prepared;
      } catch (thrown) {
        worker = undefined;
        return refused(thrown, job.voice);
      }
    },
    close: async () => worker?.terminate(),
  };
}

/** Builds many projects on every core. Their reports are printed in the order given. */
export async function buildBatch(jobs: readonly Job[], voice: Voice): Promise<Status> {
  const threads = Math.min(availableParallelism(), Math.floor(jobs.length / JOBS_PER_THREAD));
  const builders = threads > 1 ? Array.from({ length: threads }, otherThread) : [thisThread];
  const queue = jobs.entries();
  const waiting = new Map<number, Report>();
  const unrepeated = withoutRepeats(voice);
  const statuses: Status[] = [];

  const work = async (builder: Builder): Promise<void> => {
    for (const [index, job] of queue) {
      progress(`[${statuses.length + waiting.size}/${jobs.length}] ${job.file}`);
      const prepared = await builder.build(job);
      progress("");
      waiting.set(index, deliver(job, prepared));
      for (let next = waiting.get(statuses.length); next; next = waiting.get(statuses.length)) {
        waiting.delete(statuses.length);
        statuses.push(print(unrepeated(next, jobs[statuses.length]?.file ?? "")));
      }
      // A signal that came while the files were swapped is heard only by the event loop.
      await setImmediate();
    }
    await builder.close();
  };
  await Promise.all(builders.map(work));

  const failed = jobs.filter((_, index) => statuses[index] !== EXIT.fine).map(({ file }) => file);
  tell(labels.batchDone(jobs.length - failed.length, failed), voice);
  return worst(statuses);
}
