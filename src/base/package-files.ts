import { fileURLToPath } from "node:url";

/** The source lies in `src/base/`, and the bundle in `dist/`. */
const ROOT = new URL(import.meta.url.endsWith(".ts") ? "../../" : "../", import.meta.url);

/** A file that ships with the package. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`./${path}`, ROOT));
}
