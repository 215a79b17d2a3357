import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { refuse } from "../base/diagnostics/diagnostic.js";
import { editorMessages } from "../base/diagnostics/messages/editor.js";
import { disk, isFolder } from "../run/io/disk.js";
import { realPath } from "../run/io/names.js";

export const OUT = "out";
export const KEPT = "vydano";
const SKIPPED = [OUT, KEPT, "node_modules", "templates"];
const MAX_DEPTH = 2;
const MAX_FILES = 2000;

/** The path of something that the editor is to write or hand out. Neither dots nor links may lead out of the folder. */
export function within(folder: string, name: string): string {
  const path = resolve(folder, name);
  const real = name.includes("\0") ? undefined : realPath(path);
  const way = real === undefined ? ".." : relative(realPath(folder) ?? folder, real);
  return way.split(sep)[0] === ".." || isAbsolute(way) ? refuse(editorMessages.outsideFolder(name)) : path;
}

/** The user's own files in and a little below a folder, with forward slashes. */
export function filesIn(folder: string, depth = 0): string[] {
  const names = disk.list(folder).filter((name) => !name.startsWith(".") && !SKIPPED.includes(name));
  return names
    .sort()
    .slice(0, MAX_FILES)
    .flatMap((name) => {
      if (!isFolder(join(folder, name))) return [name];
      return depth < MAX_DEPTH ? filesIn(join(folder, name), depth + 1).map((inner) => `${name}/${inner}`) : [];
    })
    .slice(0, MAX_FILES);
}
