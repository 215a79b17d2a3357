import type { Message } from "../diagnostic.js";
import { commandMessages } from "./commands.js";
import { designMessages } from "./design.js";
import { fileMessages } from "./files.js";
import { templateMessages } from "./templates.js";
import { valueMessages } from "./values.js";

export { approachSubject, BLANK_IN, DIRECTION_NAMES, inStage, MEASURED_FROM } from "./design.js";
export { REASONS } from "./values.js";

/** Every diagnostic that pzsdoc can give, in Czech and English. */
export const messages = {
  ...fileMessages,
  ...valueMessages,
  ...designMessages,
  ...templateMessages,
  ...commandMessages,
} satisfies Record<string, (...parameters: never[]) => Message>;
