import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { isCured } from "../../railway/checks/cures.js";
import type { Design } from "../../railway/checks/design.js";
import type { Change } from "../protocol.js";
import { cureOf } from "./findings.js";

/** The cures of one design. Each is made on a copy of the text, and is offered only once it has worked there. */
export class Cures {
  readonly #design: Design;
  readonly #changed: (change: Change) => Design | undefined;
  readonly #candidates: readonly Diagnostic[];
  readonly #proven = new Map<Diagnostic, Change>();
  #tried = 0;

  /** `changed` gives the design that a change leads to, or nothing if that is refused. */
  constructor(design: Design, changed: (change: Change) => Design | undefined) {
    this.#design = design;
    this.#changed = changed;
    this.#candidates = design.review.findings.filter(({ cure }) => cure);
  }

  of(finding: Diagnostic): Change | undefined {
    return this.#proven.get(finding);
  }

  /** Makes sure that so many have been tried. */
  tryFirst(count: number): void {
    for (const finding of this.#candidates.slice(this.#tried, count)) {
      this.#tried++;
      const change = cureOf(finding);
      if (change && this.#works(finding, change)) this.#proven.set(finding, change);
    }
  }

  /** Tries the rest one at a time, so that requests are answered in between. Says whether any of them worked. */
  async tryRest(isCurrent: () => boolean): Promise<boolean> {
    const before = this.#proven.size;
    while (this.#tried < this.#candidates.length && isCurrent()) {
      this.tryFirst(this.#tried + 1);
      await new Promise((resolve) => setTimeout(resolve).unref());
    }
    return this.#proven.size > before;
  }

  #works(finding: Diagnostic, change: Change): boolean {
    try {
      const after = this.#changed(change);
      return after !== undefined && isCured(finding, this.#design, after);
    } catch {
      // The text cannot be changed like that, so the button would only fail.
      return false;
    }
  }
}
