import { WARNING_NAMES } from "../../../base/diagnostics/messages/warnings.js";
import { groupBy, unique } from "../../../base/lists.js";
import { allStates, type CrossingResult } from "../../../railway/calc/results.js";
import type { Design } from "../../../railway/checks/design.js";
import { CHECKS } from "../../../railway/checks/table.js";
import type { Key } from "../../../railway/formula/definitions.js";
import { quantitiesOf } from "../../../railway/formula/values.js";
import type { View } from "../engine/values.js";
import { asDug } from "./cabling.js";

/** The quantities whose rule is only inferred, until a waiver or the office's formula confirms it. */
export function unconfirmed({ review }: Design, { crossing, values }: CrossingResult): Key[] {
  return review.findings.some(({ code, subject }) => code === "unconfirmed-rule" && subject === crossing.name)
    ? quantitiesOf(values).flatMap(([key, { evidence }]) => (evidence === "inferred" ? [key] : []))
    : [];
}

/** Those of all states, with the crossings that they concern. */
export function rulesToVerify(design: Design): View[] {
  const all = allStates(design.results).flatMap(({ crossings }) => crossings);
  const open = groupBy(all, ({ crossing }) => crossing.title)
    .map(([title, own]) => ({ title, keys: unique(own.flatMap((each) => unconfirmed(design, each))) }))
    .filter(({ keys }) => keys.length > 0);
  return groupBy(open, ({ keys }) => String(keys)).map(([, own]) => ({
    keys: own[0].keys,
    titles: own.map(({ title }) => title),
  }));
}

export function assessmentView({ review, results, project }: Design): View {
  const sentencesOf = (wanted: string): string[] =>
    review.findings.flatMap(({ severity, code, told }) =>
      severity === wanted && told && !CHECKS.some((each) => each.isClerical && each.code === code) ? told : [],
    );
  return {
    groups: groupBy(review.assessments, ({ stage }) => stage).map(([stage, rows]) => ({
      stage,
      rows: rows.map((row) => ({ ...row, subject: asDug(project, row.subject) })),
    })),
    notJudged: review.assessments.filter(({ isJudged }) => !isJudged).length,
    isMeasured: allStates(results).some(({ railway }) =>
      railway.crossings.some(({ approaches }) => approaches.some(({ byChainage }) => byChainage)),
    ),
    errors: sentencesOf("error"),
    warnings: sentencesOf("warning"),
    waivers: review.waived.map(({ finding: { code, told }, reason }) => ({
      code,
      text: told || WARNING_NAMES.get(code),
      reason,
    })),
    deviations: review.waived.flatMap(({ finding: { told }, reason }) => (told ? { text: told, reason } : [])),
  };
}
