import { error, Refusal } from "../../base/diagnostics/diagnostic.js";
import { inStage } from "../../base/diagnostics/messages/subjects.js";
import type { OwnSymbols } from "../../input/look/symbols.js";
import { ownSymbolsOf } from "../../input/look/symbols.js";
import type { Input, ItemOf } from "../../input/schema/input.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Host } from "../../input/source/host.js";
import type { Path } from "../../input/source/paths.js";
import { valueAt } from "../../input/source/paths.js";
import type { Cabling } from "./cables/cabling.js";
import { cablingOf } from "./cables/cabling.js";
import type { Surge } from "./cables/surge.js";
import { surgeOf } from "./cables/surge.js";
import type { Citation } from "./citations.js";
import { citationsIn, isTemplateText } from "./citations.js";
import type { Ground } from "./ground/ground.js";
import { groundOf, surveyedAlignment } from "./ground/ground.js";
import type { Accepted } from "./input/read.js";
import { readInput } from "./input/read.js";
import type { State } from "./input/states.js";
import type { Paperwork } from "./paperwork.js";
import { paperworkOf } from "./paperwork.js";
import type { Part } from "./parts/division.js";
import { Division } from "./parts/division.js";
import type { Protocol } from "./protocols.js";
import { protocolsOf } from "./protocols.js";
import type { Railway } from "./railway.js";
import { railwayOf } from "./railway.js";
import type { Stated } from "./terms.js";
import type { Worker } from "./with-formulas.js";
import { withFormulas } from "./with-formulas.js";

export type Waiver = ItemOf<Input["waivers"]> & { readonly path: Path };

/** What a project that is cut to one part knows of the whole. */
export interface Share {
  readonly part: Part;
  readonly whole: Project;
  /** The names of the other parts' things that it shows. */
  readonly shown: ReadonlyMap<Part, readonly string[]>;
}

/** A project file, resolved. */
export interface Project extends Omit<Accepted, "input" | "final" | "stages" | "leaves" | "surveys" | "moves"> {
  readonly final: Railway;
  readonly stages: readonly Railway[];
  readonly cabling: Cabling;
  readonly surge?: Surge;
  readonly ground?: Ground;
  readonly paperwork: Paperwork;
  /** Of a whole project with parts. */
  readonly division?: Division;
  readonly share?: Share;
  readonly protocols: readonly Protocol[];
  readonly waivers: readonly Waiver[];
  /** Every text and name that the designer typed. */
  readonly texts: readonly Stated<string>[];
  readonly citations: readonly Citation[];
  /** The office's own, for the situation schema. */
  readonly symbols: OwnSymbols;
  /** Whether the file has a value at a path. */
  states(path: Path): boolean;
}

/** Reads, validates and resolves a project, or throws a `Refusal` with everything that is wrong with it. */
export function projectOf(file: string, host: Host, work: Worker): Project {
  const accepted = readInput(file, host);
  try {
    return resolved(accepted, work);
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(thrown.diagnostics, sourceTexts(accepted)) : thrown;
  }
}

function resolved({ input, final, stages, leaves, surveys, moves, ...rest }: Accepted, work: Worker): Project {
  const texts = leaves.flatMap(({ path, value, reading }) =>
    reading.as === "text" || reading.as === "name" ? [{ path, value: String(value) }] : [],
  );
  const refusal = (problems: readonly Problem[]): Refusal =>
    new Refusal(problems.map(({ path, message }) => ({ ...error(message, rest.locate(path)), path })));
  const alignment = surveyedAlignment(final, surveys);
  if (alignment && "message" in alignment) throw refusal([alignment]);
  const surveyed = alignment?.at.bind(alignment);
  const built = (state: State, ofFinal?: Railway): Railway => {
    const made = withFormulas(state, (each) => railwayOf(each, surveyed, ofFinal), work);
    if (!Array.isArray(made)) return made;
    throw refusal(
      made.map(({ path, message }) => ({ path, message: state.stage ? inStage(message, state.stage.name) : message })),
    );
  };
  const railway = built(final);
  const protocols = protocolsOf(input);
  const staged = stages.map((stage) => built(stage, railway));
  const cabling = cablingOf(railway, staged, protocols);
  if (cabling.problems.length > 0) throw refusal(cabling.problems);
  const ground = alignment && groundOf(railway, cabling, alignment, surveys);
  if (ground && "message" in ground) throw refusal([ground]);
  return {
    ...rest,
    final: railway,
    cabling,
    surge: surgeOf(railway, cabling),
    ground,
    stages: staged,
    paperwork: paperworkOf(input, rest.images.get("designer.logo"), rest.templates),
    division: input.parts && new Division([railway, ...staged], cabling, moves),
    protocols,
    waivers: (input.waivers ?? []).map((waiver, index) => ({ ...waiver, path: `waivers.${index}` })),
    texts,
    citations: texts.filter(({ path }) => !isTemplateText(path)).flatMap(citationsIn),
    symbols: ownSymbolsOf(rest.templates),
    states: (path) => valueAt(input, path) !== undefined,
  };
}

/** The text of every file that a finding may point into. */
export function sourceTexts(project: Pick<Project, "sources" | "templates">): Map<string, string> {
  return new Map([...project.sources, ...project.templates.values()].map(({ name, text }) => [name, text]));
}
