import type { Shortfall, Statement } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least, unique } from "../../base/lists.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Waiver } from "../model/project.js";
import type { Outcome } from "./check.js";

/** A warning or an error in one state. */
export interface Found {
  readonly code: string;
  readonly outcome: Outcome;
  readonly stage?: string;
}

/** With the waiver that covers it. */
export interface Use extends Found {
  readonly waiver?: Waiver;
}

export type Audit = (waivers: readonly Waiver[], uses: readonly Use[]) => Outcome[];

function names(waiver: Waiver, { code, stage, outcome: { subject, about, aliases = [] } }: Found): boolean {
  const isAmong = (typed: string | undefined, known: readonly string[]): boolean =>
    typed === undefined || known.includes(typed) || known.includes(parseKm(typed) ?? "");
  return (
    waiver.code === code &&
    (waiver.stage === undefined || waiver.stage === stage) &&
    isAmong(waiver.for, [subject.id, ...subject.names]) &&
    isAmong(waiver.about, [about, ...aliases])
  );
}

function covers(waiver: Waiver, found: Found): boolean {
  return names(waiver, found) && (found.outcome.shortfall?.value ?? 0) <= (waiver.upTo ?? Number.POSITIVE_INFINITY);
}

/** Of several, the one that says most exactly what it is for. */
export function waiverFor(waivers: readonly Waiver[], found: Found): Waiver | undefined {
  return least(
    waivers.filter((each) => covers(each, found)),
    (each) =>
      [each.stage, each.about, each.for, each.upTo].reduce<number>(
        (rank, key) => 2 * rank + Number(key === undefined),
        0,
      ),
  );
}

function outcomeOf({ code, about, path, stage, ...waiver }: Waiver, fault: Statement | false): Outcome {
  const id = ["waiver", code, waiver.for, about, stage].filter(Boolean).join(" ");
  return { subject: { id, names: [] }, about: code, path, fault };
}

const shortfallsOf = (uses: readonly Use[]): Shortfall[] => uses.flatMap(({ outcome }) => outcome.shortfall ?? []);

export const tooWide: Audit = (waivers, uses) =>
  waivers.map((waiver) => {
    const own = uses.filter((each) => each.waiver === waiver);
    const abouts = unique(own.map(({ outcome }) => outcome.about));
    if (waiver.about === undefined && abouts.length > 1)
      return outcomeOf(waiver, faults.waiverTooWide(waiver.code, abouts));
    const figured = own.filter(({ outcome }) => outcome.shortfall);
    const differing = figured.filter((one) =>
      figured.some(
        (other) => other.stage !== one.stage && other.outcome.shortfall?.value !== one.outcome.shortfall?.value,
      ),
    );
    const isLoose = waiver.stage === undefined && waiver.upTo === undefined && differing.length > 0;
    return outcomeOf(waiver, isLoose && faults.waiverSpansStates(waiver.code, shortfallsOf(differing)));
  });

export const unused: Audit = (waivers, uses) =>
  waivers.map((waiver) => {
    if (uses.some((each) => covers(waiver, each))) return outcomeOf(waiver, false);
    const outgrown = least(shortfallsOf(uses.filter((each) => names(waiver, each))), ({ value }) => value);
    return outcomeOf(
      waiver,
      outgrown ? faults.waiverOutgrown(waiver.code, outgrown) : faults.waiverUnused(waiver.code),
    );
  });

/** A limit means nothing for warnings that have no figure. */
export const limitUnused: Audit = (waivers, uses) =>
  waivers.map((waiver) => {
    const named = uses.filter((each) => names(waiver, each));
    const isIdle = !!waiver.upTo && named.length > 0 && shortfallsOf(named).length === 0;
    return {
      ...outcomeOf(waiver, isIdle && faults.waiverWithoutFigure(waiver.code)),
      about: "upTo",
      path: `${waiver.path}.upTo`,
    };
  });
