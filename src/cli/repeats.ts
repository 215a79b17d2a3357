import { commandNotes } from "../base/diagnostics/messages/commands.js";
import { EXIT, type Report, type Voice } from "./terminal.js";

/** Projects that share a file share its faults. Each is told with the first project, and the others refer to it. */
export function withoutRepeats({ language }: Voice): (report: Report, file: string) => Report {
  const told = new Set<string>();
  return (report, file) => {
    const fresh = report.err.filter((each) => !told.has(each));
    for (const each of fresh) told.add(each);
    const owesReason = report.status !== EXIT.fine && fresh.length < report.err.length;
    return { ...report, err: owesReason ? [...fresh, commandNotes.asAbove(file)[language]] : fresh };
  };
}
