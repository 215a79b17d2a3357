import { existsSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { projectFile } from "../../input/schema/index.js";
import { edited } from "../../input/source/edit/index.js";
import type { Edit } from "../../input/source/edit/intent.js";
import { isList } from "../../input/source/edit/spell.js";
import type { Plain } from "../../input/source/edit/written.js";
import { ProjectFiles } from "../../input/source/files.js";
import { LIMITS } from "../../input/source/limits.js";
import { type Path, valueAt } from "../../input/source/paths.js";
import { disk } from "../../run/io/disk.js";
import { reservedPart } from "../../run/io/names.js";
import { replaceFile } from "../../run/io/replace-file.js";
import { within } from "../folder.js";
import type { Answers, Offer, Order } from "../protocol.js";
import { Drafting } from "../values/drafting.js";
import { isFileAt, layersOf, shaped } from "../values/layers.js";
import { checkAnswers, writeAnswers } from "./answers.js";
import { EXAMPLES, OFFICE, startView, textOf } from "./offers.js";
import { isOnExisting, treeOf } from "./questions.js";

type NewFile = readonly [path: string, bytes: Uint8Array];

const OFFICE_NAME = "kancelar";
/** A hidden file, a way to another folder, or more than a name needs. */
const BAD_NAME = /^\.|[/\\]|.{120}/;
/** What an office's file says for itself, and an example must therefore not bring along. */
const OF_THE_OFFICE = /^designer(\.|$)|^project\.(drawnBy|checkedBy)$/;

/** The office's file says what was answered, and nothing that the user was not shown. */
function officeText(answers: Answers, file: string): string {
  const drafting = new Drafting(textOf(OFFICE).replace(/\n\n.*/s, "\n"), new ProjectFiles(file, disk));
  writeAnswers(drafting, answers);
  return drafting.text;
}

/** Questions that were left open come back as findings. */
function fromAnswers(answers: Answers, file: string): string {
  const drafting = new Drafting("format: 1\n", new ProjectFiles(file, disk));
  const values = treeOf(answers);
  const state = isOnExisting(values) ? "existing" : "new";
  const crossings = isList(values.crossings) ? values.crossings : [{}];
  const states = crossings.flatMap((_, index) => [[`crossings.${index}.state`, state]]);
  writeAnswers(drafting, { ...answers, ...Object.fromEntries(states), "report.standardClauses": "true" });
  const date = drafting.valueAt("project.date");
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
export function createProject(folder: string, { file: typed, example, answers, office }: Order): string {
  const name = /^\.ya?ml$/i.test(extname(typed.trim())) ? typed.trim() : `${typed.trim()}.yaml`;
  if (BAD_NAME.test(name) || reservedPart(name) !== undefined) refuse(editorMessages.badFileName(typed));
  const file = within(folder, name);
  if (existsSync(file)) refuse(messages.fileExists(name));
  checkAnswers({ ...(typeof office === "object" && office), ...answers });
  const { examples, offices } = startView(folder);
  const offered = (offers: readonly Offer[], wanted: string | undefined): string =>
    offers.find(({ id }) => id === wanted)?.id ?? refuse(editorMessages.badRequest());

  const officeFile =
    typeof office === "string" ? join(folder, offered(offices, office)) : office && freeOfficeName(folder, file);
  const [body, assets] =
    example === undefined
      ? [fromAnswers(answers, file), []]
      : fromExample(offered(examples, example), Boolean(office), file);
  // Asking for the name also brings the office's usual answers into sight before they are printed.
  if (typeof office === "object") checkAnswers({ "designer.name": office["designer.name"] ?? "" }, true);
  const shared = officeFile && relative(folder, officeFile).split(sep).join("/");
  const line = shared ? edited("", [{ kind: "set", path: "extends", value: shared }]) : "";
  const made: NewFile[] = [...assets, [file, Buffer.from(body.replace(/^format:.*\n/m, (format) => format + line))]];
  if (officeFile && typeof office === "object")
    made.unshift([within(folder, basename(officeFile)), Buffer.from(officeText(office, officeFile))]);
  for (const [path, bytes] of made) replaceFile(path, bytes);
  return name;
}
