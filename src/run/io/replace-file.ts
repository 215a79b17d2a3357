import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, writing } from "./disk.js";
import { uninterrupted } from "./signals.js";

/**
 * Writes one file so that a reader finds, at any moment, all of its old bytes or all of the new.
 * A link stays a link, and the file keeps its permissions. Only a `durable` write waits for the disk.
 */
export function replaceFile(path: string, bytes: Uint8Array, durable = true): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const replace = (): void => {
    mkdirSync(dirname(target), { recursive: true });
    // Renaming would get past a file's being read-only.
    if (exists) closeSync(openSync(target, "r+"));
    const handle = openSync(temporary, "wx", exists ? statSync(target).mode : undefined);
    try {
      writeFileSync(handle, bytes);
      if (durable) fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    renameSync(temporary, target);
  };
  try {
    uninterrupted(() => writing(path, replace));
  } finally {
    removeFile(temporary);
  }
}

/** For a file of ours that does no harm if it stays. */
export function removeFile(path: string): void {
  attempt(() => rmSync(path, { force: true }));
}
