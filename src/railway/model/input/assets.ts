import { posix } from "node:path";
import { type Diagnostic, error, type Location } from "../../../base/diagnostics/diagnostic.js";
import type { Leaf } from "../../../input/schema/leaves.js";
import type { ProjectFiles, SourceFile } from "../../../input/source/files.js";
import { readImage } from "../../../input/source/images.js";
import { LIMITS } from "../../../input/source/limits.js";
import type { Path } from "../../../input/source/paths.js";
import type { Image } from "../../../paper/content/image.js";

interface Loaded<Key, Value> {
  readonly found: ReadonlyMap<Key, Value>;
  readonly errors: readonly Diagnostic[];
}

export function loadImages(
  files: ProjectFiles,
  leaves: readonly Leaf[],
  locate: (path: Path) => Location,
): Loaded<Path, Image> {
  const found = new Map<Path, Image>();
  const errors: Diagnostic[] = [];
  for (const { path, value } of leaves.filter(({ reading }) => reading.as === "image")) {
    const name = files.refer("picture", String(value), locate(path));
    const bytes = files.bytes(name, LIMITS.imageBytes);
    const image = "value" in bytes ? readImage(bytes.value, name) : bytes;
    if ("value" in image) found.set(path, image.value);
    else errors.push(error(image.problem, locate(path)));
  }
  return { found, errors };
}

/** The title block and the symbols keep their extensions in their names. */
const TEMPLATE_FILE = /\.hbs$|^title-block\.yaml$|^symbols\/.*\.svg$/;

/** An alignment or a base map, not yet read. */
export interface Survey {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const SURVEY_PATHS = { alignment: "line.alignment.file", baseMap: "line.baseMap" } as const;

export function loadSurveys(
  files: ProjectFiles,
  leaves: readonly Leaf[],
  locate: (path: Path) => Location,
): Loaded<Path, Survey> {
  const found = new Map<Path, Survey>();
  const errors: Diagnostic[] = [];
  const paths: readonly Path[] = Object.values(SURVEY_PATHS);
  for (const { path, value } of leaves.filter((leaf) => paths.includes(leaf.path))) {
    const name = files.refer("survey", String(value), locate(path));
    const bytes = files.bytes(name, LIMITS.surveyBytes);
    if ("value" in bytes) found.set(path, { name, bytes: bytes.value });
    else errors.push(error(bytes.problem, locate(path)));
  }
  return { found, errors };
}

/** Templates in `templates/` beside the project file, then beside each file that it extends. The first wins. */
export function loadTemplates(files: ProjectFiles, sources: readonly SourceFile[]): Loaded<string, SourceFile> {
  const found = new Map<string, SourceFile>();
  const errors: Diagnostic[] = [];
  for (const folder of new Set(sources.map(({ name }) => posix.join(posix.dirname(name), "templates")))) {
    const entries = files.list(folder).flatMap((entry) => {
      return entry.includes(".") ? [entry] : files.list(`${folder}/${entry}`).map((inner) => `${entry}/${inner}`);
    });
    for (const entry of entries.filter((each) => TEMPLATE_FILE.test(each)).sort()) {
      const [name, file] = [entry.replace(/\.hbs$/, ""), `${folder}/${entry}`];
      if (found.has(name)) continue;
      const source = files.text(file);
      if ("value" in source) found.set(name, source.value);
      else errors.push(error(source.problem, source.at ?? { file, line: 1, column: 1 }));
    }
  }
  return { found, errors };
}
