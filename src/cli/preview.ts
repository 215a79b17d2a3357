import { hasErrors, refuse } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import type { Built } from "../editor/documents/downloads.js";
import { serve } from "../editor/preview/server.js";
import { sourceTexts } from "../railway/model/project.js";
import { disk } from "../run/io/disk.js";
import { follow } from "../run/io/watch.js";
import { analyseCited, compose } from "../run/pipeline/index.js";
import { loadProject } from "../run/pipeline/load.js";
import { portOf } from "./port.js";
import { announcing } from "./shares.js";
import { tally } from "./summary.js";
import { EXIT, print, refusalOf, refused, type Status, tell, type Voice } from "./terminal.js";

export async function preview(file: string, port: string | undefined, voice: Voice): Promise<Status> {
  const number = portOf(port);
  if (disk.read(file, 0) === "missing") refuse(messages.fileMissing(file));

  const server = await serve(file, number ?? 0, voice.language);
  let built: Built | undefined;
  let isAnnounced = false;
  return follow(async (host) => {
    try {
      const design = await analyseCited(loadProject(file, announcing(host, voice)));
      const { findings } = design.review;
      built = { design, deliverables: await compose(design, hasErrors(findings)) };
      server.show({ file, built, findings, sources: sourceTexts(design.project), isRefused: false });
      print({ status: EXIT.fine, out: [`${file}: ${tally(design, voice)}`], err: [] });
    } catch (thrown) {
      const { diagnostics, sources } = refusalOf(thrown);
      server.show({ file, built, findings: diagnostics, sources, isRefused: true });
      print(refused(thrown, voice, file));
    }
    if (!isAnnounced) tell(labels.previewAt(server.address), voice);
    isAnnounced = true;
  });
}
