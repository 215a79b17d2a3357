import type { Reference } from "./reach.js";

export type ReadResult = Uint8Array | "missing" | "too-large" | "unreadable";

/** The only way a project's files are reached: from the disk, or from a git revision. */
export interface Host {
  read(path: string, maxBytes: number): ReadResult;
  /** The names in a folder; none if there is no such folder. */
  list(folder: string): readonly string[];
  /** Asked before a file on another computer's share is read. Without it, every share is. */
  mayContact?(computer: string, reference: Reference): boolean;
}
