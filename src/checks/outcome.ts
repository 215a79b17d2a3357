import type { Site } from "../calc/approach.js";
import type { ApproachResult, CrossingResult, StateResults } from "../calc/results.js";
import type { Location, Message, Text } from "../diagnostics/diagnostic.js";
import { approachSubject } from "../diagnostics/messages/index.js";
import { crossingName, tracksOf } from "../model/lookup.js";
import type { Project } from "../model/types.js";
import type { Direction } from "../schema/keys/common.js";
import type { Path } from "../source/paths.js";

/** A row of the report's assessment. `requirement` and `value` are in notation. */
export interface Comparison {
  readonly check: string;
  readonly subject: string;
  readonly requirement: string;
  readonly value: string;
}

/** What one rule found about one thing. Without a message, it passed. */
export interface Outcome {
  /** The value to change. */
  readonly path: Path;
  /** Its place, where that is not in the project file. */
  readonly location?: Location;
  readonly message?: Message | false;
  readonly comparison?: Comparison;
  /** The names by which a waiver may single it out. */
  readonly about?: readonly string[];
}

/** Runs on the final state and on every stage. */
export type StateRule = (results: StateResults) => Outcome[];
/** Runs once, on the project as written. */
export type ProjectRule = (project: Project, final: StateResults) => Outcome[];

export interface CrossingContext extends CrossingResult {
  readonly results: StateResults;
  readonly name: string;
}

export interface ApproachContext extends ApproachResult {
  readonly results: StateResults;
  readonly site: Site;
  readonly of: CrossingResult;
  readonly subject: Text;
}

export function subjectOf(
  { state }: StateResults,
  { crossing }: CrossingResult,
  direction: Direction,
  track: string,
): Text {
  return approachSubject(crossingName(crossing), direction, tracksOf(state.data).length > 1 ? track : undefined);
}

export function eachCrossing(rule: (crossing: CrossingContext) => Outcome[]): StateRule {
  return (results) =>
    results.crossings.flatMap((each) => {
      const name = crossingName(each.crossing);
      return rule({ ...each, results, name }).map((outcome) => ({
        ...outcome,
        about: [name, each.crossing.km, ...(outcome.about ?? [])],
      }));
    });
}

export function eachApproach(rule: (approach: ApproachContext) => Outcome[]): StateRule {
  return eachCrossing((of) =>
    of.approaches.flatMap((each) => {
      const { results } = of;
      const subject = subjectOf(results, of, each.approach.direction, each.track);
      return rule({ ...each, results, of, site: { ...of, state: results.state }, subject });
    }),
  );
}

/** The item for which a measure is least. */
export function least<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );
}
