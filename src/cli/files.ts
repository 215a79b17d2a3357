import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { disk } from "../run/io/disk.js";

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

/** Two spellings that differ in letter case are one file on Windows and may be two elsewhere, so the disk is asked. */
function identityOf(file: string): string {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return [dev, ino, resolve(file).toLowerCase()].join();
  } catch {
    return resolve(file);
  }
}

/** The files that the user means, each once. Windows shells leave wildcards for the program to expand. */
export function filesOf(typed: readonly string[]): string[] {
  const files = typed.length > 0 ? typed.flatMap((each) => (isPattern(each) ? matches(each) : each)) : [DEFAULT_FILE];
  const identities = files.map(identityOf);
  return files.filter((_, index) => identities.indexOf(identities[index] as string) === index);
}
