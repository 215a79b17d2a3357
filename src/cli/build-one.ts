import { hasErrors } from "../base/diagnostics/diagnostic.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import type { Host } from "../input/source/host.js";
import type { Renderer } from "../paper/render/index.js";
import type { Design } from "../railway/checks/design.js";
import { sourceTexts } from "../railway/model/project.js";
import type { DocumentRecord } from "../run/diff/records.js";
import { digestsOfDocuments, readSnapshot, SNAPSHOT_FILE, snapshotOf, writeSnapshot } from "../run/diff/snapshot.js";
import { bytesIn } from "../run/io/disk.js";
import type { OutputSet } from "../run/io/output-folder.js";
import { analyseCited, compose, resultsFile } from "../run/pipeline/index.js";
import { loadProject } from "../run/pipeline/load.js";
import { writeOutputs } from "./outputs.js";
import { buildSets, type Recording, recorded, type SetJob } from "./sets.js";
import { announcing } from "./shares.js";
import { marginTable, tally } from "./summary.js";
import { describe, EXIT, type Report, refused, type Voice } from "./terminal.js";

export interface Job extends SetJob {
  readonly folder: string;
  readonly voice: Voice;
}

/** A project built in memory. With a set, the report is what to say once that is written. */
export interface Prepared extends Report {
  readonly set?: OutputSet;
}

interface Means {
  readonly render?: Renderer;
  /** Nothing else is being built, so it has the cores and the terminal to itself. */
  readonly isAlone?: boolean;
}

/** The records of the parts that a job leaves as they are, so that the snapshot tells what the folder holds. */
function leftAlone({ folder, parts }: Job, { project }: Design): DocumentRecord[] {
  const bytes = parts && bytesIn(folder, SNAPSHOT_FILE);
  const left = project.division?.parts.map(({ id }) => id).filter((id) => !parts?.includes(id));
  return (bytes && readSnapshot(bytes))?.documents.filter(({ part }) => part && left?.includes(part.id)) ?? [];
}

/** Any thread may do this. Only the main one, which alone hears signals, may `deliver`. */
export async function prepare(job: Job, host: Host, { render, isAlone }: Means = {}): Promise<Prepared> {
  const { file, folder, draft, voice } = job;
  try {
    const recording: Recording = { files: new Map(), folders: new Map() };
    const design = await analyseCited(loadProject(file, announcing(recorded(host, recording), voice)));
    const findings = describe(design.review.findings, voice, file, sourceTexts(design.project));
    if (hasErrors(design.review.findings) && !draft) {
      // A template that cannot be used is the graver fault.
      await compose(design, draft);
      const verdict = `${file}: ${tally(design, voice)}. ${labels.notWritten[voice.language]}`;
      return { status: EXIT.failed, err: findings, out: [...marginTable(design, voice), verdict] };
    }

    const sets = await buildSets(design, job, render, isAlone ? recording : undefined);
    const snapshot = snapshotOf(design, [...leftAlone(job, design), ...sets.flatMap(({ records }) => records)]);
    const documents = digestsOfDocuments(snapshot);
    const files = [...sets.flatMap((set) => set.files), resultsFile(design)].map(({ document, format, ...rest }) => ({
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
