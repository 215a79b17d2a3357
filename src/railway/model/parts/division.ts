import type { Input, ItemOf } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { parentPath } from "../../../input/source/paths.js";
import type { Cabling } from "../cables/cabling.js";
import { crossingCalled } from "../input/parts.js";
import type { Railway } from "../railway.js";
import { needsOf } from "./needs.js";

/** One PS of a contract. */
export interface Part extends Pick<ItemOf<Input["parts"]>, "id" | "name" | "report"> {
  /** The paths of its crossings. */
  readonly crossings: readonly Path[];
}

/** The parts that need something. The first supplies it, and the others cite it. */
export type Needing = readonly [Part, ...Part[]];

/** Tells which parts need the thing at any path. */
export class Division {
  readonly parts: Needing;
  readonly #needing = new Map<Path, readonly Part[]>();

  /** `gathered` says which part an entry of a common list was written in. */
  constructor(states: readonly [Railway, ...Railway[]], cabling: Cabling, gathered: ReadonlyMap<Path, Path>) {
    const [{ facts, crossings }] = states;
    const parts = (facts.parts ?? []).map(({ id, name, report, crossings: listed }) => ({
      id,
      name,
      report,
      crossings: listed.map((typed) => `crossings.${crossingCalled(facts, typed)}`),
    }));
    this.parts = parts as unknown as Needing;
    for (const [path, needing] of needsOf(states, cabling)) {
      // A house stays with the crossing that describes it, wherever those that it feeds are listed.
      const home = parts.filter((part) => part.crossings.includes(parentPath(path)));
      const others = parts.filter(
        (part) => !home.includes(part) && needing.some((each) => part.crossings.includes(each)),
      );
      this.#needing.set(path, [...home, ...others]);
    }
    for (const part of parts) for (const path of part.crossings) this.#needing.set(path, [part]);
    for (const [index, { id, after }] of (facts.report?.sections ?? []).entries()) {
      const crossing = crossings.find(({ name }) => (after ?? id).endsWith(` ${name}`));
      if (crossing) this.#needing.set(`report.sections.${index}`, this.at(crossing.path) ?? []);
    }
    for (const [path, source] of gathered) {
      const own = parts.filter((_, index) => source.startsWith(`parts.${index}.`));
      this.#needing.set(path, own).set(source, own);
    }
    for (const [index, part] of parts.entries()) this.#needing.set(`parts.${index}`, [part]);
  }

  /** Nothing for what is common to the whole job, and for what merely stands by the line. */
  at(path: Path): Needing | undefined {
    return path === "" ? undefined : ((this.#needing.get(path) as Needing | undefined) ?? this.at(parentPath(path)));
  }

  /** By the first path that tells. What none tells of, all need. */
  of(paths: readonly Path[]): Needing {
    return this.at(paths.find((path) => this.at(path)) ?? "") ?? this.parts;
  }

  /** Of what several things need together, as cables do their trench. */
  ofAll(things: readonly { readonly path: Path }[]): Needing {
    if (things.length === 1) return this.of(things.map(({ path }) => path));
    const needing = new Set(things.flatMap(({ path }) => this.of([path])));
    return this.parts.filter((part) => needing.has(part)) as unknown as Needing;
  }
}
