import type { Message } from "../../base/diagnostics/diagnostic.js";
import type { PROPOSED } from "../../base/diagnostics/messages/proposal.js";
import { named } from "../../base/lists.js";
import type { Input } from "../../input/schema/input.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Path, Tree } from "../../input/source/paths.js";
import { childPath, overlay, parentPath, valueAt } from "../../input/source/paths.js";
import { calculate } from "../calc/index.js";
import { workFormulas } from "../calc/office.js";
import type { Results } from "../calc/results.js";
import { surveyedAlignment } from "../model/ground/ground.js";
import { sectionEndsOf } from "../model/input/lookup.js";
import type { Accepted } from "../model/input/read.js";
import type { State } from "../model/input/states.js";
import { finalState, stageState } from "../model/input/states.js";
import type { Project } from "../model/project.js";
import type { Railway } from "../model/railway.js";
import { railwayOf } from "../model/railway.js";
import type { Course } from "../model/track/curves.js";
import { withFormulas } from "../model/with-formulas.js";

/** A part of the proposal, which is accepted or declined whole. */
export interface Topic {
  readonly kind: keyof typeof PROPOSED;
  readonly crossing?: string;
}

export function idOf({ kind, crossing }: Topic): string {
  return crossing === undefined ? kind : `${crossing}/${kind}`;
}

/** What a file may lack, because it can be proposed. */
export function isProposable({ path, message: { code } }: Problem): boolean {
  const lacking = /^crossings\.\d+\.(dimensions\.d[239]|battery\.(capacity|loads))$/;
  const deleted =
    /^(crossings\.\d+\.approaches\.\d+\.(start|signal)|sections\.\d+\.(from|to|ends\.\d+)|protocols\..*\.signal)$/;
  return code === "missing-key" ? lacking.test(path) : code === "unknown-name" && deleted.test(path);
}

/** A project's data while the proposal adds to it. The model and the calculation are made from it when asked for. */
export class Draft {
  readonly input: Input;
  /** The outermost paths that were added. */
  readonly added = new Map<Path, Topic>();
  /** The names that approaches still give to starts and signals that were deleted, by their paths. */
  readonly orphans = new Map<Path, string>();
  readonly obstacles: Problem[] = [];
  /** Grows with every change. */
  version = 0;
  readonly #accepted: Accepted;
  readonly #declined: readonly string[];
  readonly #surveyed?: Course;
  #built?: Pick<Project, "final" | "stages">;
  #results?: Results;

  constructor(accepted: Accepted, declined: readonly string[]) {
    this.input = structuredClone(accepted.input);
    this.#accepted = accepted;
    this.#declined = declined;
    const alignment = surveyedAlignment(accepted.final, accepted.surveys);
    this.#surveyed = alignment && !("message" in alignment) ? alignment.at.bind(alignment) : undefined;
    for (const { path } of accepted.lacking.filter((each) => each.path.includes(".approaches."))) {
      this.orphans.set(path, String(valueAt(this.input, path)));
      this.#write(path, undefined);
    }
  }

  /** The paths of what the file must have, and lacks. */
  get lacking(): Path[] {
    return this.#accepted.lacking.map(({ path }) => path);
  }

  get state(): State {
    const { input } = this;
    const crossings = input.crossings.map((each) =>
      each.battery ? overlay({ ...each, battery: { capacity: 1, loads: [] } }, each) : each,
    );
    const sections = input.sections?.filter((each) => this.unknownEnds(each).length === 0);
    return finalState({ ...input, crossings, sections }, this.#accepted.final.chainage);
  }

  get railways(): Pick<Project, "final" | "stages"> {
    if (this.#built) return this.#built;
    const { state } = this;
    const built = (of: State, final?: Railway): Railway => {
      const build = (each: State): Railway => railwayOf(each, this.#surveyed, final);
      const made = withFormulas(of, build, workFormulas);
      // What is wrong with a formula is said when the result is read.
      return Array.isArray(made) ? build(of) : made;
    };
    const final = built(state);
    const stages = (this.input.stages ?? []).map((stage, index) => built(stageState(state, stage, index), final));
    this.#built = { final, stages };
    return this.#built;
  }

  get results(): Results {
    this.#results ??= calculate(this.railways);
    return this.#results;
  }

  unknownEnds(section: NonNullable<Input["sections"]>[number]): string[] {
    return sectionEndsOf(section)
      .map(({ typed }) => typed)
      .filter((typed) => !named(this.input.detectors, typed) && parseKm(typed) === undefined);
  }

  wants(topic: Topic): boolean {
    return !this.#declined.includes(idOf(topic));
  }

  /** Whether the designer has left a value to the proposal. */
  isOpen(path: Path): boolean {
    return valueAt(this.input, path) === undefined || this.#isAdded(path);
  }

  /** Sets a value, unless the designer has stated one. */
  put(topic: Topic, path: Path, value: unknown): void {
    if (value === valueAt(this.input, path) || !this.isOpen(path)) return;
    const parent = parentPath(path);
    if (valueAt(this.input, parent) === undefined) this.put(topic, parent, {});
    if (!this.#isAdded(path) && !this.orphans.has(path)) this.added.set(path, topic);
    this.#write(path, value);
  }

  /** Adds an item to a list, and returns its path. */
  append(topic: Topic, list: Path, item: object): Path {
    const items = (valueAt(this.input, list) ?? []) as readonly unknown[];
    const path = childPath(list, items.length);
    if (!this.#isAdded(list)) this.added.set(path, topic);
    this.#write(list, [...items, item]);
    return path;
  }

  obstruct(path: Path, message: Message): void {
    this.obstacles.push({ path, message });
  }

  #isAdded(path: Path): boolean {
    return path !== "" && (this.added.has(path) || this.orphans.has(path) || this.#isAdded(parentPath(path)));
  }

  #write(path: Path, value: unknown): void {
    (valueAt(this.input, parentPath(path)) as Tree)[path.slice(path.lastIndexOf(".") + 1)] = value;
    this.version++;
    this.#built = undefined;
    this.#results = undefined;
  }
}

/** The first names of a series that nothing has yet. */
export function freeName(
  taken: readonly { readonly name: string }[] | undefined,
  nameOf: (index: number) => string,
): string {
  const names = new Set(taken?.map(({ name }) => name));
  let index = 1;
  while (names.has(nameOf(index))) index++;
  return nameOf(index);
}
