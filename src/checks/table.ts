import * as approaches from "./approaches.js";
import * as blanks from "./blanks.js";
import type { Test } from "./check.js";
import * as crossings from "./crossings.js";
import * as signals from "./signals.js";
import * as texts from "./texts.js";

export interface Check {
  readonly code: string;
  /** An error stops a build and cannot be waived. */
  readonly severity: "error" | "warning";
  readonly tests: readonly Test[];
  /** Its line in the report's assessment. */
  readonly title?: string;
  /** It concerns the file rather than the design, so the report's reader is not told. */
  readonly isClerical?: boolean;
}

type Rest = Pick<Check, "title" | "isClerical">;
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
  error("shortened-without-signal", approaches.holdingSignal),
  error("shortened-approach-too-short", approaches.shortenedLength, { title: "Délka zkráceného úseku" }),
  error("wrong-side", approaches.wrongSide),
  error("road-lights-too-late", approaches.roadLights, { title: "Předstih silniční signalizace" }),
  error("signal-too-close", signals.signalDistance, { title: "Vzdálenost přejezdníku" }),
  warning("repeater-alone", signals.repeaterAlone, { title: "Kmenový přejezdník před" }),
  error("detector-too-close", crossings.detectorDistance, { title: "Odstup od okraje přejezdu:" }),
  error("speed-too-high", crossings.crossingSpeed, { title: "Rychlost přes přejezd" }),
  error("category-mismatch", crossings.categoryMatch, { title: "Soulad s kategorií" }),
  error("battery-too-small", crossings.batteryCapacity, { title: "Kapacita baterie" }),
  warning("braking-distance", crossings.brakingDistance, { title: "Zábrzdná vzdálenost" }),
  warning("approach-missing", approaches.approachMissing),
  warning("measured-differs", [approaches.measuredDiffers, signals.siteDistances]),
  warning("signal-ignored", signals.signalIgnored),
  warning("signal-name", signals.signalName),
  warning("posts-mismatch", crossings.postsMatch),
  warning("override-lower", crossings.overrideLower),
  warning("unconfirmed-rule", crossings.unconfirmedRule),
  warning("blind-signal-missing", crossings.blindSignal),
  warning("missing-data", [blanks.preRingBlank, blanks.approachBlanks, blanks.documentBlanks], {
    ...CLERICAL,
    title: "Délka přibližovacího úseku",
  }),
  warning("visibility-short", signals.siteVisibility, { title: "Viditelnost návěstidla" }),
  warning("km-ambiguous", texts.kmAmbiguous, CLERICAL),
  warning("regulation-repealed", texts.regulationRepealed, CLERICAL),
  warning("missing-glyph", texts.missingGlyph, CLERICAL),
];
