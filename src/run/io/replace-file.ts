import { randomBytes } from "node:crypto";
import { closeSync, existsSync, fsyncSync, openSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { copyAccess, makeFolder, move, remove, tryWriting } from "./changes.js";
import { attempt, writing } from "./disk.js";
import { uninterrupted } from "./signals.js";

const OWNER_WRITES = 0o200;

/**
 * Writes one file so that a reader finds, at any moment, all of its old bytes or all of the new. A link stays a link,
 * and the file keeps its mode and group. A working copy takes those of its `original`, and does not wait for the disk.
 */
export function replaceFile(path: string, bytes: Uint8Array, original?: string): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString("hex")}.tmp`);
  const replace = (): void => {
    makeFolder(dirname(target));
    if (exists) tryWriting(target);
    const handle = openSync(temporary, "wx");
    try {
      copyAccess(original ?? target, temporary, original ? OWNER_WRITES : 0);
      writeFileSync(handle, bytes);
      if (!original) fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    move(temporary, target);
  };
  try {
    uninterrupted(() => writing(path, replace));
  } finally {
    removeFile(temporary);
  }
}

/** For a file of ours that does no harm if it stays. */
export function removeFile(path: string): void {
  attempt(() => remove(path));
}
