import { basename, dirname, relative, resolve, sep } from "node:path";
import type { Message } from "../diagnostics/diagnostic.js";
import { messages } from "../diagnostics/messages/index.js";
import { decode } from "./decode.js";
import type { Host } from "./host.js";
import { LIMITS, megabytes } from "./limits.js";

export interface SourceFile {
  /** Relative to the project file's folder, with forward slashes. */
  readonly name: string;
  readonly text: string;
}

export type Read<T> = { readonly value: T } | { readonly problem: Message };

/** A project's files, named relative to its folder so that nothing depends on where that lies. */
export class ProjectFiles {
  readonly main: string;
  /** Every text read so far, for code frames. */
  readonly texts = new Map<string, string>();
  readonly #folder: string;
  readonly #host: Host;

  constructor(file: string, host: Host) {
    this.main = basename(file);
    this.#folder = dirname(resolve(file));
    this.#host = host;
  }

  /** The name of a file as typed in another one. Either kind of slash will do. */
  nameOf(typed: string, from: string): string {
    const path = resolve(this.#folder, dirname(from), typed.replaceAll("\\", "/"));
    return relative(this.#folder, path).split(sep).join("/");
  }

  list(folder: string): readonly string[] {
    return this.#host.list(resolve(this.#folder, folder));
  }

  bytes(name: string, maxBytes: number): Read<Uint8Array> {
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
    if (text === undefined) return { problem: messages.badEncoding(name) };
    this.texts.set(name, text);
    return { value: { name, text } };
  }
}
