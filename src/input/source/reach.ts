import paths, { type PlatformPath } from "node:path";
import type { Location } from "../../base/diagnostics/diagnostic.js";

// How far a project reaches is decided from its paths alone: nothing here asks a disk or a host.

/** A file that a project names. */
export interface Reference {
  readonly kind: "project" | "picture" | "survey";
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

/** Whether a file lies in the folder of one of the others, or below it. All are named as `SourceFile` has it. */
export function liesBeside(name: string, others: readonly string[], path: PlatformPath = paths): boolean {
  // Any folder will do as the project's, if it is deep enough for every `..` and no name can lead back into it.
  const depth = Math.max(...[name, ...others].map((each) => each.split("/").length));
  const folder = path.resolve(path.sep, ...new Array<string>(depth).fill("\0"));
  return others.some((other) => {
    const way = path.relative(path.resolve(folder, path.dirname(other)), path.resolve(folder, name));
    return !path.isAbsolute(way) && way.split(path.sep)[0] !== "..";
  });
}
