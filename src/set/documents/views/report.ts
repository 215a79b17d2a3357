import { signTitle } from "../../../base/law/road-signs.js";
import { knownWaste } from "../../../base/law/waste.js";
import { named } from "../../../base/lists.js";
import { allStates } from "../../../railway/calc/results.js";
import type { Maker, Order } from "../../../railway/checks/design.js";
import { crossingsServed } from "../../../railway/model/ownership.js";
import type { Project } from "../../../railway/model/project.js";
import { isInUse, isSupplied, SIGNAL_NAMES, STRUCTURE_NAMES } from "../../../railway/model/terms.js";
import type { Signal } from "../../../railway/model/track/lineside.js";
import { isMovedIn } from "../../../railway/model/works/work.js";
import { blocks, type Fragment } from "../engine/fragments.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";
import { assessmentView, rulesToVerify } from "./assessment.js";
import { networkView, shownIn } from "./cabling.js";
import { clauseFacts } from "./clauses.js";
import { crossingView } from "./crossing.js";
import { lawView } from "./law.js";
import { otherCrossingView, sectionView, sectionWorks, sidingRows } from "./layout.js";
import { orderedWork } from "./ordered-work.js";
import { shareView } from "./parts.js";
import { reasonsView } from "./reasons.js";
import { stageViews, withDirectionName } from "./stages.js";
import { deviceViews } from "./supply.js";
import { withWorking } from "./working.js";
import { jobsView, projectWorksView } from "./works.js";

function photos({ paperwork: { facts: data }, images }: Project): Fragment[] {
  return (data.report?.photos ?? []).flatMap(({ id, caption }, index) => {
    const picture = images.get(`report.photos.${index}.file`);
    return picture
      ? [blocks({ kind: "figure", id: id ?? `photo-${index + 1}`, caption: [{ text: caption }], picture })]
      : [];
  });
}

function reportView(design: Order): View {
  const { project, results } = design;
  const { facts: data, attachments } = project.paperwork;
  const { signals, detectors, sections } = project.final;
  const { objects = [], waste, roadSigns } = data.report ?? {};
  const hasSignal = (test: (signal: Signal) => boolean): boolean =>
    results.final.signals.some(({ signal }) => test(signal));
  const register = design.register.filter(({ kind }) => kind !== "report");
  return {
    crossings: results.final.crossings.map((each) => ({
      ...withWorking(each, crossingView(results.final, each)),
      ...jobsView(project, each.crossing),
      reasons: reasonsView(project, each),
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
        tracks: signal.tracks,
        isMoved: isMovedIn(project.final, signal),
        served: crossingsServed(project.final.crossings, signal),
        visibility: results.final.signals.find((each) => each.signal === signal)?.visibility,
      })),
    sighting: {
      hasCrossingSignals: hasSignal(({ showsCrossingState }) => showsCrossingState),
      hasMain: hasSignal(({ kind }) => kind === "main" || kind === "block"),
      hasDistant: hasSignal(({ kind }) => kind === "distant"),
      hasShunting: hasSignal(({ kind }) => kind === "shunting"),
      hasShared: hasSignal((signal) => crossingsServed(project.final.crossings, signal) !== undefined),
    },
    hasSpeedChanges: allStates(results).some(({ crossings }) =>
      crossings.some(({ approaches }) => approaches.some(({ stretches }) => stretches.length > 1)),
    ),
    choosesCounters: project.final.crossings.some(
      ({ site, facts }) => !site.isForPedestrians && facts.present?.detection !== "axle-counters",
    ),
    placesCounters: detectors.length === 0 || detectors.some(isSupplied),
    assumptions: {
      uncrossed: project.final.crossings.flatMap(({ title, centre, site }) => {
        const tracks = project.final.network
          .tracksAt(centre.position)
          .filter(({ name }) => !named(site.frame.tracks, name));
        return tracks.length > 0 ? [{ title, tracks: tracks.map(({ name }) => name) }] : [];
      }),
      hasDepartures: allStates(results).some(({ crossings }) =>
        crossings.some(({ departures }) => departures.length > 0),
      ),
      shuntingTracks: project.final.network.tracks
        .filter((each) => isInUse(each) && each.isShuntingOnly)
        .map(({ name }) => name),
    },
    hasCrossingSignals: results.final.signals.some(({ signal }) => signal.showsCrossingState && !signal.fixed),
    detectors:
      data.detectors &&
      detectors.map((each) => ({ ...each.facts, kind: each.kind, isMoved: isMovedIn(project.final, each) })),
    sections: data.sections && sections.map(sectionView),
    sectionWorks: sectionWorks(project.final),
    stations: project.final.stations.map(({ name, ends, interlocking }) => ({
      name,
      from: ends[0].km,
      to: ends[1].km,
      interlocking,
    })),
    structures: data.structures?.map((structure) => ({ ...structure, kindName: STRUCTURE_NAMES[structure.kind] })),
    attachments: [...register, ...attachments]
      .map(({ number, title }) => ({ number, title }))
      .sort((a, b) => ((a.number || "~") < (b.number || "~") ? -1 : Number(a.number !== b.number))),
    shownIn: shownIn(design),
    deviceRows: deviceViews(project),
    network: networkView(design),
    coveredBy: Object.fromEntries(objects.flatMap(({ id, covers = [] }) => covers.map((topic) => [topic, id]))),
    signs: roadSigns && { add: roadSigns.add?.map(signTitle), remove: roadSigns.remove?.map(signTitle) },
    waste: waste?.map((entry) => ({ ...entry, ...knownWaste(entry.code) })),
    share: shareView(project),
    photos: photos(project),
    law: lawView(project),
    clause: clauseFacts(project),
    ...orderedWork(project),
    toVerify: rulesToVerify(design),
    assessment: assessmentView(design),
  };
}

export const makeReport: Maker = (order) =>
  documentOf(order, { template: "report", layout: "report", view: reportView(order) });
