import { existsSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { partMessages } from "../../base/diagnostics/messages/parts.js";
import { digest } from "../../base/digest.js";
import type { OutputFile } from "../../base/public-types.js";
import { isTree } from "../../input/source/paths.js";
import { bytesIn, disk, writing } from "./disk.js";
import { lockFolder } from "./lock.js";
import { partFolderOf, reservedPart, staysIn } from "./names.js";
import { uninterrupted } from "./signals.js";
import { changeFolder, type FolderChanges, recoverFolder } from "./transaction.js";

const MANIFEST = ".pzsdoc-files.json";
const TEXT = /\.(md|svg|json|dxf|html)$/;

/** What made a file: one document in one format. */
export interface Origin {
  readonly document: string;
  readonly format: string;
  /** A digest of the document's content. */
  readonly content: string;
}

export interface SetFile extends OutputFile {
  readonly origin?: Origin;
}

export interface OutputSet {
  readonly files: readonly SetFile[];
  /** The content digest of every document that the project has, built this time or not. */
  readonly documents?: ReadonlyMap<string, string>;
  /** The name of the list of its files, for a set that may share its folder with a build. */
  readonly manifest?: string;
}

interface Written {
  readonly name: string;
  readonly sha256: string;
  readonly origin?: Origin;
}

export interface Replacement {
  /** Files left from an earlier build with other options, which no longer say what the project says. */
  readonly outdated: readonly string[];
  /** Where edited copies of replaced files were kept. */
  readonly backups: readonly string[];
}

/** A damaged list claims nothing, and no list can claim a file outside its folder. */
function readManifest(folder: string, name: string): Written[] {
  try {
    const { files } = JSON.parse(Buffer.from(bytesIn(folder, name) ?? []).toString());
    return files.filter(
      (each: unknown) =>
        isTree(each) && /(^|\/)[\w.-]+$/.test(each.name as string) && staysIn(folder, each.name as string),
    );
  } catch {
    return [];
  }
}

/** Git on Windows changes the line ends of a text, which is no edit. */
function digestsOf(name: string, bytes: Uint8Array): string[] {
  const unixText = (): Buffer => Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return [digest(bytes), ...(TEXT.test(name) && bytes.includes(13) ? [digest(unixText())] : [])];
}

/** A file is removed or overwritten only if the manifest lists it and nobody has changed it since. */
function plan(
  folder: string,
  { files, documents = new Map(), manifest: manifestName = MANIFEST }: OutputSet,
): FolderChanges & Pick<Replacement, "outdated"> {
  const astray = files.find(({ name }) => !staysIn(folder, name));
  if (astray) refuse(partMessages.linkedFolder(join(folder, partFolderOf(astray.name) ?? "")));
  // Where case tells no folders apart, a part whose id has only changed its case still has its files.
  const spelt = new Set(disk.list(folder));
  const aliases = files.filter(
    ({ name }) => name.includes("/") && !spelt.has(partFolderOf(name) ?? "") && existsSync(join(folder, name)),
  );
  const before = readManifest(folder, manifestName).map((each) => ({
    ...each,
    name: aliases.find(({ name }) => name.toUpperCase() === each.name.toUpperCase())?.name ?? each.name,
  }));
  const isAmong = (lists: readonly Written[], name: string, bytes = bytesIn(folder, name)): boolean => {
    const digests = bytes ? digestsOf(name, bytes) : [];
    return lists.some((each) => each.name === name && digests.includes(each.sha256));
  };
  const isSuperseded = ({ origin }: Written): boolean =>
    !origin ||
    !documents.has(origin.document) ||
    files.some((file) => file.origin?.document === origin.document && file.origin.format === origin.format);

  const others = before.filter(({ name }) => !files.some((file) => file.name === name) && isAmong(before, name));
  const kept = others.filter((each) => !isSuperseded(each));
  const listed = [...files.map(({ name, bytes, origin }) => ({ name, sha256: digest(bytes), origin })), ...kept];
  const manifest = { format: 1, files: listed.sort((a, b) => (a.name < b.name ? -1 : 1)) };

  const write: OutputFile[] = [];
  const keep: string[] = [];
  for (const file of [...files, { name: manifestName, bytes: Buffer.from(`${JSON.stringify(manifest)}\n`) }]) {
    const present = bytesIn(folder, file.name);
    if (present && Buffer.compare(present, file.bytes) === 0) continue;
    const isOurs = file.name.startsWith(".") || isAmong([...before, ...listed], file.name, present);
    if (!isOurs && existsSync(join(folder, file.name))) keep.push(file.name);
    write.push(file);
  }
  return {
    write,
    keep,
    remove: others.filter(isSuperseded).map(({ name }) => name),
    outdated: kept
      .filter(({ origin }) => origin?.content !== documents.get(origin?.document ?? ""))
      .map(({ name }) => name),
  };
}

/** Replaces a folder's outputs as a set. `onWait` is called if another build keeps the folder for a while. */
export function replaceOutputs(
  folder: string,
  files: readonly SetFile[],
  documents?: ReadonlyMap<string, string>,
  manifest?: string,
  onWait?: () => void,
): Replacement {
  const reserved = process.platform === "win32" ? reservedPart(folder) : undefined;
  if (reserved !== undefined) refuse(messages.reservedName(reserved));
  const lock = writing(folder, () => lockFolder(folder, onWait));
  return uninterrupted(() => {
    try {
      const rescued = recoverFolder(folder, lock);
      const changes = plan(folder, { files, documents, manifest });
      return { outdated: changes.outdated, backups: [...rescued, ...changeFolder(folder, changes, lock)] };
    } finally {
      lock.release();
    }
  });
}

/** The files of a folder that are still there from before the build whose documents these are. */
export function outdatedIn(folder: string, documents: ReadonlyMap<string, string>): string[] {
  return readManifest(folder, MANIFEST)
    .filter(
      ({ name, origin }) =>
        origin && origin.content !== documents.get(origin.document) && existsSync(join(folder, name)),
    )
    .map(({ name }) => name);
}
