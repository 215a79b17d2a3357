import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import { attempt, disk, isFolder } from "./disk.js";

const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;
const FORBIDDEN = /[<>:"|?*]|[^ -\uffff]|[. ]$/;

/** The part of a path to be created that Windows takes for a device or does not allow. */
export function reservedPart(path: string): string | undefined {
  const { dir, base } = parse(resolve(path));
  if (DEVICE.test(base) || FORBIDDEN.test(base)) return base;
  return base === "" || isFolder(dir) ? undefined : reservedPart(dir);
}

/**
 * Where a path really leads, whether or not its last parts exist yet, and its first ones may be looked at, as those of
 * a share often may not. A link that cannot be followed has no such place.
 */
export function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    if (attempt(() => readlinkSync(path))) return undefined;
    if (dirname(path) === path) return path;
    const parent = realPath(dirname(path));
    return parent && join(parent, basename(path));
  }
}

/** A file's name as its folder spells it. Windows finds it in any case, and a save would rename it to the typed one. */
export function nameOnDisk(path: string): string {
  const typed = basename(path);
  const names = existsSync(path) ? disk.list(dirname(path)) : [];
  return names.includes(typed) ? typed : (names.find((name) => name.toUpperCase() === typed.toUpperCase()) ?? typed);
}

/** The folder of a part, in a name such as `PS 01/0003-soupis.pdf`. */
export function partFolderOf(name: string): string | undefined {
  return name.includes("/") ? name.slice(0, name.indexOf("/")) : undefined;
}

/** Whether a name is that of a file in a folder, or in a real folder straight within it. */
export function staysIn(folder: string, name: string): boolean {
  const inner = partFolderOf(name);
  if (!/^([^/\\:.][^/\\:]*\/)?[^/\\:]*[^/\\:.]$/.test(name)) return false;
  return inner === undefined || !lstatSync(join(folder, inner), { throwIfNoEntry: false })?.isSymbolicLink();
}
