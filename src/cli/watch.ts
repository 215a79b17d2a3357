import { commandNotes } from "../base/diagnostics/messages/commands.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import { rememberingRenderer } from "../paper/render/index.js";
import { keepListening } from "../run/io/signals.js";
import { follow } from "../run/io/watch.js";
import { deliver, type Job, prepare } from "./build-one.js";
import { EXIT, print, tell } from "./terminal.js";

/** Builds at every change. A set that cannot be written, say while a viewer holds a file, is written once it can be. */
export function keepBuilding(job: Job): Promise<never> {
  keepListening();
  const render = rememberingRenderer();
  return follow(async (host) => {
    const prepared = await prepare(job, host, { render });
    let told: string | undefined;
    const tryWriting = (): boolean => {
      const report = deliver(job, prepared);
      const isSettled = !prepared.set || report.status === EXIT.fine;
      if (isSettled || report.err.join() !== told) {
        print(report);
        tell(isSettled ? labels.watching : commandNotes.retrying, job.voice);
      }
      told = report.err.join();
      return isSettled;
    };
    return tryWriting() ? undefined : tryWriting;
  });
}
