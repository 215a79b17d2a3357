import { randomBytes } from "node:crypto";
import { closeSync, existsSync, fsyncSync, openSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { copyAccess, makeFolder, move, remove, tryWriting } from "./changes.js";
import { attempt, writing } from "./disk.js";
import { uninterrupted } from "./signals.js";

// A file is written so that a reader finds, at any moment, all of its old bytes or all of the new. A link stays a link,
// and the file keeps its mode and group.

const OWNER_WRITES = 0o200;

/** A temporary file that is to take another's place. */
interface Replacement {
  write(bytes: Uint8Array): void;
  commit(): void;
  /** Call it in any case. */
  close(): void;
}

function begin(path: string, original?: string): Replacement {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString("hex")}.tmp`);
  const handle = writing(path, () => {
    makeFolder(dirname(target));
    if (exists) tryWriting(target);
    return openSync(temporary, "wx");
  });
  copyAccess(original ?? target, temporary, original ? OWNER_WRITES : 0);
  let isOpen = true;
  return {
    write: (bytes) => writing(path, () => writeFileSync(handle, bytes)),
    commit: () =>
      writing(path, () => {
        if (!original) fsyncSync(handle);
        isOpen = false;
        closeSync(handle);
        move(temporary, target);
      }),
    close() {
      if (isOpen) attempt(() => closeSync(handle));
      removeFile(temporary);
    },
  };
}

/** A working copy takes the mode and group of its `original`, and does not wait for the disk. */
export function replaceFile(path: string, bytes: Uint8Array, original?: string): void {
  uninterrupted(() => {
    const file = begin(path, original);
    try {
      file.write(bytes);
      file.commit();
    } finally {
      file.close();
    }
  });
}

/** Writes a file as it arrives. `check` is told each size that it reaches, last of all before it takes its place. */
export async function receiveFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  check: (size: number) => void,
): Promise<void> {
  const file = begin(path);
  try {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      check(size);
      file.write(chunk);
    }
    check(size);
    uninterrupted(file.commit);
  } finally {
    file.close();
  }
}

/** For a file of ours that does no harm if it stays. */
export function removeFile(path: string): void {
  attempt(() => remove(path));
}
