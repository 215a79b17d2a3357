import type { Plain } from "../../input/source/edit/written.js";
import type { Path } from "../../input/source/paths.js";
import { nameOfPath } from "../form/paths.js";
import type { Batch, Command, Problem, Reply, State } from "../protocol.js";
import { get, post, problemsIn, Refused } from "./api.js";
import { say, store, update } from "./store.js";

// Commands reach the server in order, one batch at a time. What was typed is kept in the browser until it has arrived.

/** A browser opens only six connections to a server, so no page may keep one to be told of changes. Each asks. */
const POLL_MS = 750;

const author = crypto.randomUUID();
let sent: Command[] = [];
let waiting: Command[] = [];
let sending: Promise<void> | undefined;
let announced = "";

const storageKey = (): string => `pzsdoc ${store.setup.folderId} ${store.file}`;
const isTyped = ({ kind }: Command): boolean => kind === "set" || kind === "text";
const countOf = (version: string): number => Number(version.split(":")[1]);

function remember(): void {
  const unsent: Batch = { author, seen: store.state.version, commands: [...sent, ...waiting].filter(isTyped) };
  try {
    if (unsent.commands.length > 0) localStorage.setItem(storageKey(), JSON.stringify(unsent));
    else localStorage.removeItem(storageKey());
  } catch {
    // With no storage, the server's own copy of the unsaved work still serves.
  }
}

function report([problem]: readonly Problem[]): void {
  const action =
    problem?.code === "not-in-encoding"
      ? (["Uložit v UTF-8", () => send({ kind: "save", asUtf8: true })] as const)
      : undefined;
  if (problem) say({ text: problem.message, isProblem: true, action });
}

async function deliver(): Promise<void> {
  while (waiting.length > 0 || countOf(announced) > countOf(store.state.version)) {
    sent = waiting;
    waiting = [];
    try {
      const batch: Batch = { author, seen: store.state.version, commands: sent };
      const { state, problems } =
        sent.length > 0 ? await post<Reply>("commands", batch) : { state: await get<State>("state"), problems: [] };
      // What someone else has put into the field takes the place of what was typed there.
      const typing = sent.length + waiting.length > 0 || state.text === store.state.text ? store.typing : undefined;
      sent = [];
      update({ state, typing, isOffline: false });
      report(problems);
    } catch (thrown) {
      if (!(thrown instanceof Refused)) waiting = [...sent.filter(isTyped), ...waiting];
      sent = [];
      announced = "";
      if (!(thrown instanceof Refused)) return update({ isOffline: true });
      report(problemsIn(thrown));
    } finally {
      remember();
    }
  }
}

/** Resolves once the server has answered all commands so far. */
export function settled(): Promise<void> {
  sending ??= deliver().finally(() => {
    sending = undefined;
  });
  return sending.then(() => (waiting.length > 0 && !store.isOffline ? settled() : undefined));
}

export function send(command: Command): Promise<void> {
  if (store.isOffline && !isTyped(command)) {
    report(problemsIn(undefined));
    return Promise.resolve();
  }
  const named = "path" in command ? { ...command, name: nameOfPath(store.state.names, command.path) } : command;
  const previous =
    command.gesture !== undefined && waiting.at(-1)?.gesture === command.gesture ? waiting.pop() : undefined;
  waiting.push(previous?.kind === "text" && named.kind === "text" ? { ...named, from: previous.from } : named);
  remember();
  // An offer to undo would by now undo something else.
  update(store.toast?.action ? { toast: undefined } : {});
  return settled();
}

export function isBusy(): boolean {
  return sent.length + waiting.length > 0;
}

/** A value that was typed and that the server has not confirmed yet. */
export function pendingAt(path: Path): Plain | undefined {
  const command = [...sent, ...waiting].findLast((each) => each.kind === "set" && each.path === path);
  return command?.kind === "set" ? command.value : undefined;
}

async function look(): Promise<void> {
  const version = await get<string>("version").catch((thrown) => (thrown instanceof Refused ? "" : undefined));
  if (store.isOffline !== (version === undefined)) update({ isOffline: version === undefined });
  announced = version ?? "";
  if (version !== undefined) await settled();
}

async function follow(): Promise<void> {
  await look();
  setTimeout(follow, POLL_MS);
}

const shareKey = (computer: string): string => `pzsdoc share ${store.setup.folderId} ${computer}`;

/** The answer is kept in this browser, where no project can put it. */
export function allowShare(computer: string): Promise<void> {
  localStorage.setItem(shareKey(computer), "allowed");
  return send({ kind: "allow-share", computer });
}

/** Fetches the project, with whatever an earlier page could not send, and follows it from then on. */
export async function connect(): Promise<void> {
  const unsent = localStorage.getItem(storageKey());
  const reply = unsent ? await post<Reply>("commands", JSON.parse(unsent)).catch(() => undefined) : undefined;
  update({ state: reply?.state ?? (await get<State>("state")) });
  remember();
  report(reply?.problems ?? []);
  // Once a newer window has taken over what this one could not send, this one must not add to it.
  addEventListener("storage", ({ key, newValue }) => {
    if (store.isOffline && key === storageKey() && newValue === null)
      document.querySelector("main")?.setAttribute("inert", "");
  });
  for (const computer of store.state.shares) if (localStorage.getItem(shareKey(computer))) await allowShare(computer);
  setTimeout(follow, POLL_MS);
  addEventListener("focus", look);
}
