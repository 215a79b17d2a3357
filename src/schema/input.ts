import type { Value } from "./fields.js";
import type { projectFile } from "./index.js";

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
