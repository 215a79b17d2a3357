import { hasErrors } from "../base/diagnostics/diagnostic.js";
import { proposalMessages } from "../base/diagnostics/messages/proposal.js";
import { sourceTexts } from "../railway/model/project.js";
import { disk } from "../run/io/disk.js";
import { replaceFile } from "../run/io/replace-file.js";
import { proposeFor } from "../run/pipeline/propose.js";
import { announcing } from "./shares.js";
import { describe, EXIT, print, refused, type Status, type Voice, write } from "./terminal.js";

/** Without `--write` the standard output is the project alone, so that it can be sent to a file. */
export function propose(file: string, inPlace: boolean, voice: Voice): Status {
  try {
    const { items, text, bytes, design, obstacles, questions } = proposeFor(file, announcing(disk, voice));
    if (!inPlace) write(process.stdout, text);
    else if (items.length > 0) replaceFile(file, bytes);
    const summary = [
      (items.length > 0 ? proposalMessages.added : proposalMessages.nothing)(file)[voice.language],
      ...items.map(({ title }) => `  ${title[voice.language]}`),
      proposalMessages.open(obstacles.length, questions.length)[voice.language],
    ];
    const err = describe(obstacles, voice, file, sourceTexts(design.project));
    const status = hasErrors(obstacles) ? EXIT.failed : EXIT.fine;
    return print(inPlace ? { status, err, out: summary } : { status, err: [...err, ...summary], out: [] });
  } catch (thrown) {
    return print(refused(thrown, voice, file));
  }
}
