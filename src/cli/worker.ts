import { parentPort } from "node:worker_threads";
import { disk } from "../run/io/disk.js";
import { type Job, prepare } from "./build-one.js";

parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await prepare(job, disk)));
