import type { Image } from "../content/image.js";
import type { Km } from "../czech/km.js";
import type { Location } from "../diagnostics/diagnostic.js";
import type { Chainage } from "./chainage.js";
import type { Value } from "./schema/fields.js";
import type { projectFile } from "./schema/index.js";

export type { Direction, ObjectState, Side } from "./schema/common.js";

type Item<List> = NonNullable<List> extends readonly (infer T)[] ? T : never;

/** The project file once read: its own shape, with every value in one spelling. */
export type ProjectData = Value<typeof projectFile>;
export type Line = ProjectData["line"];
export type Crossing = Item<ProjectData["crossings"]>;
export type Approach = Item<Crossing["approaches"]>;
export type Post = Item<Crossing["posts"]>;
export type Signal = Item<ProjectData["signals"]>;
export type Detector = Item<ProjectData["detectors"]>;
export type Stage = Item<ProjectData["stages"]>;
export type Waiver = Item<ProjectData["waivers"]>;
export type ReportFacts = NonNullable<ProjectData["report"]>;
export type OwnSection = Item<ReportFacts["sections"]>;
export type ProtocolGroup = Item<NonNullable<ProjectData["protocols"]>["groups"]>;
export type ProtocolEntry = Item<ProtocolGroup["signals"]>;

/** The way to a value: keys and list indices joined by dots, such as `crossings.0.km`. */
export type Path = string;

/** The line as it stands in the final state, or during one construction stage. */
export interface State {
  readonly data: ProjectData;
  readonly chainage: Chainage;
  readonly stage?: Stage;
  /** Where a value of `data` was written, which for a stage or a default is another path. */
  origin(path: Path): Path;
}

export interface SourceFile {
  /** Relative to the project file's folder, with forward slashes. */
  readonly name: string;
  readonly text: string;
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
