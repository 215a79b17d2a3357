import type { Diagnostic } from "../../base/diagnostics/diagnostic.js";
import { WARNING_NAMES } from "../../base/diagnostics/messages/warnings.js";
import { labelled } from "../../input/schema/in-czech.js";
import { labelAt } from "../../input/schema/labels.js";
import type { PlainGroup } from "../../input/source/edit/written.js";
import { valueAt } from "../../input/source/paths.js";
import type { Design } from "../../railway/checks/design.js";
import type { Choices, State } from "../protocol.js";

// A waiver names its finding in English words, which its form shows in Czech.

const RUN = /\b(odd|even) (?=\S)/g;
const WORDS: ReadonlyMap<string, string> = new Map([
  ["odd", "lichý směr"],
  ["even", "sudý směr"],
  ["via", "přes"],
  ["turnout", "výhybka"],
  ["project", "celý projekt"],
  ["left", "vlevo"],
  ["right", "vpravo"],
  ["low", "k nižším km"],
  ["high", "k vyšším km"],
  ["lights", "výstražníky"],
  ["booms", "závory"],
  ["road", "silnice"],
  ["footway", "chodník"],
]);

/** The waiver that covers a finding as it is now, and nothing worse. It lacks only its reason. */
export function waiverOf({ code, subject, about, stage, shortfall }: Diagnostic): PlainGroup {
  const upTo = shortfall && String(shortfall.value).replace(".", ",");
  return { code, for: subject, about, stage, upTo };
}

/** What the finding's message says word for word is a name. What cannot be put into Czech goes by its field. */
function inCzech(typed: string, finding?: Diagnostic): string {
  if (finding?.text.cs.includes(typed)) return typed;
  const words = typed
    .replace(RUN, "$1, kolej ")
    .replace(/(?<![\w.])[a-z]+(?![\w.])/g, (word) => WORDS.get(word) ?? word);
  const czech = labelled(words, finding?.path).replace(/[„“]/g, "");
  const isLeft = typed.match(/\b[a-z][\w-]{3,}/g)?.some((word) => czech.includes(word));
  return isLeft && finding?.path ? labelAt(finding.path) : czech;
}

export function waiversView(design: Design | undefined, values: PlainGroup | undefined): State["waivers"] {
  const waived = design?.review.waived ?? [];
  const found = [...waived.map(({ finding }) => finding), ...(design?.review.findings ?? [])];
  const typed = (valueAt(values, "waivers") ?? []) as readonly Readonly<Record<string, string | undefined>>[];
  const choices = (key: "for" | "about", own: "subject" | "about", more: readonly string[] = []): Choices => {
    const names = new Set([...more, ...typed.map((each) => each[key]), ...found.map((each) => each[own])]);
    const findingOf = (name: string): Diagnostic | undefined => found.find((each) => each[own] === name);
    return [...names].flatMap((name) => (name ? [[name, inCzech(name, findingOf(name))]] : []));
  };
  const crossings = design?.project.final.crossings.map(({ name }) => name);
  return {
    choices: { code: [...WARNING_NAMES], for: choices("for", "subject", crossings), about: choices("about", "about") },
    covered: typed.map(({ code, reason }) =>
      waived
        .filter((each) => each.finding.code === code && each.reason === reason)
        .map(({ finding }) => finding.text.cs),
    ),
  };
}
