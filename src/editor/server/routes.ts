import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { isTree, type Tree } from "../../input/source/paths.js";
import { disk, isFolder, MAX_OUTPUT_BYTES } from "../../run/io/disk.js";
import { documentFile, documentView } from "../documents/view.js";
import { KEPT, OUT } from "../folder.js";
import { issue, revise } from "../issue/index.js";
import { Shelves } from "../issue/shelves.js";
import { comparisonFile, issueView } from "../issue/view.js";
import type { Answers, Batch, Order, Reply, Table } from "../protocol.js";
import type { Session } from "../session/index.js";
import { checkAnswers } from "../start/answers.js";
import { createProject } from "../start/create.js";
import { startView } from "../start/offers.js";
import { previewTable } from "../tables/import.js";
import { problemsOf } from "./http.js";
import type { Workspace } from "./workspace.js";

export interface Call {
  readonly workspace: Workspace;
  /** The project that the page has open. */
  readonly file: string;
  /** What follows the route's own name in the address. */
  readonly rest: string;
  readonly body: Tree;
}

type Route = (call: Call) => unknown;

const sessionOf = ({ workspace, file }: Call): Session => workspace.session(file);

function bytesAt(path: string): Uint8Array | undefined {
  const bytes = disk.read(path, MAX_OUTPUT_BYTES);
  return typeof bytes === "string" ? undefined : bytes;
}

/** Only what lies among the project's built and kept sets is handed out or shown. */
function onShelf(call: Call, path: string): string {
  const isOurs = [OUT, KEPT].includes(path.split("/")[0] ?? "") && !/(^|[/\\])\./.test(path);
  return isOurs ? new Shelves(sessionOf(call).file.path).locate(path) : refuse(editorMessages.outsideFolder(path));
}

export const READS: Readonly<Record<string, Route>> = {
  setup: ({ workspace, file }) => workspace.setup(file),
  start: ({ workspace }) => startView(workspace.options.folder),
  version: (call) => {
    sessionOf(call).poll();
    return sessionOf(call).version;
  },
  state: (call) => {
    sessionOf(call).poll();
    return sessionOf(call).state;
  },
  document: (call) => documentView(sessionOf(call), call.rest),
  movements: async (call) => (await import("../documents/movements.js")).movementsView(sessionOf(call)),
  download: (call) => documentFile(sessionOf(call).design, call.rest),
  issue: (call) => issueView(sessionOf(call)),
  comparison: (call) => comparisonFile(sessionOf(call), call.rest),
  shelf: (call) => bytesAt(onShelf(call, call.rest)),
};

export const WRITES: Readonly<Record<string, Route>> = {
  commands: (call): Reply => {
    const { seen, author, commands } = call.body;
    if (typeof seen !== "string" || typeof author !== "string" || !Array.isArray(commands) || !commands.every(isTree))
      refuse(editorMessages.badRequest());
    const refusals = sessionOf(call).run(call.body as unknown as Batch);
    return { state: sessionOf(call).state, problems: refusals.flatMap(problemsOf) };
  },
  answers: ({ body }) => {
    checkAnswers(body as Answers);
    return {};
  },
  proposal: async (call) => {
    const { declined, drawing } = call.body;
    if (!Array.isArray(declined)) refuse(editorMessages.badRequest());
    return (await import("../documents/proposal.js")).proposalView(sessionOf(call), declined, String(drawing));
  },
  create: ({ workspace, body }) => ({ file: createProject(workspace.options.folder, body as unknown as Order) }),
  sheets: async ({ body: { name, base64, text } }) => {
    const { rowsOfText, sheetsOf } = await import("../tables/read.js");
    return typeof text === "string"
      ? [{ name: "", rows: rowsOfText(text) }]
      : sheetsOf(String(name), Buffer.from(String(base64), "base64"));
  },
  table: (call) => previewTable(sessionOf(call).drafting(), String(call.body.path), call.body.table as Table),
  issue: async (call) => ({
    notice: await issue(
      sessionOf(call),
      call.workspace.options.build,
      call.body.draft === true,
      call.body.part ? String(call.body.part) : undefined,
    ),
  }),
  revise: async (call) => {
    await revise(sessionOf(call), call.workspace.options.build, call.body as Record<string, string>);
    return {};
  },
  reveal: (call) => {
    const folder = onShelf(call, String(call.body.path));
    if (isFolder(folder)) call.workspace.options.reveal(folder);
    return {};
  },
};
