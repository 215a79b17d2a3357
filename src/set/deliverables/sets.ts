import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { named } from "../../base/lists.js";
import type { StateResults } from "../../railway/calc/results.js";
import { allStates } from "../../railway/calc/results.js";
import type { Design } from "../../railway/checks/design.js";
import { Cut } from "../../railway/model/parts/cut.js";
import type { Division, Part } from "../../railway/model/parts/division.js";
import type { Railway } from "../../railway/model/railway.js";
import { positionAt } from "../../railway/model/site/edge.js";
import { isChangedBy } from "../documents/views/stages.js";

function reachOf({ results }: Design, part: Part): number[] {
  return allStates(results)
    .flatMap(({ crossings }) => crossings.filter(({ crossing }) => part.crossings.includes(crossing.path)))
    .flatMap(({ crossing, approaches }) => [
      crossing.centre.position,
      ...approaches.flatMap(({ approach: { edge, start, shortened }, required, values: { Lps } }) => [
        start?.position ?? (Lps ? positionAt(edge, Lps.value) : edge.position),
        // The required place is marked at its whole metre.
        ...(shortened && start ? [] : [required.position + edge.outward]),
      ]),
    ]);
}

/** Whether a stage changes the results of a part's crossings. */
function isChangedIn({ results }: Design, part: Part, stage: Railway): boolean {
  const state = results.stages.find(({ railway }) => railway === stage);
  return (state?.crossings ?? []).some(
    ({ crossing }, index) =>
      part.crossings.includes(crossing.path) && state && isChangedBy(state, results.final, index),
  );
}

function cutOf(whole: Design, division: Division, part: Part): Design {
  const { results, review } = whole;
  const cut = new Cut(whole.project, division, part, reachOf(whole, part));
  const project = cut.project(
    (stage, works) => works.length > 0 || cut.tellsOf(stage.stage?.path ?? "") || isChangedIn(whole, part, stage),
  );
  const resultsOf = (railway: Railway): StateResults => {
    const state = allStates(results).find((each) => each.railway === railway.cut?.whole) ?? results.final;
    return {
      ...state,
      railway,
      crossings: state.crossings
        .filter(({ crossing }) => part.crossings.includes(crossing.path))
        .map((each) => ({ ...each, crossing: cut.seen(each.crossing) })),
      signals: state.signals
        .map((each) => ({ ...each, signal: cut.seen(each.signal) }))
        .filter(({ signal }) => railway.signals.includes(signal)),
    };
  };
  const objects = [...whole.project.final.signals, ...whole.project.final.detectors];
  const concerns = ({ subject = "", path = "", stage }: Pick<Diagnostic, "subject" | "path" | "stage">): boolean => {
    if (stage !== undefined && !project.stages.some((each) => each.stage?.name === stage)) return false;
    const crossing = results.final.railway.crossings.find(({ name }) => `${subject} `.startsWith(`${name} `));
    return crossing ? part.crossings.includes(crossing.path) : cut.tellsOf(named(objects, subject)?.path ?? path);
  };
  return {
    project,
    whole,
    results: { final: resultsOf(project.final), stages: project.stages.map(resultsOf) },
    review: {
      ...review,
      findings: review.findings.filter(concerns),
      waived: review.waived.filter(({ finding }) => concerns(finding)),
      assessments: review.assessments
        .filter(({ concern, stage }) => concerns({ ...concern, stage }))
        .map((each) => ({ ...each, subject: cut.routeName(each.subject) })),
    },
  };
}

const cuts = new WeakMap<Part, Design>();

/** What each set of documents is made from. With parts, that is a cut for each, and the whole for the summary. */
export function setOf(design: Design, id: string | undefined): Design {
  const { division } = design.project;
  const part = division?.parts.find((each) => each.id === id);
  if (!division || !part) return design;
  if (cuts.get(part)?.whole !== design) cuts.set(part, cutOf(design, division, part));
  return cuts.get(part) ?? design;
}

/** The id of each part, then nothing for what lies beside their folders. */
export function setsIn({ project }: Design): (string | undefined)[] {
  return [...(project.division?.parts ?? []).map(({ id }) => id), undefined];
}
