import { type Diagnostic, error, type Location, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { ProjectFiles, SourceFile } from "./files.js";
import { LIMITS } from "./limits.js";
import type { ParsedFile } from "./parse.js";
import { parse } from "./parse.js";
import type { Path, Tree } from "./paths.js";
import { overlay } from "./paths.js";

/** One file's values, not yet validated. */
export interface FileValues {
  readonly tree: Tree;
  readonly locations: ReadonlyMap<Path, Location>;
  /** Paths that already have an error, and must not also be reported as missing. */
  readonly faulty: ReadonlySet<Path>;
  readonly errors: readonly Diagnostic[];
}

export interface MergedValues extends FileValues {
  readonly sources: readonly SourceFile[];
}

function merge(base: FileValues, own: FileValues): FileValues {
  // A list replaces the inherited one, and so do the places of its items.
  const inherited = [...base.locations].filter(([path]) => !own.locations.has(path.replace(/\.\d+(\..*)?$/, "")));
  return {
    tree: overlay(base.tree, own.tree),
    locations: new Map([...inherited, ...own.locations]),
    faulty: new Set([...base.faulty, ...own.faulty]),
    errors: [...own.errors, ...base.errors],
  };
}

/** Reads the project file over the files that it extends. Later files win, and the project's own over all. */
export function readWithExtends(files: ProjectFiles, read: (file: ParsedFile) => FileValues): MergedValues {
  const sources: SourceFile[] = [];
  const fatal: Diagnostic[] = [];
  let visits = 0;

  const readFile = (name: string, chain: readonly string[], namedAt: Location): FileValues | undefined => {
    if (chain.includes(name)) refuse(messages.extendsCycle([...chain, name]), namedAt);
    if (visits++ > LIMITS.extendedFiles) refuse(messages.tooManyFiles(LIMITS.extendedFiles), namedAt);
    const source = files.text(name);
    if ("problem" in source) return void fatal.push(error(source.problem, source.at ?? namedAt));
    if (!sources.some((each) => each.name === name)) sources.push(source.value);

    const parsed = parse(source.value);
    if (parsed.errors.length > 0) return void fatal.push(...parsed.errors);
    const own = read(parsed);
    const { extends: extended = [] } = own.tree as { extends?: (string | undefined)[] };

    const bases = extended.flatMap((typed, index) => {
      if (typed === undefined) return [];
      const at = own.locations.get(`extends.${index}`) ?? { file: name, line: 1, column: 1 };
      return readFile(files.refer("project", typed, at), [...chain, name], at) ?? [];
    });
    return [...bases, own].reduce(merge);
  };

  const values = readFile(files.main, [], { file: files.main, line: 1, column: 1 });
  if (!values || fatal.length > 0) throw new Refusal([...fatal, ...(values?.errors ?? [])]);
  const { extends: _merged, ...tree } = values.tree;
  return { ...values, tree, sources };
}
