import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { attempt } from "./disk.js";

/**
 * A program's full path, from the PATH alone. Left to itself Windows looks in the current folder first, and so does any
 * system for a relative entry of the PATH; that folder may have come from someone else.
 */
export function programPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((entry) => entry.replace(/^"(.*)"$/, "$1"))
    .filter(isAbsolute)
    .map((folder) => join(folder, process.platform === "win32" ? `${name}.exe` : name))
    .find((path) => attempt(() => accessSync(path, constants.X_OK)) && statSync(path).isFile());
}
