import { basename, dirname, relative, resolve, sep } from "node:path";
import type { Location, Message } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { shareMessages } from "../../base/diagnostics/messages/reach.js";
import { damageIn, decode } from "./decode.js";
import type { Host } from "./host.js";
import { LIMITS, megabytes } from "./limits.js";
import { otherHost, type Reference } from "./reach.js";

export interface SourceFile {
  /** Relative to the project file's folder, with forward slashes. */
  readonly name: string;
  readonly text: string;
}

/** `at` is the problem's place, if it has one inside the file. */
export type Read<T> = { readonly value: T } | { readonly problem: Message; readonly at?: Location };

export function locationIn({ name, text }: SourceFile, offset: number): Location {
  const lines = text.slice(0, offset).split("\n");
  return { file: name, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A project's files, named relative to its folder so that nothing depends on where that lies. */
export class ProjectFiles {
  readonly main: string;
  /** Every text read so far, for code frames. */
  readonly texts = new Map<string, string>();
  /** Every file named so far. */
  readonly references: Reference[] = [];
  /** The computer of each file that may not be read. */
  readonly #barred = new Map<string, string>();
  readonly #folder: string;
  readonly #host: Host;

  constructor(file: string, host: Host) {
    this.main = basename(file);
    this.#folder = dirname(resolve(file));
    this.#host = host;
  }

  /** Notes that a file is named at a place in another, and gives its name. Either kind of slash will do. */
  refer(kind: Reference["kind"], typed: string, at: Location): string {
    const path = resolve(this.#folder, dirname(at.file), typed.replaceAll("\\", "/"));
    const name = relative(this.#folder, path).split(sep).join("/");
    const host = otherHost(typed, this.#folder);
    const reference: Reference = { kind, typed, at, name, host };
    this.references.push(reference);
    if (host !== undefined && this.#host.mayContact?.(host, reference) === false) this.#barred.set(name, host);
    return name;
  }

  list(folder: string): readonly string[] {
    return this.#host.list(resolve(this.#folder, folder));
  }

  bytes(name: string, maxBytes: number): Read<Uint8Array> {
    const barred = this.#barred.get(name);
    if (barred !== undefined) return { problem: shareMessages.notAllowed(barred) };
    let result = this.#host.read(resolve(this.#folder, name), maxBytes);
    // Typed text is composed, but some systems store file names with their accents apart.
    if (result === "missing" && name !== name.normalize("NFD")) {
      result = this.#host.read(resolve(this.#folder, name.normalize("NFD")), maxBytes);
    }
    if (typeof result !== "string") return { value: result };
    const problems: Record<typeof result, Message> = {
      missing: messages.fileMissing(name),
      unreadable: messages.fileUnreadable(name),
      "too-large": messages.fileTooLarge(name, megabytes(maxBytes)),
    };
    return { problem: problems[result] };
  }

  text(name: string): Read<SourceFile> {
    const bytes = this.bytes(name, LIMITS.fileBytes);
    if ("problem" in bytes) return bytes;
    const text = decode(bytes.value);
    if (text === undefined) return this.#damaged(name, bytes.value);
    this.texts.set(name, text);
    return { value: { name, text } };
  }

  #damaged(name: string, bytes: Uint8Array): Read<never> {
    const { text, offset } = damageIn(bytes);
    const strays = text.split("\ufffd").length - 1;
    // More than this is no text with a pasted piece in it, but another kind of file.
    if (strays > text.length / 10) return { problem: messages.badEncoding(name) };
    this.texts.set(name, text);
    const problem = strays > 0 ? messages.strayByte() : messages.badEncoding(name);
    return { problem, at: locationIn({ name, text }, offset) };
  }
}
