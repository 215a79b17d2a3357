import * as approaches from "./approaches.js";
import { beamsCover } from "./beams.js";
import * as blanks from "./blanks.js";
import * as booms from "./booms.js";
import * as cables from "./cables.js";
import type { Test } from "./check.js";
import * as closedLane from "./closed-lane.js";
import { clauseFactsUnused, reportComplete } from "./completeness.js";
import * as crossings from "./crossings.js";
import * as detection from "./detection.js";
import * as footways from "./footways.js";
import * as ground from "./ground.js";
import { jobBlanks, jobComplete } from "./job.js";
import * as layout from "./layout.js";
import * as posts from "./posts.js";
import * as protocols from "./protocols.js";
import * as reach from "./reach.js";
import * as routes from "./routes.js";
import { changeUnused, sectionsEnclosed } from "./sections.js";
import * as sight from "./sight.js";
import * as signals from "./signals.js";
import * as speeds from "./speeds.js";
import { danglingCitations, staleText } from "./stale-text.js";
import * as supply from "./supply.js";
import * as texts from "./texts.js";
import { untouchedHolds } from "./untouched.js";
import { changesSuperseded, inputUnused } from "./unused.js";
import type { Audit } from "./waivers.js";
import { limitUnused, tooWide, unused } from "./waivers.js";
import * as ways from "./ways.js";
import * as works from "./works.js";

export interface Check {
  readonly code: string;
  /** An error stops a build and cannot be waived. */
  readonly severity: "error" | "warning";
  readonly tests: readonly Test[];
  /** It looks at what the waivers cover, and what it finds cannot be waived. */
  readonly audit?: Audit;
  /** Its line in the report's assessment. */
  readonly title?: string;
  /** It concerns the file rather than the design, so documents mention only the faults that have a sentence for them. */
  readonly isClerical?: boolean;
}

type Rest = Pick<Check, "title" | "isClerical" | "audit">;
const row =
  (severity: Check["severity"]) =>
  (code: string, tests: Test | readonly Test[], rest: Rest = {}): Check => ({
    code,
    severity,
    tests: [tests].flat(),
    ...rest,
  });
const [error, warning] = [row("error"), row("warning")];
const CLERICAL: Rest = { isClerical: true };

/** Every check, in the order of the report's assessment. Each runs on the final state and on every stage. */
export const CHECKS: readonly Check[] = [
  error("approach-too-short", approaches.approachLength, { title: "Délka přibližovacího úseku" }),
  warning("approach-missing", routes.approachMissing, { title: "Délka přibližovacího úseku" }),
  warning("route-uncovered", routes.routeUncovered, { title: "Délka přibližovacího úseku" }),
  error("delay-too-long", approaches.warningDelay, { title: "Odklad výstrahy" }),
  error("shortened-without-signal", [approaches.holdingSignal, signals.departureDelays], {
    title: "Zpoždění návěstidla",
  }),
  error("shortened-approach-too-short", approaches.shortenedLength, { title: "Délka zkráceného úseku" }),
  error("wrong-side", approaches.wrongSide),
  error("road-lights-too-late", approaches.roadLights, { title: "Předstih silniční signalizace" }),
  error("signal-too-close", signals.signalDistance, { title: "Vzdálenost přejezdníku" }),
  warning("repeater-alone", signals.repeaterAlone, { title: "Kmenový přejezdník před" }),
  error("detector-too-close", detection.detectorDistance, { title: "Odstup od okraje přejezdu:" }),
  error("speed-too-high", speeds.crossingSpeed, { title: "Rychlost přes přejezd" }),
  error("category-mismatch", crossings.categoryMatch, { title: "Soulad s kategorií" }),
  error("boom-too-early", [booms.boomsInTime, booms.exitAfterEntry]),
  error("battery-too-small", supply.batteryCapacity, { title: "Kapacita baterie" }),
  warning("braking-distance", speeds.brakingDistance, { title: "Zábrzdná vzdálenost" }),
  error("track-spacing", crossings.trackSpacing),
  warning("layout-unclear", [
    layout.trackLayout,
    layout.objectsOnTracks,
    layout.approachesOnTracks,
    layout.crossedTracks,
    layout.tracksInRoad,
    routes.pathsFollowed,
  ]),
  warning("limits-overlap", speeds.limitsOverlap),
  warning("speed-hidden", speeds.speedHidden),
  warning("speed-board-differs", speeds.speedBoards),
  warning("detection-gap", [detection.sectionCover, detection.startDetected, detection.sectionEnds, sectionsEnclosed]),
  warning("dimension-differs", [crossings.dimensionDiffers, closedLane.contraflowWay, ways.sideRoadWay]),
  warning("battery-loads-differ", [supply.batteryLoads, supply.deviceLoads]),
  warning("pedestrians-ignored", [crossings.pedestriansIgnored, crossings.pathWalkedWhole]),
  warning("category-signals", signals.categorySignals),
  warning("value-implausible", [
    crossings.implausibleValues,
    approaches.slowestTrain,
    footways.onlyPedestrians,
    works.presentAgrees,
    posts.postsClear,
    layout.nothingTemporary,
    signals.signalsClear,
    ways.waysClear,
    crossings.tracksApart,
    cables.routeNearTrack,
    supply.housesApart,
  ]),
  warning("sight-obstructed", sight.sightClear, { title: "Rozhledové pole:" }),
  error("cable-route-too-close", cables.routeDistance, { title: "Odstup kabelové trasy od osy koleje" }),
  warning("cable-passage-missing", cables.wayPast),
  warning("cable-missing", cables.cableMissing),
  warning("job-incomplete", jobComplete),
  warning("alignment-doubtful", ground.alignmentFits, CLERICAL),
  warning("map-not-drawn", ground.mapDrawn, CLERICAL),
  warning("measured-differs", [approaches.measuredDiffers, protocols.siteDistances]),
  warning("signal-ignored", signals.signalIgnored),
  warning("signal-name", signals.signalName),
  warning("posts-mismatch", [
    posts.postsMatch,
    posts.caneStop,
    closedLane.contraflowBooms,
    footways.footwayPosts,
    booms.boomsPlaced,
    ways.lanesFit,
  ]),
  warning("footway-unprotected", [footways.footwaysProtected, footways.footwayLit]),
  warning("side-road-unprotected", [ways.sideRoadsClosed, ways.sideRoadsLeft]),
  warning("beam-uncovered", beamsCover),
  warning("override-lower", [crossings.overrideLower, cables.givenLength]),
  warning("unconfirmed-rule", crossings.unconfirmedRule),
  warning("sign-missing", works.signsListed),
  warning("blind-signal-missing", crossings.blindSignal),
  warning(
    "missing-data",
    [
      blanks.preRingBlank,
      blanks.formulaBlanks,
      blanks.approachBlanks,
      blanks.documentBlanks,
      works.dismantlingBlanks,
      cables.cableBlanks,
      jobBlanks,
      ground.coordinateBlanks,
    ],
    CLERICAL,
  ),
  warning("visibility-short", protocols.siteVisibility, { title: "Viditelnost návěstidla" }),
  warning("protocol-outdated", protocols.protocolOutdated),
  warning("text-stale", [staleText, danglingCitations, untouchedHolds, works.rowsResembling], CLERICAL),
  warning("report-incomplete", reportComplete, CLERICAL),
  warning("km-ambiguous", texts.kmAmbiguous, CLERICAL),
  warning("regulation-repealed", texts.regulationRepealed, CLERICAL),
  warning("missing-glyph", texts.missingGlyph, CLERICAL),
  warning("picture-outside", reach.pictureOutside, CLERICAL),
  warning("network-share", reach.networkShare, CLERICAL),
  warning(
    "input-unused",
    [
      inputUnused,
      changeUnused,
      changesSuperseded,
      cables.cablingUnused,
      supply.sharedUnused,
      ground.mapUnused,
      clauseFactsUnused,
    ],
    {
      ...CLERICAL,
      audit: limitUnused,
    },
  ),
  warning("waiver-too-wide", [], { audit: tooWide }),
  warning("waiver-unused", [], { ...CLERICAL, audit: unused }),
];
