import { hasErrors } from "../base/diagnostics/diagnostic.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import type { Host } from "../input/source/host.js";
import type { Renderer } from "../paper/render/index.js";
import { sourceTexts } from "../railway/model/project.js";
import { digestsOfDocuments, SNAPSHOT_FILE, snapshotOf, writeSnapshot } from "../run/diff/snapshot.js";
import type { OutputSet } from "../run/io/output-folder.js";
import { analyseCited, compose, renderSet, type Selection } from "../run/pipeline/index.js";
import { loadProject } from "../run/pipeline/load.js";
import { spareMemoryIfLarge } from "./memory.js";
import { writeOutputs } from "./outputs.js";
import { announcing } from "./shares.js";
import { marginTable, tally } from "./summary.js";
import { describe, EXIT, type Report, refused, type Voice } from "./terminal.js";

export interface Job extends Selection {
  readonly file: string;
  readonly folder: string;
  readonly draft: boolean;
  readonly voice: Voice;
}

/** A project built in memory. With a set, the report is what to say once that is written. */
export interface Prepared extends Report {
  readonly set?: OutputSet;
}

/** Any thread may do this. Only the main one, which alone hears signals, may `deliver`. */
export async function prepare(
  { file, folder, draft, voice, ...selection }: Job,
  host: Host,
  render?: Renderer,
): Promise<Prepared> {
  try {
    const design = await analyseCited(loadProject(file, announcing(host, voice)));
    const deliverables = await compose(design, draft);
    const findings = describe(design.review.findings, voice, file, sourceTexts(design.project));
    if (hasErrors(design.review.findings) && !draft) {
      const verdict = `${file}: ${tally(design, voice)}. ${labels.notWritten[voice.language]}`;
      return { status: EXIT.failed, err: findings, out: [...marginTable(design, voice), verdict] };
    }

    await spareMemoryIfLarge();
    const snapshot = snapshotOf(design, deliverables);
    const documents = digestsOfDocuments(snapshot);
    const files = (await renderSet(design, deliverables, selection, render)).map(({ document, format, ...rest }) => ({
      ...rest,
      origin: document && format ? { document, format, content: documents.get(document) ?? "" } : undefined,
    }));
    return {
      status: EXIT.fine,
      err: findings,
      out: [`${file}: ${tally(design, voice)}; ${labels.written(files.length, folder)[voice.language]}`],
      set: { files: [...files, { name: SNAPSHOT_FILE, bytes: writeSnapshot(snapshot) }], documents },
    };
  } catch (thrown) {
    return refused(thrown, voice, file);
  }
}

export function deliver({ file, folder, voice }: Job, { set, ...report }: Prepared): Report {
  try {
    return set ? { ...report, err: [...report.err, ...writeOutputs(folder, set, voice)] } : report;
  } catch (thrown) {
    return refused(thrown, voice, file);
  }
}
