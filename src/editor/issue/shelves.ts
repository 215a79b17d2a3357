import { dirname, join, parse } from "node:path";
import { fold } from "../../base/czech/words.js";
import { hasErrors } from "../../base/diagnostics/diagnostic.js";
import { unique } from "../../base/lists.js";
import { readSnapshot, SNAPSHOT_FILE, type Snapshot } from "../../run/diff/snapshot.js";
import { bytesUnlessMissing, isFolder, namesIn } from "../../run/io/disk.js";
import { titleInList } from "../../set/deliverables/register.js";
import { KEPT, OUT, within } from "../folder.js";
import type { Folder } from "../protocol.js";

const LISTED = ["docx", "xlsx", "dxf", "html", "pdf"];
/** Hidden files, and those that Office, CAD and Explorer hold beside a document. */
const NO_DOCUMENT = /^(\.|~\$|thumbs\.db$)|\.dwl2?$/i;
const COMPARISON_TITLES = [
  ["zmenovy-list", "Změnový list"],
  ["porovnani", "Podrobné porovnání"],
] as const;

/** A set of documents that was written, and what it said. */
export interface Issued {
  readonly path: string;
  readonly snapshot: Snapshot;
  readonly mark?: string;
}

export function markOf({ data }: Snapshot): string | undefined {
  return data.revisions?.at(-1)?.mark;
}

/** Where one project's sets lie. All paths are relative to its folder. */
export class Shelves {
  readonly folder: string;
  /** The same as `pzsdoc build` writes to. */
  readonly set: string;
  /** Apart from the set, so that a draft never replaces what was issued. */
  readonly draft: string;
  readonly #kept: string;

  constructor(file: string) {
    const { name } = parse(file);
    this.folder = dirname(file);
    this.set = `${OUT}/${name}`;
    this.draft = `${OUT}/${name}-koncept`;
    this.#kept = `${KEPT}/${name}`;
  }

  locate(path: string): string {
    return within(this.folder, path);
  }

  /** With those in the folders of the set's parts. */
  filesIn(path: string): string[] {
    const parts = unique((this.#snapshot(path)?.documents ?? []).flatMap(({ part }) => (part ? `${part.id}/` : [])));
    return ["", ...parts]
      .flatMap((inner) =>
        namesIn(join(this.folder, path, inner)).flatMap((name) => (NO_DOCUMENT.test(name) ? [] : inner + name)),
      )
      .filter((name) => !isFolder(join(this.folder, path, name)))
      .sort();
  }

  /** What a designer hands in or works on, by document. The Markdown report's pictures and the like are left out. */
  listing(path: string): Folder {
    const titles = new Map([
      ...COMPARISON_TITLES,
      ...(this.#snapshot(path)?.documents ?? []).map((record) => [record.name, titleInList(record)] as const),
    ]);
    const files = LISTED.flatMap((format) => this.filesIn(path).filter((name) => name.endsWith(`.${format}`)));
    const stemOf = (name: string): string => name.slice(0, name.lastIndexOf("."));
    const stems = unique(files.map(stemOf)).sort();
    const documents = stems.map((stem) => {
      const [, first = "", sheet] = /^(.*)-(\d+)$/.exec(stem) ?? [];
      const title = titles.get(stem) ?? (titles.has(first) ? `${titles.get(first)}, list ${sheet}` : stem);
      return { title, files: files.filter((name) => stemOf(name) === stem) };
    });
    return { path, documents };
  }

  #snapshot(path: string): Snapshot | undefined {
    const bytes = bytesUnlessMissing(join(this.folder, path, SNAPSHOT_FILE));
    return bytes && readSnapshot(bytes);
  }

  /** Nothing where there is no set, or only one with design errors. */
  issued(path: string): Issued | undefined {
    const snapshot = this.#snapshot(path);
    return snapshot && !hasErrors(snapshot.findings) ? { path, snapshot, mark: markOf(snapshot) } : undefined;
  }

  /** Oldest first: their folders are numbered. */
  kept(): Issued[] {
    return namesIn(join(this.folder, this.#kept))
      .toSorted()
      .flatMap((name) => this.issued(`${this.#kept}/${name}`) ?? []);
  }

  /** A folder that is not there yet, so that nothing kept is ever replaced. */
  nextKept(mark: string | undefined): string {
    const numbers = namesIn(join(this.folder, this.#kept)).map((name) => Number.parseInt(name, 10) || 0);
    const title =
      mark === undefined
        ? "prvni-vydani"
        : `revize-${fold(mark)
            .toUpperCase()
            .replace(/[^A-Z\d]+/g, "-")}`;
    return `${this.#kept}/${String(Math.max(0, ...numbers) + 1).padStart(2, "0")}-${title}`;
  }

  /** The kept set that the project's present revision follows. */
  predecessor(current: Snapshot): Issued | undefined {
    const marks = (current.data.revisions ?? []).map(({ mark }) => mark);
    const kept = this.kept();
    const earlier = marks.length > 0 ? [undefined, ...marks.slice(0, -1)] : [];
    return earlier.flatMap((mark) => kept.filter((each) => each.mark === mark)).at(-1);
  }
}
