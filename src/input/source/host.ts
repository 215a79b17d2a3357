export type ReadResult = Uint8Array | "missing" | "too-large" | "unreadable";

/** The only way a project's files are reached: from the disk, or from a git revision. */
export interface Host {
  read(path: string, maxBytes: number): ReadResult;
  /** The names in a folder; none if there is no such folder. */
  list(folder: string): readonly string[];
}
