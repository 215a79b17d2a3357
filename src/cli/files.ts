import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { disk } from "../io/disk.js";

export const DEFAULT_FILE = "projekt.yaml";

export function isPattern(typed: string): boolean {
  return /[*?]/.test(basename(typed)) && !existsSync(typed);
}

function matches(typed: string): string[] {
  const source = basename(typed)
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const pattern = new RegExp(`^(?!\\.)${source}$`, "iu");
  const found = disk.list(dirname(typed)).filter((name) => pattern.test(name));
  return found.length > 0 ? found.sort().map((name) => join(dirname(typed), name)) : [typed];
}

/** The files that the user means, each once. Windows shells leave wildcards for the program to expand. */
export function filesOf(typed: readonly string[]): string[] {
  const files = typed.length > 0 ? typed.flatMap((each) => (isPattern(each) ? matches(each) : each)) : [DEFAULT_FILE];
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}
