import { refuse } from "../base/diagnostics/diagnostic.js";
import { messages } from "../base/diagnostics/messages/index.js";

const MAX_PORT = 65_535;

export function portOf(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  const isPort = /^\d+$/.test(typed) && Number(typed) <= MAX_PORT;
  return isPort ? Number(typed) : refuse(messages.badOptionValue("--port", typed, [`0–${MAX_PORT}`]));
}
