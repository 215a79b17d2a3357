import type { Design, Maker, Order } from "../../checks/design.js";
import { CHECKS } from "../../checks/table.js";
import type { Topic } from "../../law/regulations.js";
import { inForce, wasteDuties } from "../../law/regulations.js";
import { signTitle } from "../../law/road-signs.js";
import { knownWaste } from "../../law/waste.js";
import { groupBy } from "../../lists.js";
import type { Project } from "../../model/project.js";
import { SIGNAL_NAMES, STRUCTURE_NAMES } from "../../model/terms.js";
import type { Input } from "../../schema/input.js";
import { blocks, type Fragment } from "../engine/fragments.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";
import { crossingView } from "./crossing.js";
import { otherCrossingView, sidingRows } from "./layout.js";
import { stageViews, withDirectionName } from "./stages.js";
import { jobsView, projectWorksView } from "./works.js";

/** The law in force on the project's date, for the topics that the project has. */
function lawView({ project: { date }, line, report = {}, crossings }: Input, hasSigns: boolean): View {
  const { protection = {} } = report;
  const applies: Record<Topic, unknown> = {
    railway: true,
    documentation: true,
    operation: line.operation,
    signs: report.roadSigns ?? hasSigns,
    cabling: report.cabling?.cables,
    electrical: protection.basic ?? protection.fault ?? protection.supplySystems,
    fire: protection.fire,
    waste: report.waste,
    environment: report.environment,
    safety: report.safety,
    accessibility: report.accessibility ?? crossings.some(({ equipment }) => equipment?.blindSignal !== undefined),
  };
  const topics = Object.keys(applies) as Topic[];
  return {
    ...Object.fromEntries(topics.map((topic) => [topic, inForce(topic, date).map(({ cite }) => cite)])),
    all: topics.flatMap((topic) =>
      applies[topic] ? inForce(topic, date).map(({ cite, subject }) => ({ cite, subject })) : [],
    ),
    wasteDuties: wasteDuties(date),
  };
}

function photos({ paperwork: { facts: data }, images }: Project): Fragment[] {
  return (data.report?.photos ?? []).flatMap(({ id, caption }, index) => {
    const picture = images.get(`report.photos.${index}.file`);
    return picture
      ? [blocks({ kind: "figure", id: id ?? `photo-${index + 1}`, caption: [{ text: caption }], picture })]
      : [];
  });
}

function assessmentView({ review }: Design): View {
  const textsOf = (severity: string): string[] =>
    review.findings
      .filter(
        (each) =>
          each.severity === severity && !CHECKS.some(({ code, isClerical }) => isClerical && code === each.code),
      )
      .map(({ text }) => text.cs);
  return {
    groups: groupBy(review.assessments, ({ stage }) => stage).map(([stage, rows]) => ({ stage, rows })),
    notJudged: review.assessments.filter(({ isJudged }) => !isJudged).length,
    errors: textsOf("error"),
    warnings: textsOf("warning"),
    waivers: review.waived.map(({ finding, reason }) => ({ code: finding.code, text: finding.text.cs, reason })),
  };
}

function reportView(design: Order): View {
  const { project, results } = design;
  const { facts: data, attachments } = project.paperwork;
  const { signals, detectors, sections } = project.final;
  const { objects = [], waste, roadSigns } = data.report ?? {};
  const register = design.register.filter(({ kind }) => kind !== "report");
  return {
    crossings: results.final.crossings.map((each) => ({
      ...crossingView(results.final, each),
      ...jobsView(project, each.crossing),
    })),
    ...projectWorksView(project),
    stages: stageViews(results),
    speedLimits: data.line.speedLimits?.map(withDirectionName),
    speedProfiles: data.line.speedProfiles?.map(({ name, speed = data.line.speed, speedLimits }) => ({
      name,
      speed,
      speedLimits: speedLimits?.map(withDirectionName),
    })),
    sidingRows: sidingRows(project.final),
    otherCrossings: project.final.otherCrossings.map(otherCrossingView),
    signals:
      data.signals &&
      signals.map((signal) => ({
        ...withDirectionName(signal.facts),
        kindName: SIGNAL_NAMES[signal.kind],
        visibility: results.final.signals.find((each) => each.signal === signal)?.visibility,
      })),
    hasCrossingSignals: results.final.signals.some(({ signal }) => signal.showsCrossingState && !signal.fixed),
    detectors: data.detectors && detectors.map(({ facts, kind }) => ({ ...facts, kind })),
    sections:
      data.sections &&
      sections.map(({ name, track, state, ends }) => ({ name, track, state, from: ends[0].name, to: ends[1].name })),
    structures: data.structures?.map((structure) => ({ ...structure, kindName: STRUCTURE_NAMES[structure.kind] })),
    attachments: [...register, ...attachments]
      .map(({ number, title }) => ({ number, title }))
      .sort((a, b) => ((a.number || "~") < (b.number || "~") ? -1 : Number(a.number !== b.number))),
    shownIn: Object.fromEntries(attachments.flatMap(({ number, shows = [] }) => shows.map((topic) => [topic, number]))),
    coveredBy: Object.fromEntries(objects.flatMap(({ id, covers = [] }) => covers.map((topic) => [topic, id]))),
    signs: roadSigns && { add: roadSigns.add?.map(signTitle), remove: roadSigns.remove?.map(signTitle) },
    waste: waste?.map((entry) => ({ ...entry, ...knownWaste(entry.code) })),
    photos: photos(project),
    law: lawView(
      data,
      project.final.crossings.some(({ signs }) => signs.length > 0),
    ),
    assessment: assessmentView(design),
  };
}

export const makeReport: Maker = (order) =>
  documentOf(order, { template: "report", layout: "report", view: reportView(order) });
