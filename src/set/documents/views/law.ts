import type { Topic } from "../../../base/law/regulations.js";
import { inForce, wasteDuties } from "../../../base/law/regulations.js";
import { titleOf } from "../../../base/law/titles.js";
import type { Project } from "../../../railway/model/project.js";
import { clausesOf } from "../../../railway/model/report/clauses.js";
import type { View } from "../engine/values.js";

/** The law in force on the project's date, for the topics that the report has. */
export function lawView(project: Project): View {
  const { project: paper, line, report = {}, crossings } = project.paperwork.facts;
  const { date } = paper;
  const { protection = {} } = report;
  const clauses = clausesOf(project).printed;
  const hasClause = (...names: string[]): boolean =>
    clauses.some(({ id, section }) => names.includes(id) || names.includes(section));
  const applies: Record<Topic, unknown> = {
    railway: true,
    products: hasClause("products"),
    documentation: true,
    bill: false,
    operation: line.operation,
    signs: report.roadSigns ?? project.final.crossings.some(({ signs }) => signs.length > 0),
    cabling: report.cabling?.cables ?? (project.states("cableRoutes") || hasClause("cabling")),
    electrical:
      protection.basic ??
      protection.fault ??
      protection.supplySystems ??
      hasClause("basic-protection", "fault-protection"),
    fire: protection.fire ?? hasClause("fire"),
    waste: report.waste ?? hasClause("waste"),
    environment: report.environment ?? hasClause("environment"),
    safety: report.safety ?? hasClause("safety"),
    accessibility: report.accessibility ?? crossings.some(({ equipment }) => equipment?.blindSignal !== undefined),
  };
  const topics = Object.keys(applies) as Topic[];
  const all = topics
    .flatMap((topic) => (applies[topic] ? inForce(topic, date) : []))
    .map(({ cite, subject, remark }) => ({ cite, subject, remark, ...titleOf(cite) }));
  const isInForce = (topic: Topic, part: string): boolean =>
    inForce(topic, date).some(({ cite }) => cite.includes(part));
  return {
    ...Object.fromEntries(topics.map((topic) => [topic, inForce(topic, date).map(({ cite }) => cite)])),
    all,
    statutes: all.filter(({ cite }) => cite.endsWith("Sb.")),
    standards: all.filter(({ cite }) => !cite.endsWith("Sb.")),
    // The numbers of the articles are known for that edition alone.
    hasShockArticles: isInForce("electrical", "ed. 2"),
    hasSiteSafety: isInForce("safety", "591/2006"),
    wasteDuties: wasteDuties(date),
  };
}
