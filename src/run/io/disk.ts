import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Host } from "../../input/source/host.js";

export const MAX_OUTPUT_BYTES = 2 ** 30;

/** The system's short name for a failure, such as EBUSY; nothing if it is not the system's. */
export function systemCode(thrown: unknown): string | undefined {
  const { code, syscall } = (thrown ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

/** Runs work that writes to `path`, and refuses with the system's reason if that fails. */
export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const code = systemCode(thrown);
    if (code === undefined) throw thrown;
    return refuse(messages.cannotWrite(path, code));
  }
}

/** For work whose failure harms nothing. */
export function attempt(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return [mtimeMs, ctimeMs, size, ino].join();
  } catch {
    return "";
  }
}

const isMissing = (thrown: unknown): boolean => ["ENOENT", "ENOTDIR"].includes(systemCode(thrown) ?? "");

/** For a step that must not take a folder that does not answer for an empty one. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (thrown) {
    return isMissing(thrown) ? [] : refuse(messages.fileUnreadable(folder));
  }
}

export const disk: Host = {
  read(path, maxBytes) {
    try {
      const stats = statSync(path);
      // A device or a pipe has no end to read up to.
      if (!stats.isFile()) return "unreadable";
      return stats.size > maxBytes ? "too-large" : readFileSync(path);
    } catch (thrown) {
      return isMissing(thrown) ? "missing" : "unreadable";
    }
  },
  list(folder) {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  },
};

/** A file of an output folder; nothing if it is missing or cannot be read. */
export function bytesIn(folder: string, name: string): Uint8Array | undefined {
  const result = disk.read(join(folder, name), MAX_OUTPUT_BYTES);
  return typeof result === "string" ? undefined : result;
}

/** For a step that must not take a file that another program holds for a missing one. */
export function bytesUnlessMissing(path: string): Uint8Array | undefined {
  const result = disk.read(path, MAX_OUTPUT_BYTES);
  if (result === "missing") return undefined;
  return typeof result === "string" ? refuse(messages.fileUnreadable(path)) : result;
}
