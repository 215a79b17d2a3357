import type { Statement } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { least, unique } from "../../base/lists.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Waiver } from "../model/project.js";
import type { Outcome } from "./check.js";

/** A warning or an error, and the waiver that covers it. */
export interface Use {
  readonly code: string;
  readonly outcome: Outcome;
  readonly waiver?: Waiver;
}

export type Audit = (waivers: readonly Waiver[], uses: readonly Use[]) => Outcome[];

function covers(waiver: Waiver, code: string, { subject, about, aliases = [] }: Outcome): boolean {
  const isAmong = (typed: string | undefined, names: readonly string[]): boolean =>
    typed === undefined || names.includes(typed) || names.includes(parseKm(typed) ?? "");
  return (
    waiver.code === code &&
    isAmong(waiver.for, [subject.id, ...subject.names]) &&
    isAmong(waiver.about, [about, ...aliases])
  );
}

/** Of several, the one that says most exactly what it is for. */
export function waiverFor(waivers: readonly Waiver[], code: string, outcome: Outcome): Waiver | undefined {
  return least(
    waivers.filter((each) => covers(each, code, outcome)),
    (each) => (each.about === undefined ? 2 : 0) + (each.for === undefined ? 1 : 0),
  );
}

function outcomeOf({ code, about, path, ...waiver }: Waiver, fault: Statement | false): Outcome {
  const id = ["waiver", code, waiver.for, about].filter(Boolean).join(" ");
  return { subject: { id, names: [] }, about: code, path, fault };
}

export const tooWide: Audit = (waivers, uses) =>
  waivers.map((waiver) => {
    const abouts = unique(uses.filter((each) => each.waiver === waiver).map(({ outcome }) => outcome.about));
    return outcomeOf(
      waiver,
      waiver.about === undefined && abouts.length > 1 && faults.waiverTooWide(waiver.code, abouts),
    );
  });

export const unused: Audit = (waivers, uses) =>
  waivers.map((waiver) =>
    outcomeOf(
      waiver,
      !uses.some(({ code, outcome }) => covers(waiver, code, outcome)) && faults.waiverUnused(waiver.code),
    ),
  );
