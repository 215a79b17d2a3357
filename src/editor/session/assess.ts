import { resolve } from "node:path";
import { type Diagnostic, error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Host } from "../../input/source/host.js";
import type { Design } from "../../railway/checks/design.js";
import { sourceTexts } from "../../railway/model/project.js";
import { disk, stampOf } from "../../run/io/disk.js";
import { analyse } from "../../run/pipeline/index.js";
import { loadProject } from "../../run/pipeline/load.js";

/** What the pipeline makes of a project's unsaved bytes. */
export interface Assessment {
  /** Nothing if the project is refused. */
  readonly design?: Design;
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: ReadonlyMap<string, string>;
  /** The other computers that it names, and that the user has not allowed. */
  readonly shares: readonly string[];
  /** Whether any other file that it read has changed since. */
  isOutdated(): boolean;
}

const LARGE = 2 ** 20;
/** The large files that the last sound assessment read, so that a keystroke does not read a map again. */
let lastRead = new Map<string, Uint8Array>();

export function refusalOf(thrown: unknown): Refusal {
  return thrown instanceof Refusal ? thrown : new Refusal([error(messages.internalError(String(thrown)))]);
}

export function assess(file: string, bytes: Uint8Array, allowed: ReadonlySet<string>): Assessment {
  const shares: string[] = [];
  const changed = new Map<string, () => boolean>();
  const read = new Map<string, Uint8Array>();
  const host: Host = {
    ...disk,
    mayContact(computer) {
      if (!allowed.has(computer) && !shares.includes(computer)) shares.push(computer);
      return allowed.has(computer);
    },
    read(path, maxBytes) {
      if (resolve(path) === file) return bytes.length > maxBytes ? "too-large" : bytes;
      const stamp = stampOf(path);
      const key = `${path} ${maxBytes} ${stamp}`;
      const result = lastRead.get(key) ?? disk.read(path, maxBytes);
      // A program that lets go of a file changes no stamp.
      changed.set(path, () =>
        result === "unreadable" ? disk.read(path, maxBytes) !== result : stampOf(path) !== stamp,
      );
      if (typeof result !== "string" && result.length > LARGE) read.set(key, result);
      return result;
    },
  };
  const isOutdated = (): boolean => [...changed.values()].some((hasChanged) => hasChanged());
  try {
    const design = analyse(loadProject(file, host));
    lastRead = read;
    return { design, diagnostics: design.review.findings, sources: sourceTexts(design.project), shares, isOutdated };
  } catch (thrown) {
    const { diagnostics, sources } = refusalOf(thrown);
    // That warning says that the share was read.
    const said = diagnostics.filter(({ code }) => shares.length === 0 || code !== "network-share");
    return { diagnostics: said, sources, shares, isOutdated };
  }
}
