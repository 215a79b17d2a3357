import { spawnSync } from "node:child_process";
import { basename, dirname, isAbsolute, posix, relative, resolve, sep } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Host } from "../../input/source/host.js";
import { LIMITS } from "../../input/source/limits.js";
import { disk, isFolder } from "./disk.js";
import { programPath } from "./programs.js";

/** The files of a project as a git revision has them. Only git's objects are read, never the work tree or the index. */
export function gitHost(file: string, revision: string): Host {
  const folder = dirname(resolve(file));
  if (!isFolder(folder)) refuse(messages.fileMissing(file));
  const program = programPath("git") ?? refuse(messages.noGit());
  const git = (...words: string[]): Buffer | undefined => {
    // Windows also looks for a program's libraries in the folder where it starts.
    const options = { cwd: dirname(program), maxBuffer: LIMITS.surveyBytes };
    const { status, stdout, error } = spawnSync(program, ["-C", folder, ...words], options);
    if (error) refuse(messages.noGit());
    return status === 0 ? stdout : undefined;
  };
  const line = (...words: string[]): string | undefined =>
    git(...words)
      ?.toString()
      .replace(/\r?\n$/, "");

  const prefix = line("rev-parse", "--show-prefix") ?? refuse(messages.notInRepository(file));
  const commit =
    (revision.startsWith("-") ? undefined : line("rev-parse", "--verify", "--quiet", `${revision}^{commit}`)) ??
    refuse(messages.unknownRevision(revision));

  /** A path's object in the revision; nothing for a path outside the repository. */
  const objectOf = (path: string): string | undefined => {
    const fromFolder = relative(folder, path);
    const inside = posix.join(...[prefix, fromFolder].map((part) => part.split(sep).join("/")));
    return isAbsolute(fromFolder) || inside.split("/")[0] === ".." ? undefined : `${commit}:${inside}`;
  };
  // An office's shared files may lie outside the repository, and then have no history to read.
  const host: Host = {
    read(path, maxBytes) {
      const object = objectOf(path);
      if (object === undefined) return disk.read(path, maxBytes);
      const size = line("cat-file", "-s", object);
      if (size === undefined) return "missing";
      return Number(size) > maxBytes ? "too-large" : (git("cat-file", "blob", object) ?? "unreadable");
    },
    list(path) {
      const object = objectOf(path);
      if (object === undefined) return disk.list(path);
      return git("ls-tree", "--full-tree", "--name-only", "-z", object)?.toString().split("\0").filter(Boolean) ?? [];
    },
  };
  if (host.read(resolve(file), 0) === "missing") refuse(messages.notInRevision(basename(file), revision));
  return host;
}
