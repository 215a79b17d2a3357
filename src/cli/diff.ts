import { join } from "node:path";
import { error, Refusal, refuse, warning } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import { compare, diffJson } from "../run/diff/index.js";
import { revisionOf } from "../run/diff/revision.js";
import { digestsOfDocuments, readSnapshot, SNAPSHOT_FILE, type Snapshot } from "../run/diff/snapshot.js";
import { disk, isFolder, MAX_OUTPUT_BYTES } from "../run/io/disk.js";
import { gitHost } from "../run/io/git.js";
import { outdatedIn } from "../run/io/output-folder.js";
import { jsonText } from "../run/pipeline/json.js";
import { loadProject } from "../run/pipeline/load.js";
import { diffSummary } from "./diff-summary.js";
import { writeOutputs } from "./outputs.js";
import { announcing } from "./shares.js";
import { describe, EXIT, print, refused, type Status, type Voice } from "./terminal.js";

export interface DiffOptions {
  readonly rev?: string;
  readonly json?: boolean;
  readonly out?: string;
}

/** A list of its own, so that a comparison can share a folder with a build. */
const MANIFEST = ".pzsdoc-diff-files.json";

function builtInto(folder: string, voice: Voice): Snapshot {
  const bytes = disk.read(join(folder, SNAPSHOT_FILE), MAX_OUTPUT_BYTES);
  const snapshot =
    (typeof bytes === "string" ? undefined : readSnapshot(bytes)) ?? refuse(messages.notOurFolder(folder));
  // The snapshot is that of the last build, which may have renewed only some of the files.
  const older = outdatedIn(folder, digestsOfDocuments(snapshot));
  if (older.length > 0)
    print({ status: EXIT.fine, out: [], err: describe([warning(messages.mixedBuilds(folder, older))], voice) });
  return snapshot;
}

/** One side of the comparison, or nothing once its refusal has been printed. */
async function sideOf(path: string, revision: string | undefined, voice: Voice): Promise<Snapshot | undefined> {
  const host = revision === undefined ? disk : gitHost(path, revision);
  try {
    return revision === undefined && isFolder(path)
      ? builtInto(path, voice)
      : await revisionOf(loadProject(path, announcing(host, voice)));
  } catch (thrown) {
    if (revision !== undefined && thrown instanceof Refusal)
      print({ status: EXIT.unusable, out: [], err: describe([error(messages.unusableRevision(revision))], voice) });
    print(refused(thrown, voice, path));
    return undefined;
  }
}

export async function diff(
  first: string,
  second: string | undefined,
  { rev, json, out }: DiffOptions,
  voice: Voice,
): Promise<Status> {
  if ((second === undefined) === (rev === undefined))
    refuse(messages.wrongArguments("pzsdoc diff <old> <new> | pzsdoc diff <file> --rev <revision>"));
  const [old, current] = [await sideOf(first, rev, voice), await sideOf(second ?? first, undefined, voice)];
  if (!old || !current) return EXIT.unusable;

  const comparison = compare(old, current);
  const lines = json ? [jsonText(diffJson(comparison, voice.language)).trimEnd()] : diffSummary(comparison, voice);
  if (out !== undefined) {
    const files = await (await import("../run/diff/files.js")).comparisonFiles(comparison, voice.language);
    print({ status: EXIT.fine, out: [], err: writeOutputs(out, { files, manifest: MANIFEST }, voice) });
    if (!json) lines.push(labels.written(files.length, out)[voice.language]);
  }
  return print({ status: comparison.differs ? EXIT.failed : EXIT.fine, out: lines, err: [] });
}
