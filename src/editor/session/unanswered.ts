import { formatKm } from "../../base/czech/km.js";
import { formatDate } from "../../base/czech/words.js";
import type { Path } from "../../input/source/paths.js";
import type { Project } from "../../railway/model/project.js";
import { unansweredItems } from "../../railway/model/report/items.js";
import { expectedWaste } from "../../railway/model/works/waste.js";
import { specAt } from "../form/paths.js";
import type { Ask, Finding } from "../protocol.js";
import { SPEC } from "../values/rename.js";

// Some findings lack what has no line in the file yet. Here they get their fields, and the guide its questions.

const EXCEPTIONS = "report.notApplicable";

/** A silent item of the report has a field, and may also be said not to apply. */
function towardItem(finding: Finding, project: Project): Finding {
  const id = String(finding.waiver?.about);
  const key = unansweredItems(project).find(({ sections }) => sections[0] === id)?.keys[0];
  if (key === undefined) return finding;
  const path = key.replace(/^crossings\.present/, "crossings.0.present.protection");
  const exceptions = specAt(SPEC, EXCEPTIONS);
  const word = exceptions?.item?.choices?.find(([value]) => value === id)?.[1];
  const value = [...(project.paperwork.facts.report?.notApplicable ?? []), id];
  return {
    ...finding,
    path,
    hint: word && `Doplňte jej, nebo v poli „${exceptions?.label}“ zaškrtněte „${word}“.`,
    asks: [{ path }],
    instead: specAt(SPEC, path)?.canBeNone
      ? ["Žádné nejsou", { kind: "set", path, value: [] }]
      : word === undefined
        ? undefined
        : ["Neuplatní se", { kind: "set", path: EXCEPTIONS, value }],
  };
}

function wasteAsks(project: Project): Ask[] {
  return expectedWaste(project).map(({ code, name = "" }, index) => ({
    path: `report.waste.${index}.quantity`,
    of: `${code} ${name}`,
    along: { [`report.waste.${index}.code`]: code },
  }));
}

/** A protocol that lists one signal must list them all. */
function protocolAsks({ protocols }: Project): Ask[] {
  const entries = protocols.flatMap(({ signals }, group) =>
    signals.map((entry, row) => ({ ...entry, path: `protocols.groups.${group}.signals.${row}` })),
  );
  const along = Object.fromEntries(entries.map(({ path, signal }) => [`${path}.signal`, signal]));
  return entries.flatMap(({ path, signal, axisDistance, edgeOf, edgeDistance }) =>
    [!axisDistance && "axisDistance", edgeOf !== undefined && edgeDistance === undefined && "edgeDistance"]
      .filter(Boolean)
      .map((key) => ({ path: `${path}.${key}`, of: signal, along })),
  );
}

function usualAnswers({ paperwork: { facts } }: Project): Record<Path, string> {
  const kms = facts.crossings.map(({ km }) => formatKm(km)).join(" a ");
  return { "project.part": `PS 01 PZS v km ${kms}`, "protocols.date": formatDate(facts.project.date) };
}

export function towardAnswers(findings: readonly Finding[], project: Project): Finding[] {
  const usual = usualAnswers(project);
  return findings.map((finding) => {
    if (finding.code === "report-incomplete") return towardItem(finding, project);
    const about = finding.code === "missing-data" ? finding.waiver?.about : undefined;
    const own = finding.asks ?? [];
    const rows = about === "waste" ? wasteAsks(project) : about === "protocols" ? protocolAsks(project) : [];
    return { ...finding, asks: [...own.map((ask) => ({ ...ask, prefilled: usual[ask.path] })), ...rows] };
  });
}
