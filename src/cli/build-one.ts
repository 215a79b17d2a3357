import { hasErrors, warning } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import { labels } from "../diagnostics/messages/labels.js";
import { SNAPSHOT_FILE, snapshotOf, writeSnapshot } from "../diff/snapshot.js";
import { replaceOutputs } from "../io/output-folder.js";
import { sourceTexts } from "../model/project.js";
import { analyse, compose, renderSet, type Selection } from "../pipeline/index.js";
import { loadProject } from "../pipeline/load.js";
import type { Renderer } from "../render/index.js";
import type { Host } from "../source/host.js";
import { marginTable, tally } from "./summary.js";
import { describe, EXIT, type Report, refused, type Voice } from "./terminal.js";

export interface Job extends Selection {
  readonly file: string;
  readonly folder: string;
  readonly draft: boolean;
  readonly voice: Voice;
}

export async function buildOne(
  { file, folder, draft, voice, ...selection }: Job,
  host: Host,
  render?: Renderer,
): Promise<Report> {
  try {
    const design = analyse(loadProject(file, host));
    const deliverables = await compose(design, draft);
    const findings = describe(design.review.findings, voice, file, sourceTexts(design.project));
    if (hasErrors(design.review.findings) && !draft) {
      const verdict = `${file}: ${tally(design, voice)}. ${labels.notWritten[voice.language]}`;
      return { status: EXIT.failed, err: findings, out: [...marginTable(design, voice), verdict] };
    }

    const snapshot = snapshotOf(design, deliverables);
    const contents = new Map(snapshot.documents.map(({ name, content, titleBlock }) => [name, content + titleBlock]));
    const files = (await renderSet(design, deliverables, selection, render)).map(({ document, format, ...rest }) => ({
      ...rest,
      origin: document && format ? { document, format, content: contents.get(document) ?? "" } : undefined,
    }));
    const set = [...files, { name: SNAPSHOT_FILE, bytes: writeSnapshot(snapshot) }];
    const { outdated, backups } = replaceOutputs(folder, set, contents);
    const notices = [
      ...(outdated.length > 0 ? [warning(messages.staleOutputs(outdated))] : []),
      ...(backups.length > 0 ? [warning(messages.editedOutputs(backups))] : []),
    ];
    return {
      status: EXIT.fine,
      err: [...findings, ...describe(notices, voice)],
      out: [`${file}: ${tally(design, voice)}; ${labels.written(files.length, folder)[voice.language]}`],
    };
  } catch (thrown) {
    return refused(thrown, voice, file);
  }
}
