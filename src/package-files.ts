import { fileURLToPath } from "node:url";

/** A file that ships with the package. This module and the bundle's chunks both lie one folder below its root. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
