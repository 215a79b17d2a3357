import { LIMITS } from "../../input/source/limits.js";
import type { Path } from "../../input/source/paths.js";

export interface FileKind {
  readonly endings: readonly string[];
  /** As much as we read of one. A kind without it is not uploaded. */
  readonly maxBytes?: number;
}

const PROJECT: FileKind = { endings: [".yaml", ".yml"] };
const SURVEY: FileKind = { endings: [".dxf", ".geojson", ".json"], maxBytes: LIMITS.surveyBytes };
const PICTURE: FileKind = { endings: [".png", ".jpg", ".jpeg"], maxBytes: LIMITS.imageBytes };

export const FILE_KINDS = [PROJECT, SURVEY, PICTURE];

/** What the field at a path takes, if it takes a file. */
export function fileKindAt(path: Path): FileKind {
  if (path.startsWith("extends")) return PROJECT;
  return path.startsWith("line.") ? SURVEY : PICTURE;
}

export function isOfKind(name: string, { endings }: FileKind): boolean {
  return endings.some((ending) => name.toLowerCase().endsWith(ending));
}
