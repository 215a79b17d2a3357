import { join } from "node:path";
import { digest } from "../digest.js";
import type { OutputFile } from "../public-types.js";
import { isTree } from "../source/paths.js";
import { disk } from "./disk.js";
import { changeFolder } from "./transaction.js";

const MANIFEST = ".pzsdoc-files.json";
export const MAX_OUTPUT_BYTES = 2 ** 30;
/** People go on working in these, so a copy that is not ours is never simply overwritten. */
const EDITABLE = /\.(docx|xlsx|dxf)$/;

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

function bytesIn(folder: string, name: string): Uint8Array | undefined {
  const result = disk.read(join(folder, name), MAX_OUTPUT_BYTES);
  return typeof result === "string" ? undefined : result;
}

/** A damaged list claims nothing, and no list can claim a file outside its folder. */
function readManifest(folder: string, name: string): Written[] {
  try {
    const { files } = JSON.parse(Buffer.from(bytesIn(folder, name) ?? []).toString());
    return files.filter((each: unknown) => isTree(each) && /^[\w.-]+$/.test(each.name as string));
  } catch {
    return [];
  }
}

function backupOf(folder: string, name: string, bytes: Uint8Array): OutputFile {
  const taken = disk.list(folder);
  for (let number = 1; ; number++) {
    const candidate = name.replace(EDITABLE, `-zaloha-${number}.$1`);
    if (!taken.includes(candidate)) return { name: candidate, bytes };
  }
}

/**
 * Replaces a folder's outputs as a set. `documents` holds the content digest of every document that the project has,
 * built this time or not. A file is removed only if the manifest lists it and nobody has changed it since.
 */
export function replaceOutputs(
  folder: string,
  files: readonly SetFile[],
  documents: ReadonlyMap<string, string> = new Map(),
  manifestName: string = MANIFEST,
): Replacement {
  const before = readManifest(folder, manifestName);
  const isIntact = (name: string, bytes = bytesIn(folder, name)): boolean =>
    bytes !== undefined && before.find((each) => each.name === name)?.sha256 === digest(bytes);
  const isSuperseded = ({ origin }: Written): boolean =>
    !origin ||
    !documents.has(origin.document) ||
    files.some((file) => file.origin?.document === origin.document && file.origin.format === origin.format);

  const others = before.filter(({ name }) => !files.some((file) => file.name === name) && isIntact(name));
  const kept = others.filter((each) => !isSuperseded(each));
  const listed = [...files.map(({ name, bytes, origin }) => ({ name, sha256: digest(bytes), origin })), ...kept];
  const manifest = { format: 1, files: listed.sort((a, b) => (a.name < b.name ? -1 : 1)) };

  const write: OutputFile[] = [];
  const backups: OutputFile[] = [];
  for (const file of [...files, { name: manifestName, bytes: Buffer.from(`${JSON.stringify(manifest)}\n`) }]) {
    const present = bytesIn(folder, file.name);
    if (present && Buffer.compare(present, file.bytes) === 0) continue;
    if (present && EDITABLE.test(file.name) && !isIntact(file.name, present))
      backups.push(backupOf(folder, file.name, present));
    write.push(file);
  }
  changeFolder(folder, { write: [...backups, ...write], remove: others.filter(isSuperseded).map(({ name }) => name) });
  return {
    outdated: kept
      .filter(({ origin }) => origin?.content !== documents.get(origin?.document ?? ""))
      .map(({ name }) => name),
    backups: backups.map(({ name }) => name),
  };
}
