/** Design errors. They stop a build and cannot be waived. */
export const ERROR_CODES = [
  "approach-too-short",
  "shortened-approach-too-short",
  "shortened-without-signal",
  "speed-too-high",
  "signal-too-close",
  "wrong-side",
  "detector-too-close",
  "battery-too-small",
  "category-mismatch",
  "road-lights-too-late",
] as const;

export const WARNING_CODES = [
  "approach-missing",
  "signal-ignored",
  "repeater-alone",
  "override-lower",
  "km-ambiguous",
  "missing-data",
  "braking-distance",
  "measured-differs",
  "signal-name",
  "regulation-repealed",
  "unconfirmed-rule",
  "visibility-short",
  "blind-signal-missing",
  "posts-mismatch",
  "missing-glyph",
] as const;

export type CheckCode = (typeof ERROR_CODES)[number] | (typeof WARNING_CODES)[number];
