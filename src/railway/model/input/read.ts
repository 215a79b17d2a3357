import type { Km } from "../../../base/czech/km.js";
import type { Diagnostic, Location } from "../../../base/diagnostics/diagnostic.js";
import { error, Refusal, warning } from "../../../base/diagnostics/diagnostic.js";
import { reachFaults } from "../../../base/diagnostics/messages/reach.js";
import { inStage } from "../../../base/diagnostics/messages/subjects.js";
import { projectFile } from "../../../input/schema/index.js";
import type { CrossingInput, Input } from "../../../input/schema/input.js";
import type { Leaf } from "../../../input/schema/leaves.js";
import { leavesOf, mapLeaves } from "../../../input/schema/leaves.js";
import { resolveNames } from "../../../input/schema/names.js";
import { readValues } from "../../../input/schema/read.js";
import type { Problem } from "../../../input/schema/validate.js";
import { schemaProblems } from "../../../input/schema/validate.js";
import { readWithExtends } from "../../../input/source/extend.js";
import type { SourceFile } from "../../../input/source/files.js";
import { ProjectFiles } from "../../../input/source/files.js";
import type { Host } from "../../../input/source/host.js";
import type { Path } from "../../../input/source/paths.js";
import { isWithin, parentPath } from "../../../input/source/paths.js";
import type { Reference } from "../../../input/source/reach.js";
import type { Image } from "../../../paper/content/image.js";
import { formulasOf } from "../formulas.js";
import { Chainage } from "../track/chainage.js";
import { Network } from "../track/network.js";
import type { Survey } from "./assets.js";
import { loadImages, loadSurveys, loadTemplates } from "./assets.js";
import { untruths } from "./contradictions.js";
import { withTracks } from "./crossed.js";
import { chainageOf, curveProblems, kmProblems } from "./kms.js";
import { crossingProblems, layoutProblems, loadProblems, reportProblems, stageProblems } from "./needs.js";
import type { Gathered } from "./parts.js";
import { gathered, partProblems, redirected } from "./parts.js";
import type { State } from "./states.js";
import { finalState, stageState, withDefaults } from "./states.js";

/** A project file in which nothing is missing or contradictory. */
export interface Accepted {
  /** The project file's name. */
  readonly file: string;
  readonly input: Input;
  readonly leaves: readonly Leaf[];
  readonly final: State;
  readonly stages: readonly State[];
  readonly moves: Gathered["moves"];
  /** The project file, then the files it extends. */
  readonly sources: readonly SourceFile[];
  /** The office's own templates, by the name of the template each replaces. */
  readonly templates: ReadonlyMap<string, SourceFile>;
  /** Pictures by the path of the value that names them. */
  readonly images: ReadonlyMap<Path, Image>;
  readonly surveys: ReadonlyMap<Path, Survey>;
  /** Every file that the project names, with the place that names it. */
  readonly references: readonly Reference[];
  /** Every km as it was typed, with the post it counts from. */
  readonly typedKms: ReadonlyMap<Path, Km>;
  /** What it lacks and was allowed to. */
  readonly lacking: readonly Problem[];
  /** The place of a value or, if it is absent, of the nearest value around it. */
  locate(path: Path): Location;
}

function stateProblems(state: State): Problem[] {
  return state.input.crossings
    .flatMap((crossing, index) => crossingProblems(state, crossing, index))
    .map(({ path, message }) => ({ path: state.origin(path), message }));
}

/** What a stage merely inherits is said once, and what it causes is said with its name. */
function unmetNeeds(final: State, stages: readonly State[]): Problem[] {
  const own = stateProblems(final);
  const isInherited = ({ path, message }: Problem): boolean =>
    own.some((each) => each.path === path && each.message.text.cs === message.text.cs);
  const ofStage = (state: State): Problem[] =>
    stateProblems(state)
      .filter((problem) => !isInherited(problem))
      .map(({ path, message }) => ({ path, message: inStage(message, state.stage?.name ?? "") }));
  return [...own, ...stages.flatMap(ofStage)];
}

/** With errors elsewhere in the file, the parts that have their shape still say what they lack. */
function problemsOfSoundParts(input: Input, faulty: readonly Path[]): Problem[] {
  const isSound = (path: Path): boolean => !faulty.some((each) => isWithin(each, path) || isWithin(path, each));
  const hasShape = (path: Path): boolean => !faulty.some((each) => isWithin(path, each) || parentPath(each) === path);
  const usable =
    ["line.tracks", "line.trackEnds", "sidings", "turnouts", "defaults"].every(isSound) &&
    ["signals", "detectors"].every(hasShape);
  const crossings = usable && !faulty.includes("crossings") ? input.crossings : [];
  const ofCrossing = (crossing: CrossingInput, index: number): Problem[] => {
    const at = `crossings.${index}`;
    const broken = faulty.some(
      (each) => isWithin(each, at) && /(\.\d+|\.road|\.approaches|\.loads|\.barriers|\.via)$/.test(each),
    );
    if (broken) return [];
    // An angle that was refused must not also ask for the dimensions that it would need.
    const isAngleSound = isSound(`${at}.angle`) && isSound(`${at}.boomAngles`);
    // Nor can what was refused say where the crossing lies, or what its posts give.
    const isPlaced = ["km", "actualKm"].every((key) => isSound(`${at}.${key}`));
    const isSurveyed = ["posts", "road", "dimensions", "trackSpacing"].every((key) => isSound(`${at}.${key}`));
    if ((!isPlaced && (input.sidings || input.line.trackEnds)) || !isSound(`${at}.tracks`)) return [];
    const sound = {
      ...crossing,
      ...(!isAngleSound && { angle: 90, boomAngles: undefined }),
      ...(!isPlaced && { km: crossing.km ?? "0.000", actualKm: "0.000" }),
      ...(!isSurveyed && { posts: undefined }),
    };
    const chainage = new Chainage();
    const network = new Network(input, chainage);
    const filled = withTracks(network, chainage, withDefaults(input, sound));
    const laid = { input: { ...input, crossings: input.crossings.with(index, filled) }, chainage, network };
    const isOpen = ({ path }: Problem): boolean =>
      !isSurveyed && crossing.posts !== undefined && /\.d[239]$/.test(path);
    return crossingProblems(laid, filled, index).filter((problem) => !isOpen(problem));
  };
  return [...crossings.flatMap(ofCrossing), ...(isSound("report") ? reportProblems(input) : [])].filter(({ path }) =>
    isSound(path),
  );
}

function assemble(files: ProjectFiles, mayLack: (problem: Problem) => boolean): Accepted {
  const lacking: Problem[] = [];
  const strictly = (problems: readonly Problem[]): Problem[] => {
    lacking.push(...problems.filter(mayLack));
    return problems.filter((problem) => !mayLack(problem));
  };
  const values = readWithExtends(files, readValues);
  let moves: Gathered["moves"] = new Map();
  const locate = (path: Path): Location =>
    values.locations.get(redirected(moves, path)) ??
    (path === "" ? { file: files.main, line: 1, column: 1 } : locate(parentPath(path)));
  const located = (problems: readonly Problem[]): Diagnostic[] =>
    problems.map(({ path, message }) => ({ ...error(message, locate(path)), path: redirected(moves, path) }));

  const invalid = strictly(schemaProblems(values.tree, values.faulty));
  const faulty = new Set([...values.faulty, ...invalid.map(({ path }) => path)]);
  const { tree, kms, problems: unresolved } = resolveNames(values.tree, faulty);
  const leaves = leavesOf(tree, projectFile);
  const images = loadImages(files, leaves, locate);
  const surveys = loadSurveys(files, leaves, locate);
  const templates = loadTemplates(files, values.sources);
  const { chainage, problems: irregular } = chainageOf(tree);
  const errors = [
    ...values.errors,
    ...located([...invalid, ...strictly(unresolved), ...irregular, ...kmProblems(chainage, kms)]),
    ...located(formulasOf(tree as Input, [...faulty]).problems),
    ...images.errors,
    ...surveys.errors,
    ...templates.errors,
  ];
  const typed = tree as Input;
  if (errors.length > 0) {
    const reported = [...faulty, ...unresolved.map(({ path }) => path)];
    throw new Refusal([...errors, ...located(strictly(problemsOfSoundParts(typed, reported)))]);
  }

  const plain = mapLeaves(typed, projectFile, ({ path, value }) =>
    kms.has(path) ? chainage.plain(String(value)) : value,
  );
  const { input, moves: gatheredMoves } = gathered(plain);
  moves = gatheredMoves;
  const settled = finalState(input, chainage);
  const final = { ...settled, origin: (path: Path): Path => redirected(moves, settled.origin(path)) };
  const stages = (input.stages ?? []).map((stage, index) => stageState(final, stage, index));
  const unmet = strictly(unmetNeeds(final, stages));
  const contradictions = [
    ...layoutProblems(final),
    ...curveProblems(final),
    ...loadProblems(input.designRules?.loads, "designRules.loads"),
    ...[stageProblems, reportProblems, partProblems, untruths].flatMap((find) => find(final.input)),
  ];
  if (unmet.length + contradictions.length > 0) throw new Refusal(located([...unmet, ...contradictions]));

  const { sources } = values;
  const moved = [...moves].map(([now, before]) => [before, now] as const);
  return {
    file: files.main,
    input,
    leaves,
    final,
    stages,
    sources,
    templates: templates.found,
    moves,
    images: new Map([...images.found].map(([path, image]) => [redirected(moved, path), image])),
    surveys: surveys.found,
    references: files.references,
    typedKms: kms,
    lacking,
    locate,
  };
}

/** Reads and validates a project file, or throws a `Refusal` with everything that is wrong with it. */
export function readInput(file: string, host: Host, mayLack: (problem: Problem) => boolean = () => false): Accepted {
  const files = new ProjectFiles(file, host);
  try {
    return assemble(files, mayLack);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    // No check runs on a refused project, but the other computer has been asked all the same.
    const shares = files.references.flatMap(({ typed, host, at }) =>
      host === undefined ? [] : [warning({ code: "network-share", ...reachFaults.networkShare(typed, host) }, at)],
    );
    throw new Refusal([...thrown.diagnostics, ...shares], files.texts);
  }
}
