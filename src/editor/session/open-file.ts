import { basename, dirname } from "node:path";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { cleanText } from "../../input/source/decode.js";
import { type Stored, storedOf } from "../../input/source/edit/encoding.js";
import { type Clash, merge } from "../../input/source/edit/merge.js";
import { rewrite } from "../../input/source/edit/rewrite.js";
import { ProjectFiles } from "../../input/source/files.js";
import { LIMITS } from "../../input/source/limits.js";
import { disk } from "../../run/io/disk.js";
import { replaceFile } from "../../run/io/replace-file.js";
import { within } from "../folder.js";
import { History } from "./history.js";
import { Recovery, type Unsaved } from "./recovery.js";

/** A project file with its unsaved changes, and with whatever happens to it on disk meanwhile. */
export class OpenFile {
  readonly path: string;
  readonly history: History;
  readonly recovery: Recovery;
  isRestored = false;
  /** The bytes last seen on disk; nothing once the file has gone. */
  #bytes?: Uint8Array;
  /** As its user left it. Every save starts from this, so that undoing brings back the very same bytes. */
  #stored: Stored;
  #onDisk: string;
  /** The text on disk that the unsaved changes were made to. It differs from `#onDisk` only in a conflict. */
  #base: string;

  constructor(path: string) {
    const read = new ProjectFiles(path, disk).bytes(basename(path), LIMITS.fileBytes);
    if ("problem" in read) refuse(read.problem);
    this.path = path;
    this.#bytes = read.value;
    this.#stored = storedOf(read.value);
    this.#onDisk = cleanText(this.#stored.raw);
    this.recovery = new Recovery(path);
    const unsaved = this.recovery.restore();
    this.#base = unsaved?.base ?? this.#onDisk;
    this.history = new History(this.#base);
    this.history.change((text) => unsaved?.text ?? text);
    this.#settle();
    this.isRestored = this.isDirty;
  }

  get isDirty(): boolean {
    return this.#bytes === undefined || this.history.text !== this.#onDisk;
  }

  get clashes(): readonly Clash[] {
    return this.#base === this.#onDisk ? [] : merge(this.#base, this.history.text, this.#onDisk).clashes;
  }

  readonly fits = (character: string): boolean => this.#stored.fits(character);

  /** What the file would hold if it were saved now. */
  get bytes(): Uint8Array {
    return this.#misfit() ? Buffer.from(this.history.text) : rewrite(this.#stored, this.history.text);
  }

  /** Takes in a change on disk where it does not clash. Says whether there was one. */
  sync(): boolean {
    const read = disk.read(this.path, LIMITS.fileBytes);
    const before = this.#bytes;
    if (read === "missing") this.#bytes = undefined;
    if (typeof read !== "string" && this.#isNew(read)) {
      this.#bytes = read;
      this.#stored = storedOf(read);
      this.#onDisk = cleanText(this.#stored.raw);
    }
    this.#settle();
    return this.#bytes !== before;
  }

  /** Takes a whole new text. One that was typed over an older state is treated as unsaved work from that state. */
  retype({ base, text }: Unsaved, gesture?: string): void {
    const isCurrent = base === this.history.text;
    const merged = isCurrent ? { text, clashes: [] } : merge(base, text, this.history.text);
    this.history.change(() => (merged.clashes.length > 0 ? text : merged.text), isCurrent ? gesture : undefined);
    if (merged.clashes.length > 0) this.#base = base;
  }

  /** Ends a conflict. Changes that do not clash are kept from both sides, and the other choice is one undo away. */
  resolve(winner: keyof Clash): void {
    const theirs = merge(this.#base, this.#onDisk, this.history.text).text;
    this.history.takeIn(this.#base, this.#onDisk);
    this.#base = this.#onDisk;
    const mine = this.history.text;
    for (const text of winner === "mine" ? [theirs, mine] : [theirs]) this.history.change(() => text);
  }

  discard(): void {
    this.history.change(() => this.#onDisk);
    this.#base = this.#onDisk;
  }

  save(asUtf8 = false): void {
    this.sync();
    this.history.endGesture();
    if (this.clashes.length > 0) refuse(editorMessages.conflict(basename(this.path)));
    if (!this.isDirty) return;
    const present = disk.read(this.path, LIMITS.fileBytes);
    if (present === "too-large" || present === "unreadable") refuse(messages.fileUnreadable(basename(this.path)));
    if (asUtf8) this.#stored = storedOf(Buffer.from(this.#stored.raw));
    const misfit = this.#misfit();
    const { bytes } = this;
    if (misfit) refuse(editorMessages.notInEncoding(misfit));
    if (bytes.length > LIMITS.fileBytes) refuse(editorMessages.requestTooLarge("2 MB"));
    const approve = (found: Uint8Array): void => {
      if (this.#isNew(found)) refuse(editorMessages.changedWhileSaving(basename(this.path)));
    };
    replaceFile(within(dirname(this.path), basename(this.path)), bytes, { approve });
    this.#bytes = bytes;
    this.#onDisk = this.#base = this.history.text;
  }

  keepUnsaved(): void {
    const { text } = this.history;
    this.isRestored &&= this.isDirty;
    this.recovery.keep(text === this.#onDisk ? undefined : { base: this.#base, text });
  }

  /** Some programs empty a file before they write it. */
  #isNew(found: Uint8Array): boolean {
    return found.length > 0 && !(this.#bytes && Buffer.compare(this.#bytes, found) === 0);
  }

  #misfit(): string | undefined {
    return [...new Set(this.history.text)].find((character) => !this.fits(character));
  }

  #settle(): void {
    if (this.#base === this.#onDisk || this.clashes.length > 0) return;
    this.history.takeIn(this.#base, this.#onDisk);
    this.#base = this.#onDisk;
  }
}
