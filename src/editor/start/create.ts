import { existsSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { projectFile } from "../../input/schema/index.js";
import { edited } from "../../input/source/edit/index.js";
import type { Edit } from "../../input/source/edit/intent.js";
import type { Plain } from "../../input/source/edit/written.js";
import { ProjectFiles } from "../../input/source/files.js";
import { LIMITS } from "../../input/source/limits.js";
import { type Path, parentPath, valueAt } from "../../input/source/paths.js";
import { disk } from "../../run/io/disk.js";
import { reservedPart } from "../../run/io/names.js";
import { replaceFile } from "../../run/io/replace-file.js";
import { within } from "../folder.js";
import type { Order } from "../protocol.js";
import { Drafting } from "../values/drafting.js";
import { isFileAt, layersOf, shaped } from "../values/layers.js";
import { checkAnswers } from "./answers.js";
import { EXAMPLES, KINDS, OFFICE, questionsOf, startView, textOf } from "./offers.js";

type Answers = Order["answers"];
type NewFile = readonly [path: string, bytes: Uint8Array];

const OFFICE_NAME = "kancelar";
/** A hidden file, a way to another folder, or more than a name needs. */
const BAD_NAME = /^\.|[/\\]|.{120}/;
/** What an office's file says for itself, and an example must therefore not bring along. */
const OF_THE_OFFICE = /^designer(\.|$)|^project\.(drawnBy|checkedBy)$/;

/** A starter with its questions answered. Those left open go, and the form asks again for what is needed. */
function answered(starter: string, answers: Answers, file: string): string {
  const drafting = new Drafting(starter, new ProjectFiles(file, disk));
  const questions = questionsOf(starter);
  drafting.set(...questions.flatMap((path) => (answers[path]?.trim() ? [[path, answers[path]] as const] : [])));
  const open = [...questions, ...questions.map(parentPath)].filter((path) => drafting.valueAt(path) === undefined);
  return edited(
    drafting.text,
    open.map((path) => ({ kind: "remove", path })),
  );
}

function fromKind(id: string, answers: Answers, file: string): string {
  const starter = textOf(join(KINDS, id)).replace(/^(#.*\n)+/, "");
  const drafting = new Drafting(answered(starter, answers, file), new ProjectFiles(file, disk));
  const date = answers["project.date"]?.trim();
  if (date) drafting.insert("revisions", 0, [{ mark: "A", date, description: "První vydání" }]);
  return drafting.text;
}

/** An example with all that it inherits written into it, and the pictures and maps that it names. */
function fromExample(id: string, hasOffice: boolean, file: string): [text: string, assets: NewFile[]] {
  const [source, files] = [textOf(join(EXAMPLES, id)), new ProjectFiles(join(EXAMPLES, id), disk)];
  const { all, own, suppliers } = layersOf(source, files) ?? refuse(editorMessages.brokenSyntax());
  const isKept = (path: Path): boolean => !(hasOffice && OF_THE_OFFICE.test(path));
  const gone = ["extends", "designer", "project.drawnBy", "project.checkedBy"].filter(
    (path) => valueAt(own, path) && (path === "extends" || !isKept(path)),
  );
  const edits: Edit[] = [
    ...gone.map((path) => ({ kind: "remove", path }) as const),
    ...[...suppliers.keys()]
      .filter(isKept)
      .map((path) => ({ kind: "set", path, value: valueAt(all, path) as Plain }) as const),
  ];
  const assets: NewFile[] = [];
  shaped({ ...all, extends: undefined }, projectFile, (name, schema, path) => {
    const read = isFileAt(path, schema) && isKept(path) ? files.bytes(name, LIMITS.imageBytes) : undefined;
    if (read && "value" in read) assets.push([within(dirname(file), name), read.value]);
    return name;
  });
  return [
    edited(source.replace(/^# yaml-language-server.*\n/, ""), edits),
    assets.filter(([path]) => !existsSync(path)),
  ];
}

function freeOfficeName(folder: string, taken: string): string {
  for (let number = 1; ; number++) {
    const path = join(folder, `${OFFICE_NAME}${number > 1 ? `-${number}` : ""}.yaml`);
    if (!existsSync(path) && path !== taken) return path;
  }
}

/** Writes a new project, and never over a file. Returns its name. */
export function createProject(folder: string, { file: typed, kind, example, answers, office }: Order): string {
  const name = /^\.ya?ml$/i.test(extname(typed.trim())) ? typed.trim() : `${typed.trim()}.yaml`;
  if (BAD_NAME.test(name) || reservedPart(name) !== undefined) refuse(editorMessages.badFileName(typed));
  const file = within(folder, name);
  if (existsSync(file)) refuse(messages.fileExists(name));
  checkAnswers({ ...answers, ...(typeof office === "object" && office) });
  const { kinds, examples, offices } = startView(folder);
  const offered = (offers: typeof kinds, wanted: string | undefined): string =>
    offers.find(({ id }) => id === wanted)?.id ?? refuse(editorMessages.badRequest());

  const officeFile =
    typeof office === "string" ? join(folder, offered(offices, office)) : office && freeOfficeName(folder, file);
  const [body, assets] =
    example === undefined
      ? [fromKind(offered(kinds, kind), answers, file), []]
      : fromExample(offered(examples, example), Boolean(office), file);
  const shared = officeFile && relative(folder, officeFile).split(sep).join("/");
  const line = shared ? edited("", [{ kind: "set", path: "extends", value: shared }]) : "";
  const made: NewFile[] = [...assets, [file, Buffer.from(body.replace(/^format:.*\n/m, (format) => format + line))]];
  if (officeFile && typeof office === "object")
    made.unshift([within(folder, basename(officeFile)), Buffer.from(answered(textOf(OFFICE), office, officeFile))]);
  for (const [path, bytes] of made) replaceFile(path, bytes);
  return name;
}
