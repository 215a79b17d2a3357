import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { attempt, isFolder, systemCode } from "./disk.js";

// The steps that change a disk, made to hold on Windows and on an office's shared drive.

/** What Windows answers while a virus scanner or a sync client holds a file. */
const HELD = ["EPERM", "EACCES", "EBUSY"];
const WAITS_MS = [10, 20, 40, 80, 150, 300, 400, 500, 500];

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function patiently(step: () => void, alsoPassing: readonly string[] = []): void {
  for (const wait of WAITS_MS) {
    try {
      step();
      return;
    } catch (thrown) {
      if (![...HELD, ...alsoPassing].includes(systemCode(thrown) ?? "")) throw thrown;
      sleep(wait);
    }
  }
  step();
}

export function move(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

/** Throws on a viewer's lock, a read-only file or a folder, some of which a rename would get past. */
export function tryWriting(path: string): void {
  patiently(() => closeSync(openSync(path, "r+")));
}

/**
 * Removes a file, a link or a whole folder, if it is there. Node's own recursive removal is of no use: on Windows,
 * from 23 to 24.13.0, it does nothing or crashes on a path with letters beyond ASCII (nodejs/node 56049 and 61067).
 */
export function remove(path: string): void {
  try {
    const isTree = lstatSync(path).isDirectory();
    if (isTree) for (const name of readdirSync(path)) remove(join(path, name));
    patiently(() => (isTree ? rmdirSync(path) : unlinkSync(path)));
  } catch (thrown) {
    if (systemCode(thrown) !== "ENOENT") throw thrown;
  }
}

/**
 * Returns the first folder that it had to make. Windows refuses to make a drive's root, even though it exists. Node's
 * recursive way never ends where a folder that is there answers ENOENT, as one that Windows Defender protects does.
 */
export function makeFolder(path: string): string | undefined {
  if (isFolder(path)) return undefined;
  const parent = dirname(path);
  const first = parent === path || existsSync(parent) ? undefined : makeFolder(parent);
  try {
    mkdirSync(path);
  } catch (thrown) {
    if (isFolder(path)) return first;
    throw thrown;
  }
  return first ?? path;
}

/** Gives a new file the group and mode of another, and its owner if we may. Not every drive has them. */
export function copyAccess(original: string, copy: string, moreBits = 0): void {
  attempt(() => {
    const { uid, gid, mode } = statSync(original);
    if (!attempt(() => chownSync(copy, uid, gid))) attempt(() => chownSync(copy, -1, gid));
    chmodSync(copy, mode | moreBits);
  });
}
