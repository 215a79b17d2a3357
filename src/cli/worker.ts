import { parentPort, workerData } from "node:worker_threads";
import { disk } from "../run/io/disk.js";
import { type Job, prepare } from "./build-one.js";
import { helper } from "./sets.js";

// A thread of a batch builds whole projects. One that is given a project builds sets of it, in the order asked.

if (workerData) {
  const build = helper(workerData);
  let done: Promise<unknown> = build;
  parentPort?.on("message", ({ id }: { id?: string }) => {
    done = done.then(async () => parentPort?.postMessage(await (await build)(id)));
  });
} else parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await prepare(job, disk)));
