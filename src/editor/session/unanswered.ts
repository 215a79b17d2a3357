import type { Project } from "../../railway/model/project.js";
import { unansweredItems } from "../../railway/model/report/items.js";
import { specAt } from "../form/paths.js";
import type { Finding } from "../protocol.js";
import { SPEC } from "../values/rename.js";

/** A silent item of the report has no line in the file, but it has a field, and its finding leads there. */
export function towardAnswers(findings: readonly Finding[], project: Project): Finding[] {
  const items = unansweredItems(project);
  const exceptions = specAt(SPEC, "report.notApplicable");
  return findings.map((finding) => {
    const id = finding.code === "report-incomplete" ? finding.waiver?.about : undefined;
    const key = items.find(({ sections }) => sections[0] === id)?.keys[0];
    if (key === undefined) return finding;
    const word = exceptions?.item?.choices?.find(([value]) => value === id)?.[1];
    return {
      ...finding,
      path: key.replace(/^crossings\./, "crossings.0."),
      hint: word && `Doplňte jej, nebo v poli „${exceptions?.label}“ zaškrtněte „${word}“.`,
    };
  });
}
