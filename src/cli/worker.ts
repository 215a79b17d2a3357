import { parentPort } from "node:worker_threads";
import { disk } from "../io/disk.js";
import { buildOne, type Job } from "./build-one.js";

parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await buildOne(job, disk)));
