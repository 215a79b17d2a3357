import { basename, join } from "node:path";
import { hasErrors, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import type { Format, OutputFile } from "../../base/public-types.js";
import { FORMATS } from "../../paper/render/index.js";
import { comparisonFiles } from "../../run/diff/files.js";
import { compare } from "../../run/diff/index.js";
import { revisionOf } from "../../run/diff/revision.js";
import { SNAPSHOT_FILE } from "../../run/diff/snapshot.js";
import { bytesUnlessMissing } from "../../run/io/disk.js";
import { replaceOutputs } from "../../run/io/output-folder.js";
import type { Session } from "../session/index.js";
import { checkAnswers } from "../start/answers.js";
import { markOf, Shelves } from "./shelves.js";

/** Writes a project's documents as `pzsdoc build` does, or refuses. It returns any notice about the files there. */
export type Build = (job: {
  file: string;
  folder: string;
  draft: boolean;
  formats: readonly Format[];
  parts?: readonly string[];
}) => Promise<string>;

/** Lists the files that the editor adds to a set. */
const MANIFEST = ".pzsdoc-issue-files.json";
/** The project file as it was issued. It is hidden, lest someone take it for the one to edit. */
const SOURCE = ".pzsdoc-source.yaml";

/** Saves the project and writes its set, with the Změnový list if an earlier revision was kept. `part` narrows it to one. */
export async function issue(session: Session, build: Build, draft: boolean, part?: string): Promise<string> {
  const { file } = session;
  const shelves = new Shelves(file.path);
  file.save();
  session.changed("");
  const [{ project, review }, { bytes }] = [session.design, file];
  if (!draft && hasErrors(review.findings)) refuse(editorMessages.hasErrors());
  if (part !== undefined && !project.division?.parts.some(({ id }) => id === part)) refuse(editorMessages.badRequest());
  const current = await revisionOf(project);
  const earlier = draft ? undefined : shelves.issued(shelves.set);
  // A revision that was added by hand, without "Nová revize", must not cost the set that was issued before it.
  if (earlier && earlier.mark !== markOf(current)) keep(shelves, basename(file.path));
  const folder = shelves.locate(draft ? shelves.draft : shelves.set);
  const parts = part === undefined ? undefined : [part];
  const notice = await build({ file: file.path, folder, draft, parts, formats: draft ? ["pdf"] : FORMATS });
  if (draft) return notice;
  const previous = shelves.predecessor(current);
  const changes = previous ? await comparisonFiles(compare(previous.snapshot, current), "cs") : [];
  replaceOutputs(folder, [...changes, { name: SOURCE, bytes }], new Map(), MANIFEST);
  return notice;
}

/** Copies the issued set to a folder of its own, unless it is there already. */
function keep(shelves: Shelves, fileName: string): void {
  const issued = shelves.issued(shelves.set);
  if (!issued || shelves.kept().some(({ snapshot }) => JSON.stringify(snapshot) === JSON.stringify(issued.snapshot)))
    return;
  const write = [...shelves.filesIn(shelves.set), SNAPSHOT_FILE, SOURCE].flatMap((name): OutputFile[] => {
    const bytes = bytesUnlessMissing(join(shelves.locate(shelves.set), name));
    return bytes ? [{ name: name === SOURCE ? fileName : name, bytes }] : [];
  });
  replaceOutputs(shelves.locate(shelves.nextKept(issued.mark)), write);
}

/** Keeps the present revision as it was issued, issuing it first if it never was, and opens the next. */
export async function revise(
  session: Session,
  build: Build,
  revision: Readonly<Record<string, string>>,
): Promise<void> {
  const { file } = session;
  const shelves = new Shelves(file.path);
  const item = { mark: revision.mark ?? "", date: revision.date ?? "", description: revision.description ?? "" };
  checkAnswers(Object.fromEntries(Object.entries(item).map(([key, value]) => [`revisions.0.${key}`, value])), true);
  const marks = (session.design.project.paperwork.facts.revisions ?? []).map(({ mark }) => mark);
  if (marks.includes(item.mark.trim())) refuse(editorMessages.markTaken(item.mark));
  const issued = shelves.issued(shelves.set);
  if (!issued || issued.mark !== marks.at(-1)) await issue(session, build, false);
  keep(shelves, basename(file.path));
  const [refusal] = session.run({
    author: "revision",
    seen: session.version,
    commands: [{ kind: "add", path: "revisions", item }, { kind: "save" }],
  });
  if (refusal) throw refusal;
}
