import { readdirSync, readFileSync, statSync } from "node:fs";
import type { Host } from "../source/host.js";

/** The system's short name for a failure, such as EBUSY; nothing if it is not the system's. */
export function systemCode(thrown: unknown): string | undefined {
  const { code, syscall } = (thrown ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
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
      return ["ENOENT", "ENOTDIR"].includes(systemCode(thrown) ?? "") ? "missing" : "unreadable";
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
