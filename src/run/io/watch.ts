import { type FSWatcher, realpathSync, watch } from "node:fs";
import { dirname } from "node:path";
import type { Host } from "../../input/source/host.js";
import { disk, stampOf } from "./disk.js";

/** An editor saves in several steps, which this many milliseconds let it finish. */
const SETTLE_MS = 15;
/** Network drives send no events, so files are looked at now and then as well. */
const POLL_MS = 500;
const RETRY_MS = 1000;

type Unfinished = () => boolean;

function stampOfFolder(path: string): string {
  return disk.list(path).join("/");
}

function watchFolder(folder: string, onEvent: () => void): FSWatcher[] {
  try {
    // On Windows, a short name such as PROJEK~1 can end the process at the first event (libuv 5010).
    return [watch(realpathSync.native(folder), onEvent).on("error", onEvent)];
  } catch {
    return [];
  }
}

/**
 * Runs `work` now, and again whenever a file that it read through the host changes, appears or goes.
 * Folders are watched rather than files, so that saving by rename is seen. It ends only if `work` throws.
 * `work` may return what it could not finish; until the next change that is tried again and again, till it says true.
 */
export async function follow(work: (host: Host) => Promise<Unfinished | undefined> | Promise<void>): Promise<never> {
  for (;;) {
    const changed: (() => boolean)[] = [];
    const folders = new Set<string>();
    const note = (path: string, stamped: (path: string) => string, folder: string): void => {
      const stamp = stamped(path);
      changed.push(() => stamped(path) !== stamp);
      folders.add(folder);
    };
    const left = await work({
      read: (path, maxBytes) => {
        note(path, stampOf, dirname(path));
        const result = disk.read(path, maxBytes);
        // A program that lets go of a file changes no stamp.
        if (result === "unreadable") changed.push(() => disk.read(path, maxBytes) !== result);
        return result;
      },
      list: (folder) => {
        note(folder, stampOfFolder, folder);
        return disk.list(folder);
      },
    });

    let unfinished = typeof left === "function" ? left : undefined;
    await new Promise<void>((resolve) => {
      let settling: NodeJS.Timeout | undefined;
      const look = (): void => {
        if (!changed.some((hasChanged) => hasChanged())) return;
        for (const watcher of watchers) watcher.close();
        clearInterval(poll);
        clearInterval(retry);
        clearTimeout(settling);
        resolve();
      };
      const lookSoon = (): void => {
        clearTimeout(settling);
        settling = setTimeout(look, SETTLE_MS);
      };
      const watchers = [...folders].flatMap((folder) => watchFolder(folder, lookSoon));
      const poll = setInterval(look, POLL_MS);
      const retry = setInterval(() => {
        if (unfinished?.()) unfinished = undefined;
      }, RETRY_MS);
      lookSoon();
    });
  }
}
