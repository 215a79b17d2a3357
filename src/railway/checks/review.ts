import { round } from "../../base/czech/numbers.js";
import { capitalise } from "../../base/czech/words.js";
import type { Diagnostic, Identity, Statement } from "../../base/diagnostics/diagnostic.js";
import { tidy } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { inStage } from "../../base/diagnostics/messages/subjects.js";
import { closest } from "../../base/diagnostics/suggest.js";
import type { Problem } from "../../input/schema/validate.js";
import type { Results, StateResults } from "../calc/results.js";
import { allStates } from "../calc/results.js";
import { writtenCure } from "../model/cure.js";
import type { Project, Waiver } from "../model/project.js";
import type { Railway } from "../model/railway.js";
import type { Outcome } from "./check.js";
import { restsOn } from "./lowered.js";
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
  /** As a finding would say. */
  readonly concern: Pick<Diagnostic, "subject" | "path">;
}

export interface Review {
  readonly findings: readonly Diagnostic[];
  readonly waived: readonly { readonly finding: Diagnostic; readonly reason: string }[];
  readonly assessments: readonly Assessment[];
  /** Every fault of every state, also where it is waived or only inherited. */
  readonly faults: readonly (Identity & Pick<Diagnostic, "severity">)[];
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
  { check: { code, severity, isClerical }, outcome, railway }: Trial,
  fault: Statement,
): Diagnostic {
  const { subject, about, path, location, shortfall, cure } = outcome;
  const stage = railway.stage?.name;
  const text = both((language) =>
    subject.title ? `${subject.title[language]}: ${fault.text[language]}` : capitalise(fault.text[language]),
  );
  const message = { ...fault, code, text };
  const told = fault.told ?? (isClerical ? "" : fault.text.cs);
  const heads = [stage && `Provizorní stav „${stage}“`, subject.label ?? subject.title?.cs].filter(Boolean);
  return {
    severity,
    ...(stage === undefined ? message : inStage(message, stage)),
    told: told && (heads.length > 0 ? `${heads.join(", ")}: ${told}` : capitalise(told)),
    location: location ?? project.locate(railway.origin(path)),
    subject: subject.id,
    about,
    stage,
    path: location ? undefined : railway.origin(path),
    shortfall,
    cure: cure && writtenCure(railway, cure),
  };
}

/** What holds only by values that are given below their rule is no better than their warnings. */
function verdictOf({ check, outcome, waiver }: Trial, lowered: readonly Trial[]): Verdict {
  if (outcome.fault) return check.severity === "error" ? "failed" : waiver ? "waived" : "warned";
  if (lowered.length === 0) return "passed";
  return lowered.every((each) => each.waiver) ? "waived" : "warned";
}

function assessmentOf(trial: Trial, state: StateResults, lowered: readonly Trial[]): Assessment[] {
  const { check, outcome, railway } = trial;
  const { subject, path, comparison } = outcome;
  if (!comparison) return [];
  const isJudged = comparison.value !== undefined;
  const verdict = verdictOf(
    trial,
    lowered.filter((each) => restsOn(check.code, outcome, each.outcome, state)),
  );
  return [
    {
      check: [comparison.title ?? check.title, comparison.detail].filter(Boolean).join(" "),
      subject: subject.label ?? subject.title?.cs ?? "",
      requirement: comparison.requirement,
      value: comparison.value ?? "neurčena",
      stage: railway.stage?.name,
      verdict: isJudged ? verdict : "warned",
      isJudged,
      concern: { subject: subject.id, path: railway.origin(path) },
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

function trialOf({ waivers }: Project, railway: Railway, check: Check, found: Outcome): Trial {
  if (!found.fault) return { check, outcome: found, railway };
  const shortfall = found.shortfall && { ...found.shortfall, value: round(found.shortfall.value, 2) };
  const outcome = { ...found, shortfall };
  return {
    check,
    outcome,
    railway,
    waiver: waiverFor(waivers, { code: check.code, outcome, stage: railway.stage?.name }),
  };
}

/** Runs every check on the final state and on each stage. */
export function review(project: Project, results: Results): Review {
  const states = allStates(results).map((state) => {
    const trials = CHECKS.flatMap((check) =>
      check.tests
        .flatMap((test) => test({ ...state, project }, results))
        .map((outcome) => trialOf(project, state.railway, check, outcome)),
    );
    const lowered = trials.filter(({ check, outcome }) => check.code === "override-lower" && outcome.fault);
    return { trials, assessments: trials.flatMap((trial) => assessmentOf(trial, state, lowered)) };
  });
  const failed = states.flatMap(({ trials }) => trials).filter(({ outcome }) => outcome.fault);
  const faulty = withoutInherited(failed);
  const uses = faulty.map(({ check, outcome, railway, waiver }) => ({
    code: check.code,
    outcome,
    stage: railway.stage?.name,
    waiver,
  }));
  const audits = CHECKS.flatMap((check) =>
    (check.audit?.(project.waivers, uses) ?? []).map((outcome): Trial => ({ check, outcome, railway: project.final })),
  );
  const found = [...faulty, ...audits].flatMap((trial) =>
    trial.outcome.fault ? [{ finding: findingOf(project, trial, trial.outcome.fault), waiver: trial.waiver }] : [],
  );
  return {
    findings: tidy(found.flatMap(({ finding, waiver }) => (waiver ? [] : [finding]))),
    waived: found.flatMap(({ finding, waiver }) => (waiver ? [{ finding, reason: waiver.reason }] : [])),
    assessments: states.flatMap(({ assessments }) => assessments),
    faults: failed.map(({ check: { code, severity }, outcome: { subject, about }, railway }) => ({
      ...{ code, severity, about },
      subject: subject.id,
      stage: railway.stage?.name,
    })),
  };
}

/** A waiver must name a warning. */
export function waiverProblems({ waivers }: Project): Problem[] {
  const warnings = CHECKS.filter(({ severity, tests }) => severity === "warning" && tests.length > 0).map(
    ({ code }) => code,
  );
  return waivers.flatMap(({ code, path }) => {
    if (warnings.includes(code)) return [];
    const check = CHECKS.find((each) => each.code === code);
    const known = check?.severity === "warning" ? messages.waiverWaived(code) : messages.errorWaived(code);
    const message = check ? known : messages.unknownName(code, closest(code, warnings), warnings);
    return [{ path: `${path}.code`, message }];
  });
}
