import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import type { OutputFile } from "../public-types.js";
import { systemCode } from "./disk.js";

export interface FolderChanges {
  readonly write: readonly OutputFile[];
  readonly remove: readonly string[];
}

/** Makes all the changes to a folder, or none. Old files are moved aside and come back if any step fails. */
export function changeFolder(folder: string, { write, remove }: FolderChanges): void {
  if (write.length + remove.length === 0) return;
  const moves: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moves.push([from, to]);
  };
  let current = folder;
  let staging: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    const aside = mkdtempSync(join(folder, ".pzsdoc-staging-"));
    staging = aside;
    const each = <T extends { readonly name: string }>(items: readonly T[], step: (item: T) => void): void => {
      for (const item of items) {
        current = join(folder, item.name);
        step(item);
      }
    };
    const replaced = [...write, ...remove.map((name) => ({ name }))].filter(({ name }) =>
      existsSync(join(folder, name)),
    );
    // Opening for writing finds a viewer's lock, a read-only file or a folder before anything has moved.
    each(replaced, () => closeSync(openSync(current, "r+")));
    each(write, ({ name, bytes }) => writeFileSync(join(aside, `new-${name}`), bytes));
    each(replaced, ({ name }) => move(current, join(aside, `old-${name}`)));
    each(write, ({ name }) => move(join(aside, `new-${name}`), current));
  } catch (thrown) {
    // Should a step back fail as well, the staging folder stays, with the old files in it.
    for (const [from, to] of moves.reverse()) renameSync(to, from);
    discard(staging);
    const code = systemCode(thrown);
    if (code === undefined) throw thrown;
    refuse(messages.cannotWrite(current, code));
  }
  discard(staging);
}

function discard(staging: string | undefined): void {
  if (staging !== undefined) rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
}
