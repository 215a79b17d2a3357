import type { Km } from "../../base/czech/km.js";
import { formatKm, kmNumber } from "../../base/czech/km.js";
import type { Statement } from "../../base/diagnostics/diagnostic.js";
import { Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { closest } from "../../base/diagnostics/suggest.js";
import { groupBy, unique } from "../../base/lists.js";
import { parseKm } from "../../input/schema/scalars.js";
import type { Dangle } from "../calc/cited.js";
import { choose, citedValue } from "../calc/cited.js";
import type { Results } from "../calc/results.js";
import { allStates } from "../calc/results.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { Project } from "../model/project.js";
import type { Observation } from "./check.js";
import { once } from "./check.js";

// The designer's own text, held against the objects that it names.

/** Texts that tell of the past, or that are no prose. */
const NOT_ABOUT_THE_DESIGN =
  /^(revisions|protocols|extends|project|client|designer|documents)\b|\.present\.|(^|\.)report\.(changes|dismantling|relatedProjects|inputs)\b|\.(name|id|for|about)$/;
const FORMER = /(?:dosud|dříve|původn|dosavadní|nahra[zd]|ruš[eií]|demont|místo)\p{L}*(?:\s+\p{L}+){0,3}\s+$/iu;
const NOUN = /(?:návěstid|přejezdník|předvěst|bod|styk)\p{L}*\s+$/iu;
const NAME = /(?<![\p{L}\d./-])(?=[\p{L}\d-]*\d)\d*\p{Lu}[\p{L}\d]*(?:-\d+)*(?![\p{L}\d/]|[.,]\d)/gu;
/** A crossing signal is named after its hectometre, which tells whether it is one of this stretch of line. */
const CROSSING_SIGNAL = /^O?X(\d+)$/;
const BEYOND_PROJECT = 500;

const LINKING =
  "(?:\\s+(?:leží|stojí|je|bude|se|nachází|zůstan\\p{L}*|umíst\\p{L}*|situov\\p{L}*|osa[zd]\\p{L}*|zří[zd]\\p{L}*|nov\\p{L}*))*";
const KM = "\\d{1,3}[.,]\\d{1,3}(?:\\s*\\+\\s*\\d+)?";
const AT_KM = `(?:ve?\\s+)?(?:ev\\.\\s*|evidenčním\\s+|skutečném\\s+)?ž?km\\s*(${KM}(?:(?:,|\\s+a)\\s+(?:km\\s*)?${KM})*)`;
const KM_AFTER = new RegExp(`^\\)?${LINKING}\\s+\\(?${AT_KM}`, "u");
const KM_BEFORE = new RegExp(
  `(?<!(?:[Oo]d|[Dd]o|[Mm]ezi|[Pp]řed|[Zz]a|[Pp]o)\\s+)${AT_KM}(?:\\s+\\(|(?=\\s+(?:leží|stojí|je|bude|se)\\s)${LINKING}(?:\\s+\\p{Ll}+){0,2}\\s+)$`,
  "u",
);

/** Each object's km in every state, by what text calls it. */
function placesOf(results: Results): Map<string, Km[]> {
  const places = allStates(results).flatMap(({ railway: { signals, detectors, crossings, network } }) => [
    ...[...signals, ...detectors].map(({ name, km }) => ({ name, km })),
    ...crossings.flatMap(({ number, km, centre }) =>
      number ? [centre.km, km].map((each) => ({ name: number, km: each })) : [],
    ),
    ...network.turnouts.map(({ name, km }) => ({ name: `č. ${name}`, km })),
  ]);
  return new Map(groupBy(places, ({ name }) => name).map(([name, own]) => [name, unique(own.map(({ km }) => km))]));
}

/** A km with fewer places than the object's stands for all that round to it. */
function agrees(typed: string, km: Km): boolean {
  const digits = typed.includes("+") ? 3 : (/[.,](\d+)/.exec(typed)?.[1]?.length ?? 3);
  return Math.abs(kmNumber(parseKm(typed) ?? "0") - kmNumber(km)) <= 10 ** -digits / 2 + 1e-9;
}

function misplaced(text: string, places: ReadonlyMap<string, readonly Km[]>): { name: string; fault: Statement }[] {
  return [...places].flatMap(([name, kms]) => {
    const lead = name.startsWith("č. ") ? "(?<=[Vv]ýhybk\\p{L}* )" : "(?<![\\p{L}\\d-])";
    if (!text.includes(name) || !/\p{L}/u.test(name)) return [];
    return [
      ...text.matchAll(
        new RegExp(
          `${lead}${name.replace(/[^\p{L}\d ]/gu, (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`)}(?![\\p{L}\\d-])`,
          "gu",
        ),
      ),
    ].flatMap(({ index }) => {
      const before = text.slice(Math.max(0, index - 120), index);
      const [, typed] =
        KM_AFTER.exec(text.slice(index + name.length, index + name.length + 160)) ?? KM_BEFORE.exec(before) ?? [];
      const listed = typed?.match(new RegExp(KM, "g")) ?? [];
      const [first] = listed;
      const isRight = FORMER.test(before) || listed.some((each) => kms.some((km) => agrees(each, km)));
      return first === undefined || isRight ? [] : { name, fault: faults.staleKm(name, first, formatKm(kms[0] ?? "")) };
    });
  });
}

function shapeOf(name: string): string {
  return name.replace(/\d+/g, "#");
}

function unknownNames(
  text: string,
  { final, stages, texts }: Project,
  places: ReadonlyMap<string, readonly Km[]>,
): string[] {
  const known = texts
    .filter(({ path }) => /\.(name|id)$/.test(path) && !/^(project|report)\./.test(path))
    .map(({ value }) => value);
  const equipment = [final, ...stages].flatMap(({ signals, detectors }) => [...signals, ...detectors]);
  const shapes = new Set(equipment.map(({ name }) => shapeOf(name)));
  const starts = final.crossings.flatMap(({ centre, approaches }) => [
    centre,
    ...approaches.flatMap(({ start }) => start ?? []),
  ]);
  const metres = [...equipment, ...starts].map(({ km }) => kmNumber(km) * 1000);
  // A sentence that names a crossing of another project is about that one's equipment.
  const sentences = text
    .split(/(?<=[.;!?])\s+(?=\p{Lu})/u)
    .filter((each) => (each.match(/\bP\d+\b/g) ?? []).every((id) => places.has(id)));
  return sentences.flatMap((sentence) =>
    [...sentence.matchAll(NAME)].flatMap(({ 0: name, index }) => {
      const before = sentence.slice(Math.max(0, index - 60), index);
      if (
        FORMER.test(before) ||
        known.some((each) => each.split(/[ /]/).includes(name) || each.replaceAll(" ", "") === name)
      )
        return [];
      const hectometre = CROSSING_SIGNAL.exec(name)?.[1];
      if (hectometre === undefined)
        return shapes.has(shapeOf(name)) && (/\p{L}{2}|-/u.test(name) || NOUN.test(before)) ? name : [];
      const at = Number(hectometre) * 100;
      return metres.some((each) => each <= at + BEYOND_PROJECT) && metres.some((each) => each >= at - BEYOND_PROJECT)
        ? name
        : [];
    }),
  );
}

export const staleText = once((project, results) => {
  const places = placesOf(results);
  return project.texts
    .filter(({ path, value }) => /\d/.test(value) && value.includes(" ") && !NOT_ABOUT_THE_DESIGN.test(path))
    .flatMap(({ path, value }) => {
      const text = value.replace(/\{\{.*?\}\}/gs, "…").replace(/\s+/g, " ");
      const unknown = unique(unknownNames(text, project, places)).map((name) => ({
        name,
        fault: faults.staleName(name),
      }));
      return [...misplaced(text, places), ...unknown].map(({ name, fault }) => ({ about: name, path, fault }));
    });
});

/** In `report.sections` such a citation is refused. In any other field it prints as typed. */
export const danglingCitations = once(({ citations, paperwork }, results) =>
  citations.flatMap(({ helper, typed, path, isDangling, ...request }): Observation[] => {
    if (isDangling) return [{ about: typed, path, fault: faults.staleCitation(typed) }];
    const dangle: Dangle = (name, known) => refuse(messages.danglingReference(name, closest(name, known), known));
    try {
      if (helper === "value") citedValue(results, request, dangle, false);
      if (helper === "position") choose(request.args[0], paperwork.positions, dangle);
      if (helper === "symbol") choose(request.args[0], Object.entries(DEFINITIONS), dangle);
      return [];
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return [{ about: typed, path, fault: { ...faults.staleCitation(typed), hint: thrown.diagnostics[0]?.hint } }];
    }
  }),
);
