import { parse, resolve } from "node:path";
import { isFolder } from "./disk.js";

const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;
const FORBIDDEN = /[<>:"|?*]|[^ -\uffff]|[. ]$/;

/** The part of a path to be created that Windows takes for a device or does not allow. */
export function reservedPart(path: string): string | undefined {
  const { dir, base } = parse(resolve(path));
  if (DEVICE.test(base) || FORBIDDEN.test(base)) return base;
  return base === "" || isFolder(dir) ? undefined : reservedPart(dir);
}
