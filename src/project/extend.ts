import { type Diagnostic, error, type Location, Refusal, refuse } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import type { ProjectFiles } from "./files.js";
import { LIMITS } from "./limits.js";
import { parse } from "./parse.js";
import { overlay } from "./paths.js";
import { type FileValues, readValues } from "./read.js";
import { FORMAT, projectFile } from "./schema/index.js";
import type { SourceFile } from "./types.js";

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
export function readWithExtends(files: ProjectFiles): MergedValues {
  const sources: SourceFile[] = [];
  const fatal: Diagnostic[] = [];
  let visits = 0;

  const readFile = (name: string, chain: readonly string[], namedAt: Location): FileValues | undefined => {
    if (chain.includes(name)) refuse(messages.extendsCycle([...chain, name]), namedAt);
    if (visits++ > LIMITS.extendedFiles) refuse(messages.tooManyFiles(LIMITS.extendedFiles), namedAt);
    const source = files.text(name);
    if ("problem" in source) return void fatal.push(error(source.problem, namedAt));
    if (!sources.some((each) => each.name === name)) sources.push(source.value);

    const parsed = parse(source.value);
    if (parsed.errors.length > 0) return void fatal.push(...parsed.errors);
    const own = readValues(parsed, projectFile);
    const { format, extends: extended = [] } = own.tree as { format?: number; extends?: (string | undefined)[] };
    if (format !== undefined && format > FORMAT)
      refuse(messages.newerFormat(format, FORMAT), own.locations.get("format"));

    const bases = extended.flatMap((typed, index) => {
      if (typed === undefined) return [];
      const at = own.locations.get(`extends.${index}`) ?? namedAt;
      return readFile(files.nameOf(typed, name), [...chain, name], at) ?? [];
    });
    return [...bases, own].reduce(merge);
  };

  const values = readFile(files.main, [], { file: files.main, line: 1, column: 1 });
  if (!values || fatal.length > 0) throw new Refusal([...fatal, ...(values?.errors ?? [])]);
  const { extends: _merged, ...tree } = values.tree;
  return { ...values, tree, sources };
}
