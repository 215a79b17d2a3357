import { type Diagnostic, error, type Location, Refusal } from "../diagnostics/diagnostic.js";
import { inStage } from "../diagnostics/messages/index.js";
import { projectFile } from "../schema/index.js";
import type { Crossing, ProjectData } from "../schema/input.js";
import { leavesOf, mapLeaves } from "../schema/leaves.js";
import { kmProblems, resolveNames } from "../schema/names.js";
import { readValues } from "../schema/read.js";
import { type Problem, schemaProblems } from "../schema/validate.js";
import { readWithExtends } from "../source/extend.js";
import { ProjectFiles } from "../source/files.js";
import type { Host } from "../source/host.js";
import type { Path } from "../source/paths.js";
import { isWithin, parentPath } from "../source/paths.js";
import { loadImages, loadTemplates } from "./assets.js";
import { untruths } from "./contradictions.js";
import { crossingProblems, reportProblems, stageProblems } from "./needs.js";
import { numberProblems } from "./register.js";
import { finalState, stageState, withDefaults } from "./states.js";
import { Chainage } from "./track/chainage.js";
import type { Project, State } from "./types.js";
import { waiverProblems } from "./waivers.js";

function stateProblems(state: State): Problem[] {
  return state.data.crossings
    .flatMap((crossing, index) => crossingProblems(state.data, crossing, index))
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
function problemsOfSoundParts(data: ProjectData, faulty: readonly Path[]): Problem[] {
  const isSound = (path: Path): boolean => !faulty.some((each) => isWithin(each, path) || isWithin(path, each));
  const hasShape = (path: Path): boolean => !faulty.some((each) => isWithin(path, each) || parentPath(each) === path);
  const usable = isSound("line.tracks") && isSound("defaults") && ["signals", "detectors"].every(hasShape);
  const crossings = usable && !faulty.includes("crossings") ? data.crossings : [];
  const ofCrossing = (crossing: Crossing, index: number): Problem[] => {
    const at = `crossings.${index}`;
    const broken = faulty.some(
      (each) => isWithin(each, at) && /(\.\d+|\.road|\.approaches|\.loads|\.barriers)$/.test(each),
    );
    if (broken) return [];
    // An angle that was refused must not also ask for the dimensions that it would need.
    const isAngleSound = isSound(`${at}.angle`) && isSound(`${at}.boomAngles`);
    const filled = withDefaults(data, isAngleSound ? crossing : { ...crossing, angle: 90, boomAngles: undefined });
    return crossingProblems({ ...data, crossings: data.crossings.with(index, filled) }, filled, index);
  };
  return [...crossings.flatMap(ofCrossing), ...(isSound("report") ? reportProblems(data) : [])].filter(({ path }) =>
    isSound(path),
  );
}

function assemble(files: ProjectFiles): Project {
  const values = readWithExtends(files, readValues);
  const locate = (path: Path): Location =>
    values.locations.get(path) ?? (path === "" ? { file: files.main, line: 1, column: 1 } : locate(parentPath(path)));
  const located = (problems: readonly Problem[]): Diagnostic[] =>
    problems.map(({ path, message }) => error(message, locate(path)));

  const invalid = schemaProblems(values.tree, values.faulty);
  const faulty = new Set([...values.faulty, ...invalid.map(({ path }) => path)]);
  const { tree, kms, problems: unresolved } = resolveNames(values.tree, faulty);
  const images = loadImages(files, leavesOf(tree, projectFile), locate);
  const templates = loadTemplates(files, values.sources);
  const errors = [
    ...values.errors,
    ...located([...invalid, ...unresolved, ...kmProblems(tree, kms)]),
    ...images.errors,
    ...templates.errors,
  ];
  const typed = tree as ProjectData;
  if (errors.length > 0) {
    const reported = [...faulty, ...unresolved.map(({ path }) => path)];
    throw new Refusal([...errors, ...located(problemsOfSoundParts(typed, reported))]);
  }

  const chainage = new Chainage(typed.line.hectometres);
  const data = mapLeaves(typed, projectFile, ({ path, value }) =>
    kms.has(path) ? chainage.kmAt(chainage.positionOf(String(value)), 3) : value,
  );
  const final = finalState(data, chainage);
  const stages = (data.stages ?? []).map((stage, index) => stageState(final, stage, index));
  const unmet = unmetNeeds(final, stages);
  const contradictions = [stageProblems, reportProblems, waiverProblems, numberProblems, untruths].flatMap((find) =>
    find(final.data),
  );
  if (unmet.length + contradictions.length > 0) throw new Refusal(located([...unmet, ...contradictions]));

  const { sources } = values;
  return {
    file: files.main,
    data,
    final,
    stages,
    sources,
    templates: templates.found,
    images: images.found,
    typedKms: kms,
    locate,
  };
}

/** Reads, validates and resolves a project, or throws a `Refusal` with everything that is wrong with it. */
export function loadProject(file: string, host: Host): Project {
  const files = new ProjectFiles(file, host);
  try {
    return assemble(files);
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(thrown.diagnostics, files.texts) : thrown;
  }
}

/** The text of every file that a finding may point into. */
export function sourceTexts(project: Project): Map<string, string> {
  return new Map([...project.sources, ...project.templates.values()].map(({ name, text }) => [name, text]));
}
