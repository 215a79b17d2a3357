import { merge } from "../../input/source/edit/merge.js";

const MAX_STEPS = 200;

/** A text with its earlier and later states. */
export class History {
  #past: string[] = [];
  #future: string[] = [];
  #gesture?: { readonly id: string; readonly from: string; readonly future: string[] };
  #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  get text(): string {
    return this.#text;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /**
   * Changes the text. Within a gesture, `change` starts again from the text before the gesture: what a half-typed
   * value did to the file, such as removing a key or renaming a reference, leaves no trace.
   */
  change(change: (text: string) => string, id?: string): void {
    const open = id !== undefined && this.#gesture?.id === id ? this.#gesture : undefined;
    const { from, future } = open ?? { from: this.#text, future: this.#future };
    const next = change(from);
    if (from !== this.#text) this.#past.pop();
    if (next !== from) this.#past = [...this.#past.slice(-MAX_STEPS), from];
    this.#future = next === from ? future : [];
    this.#gesture = id === undefined ? undefined : { id, from, future };
    this.#text = next;
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  undo(): void {
    this.#step(this.#past, this.#future);
  }

  redo(): void {
    this.#step(this.#future, this.#past);
  }

  /** Carries someone else's change into every state, so that undoing one's own work does not undo theirs. */
  takeIn(base: string, theirs: string): void {
    const carried = (states: readonly string[]): string[] => {
      const merged = states.map((state) => merge(base, state, theirs));
      return merged.slice(merged.findLastIndex(({ clashes }) => clashes.length > 0) + 1).map(({ text }) => text);
    };
    [this.#past, this.#future] = [carried(this.#past), carried(this.#future)];
    this.#text = merge(base, this.#text, theirs).text;
    this.endGesture();
  }

  #step(from: string[], to: string[]): void {
    const next = from.pop();
    if (next === undefined) return;
    to.push(this.#text);
    this.#text = next;
    this.endGesture();
  }
}
