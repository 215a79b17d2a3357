import { ERROR_CODES, WARNING_CODES } from "../diagnostics/codes.js";
import { messages } from "../diagnostics/messages/index.js";
import { closest } from "../diagnostics/suggest.js";
import type { ProjectData } from "../schema/input.js";
import type { Problem } from "../schema/validate.js";

export function waiverProblems({ waivers = [] }: ProjectData): Problem[] {
  return waivers.flatMap(({ code }, index) => {
    const path = `waivers.${index}.code`;
    if (ERROR_CODES.some((each) => each === code)) return [{ path, message: messages.errorWaived(code) }];
    if (WARNING_CODES.some((each) => each === code)) return [];
    return [{ path, message: messages.unknownName(code, closest(code, WARNING_CODES), WARNING_CODES) }];
  });
}
