import { warning } from "../base/diagnostics/diagnostic.js";
import { commandNotes } from "../base/diagnostics/messages/commands.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { type OutputSet, replaceOutputs } from "../run/io/output-folder.js";
import { describe, EXIT, print, type Voice } from "./terminal.js";

/** Writes a set into its folder, and returns what the user should be told about the files that were there. */
export function writeOutputs(folder: string, set: OutputSet, voice: Voice): string[] {
  const { outdated, backups } = replaceOutputs(folder, set.files, set.documents, set.manifest, () =>
    print({ status: EXIT.fine, out: [], err: [commandNotes.waitingFor(folder)[voice.language]] }),
  );
  const notices = [
    ...(outdated.length > 0 ? [messages.staleOutputs(folder, outdated)] : []),
    ...(backups.length > 0 ? [messages.editedOutputs(folder, backups)] : []),
  ];
  return describe(
    notices.map((notice) => warning(notice)),
    voice,
  );
}
