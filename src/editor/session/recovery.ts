import { basename, dirname, join } from "node:path";
import { Refusal } from "../../base/diagnostics/diagnostic.js";
import { LIMITS } from "../../input/source/limits.js";
import { disk } from "../../run/io/disk.js";
import { hasEnded, newOwner, OWNER, thisUser } from "../../run/io/owner.js";
import { removeFile, replaceFile } from "../../run/io/replace-file.js";
import { within } from "../folder.js";
import type { Colleague } from "../protocol.js";

export interface Unsaved {
  /** The text that the changes were made to. */
  readonly base: string;
  readonly text: string;
}

/** One that 1.1.0 wrote has no owner in its name, and says nothing of its user. */
interface Note extends Unsaved {
  readonly user?: string;
  readonly computer?: string;
}

/** The notes of unsaved work beside a project. Each running editor has its own, and removes no one else's. */
export class Recovery {
  /** Whether there is unsaved work that could not be written down. */
  isFailing = false;
  readonly #file: string;
  readonly #me = thisUser();
  readonly #owner = newOwner();
  /** Notes whose work we have taken over. They go once ours holds it. */
  readonly #adopted = new Set<string>();
  #colleagues: readonly Colleague[] = [];

  constructor(file: string) {
    this.#file = file;
  }

  /** Who else has unsaved work in this project, as of the last `look`. */
  get colleagues(): readonly Colleague[] {
    return this.#colleagues;
  }

  /** Says whether the colleagues have changed. */
  look(): boolean {
    const before = this.#colleagues;
    this.#colleagues = this.#others().flatMap((id) => before.find((each) => each.id === id) ?? this.#colleague(id));
    return this.#colleagues.map(({ id }) => id).join("/") !== before.map(({ id }) => id).join("/");
  }

  /** What this user left unsaved on this computer, in an editor that has ended. */
  restore(): Unsaved | undefined {
    this.look();
    const left = this.#colleagues.findLast(({ id, isSameUser }) => isSameUser && (id === "" || hasEnded(id)));
    return left && this.adopt(left.id);
  }

  /** Takes over the user's own work from another window or computer. */
  adopt(id: string): Unsaved | undefined {
    const note = this.#colleagues.some((each) => each.id === id && each.isSameUser) ? this.#read(id) : undefined;
    if (note) this.#adopted.add(id);
    this.look();
    return note;
  }

  /** Writes down the unsaved work, or that there is none. Editing goes on in a folder that cannot be written. */
  keep(unsaved: Unsaved | undefined): void {
    try {
      const path = within(dirname(this.#file), this.#nameOf(this.#owner));
      if (unsaved)
        replaceFile(path, Buffer.from(JSON.stringify({ ...this.#me, ...unsaved })), { original: this.#file });
      else removeFile(path);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.isFailing = unsaved !== undefined;
      return;
    }
    this.isFailing = false;
    for (const id of this.#adopted) removeFile(join(dirname(this.#file), this.#nameOf(id)));
    this.#adopted.clear();
  }

  #nameOf(id: string): string {
    return `.pzsdoc-unsaved-${basename(this.#file)}${id && `.${id}`}.json`;
  }

  #others(): string[] {
    return disk.list(dirname(this.#file)).flatMap((name) => {
      const part = name.split(".").at(-2) ?? "";
      const id = OWNER.test(part) ? part : "";
      return name === this.#nameOf(id) && id !== this.#owner && !this.#adopted.has(id) ? [id] : [];
    });
  }

  #colleague(id: string): Colleague[] {
    const note = this.#read(id);
    if (!note) return [];
    const { user = this.#me.user, computer = this.#me.computer } = note;
    // Windows takes a user's name in any case.
    const isSameUser = String(user).toUpperCase() === this.#me.user.toUpperCase();
    return [{ id, user: String(user), computer: String(computer), isSameUser }];
  }

  #read(id: string): Note | undefined {
    try {
      const path = within(dirname(this.#file), this.#nameOf(id));
      const note = JSON.parse(String(disk.read(path, 8 * LIMITS.fileBytes)));
      return typeof note.base === "string" && typeof note.text === "string" ? note : undefined;
    } catch {
      return undefined;
    }
  }
}
