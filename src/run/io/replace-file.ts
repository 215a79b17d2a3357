import { randomBytes } from "node:crypto";
import { closeSync, existsSync, fsyncSync, openSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { copyAccess, makeFolder, patiently, remove, tryWriting } from "./changes.js";
import { attempt, systemCode, writing } from "./disk.js";
import { realPath } from "./names.js";
import { uninterrupted } from "./signals.js";

// A file is written so that a reader finds, at any moment, all of its old bytes or all of the new. A link stays a link,
// and the file keeps its mode and group.

const OWNER_WRITES = 0o200;
/** What a drive answers that has no way to flush a file. */
const NO_FLUSH = ["EINVAL", "ENOTSUP", "ENOSYS", "EISDIR"];

interface Options {
  /** A working copy takes the mode and group of its original, and does not wait for the disk. */
  readonly original?: string;
  /** Sees the file just before each try to replace it, and may refuse: whoever held it may have written it. */
  readonly approve?: (present: Uint8Array) => void;
}

/** A temporary file that is to take another's place. */
interface Replacement {
  write(bytes: Uint8Array): void;
  commit(): void;
  /** Call it in any case. */
  close(): void;
}

function flush(handle: number): void {
  try {
    fsyncSync(handle);
  } catch (thrown) {
    if (!NO_FLUSH.includes(systemCode(thrown) ?? "")) throw thrown;
  }
}

function begin(path: string, { original, approve }: Options = {}): Replacement {
  const exists = existsSync(path);
  const target = realPath(path) ?? path;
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
        if (!original) flush(handle);
        isOpen = false;
        closeSync(handle);
        patiently(() => {
          if (approve && existsSync(target)) approve(readFileSync(target));
          renameSync(temporary, target);
        });
      }),
    close() {
      if (isOpen) attempt(() => closeSync(handle));
      removeFile(temporary);
    },
  };
}

export function replaceFile(path: string, bytes: Uint8Array, options?: Options): void {
  uninterrupted(() => {
    const file = begin(path, options);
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
