import type { Location } from "../diagnostics/diagnostic.js";

// How far a project reaches is decided from its paths alone: nothing here asks a disk or a host.

/** A file that a project names. */
export interface Reference {
  readonly kind: "project" | "picture";
  readonly typed: string;
  readonly at: Location;
  /** As `SourceFile` has it. */
  readonly name: string;
  /** The other computer whose share it lies on. */
  readonly host?: string;
}

const THIS_COMPUTER = ["localhost", "127.0.0.1"];

/** The host of `\\host\share`, also spelt `\\?\UNC\host` or through a network device. `\\?\C:\` has none. */
function hostOf(path: string): string | undefined {
  const plain = path
    .replaceAll("\\", "/")
    .replace(/^\/(\/[?.]|\?\?)\/(GLOBALROOT\/(Device|\?\?)\/)?(UNC|Mup)\//i, "//");
  const host = /^\/\/+([^/]+)/.exec(plain)?.[1]?.toLowerCase();
  return host === "?" || host === "." ? undefined : host;
}

/** The host that a typed path names, unless the project's own folder lies on it too. */
export function otherHost(typed: string, projectFolder: string): string | undefined {
  const host = hostOf(typed);
  return host === hostOf(projectFolder) || THIS_COMPUTER.includes(host ?? "") ? undefined : host;
}
