import { spawn } from "node:child_process";
import { dirname, resolve } from "node:path";
import { refuse } from "../base/diagnostics/diagnostic.js";
import { editorLabels, editorMessages } from "../base/diagnostics/messages/editor.js";
import type { Build } from "../editor/issue/index.js";
import { serveEditor } from "../editor/server/index.js";
import { disk, isFolder } from "../run/io/disk.js";
import { nameOnDisk } from "../run/io/names.js";
import { programPath } from "../run/io/programs.js";
import { keepListening } from "../run/io/signals.js";
import { deliver, prepare } from "./build-one.js";
import { portOf } from "./port.js";
import { EXIT, tell, type Voice } from "./terminal.js";

export interface EditOptions {
  readonly port?: string;
  readonly open: boolean;
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: "explorer", darwin: "open" };

/** Hands an address or a folder to the system. Where nothing can open it, the printed address still serves. */
function reveal(target: string): void {
  const opener = programPath(OPENERS[process.platform] ?? "xdg-open");
  if (opener === undefined) return;
  spawn(opener, [target], { detached: true, stdio: "ignore" })
    .on("error", () => undefined)
    .unref();
}

const build: Build = async (order) => {
  const job = { ...order, voice: { language: "cs", colour: false } } as const;
  const prepared = await prepare(job, disk, { isAlone: true });
  // The page shows the findings already, so only what is said about the folder is passed on.
  const { status, err } = deliver(job, prepared.set ? { ...prepared, err: [] } : prepared);
  const said = err.join("\n").trim();
  return status === EXIT.fine ? said : refuse(editorMessages.notBuilt(said));
};

/** Opens a file, or offers the projects of a folder. It runs until it is stopped. */
export async function edit(typed: string | undefined, { port, open }: EditOptions, voice: Voice): Promise<never> {
  keepListening();
  const path = resolve(typed ?? ".");
  const place = isFolder(path) ? { folder: path } : { folder: dirname(path), file: nameOnDisk(path) };
  const address = await serveEditor({ ...place, build, reveal }, portOf(port));
  tell(editorLabels.runningAt(address), voice);
  if (open) reveal(address);
  return new Promise(() => undefined);
}
