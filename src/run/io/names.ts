import { lstatSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { isFolder } from "./disk.js";

const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;
const FORBIDDEN = /[<>:"|?*]|[^ -\uffff]|[. ]$/;

/** The part of a path to be created that Windows takes for a device or does not allow. */
export function reservedPart(path: string): string | undefined {
  const { dir, base } = parse(resolve(path));
  if (DEVICE.test(base) || FORBIDDEN.test(base)) return base;
  return base === "" || isFolder(dir) ? undefined : reservedPart(dir);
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
