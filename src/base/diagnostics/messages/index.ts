import type { Message } from "../diagnostic.js";
import { clauseMessages } from "./clauses.js";
import { commandMessages } from "./commands.js";
import { fileMessages } from "./files.js";
import { lookMessages } from "./look.js";
import { templateMessages } from "./templates.js";
import { valueMessages } from "./values.js";

export { REASONS } from "./values.js";

/** Every diagnostic but those of the design checks, in Czech and English. */
export const messages = {
  ...fileMessages,
  ...valueMessages,
  ...templateMessages,
  ...clauseMessages,
  ...commandMessages,
  ...lookMessages,
} satisfies Record<string, (...parameters: never[]) => Message>;
