import type { Image } from "../content/image.js";
import type { Km } from "../czech/km.js";
import type { Location } from "../diagnostics/diagnostic.js";
import type { ProjectData, Stage } from "../schema/input.js";
import type { SourceFile } from "../source/files.js";
import type { Path } from "../source/paths.js";
import type { Chainage } from "./track/chainage.js";

/** The line as it stands in the final state, or during one construction stage. */
export interface State {
  readonly data: ProjectData;
  readonly chainage: Chainage;
  readonly stage?: Stage;
  /** Where a value of `data` was written, which for a stage or a default is another path. */
  origin(path: Path): Path;
}

export interface Project {
  /** The project file's name. */
  readonly file: string;
  readonly data: ProjectData;
  readonly final: State;
  readonly stages: readonly State[];
  /** The project file, then the files it extends. */
  readonly sources: readonly SourceFile[];
  /** The office's own templates, by the name of the template each replaces. */
  readonly templates: ReadonlyMap<string, SourceFile>;
  /** Pictures by the path of the value that names them. */
  readonly images: ReadonlyMap<Path, Image>;
  /** Every km as it was typed, with the post it counts from. */
  readonly typedKms: ReadonlyMap<Path, Km>;
  /** The place of a value or, if it is absent, of the nearest value around it. */
  locate(path: Path): Location;
}
