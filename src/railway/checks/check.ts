import type { Cure, Location, Shortfall, Statement, Text } from "../../base/diagnostics/diagnostic.js";
import { both } from "../../base/diagnostics/messages/say.js";
import type { Path } from "../../input/source/paths.js";
import { movementsOf } from "../calc/movements.js";
import type { Timed } from "../calc/reading.js";
import type { ApproachResult, CrossingResult, Movement, Results, RunResult, StateResults } from "../calc/results.js";
import type { Approach } from "../model/approach.js";
import { approachId } from "../model/approach.js";
import type { Crossing } from "../model/crossing.js";
import { routeTitle } from "../model/crossing.js";
import type { Project } from "../model/project.js";
import type { Railway } from "../model/railway.js";

/** What a finding concerns. */
export interface Subject {
  /** The same in every revision and language. */
  readonly id: string;
  /** Opens its messages. */
  readonly title?: Text;
  /** In the report's assessment, where that is not the title. */
  readonly label?: string;
  /** What a waiver's `for` may call it, besides its id. */
  readonly names: readonly string[];
}

/** A line of the report's assessment, in notation. */
export interface Comparison {
  /** In place of the check's title. */
  readonly title?: string;
  /** Follows the title. */
  readonly detail?: string;
  readonly requirement: string;
  /** Absent where an input is lacking, so that the requirement is not judged. */
  readonly value?: string;
}

/** What one test found about one thing. Without a fault, it passed. */
export interface Outcome {
  readonly subject: Subject;
  /** The one key or object of the subject that it concerns. */
  readonly about: string;
  /** Other names for that, by which a waiver may single it out. */
  readonly aliases?: readonly string[];
  /** The value to change. */
  readonly path: Path;
  /** Its place, where that is not in the project file. */
  readonly location?: Location;
  readonly fault?: Statement | false;
  readonly shortfall?: Shortfall;
  readonly cure?: Cure;
  readonly comparison?: Comparison;
}

/** An outcome whose subject its scope supplies. */
export type Observation = Omit<Outcome, "subject"> & { readonly subject?: Subject };

export interface StateContext extends StateResults {
  readonly project: Project;
}

export interface CrossingContext extends CrossingResult {
  readonly state: StateContext;
  readonly railway: Railway;
}

interface RunContext extends RunResult, Timed {
  readonly railway: Railway;
}

export type ApproachContext = RunContext & ApproachResult;

/** A test with its scope: it is run for each state, and says nothing about those that it does not apply to. */
export type Test = (state: StateContext, all: Results) => Outcome[];

const PROJECT: Subject = { id: "project", names: [] };

export function crossingSubject({ name, km }: Crossing): Subject {
  return { id: name, title: both(() => name), names: [km] };
}

export function runSubject(crossing: Crossing, route: Pick<Approach, "direction" | "track" | "via">): Subject {
  const title = both((language) => `${crossing.name}, ${routeTitle(crossing, route)[language]}`);
  return { id: `${crossing.name} ${approachId(route)}`, title, names: [crossing.name, crossing.km] };
}

export function objectSubject(name: string): Subject {
  return { id: name, title: both(() => name), names: [] };
}

export function alsoNamed(subject: Subject, name: string): Subject {
  return { ...subject, names: [...subject.names, name] };
}

function of(subject: Subject, observations: readonly Observation[]): Outcome[] {
  return observations.map((each) => ({ ...each, subject: each.subject ?? subject }));
}

/** Once, on the project as written. */
export function once(test: (project: Project, results: Results) => Observation[]): Test {
  return ({ project, railway }, all) => (railway.stage ? [] : of(PROJECT, test(project, all)));
}

export function eachState(test: (state: StateContext, all: Results) => Observation[]): Test {
  return (state, all) => of(PROJECT, test(state, all));
}

export function eachCrossing(test: (crossing: CrossingContext) => Observation[]): Test {
  return (state) =>
    state.crossings.flatMap((each) =>
      of(crossingSubject(each.crossing), test({ ...each, state, railway: state.railway })),
    );
}

export function eachApproach(test: (approach: ApproachContext) => Observation[]): Test {
  return eachCrossing(({ crossing, values: { tL }, approaches, railway }) =>
    approaches.flatMap((each) =>
      of(runSubject(crossing, each.approach), test({ ...each, crossing, tL, railway, line: railway.line })),
    ),
  );
}

/** What a named route finds stands. Any other movement adds only the faults that have not been stated yet. */
export function eachMovement(test: (crossing: CrossingContext, movement: Movement) => Observation[]): Test {
  return eachCrossing((context) => {
    const stated = new Set<string>();
    return movementsOf(context).flatMap((movement) =>
      of(runSubject(context.crossing, movement), test(context, movement)).filter(({ about, fault }) => {
        const key = JSON.stringify([movement.direction, about, fault]);
        const isNew = !stated.has(key);
        stated.add(key);
        return movement.result?.approach.isFound === false || (fault && isNew);
      }),
    );
  });
}

export function eachRun(test: (run: RunContext) => Observation[]): Test {
  return eachMovement(({ crossing, values: { tL }, railway }, { result }) =>
    result ? test({ ...result, crossing, tL, railway, line: railway.line }) : [],
  );
}
