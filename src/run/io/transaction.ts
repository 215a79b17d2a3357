import { existsSync, lstatSync, mkdtempSync, readdirSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { digest } from "../../base/digest.js";
import { unique } from "../../base/lists.js";
import type { OutputFile } from "../../base/public-types.js";
import { copyAccess, makeFolder, move, remove, tryWriting } from "./changes.js";
import { attempt, bytesIn, disk, systemCode, writing } from "./disk.js";
import type { Lock } from "./lock.js";
import { partFolderOf, staysIn } from "./names.js";

// A swap goes through a staging folder. The new files and a journal are written there, the old files move in, the new
// ones move out, and the journal is marked as done. Until then `undo` can take it back, in this process or the next.
// All old files leave before a new one comes, so that even a killed swap never shows a mixture.

const STAGING = ".pzsdoc-staging-";
const JOURNAL = "journal";
const DONE = "done";
const OLD = "old-";
const NEW = "new-";
/** Stands in the staging folder for the slash after the folder of a part. No name of ours has it. */
const SLASH = "+";

export interface FolderChanges {
  readonly write: readonly OutputFile[];
  readonly remove: readonly string[];
  /** Files that are in the way and not ours. Each stays in the folder under the name of a backup. */
  readonly keep: readonly string[];
}

type Pairs = readonly (readonly [name: string, value: string])[];

interface Journal {
  /** With the digest of what is written. */
  readonly written: Pairs;
  /** With the name of the backup. */
  readonly kept: Pairs;
}

function backupName(folder: string, file: string): string {
  const { ext } = parse(file);
  const name = file.slice(0, file.length - ext.length);
  for (let number = 1; ; number++) {
    const candidate = `${name}-zaloha-${number}${ext}`;
    if (!existsSync(join(folder, candidate))) return candidate;
  }
}

/** Without a whole journal nothing of ours has moved, or the swap was made by 1.0. None can name another folder. */
function readJournal(folder: string, staging: string): Journal {
  const inFolder = (pairs: Pairs): Pairs => pairs.filter((pair) => pair.every((name) => staysIn(folder, name)));
  try {
    const { written, kept } = JSON.parse(String(bytesIn(staging, JOURNAL)));
    return { written: inFolder(written), kept: inFolder(kept) };
  } catch {
    return { written: [], kept: [] };
  }
}

/** Puts the old files back. It removes only what it knows by its digest, and returns the backups that it had to make. */
function undo(folder: string, staging: string, lock: Lock): string[] {
  const { written, kept } = readJournal(folder, staging);
  for (const [name, expected] of written) {
    lock.renew();
    const bytes = bytesIn(folder, name);
    if (bytes && digest(bytes) === expected) remove(join(folder, name));
  }
  for (const [name, backup] of kept) {
    if (existsSync(join(folder, backup)) && !existsSync(join(folder, name)))
      move(join(folder, backup), join(folder, name));
  }
  const olds = readdirSync(staging).filter((entry) => entry.startsWith(OLD));
  return olds.flatMap((entry) => {
    lock.renew();
    const typed = entry.slice(OLD.length).replace(SLASH, "/");
    const name = staysIn(folder, typed) ? typed : entry.slice(OLD.length);
    makeFolder(dirname(join(folder, name)));
    const backup = existsSync(join(folder, name)) ? [backupName(folder, name)] : [];
    move(join(staging, entry), join(folder, backup[0] ?? name));
    return backup;
  });
}

/** What cannot be removed now, say while a virus scanner reads it, goes with the next build. The mark goes last. */
function discard(staging: string, lock: Lock): void {
  attempt(() => {
    // A swap that was taken back must not be taken back again, should its journal stay.
    if (existsSync(join(staging, JOURNAL))) move(join(staging, JOURNAL), join(staging, DONE));
    for (const entry of disk.list(staging).filter((each) => each !== DONE)) {
      lock.renew();
      remove(join(staging, entry));
    }
    remove(staging);
  });
}

/** Takes back the swaps of builds that were killed. Returns the backups that it had to make. */
export function recoverFolder(folder: string, lock: Lock): string[] {
  const paths = disk.list(folder).flatMap((name) => (name.startsWith(STAGING) ? [join(folder, name)] : []));
  return writing(folder, () =>
    paths
      .filter((path) => lstatSync(path).isDirectory())
      .flatMap((staging) => {
        const backups = existsSync(join(staging, DONE)) ? [] : undo(folder, staging, lock);
        discard(staging, lock);
        return backups;
      }),
  );
}

/** Makes all the changes to a folder, or none. Returns the names of the backups. */
export function changeFolder(folder: string, { write, remove: gone, keep }: FolderChanges, lock: Lock): string[] {
  if (write.length + gone.length === 0) return [];
  const step = (name: string, act: (path: string) => void): void => {
    lock.renew();
    writing(join(folder, name), () => act(join(folder, name)));
  };
  const present = [...write.map(({ name }) => name), ...gone].filter((name) => existsSync(join(folder, name)));
  for (const name of present) step(name, tryWriting);

  const journal: Journal = {
    written: write.map(({ name, bytes }) => [name, digest(bytes)]),
    kept: keep.map((name) => [name, backupName(folder, name)]),
  };
  const staging = writing(folder, () => mkdtempSync(join(folder, STAGING)));
  const staged = (prefix: string, name: string): string => join(staging, prefix + name.replace("/", SLASH));
  const inner = unique([...write.map(({ name }) => name), ...gone].flatMap((name) => partFolderOf(name) ?? []));
  try {
    for (const name of inner) step(name, makeFolder);
    for (const { name, bytes } of write) step(name, () => writeFileSync(staged(NEW, name), bytes));
    for (const name of present) copyAccess(join(folder, name), staged(NEW, name));
    step("", () => writeFileSync(join(staging, JOURNAL), JSON.stringify(journal)));
    for (const [name, backup] of journal.kept) step(name, (path) => move(path, join(folder, backup)));
    for (const name of present.filter((each) => !keep.includes(each)))
      step(name, (path) => move(path, staged(OLD, name)));
    for (const { name } of write) step(name, (path) => move(staged(NEW, name), path));
    step("", () => move(join(staging, JOURNAL), join(staging, DONE)));
  } catch (thrown) {
    // Whoever has taken the lock from us also takes back our swap.
    lock.renew();
    try {
      undo(folder, staging, lock);
    } catch (failure) {
      if (failure instanceof Refusal) throw failure;
      refuse(messages.cannotRestore(folder, staging, systemCode(failure) ?? String(failure)));
    }
    discard(staging, lock);
    throw thrown;
  } finally {
    // The folder of a part goes with its last file. One that holds anything else stays.
    for (const name of inner) attempt(() => rmdirSync(join(folder, name)));
  }
  discard(staging, lock);
  return journal.kept.map(([, backup]) => backup);
}
