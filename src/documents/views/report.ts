import type { Design } from "../../checks/design.js";
import type { Assessment } from "../../checks/index.js";
import { formatKm } from "../../czech/km.js";
import { inForce, ROAD_SIGNS, type Topic, wasteDuties } from "../../law/regulations.js";
import { knownWaste } from "../../law/waste.js";
import { detectorKind, placeOf, SIGNAL_NAMES, STRUCTURE_NAMES } from "../../model/lookup.js";
import { registerOf } from "../../model/register.js";
import type { Project } from "../../model/types.js";
import type { ProjectData } from "../../schema/input.js";
import { blocks, type Fragment } from "../engine/fragments.js";
import { crossingView, type View } from "./crossing.js";
import { stageViews, withDirectionName } from "./stages.js";

/** Warnings about the file rather than the design. They are for the designer, not for the report's reader. */
const CLERICAL = ["missing-data", "missing-glyph", "km-ambiguous", "regulation-repealed"];

/** The law in force on the project's date, for the topics that the project has. */
function lawView({ project: { date }, line, report = {}, crossings }: ProjectData): View {
  const { protection = {} } = report;
  const applies: Record<Topic, unknown> = {
    railway: true,
    documentation: true,
    operation: line.operation,
    signs: report.roadSigns,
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

function signName(typed: string): string {
  const found = Object.entries(ROAD_SIGNS).find(
    ([number]) => number.replace(" ", "").toLowerCase() === typed.replace(" ", "").toLowerCase(),
  );
  return found ? `${found[0]} (${found[1]})` : typed;
}

function endName(data: ProjectData, end: string): string {
  return placeOf(data, end, "").detector ? end : `km ${formatKm(end)}`;
}

function photos({ data, images }: Project): Fragment[] {
  return (data.report?.photos ?? []).flatMap(({ id, caption }, index) => {
    const picture = images.get(`report.photos.${index}.file`);
    return picture
      ? [blocks({ kind: "figure", id: id ?? `photo-${index + 1}`, caption: [{ text: caption }], picture })]
      : [];
  });
}

function assessmentView({ review }: Design): View {
  const byStage = new Map<string | undefined, Assessment[]>();
  for (const row of review.assessments) byStage.set(row.stage, [...(byStage.get(row.stage) ?? []), row]);
  const textsOf = (severity: string): string[] =>
    review.findings
      .filter((each) => each.severity === severity && !CLERICAL.includes(each.code))
      .map(({ text }) => text.cs);
  return {
    groups: [...byStage].map(([stage, rows]) => ({ stage, rows })),
    errors: textsOf("error"),
    warnings: textsOf("warning"),
    waivers: review.waived.map(({ finding, reason }) => ({ code: finding.code, text: finding.text.cs, reason })),
  };
}

export function reportView(design: Design): View {
  const { project, results } = design;
  const { data } = project;
  const { objects = [], waste, roadSigns } = data.report ?? {};
  const attachments = data.documents?.attachments ?? [];
  const register = registerOf(data).filter(({ kind }) => kind !== "report");
  return {
    crossings: results.final.crossings.map((each) => crossingView(results.final, each)),
    stages: stageViews(results),
    speedLimits: data.line.speedLimits?.map(withDirectionName),
    signals: data.signals?.map((signal) => ({
      ...withDirectionName(signal),
      kindName: SIGNAL_NAMES[signal.kind],
      visibility: results.final.signals.find((each) => each.signal === signal)?.visibility,
    })),
    hasCrossingSignals: results.final.signals.some(({ signal }) => signal.kind !== "main" && !signal.fixed),
    detectors: data.detectors?.map((detector) => ({ ...detector, kind: detectorKind(data, detector) })),
    sections: data.sections?.map((section) => ({
      ...section,
      from: endName(data, section.from),
      to: endName(data, section.to),
    })),
    structures: data.structures?.map((structure) => ({ ...structure, kindName: STRUCTURE_NAMES[structure.kind] })),
    attachments: [...register, ...attachments]
      .map(({ number, title }) => ({ number, title }))
      .sort((a, b) => ((a.number || "~") < (b.number || "~") ? -1 : Number(a.number !== b.number))),
    shownIn: Object.fromEntries(attachments.flatMap(({ number, shows = [] }) => shows.map((topic) => [topic, number]))),
    coveredBy: Object.fromEntries(objects.flatMap(({ id, covers = [] }) => covers.map((topic) => [topic, id]))),
    signs: roadSigns && { add: roadSigns.add?.map(signName), remove: roadSigns.remove?.map(signName) },
    waste: waste?.map((entry) => ({ ...entry, ...knownWaste(entry.code) })),
    photos: photos(project),
    law: lawView(data),
    assessment: assessmentView(design),
  };
}
