import { once } from "node:events";
import { Worker } from "node:worker_threads";

/** Each copy of the code stays in a worker's memory, so the worker is replaced after this many. */
const MOST_COPIES = 25;

export type Ask = (job: { kind: string; [key: string]: unknown }, limit?: number) => Promise<any>;

/** Does `work` for each item, on several workers at once. One that hangs or crashes is replaced, and `ask` throws. */
export async function onWorkers<T>(bundle: string, size: number, items: T[], work: (item: T, ask: Ask) => unknown) {
  const queue = [...items];
  const lane = async () => {
    let worker: Worker | undefined;
    let copies = 0;
    const retire = async () => {
      await worker?.terminate();
      [worker, copies] = [undefined, 0];
    };
    const ask: Ask = async (job, limit) => {
      if (job.kind === "tryOnLoad" && ++copies > MOST_COPIES) await retire();
      worker ??= new Worker(new URL("worker.mjs", import.meta.url), {
        workerData: bundle,
        execArgv: [],
        resourceLimits: { maxOldGenerationSizeMb: 2048 },
      });
      worker.postMessage(job);
      try {
        return (
          await once(worker, "message", { signal: limit ? AbortSignal.timeout(Math.ceil(limit)) : undefined })
        )[0];
      } catch (thrown) {
        await retire();
        throw thrown;
      }
    };
    while (queue.length > 0) await work(queue.shift()!, ask);
    await retire();
  };
  await Promise.all(Array.from({ length: size }, lane));
}
