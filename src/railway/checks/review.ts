import { capitalise } from "../../base/czech/words.js";
import type { Diagnostic, Statement } from "../../base/diagnostics/diagnostic.js";
import { tidy } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { inStage } from "../../base/diagnostics/messages/subjects.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Results } from "../calc/results.js";
import { allStates } from "../calc/results.js";
import type { Project, Waiver } from "../model/project.js";
import type { Railway } from "../model/railway.js";
import type { Outcome } from "./check.js";
import type { Check } from "./table.js";
import { CHECKS } from "./table.js";
import { waiverFor } from "./waivers.js";

export type Verdict = "passed" | "failed" | "warned" | "waived";

export interface Assessment {
  readonly check: string;
  readonly subject: string;
  readonly requirement: string;
  readonly value: string;
  readonly stage?: string;
  readonly verdict: Verdict;
  /** Otherwise an input is lacking, and the verdict is never that it passed. */
  readonly isJudged: boolean;
}

export interface Review {
  readonly findings: readonly Diagnostic[];
  readonly waived: readonly { readonly finding: Diagnostic; readonly reason: string }[];
  readonly assessments: readonly Assessment[];
}

/** One outcome of one check in one state. */
interface Trial {
  readonly check: Check;
  readonly outcome: Outcome;
  readonly railway: Railway;
  readonly waiver?: Waiver;
}

function findingOf(
  project: Project,
  { check: { code, severity }, outcome, railway }: Trial,
  fault: Statement,
): Diagnostic {
  const { subject, about, path, location, cure } = outcome;
  const stage = railway.stage?.name;
  const text = both((language) =>
    subject.title ? `${subject.title[language]}: ${fault.text[language]}` : capitalise(fault.text[language]),
  );
  const message = { ...fault, code, text };
  return {
    severity,
    ...(stage === undefined ? message : inStage(message, stage)),
    location: location ?? project.locate(railway.origin(path)),
    subject: subject.id,
    about,
    stage,
    path: location ? undefined : railway.origin(path),
    cure: cure && { ...cure, path: railway.origin(cure.path) },
  };
}

function assessmentOf({ check, outcome: { subject, fault, comparison }, railway, waiver }: Trial): Assessment[] {
  if (!comparison) return [];
  const isJudged = comparison.value !== undefined;
  const verdict = !fault ? "passed" : check.severity === "error" ? "failed" : waiver ? "waived" : "warned";
  return [
    {
      check: [comparison.title ?? check.title, comparison.detail].filter(Boolean).join(" "),
      subject: subject.label ?? subject.title?.cs ?? "",
      requirement: comparison.requirement,
      value: comparison.value ?? "neurčena",
      stage: railway.stage?.name,
      verdict: isJudged ? verdict : "warned",
      isJudged,
    },
  ];
}

/** What a stage merely inherits, with the same figures, has been said once. */
function withoutInherited(trials: readonly Trial[]): Trial[] {
  const keyOf = ({ check, outcome }: Trial): string =>
    JSON.stringify([check.code, outcome.subject.id, outcome.about, outcome.fault]);
  const inFinalState = new Set(trials.filter(({ railway }) => !railway.stage).map(keyOf));
  return trials.filter((trial) => !trial.railway.stage || !inFinalState.has(keyOf(trial)));
}

/** Runs every check on the final state and on each stage. */
export function review(project: Project, results: Results): Review {
  const trials = allStates(results).flatMap((state) =>
    CHECKS.flatMap((check) =>
      check.tests
        .flatMap((test) => test({ ...state, project }, results))
        .map((outcome): Trial => {
          const waiver = outcome.fault ? waiverFor(project.waivers, check.code, outcome) : undefined;
          return { check, outcome, railway: state.railway, waiver };
        }),
    ),
  );
  const faulty = withoutInherited(trials.filter(({ outcome }) => outcome.fault));
  const uses = faulty.map(({ check, outcome, waiver }) => ({ code: check.code, outcome, waiver }));
  const audits = CHECKS.flatMap((check) =>
    (check.audit?.(project.waivers, uses) ?? []).map((outcome): Trial => ({ check, outcome, railway: project.final })),
  );
  const found = [...faulty, ...audits].flatMap((trial) =>
    trial.outcome.fault ? [{ finding: findingOf(project, trial, trial.outcome.fault), waiver: trial.waiver }] : [],
  );
  return {
    findings: tidy(found.flatMap(({ finding, waiver }) => (waiver ? [] : [finding]))),
    waived: found.flatMap(({ finding, waiver }) => (waiver ? [{ finding, reason: waiver.reason }] : [])),
    assessments: trials.flatMap(assessmentOf),
  };
}

/** A waiver must name a warning. */
export function waiverProblems({ waivers }: Project): Problem[] {
  const warnings = CHECKS.filter(({ severity, audit }) => severity === "warning" && !audit).map(({ code }) => code);
  return waivers.flatMap(({ code, path }) => {
    if (warnings.includes(code)) return [];
    const check = CHECKS.find((each) => each.code === code);
    const known = check?.audit ? messages.waiverWaived(code) : messages.errorWaived(code);
    const message = check ? known : messages.unknownName(code, closest(code, warnings), warnings);
    return [{ path: `${path}.code`, message }];
  });
}
