import { allStates, type Results } from "../calc/results.js";
import { ERROR_CODES } from "../diagnostics/codes.js";
import { type Diagnostic, type Message, tidy } from "../diagnostics/diagnostic.js";
import { inStage } from "../diagnostics/messages/index.js";
import type { Project, State } from "../model/types.js";
import type { Waiver } from "../schema/input.js";
import { parseKm } from "../schema/scalars.js";
import * as approaches from "./approaches.js";
import * as blanks from "./blanks.js";
import * as crossings from "./crossings.js";
import type { Comparison, Outcome, ProjectRule, StateRule } from "./outcome.js";
import * as signals from "./signals.js";
import * as texts from "./texts.js";

const STATE_RULES: readonly StateRule[] = [
  approaches.approachLength,
  approaches.shortenedApproach,
  approaches.wrongSide,
  approaches.roadLights,
  signals.signalDistance,
  signals.repeaterAlone,
  crossings.detectorDistance,
  crossings.crossingSpeed,
  crossings.categoryMatch,
  crossings.batteryCapacity,
  crossings.brakingDistance,
  approaches.approachMissing,
  approaches.measuredDiffers,
  signals.signalIgnored,
  signals.signalName,
  crossings.postsMatch,
  crossings.overrideLower,
  crossings.unconfirmedRule,
  crossings.blindSignal,
  blanks.preRingBlank,
  blanks.approachBlanks,
];

const PROJECT_RULES: readonly ProjectRule[] = [
  signals.siteValues,
  blanks.documentBlanks,
  texts.kmAmbiguous,
  texts.regulationRepealed,
  texts.missingGlyph,
];

export type Verdict = "passed" | "failed" | "warned" | "waived";

export interface Assessment extends Comparison {
  readonly stage?: string;
  readonly verdict: Verdict;
}

export interface Review {
  readonly findings: readonly Diagnostic[];
  readonly waived: readonly { readonly finding: Diagnostic; readonly reason: string }[];
  readonly assessments: readonly Assessment[];
}

function waiverFor(waivers: readonly Waiver[], { code }: Message, about: readonly string[] = []): Waiver | undefined {
  return waivers.find(
    (waiver) =>
      waiver.code === code &&
      (waiver.for === undefined || about.includes(waiver.for) || about.includes(parseKm(waiver.for) ?? "")),
  );
}

/** Runs every rule on the final state and on each stage. */
export function review(project: Project, results: Results): Review {
  const findings: Diagnostic[] = [];
  const waived: Review["waived"][number][] = [];
  const assessments: Assessment[] = [];
  const inFinalState = new Set<string>();

  const record = ({ path, location, message, comparison, about }: Outcome, state: State): void => {
    const stage = state.stage?.name;
    const isError = !!message && ERROR_CODES.some((code) => code === message.code);
    const waiver = message ? waiverFor(project.data.waivers ?? [], message, about) : undefined;
    const verdict = !message ? "passed" : isError ? "failed" : waiver ? "waived" : "warned";
    if (comparison) assessments.push({ ...comparison, stage, verdict });
    // What a stage merely inherits has been said once.
    if (!message || (stage !== undefined && inFinalState.has(message.text.cs))) return;
    if (stage === undefined) inFinalState.add(message.text.cs);
    const located = {
      location: location ?? project.locate(state.origin(path)),
      ...(stage === undefined ? message : inStage(message, stage)),
    };
    const finding: Diagnostic = { severity: isError ? "error" : "warning", ...located };
    if (waiver) waived.push({ finding, reason: waiver.reason });
    else findings.push(finding);
  };

  for (const each of allStates(results))
    for (const rule of STATE_RULES) for (const outcome of rule(each)) record(outcome, each.state);
  for (const rule of PROJECT_RULES) for (const outcome of rule(project, results.final)) record(outcome, project.final);
  return { findings: tidy(findings), waived, assessments };
}
