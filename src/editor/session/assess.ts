import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Design } from "../../checks/design.js";
import { type Diagnostic, error, Refusal } from "../../diagnostics/diagnostic.js";
import { messages } from "../../diagnostics/messages/index.js";
import { disk } from "../../io/disk.js";
import { sourceTexts } from "../../model/project.js";
import { analyse } from "../../pipeline/index.js";
import { loadProject } from "../../pipeline/load.js";
import type { Host } from "../../source/host.js";

/** What the pipeline makes of a project's unsaved bytes. */
export interface Assessment {
  /** Nothing if the project is refused. */
  readonly design?: Design;
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: ReadonlyMap<string, string>;
  /** Whether any other file that it read has changed since. */
  isOutdated(): boolean;
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return [mtimeMs, size, ino].join();
  } catch {
    return "";
  }
}

export function refusalOf(thrown: unknown): Refusal {
  return thrown instanceof Refusal ? thrown : new Refusal([error(messages.internalError(String(thrown)))]);
}

export function assess(file: string, bytes: Uint8Array): Assessment {
  const stamps = new Map<string, string>();
  const host: Host = {
    ...disk,
    read(path, maxBytes) {
      if (resolve(path) === file) return bytes.length > maxBytes ? "too-large" : bytes;
      stamps.set(path, stampOf(path));
      return disk.read(path, maxBytes);
    },
  };
  const isOutdated = (): boolean => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  try {
    const design = analyse(loadProject(file, host));
    return { design, diagnostics: design.review.findings, sources: sourceTexts(design.project), isOutdated };
  } catch (thrown) {
    const { diagnostics, sources } = refusalOf(thrown);
    return { diagnostics, sources, isOutdated };
  }
}
