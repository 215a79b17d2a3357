const MEGABYTE = 1024 * 1024;

/** Well above real use, and low enough that a refusal is quick. Lists have their limits in the schema. */
export const LIMITS = {
  fileBytes: 2 * MEGABYTE,
  nesting: 32,
  aliases: 10_000,
  /** Values read, with every alias expanded. */
  values: 200_000,
  extendedFiles: 16,
  imageBytes: 30 * MEGABYTE,
  imagePixels: 120_000_000,
  /** A PNG is unpacked in memory, which a JPEG is not. */
  pngPixels: 30_000_000,
  /** An alignment or a base map, and its points with blocks and arcs expanded. */
  surveyBytes: 100 * MEGABYTE,
  surveyPoints: 8_000_000,
  /** Repetitions of `each` and calls of partials while one document is made. */
  templateSteps: 500_000,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
