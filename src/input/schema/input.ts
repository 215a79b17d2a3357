import type { Value } from "./fields.js";
import type { projectFile } from "./index.js";

export type ItemOf<List> = NonNullable<List> extends readonly (infer T)[] ? T : never;

/** The project file once read: its own shape, with every value in one spelling. Only the model interprets it. */
export type Input = Value<typeof projectFile>;
export type CrossingInput = ItemOf<Input["crossings"]>;
export type ApproachInput = ItemOf<CrossingInput["approaches"]>;
export type PostInput = ItemOf<CrossingInput["posts"]>;
export type SignalInput = ItemOf<Input["signals"]>;
export type DetectorInput = ItemOf<Input["detectors"]>;
export type SpeedLimitInput = ItemOf<Input["line"]["speedLimits"]>;
export type StageInput = ItemOf<Input["stages"]>;
export type CrossingChange = ItemOf<StageInput["crossings"]>;
export type ProtocolGroupInput = ItemOf<NonNullable<Input["protocols"]>["groups"]>;
