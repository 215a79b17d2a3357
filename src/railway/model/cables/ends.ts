import type { Km } from "../../../base/czech/km.js";
import { cableMessages } from "../../../base/diagnostics/messages/cables.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { parseKm } from "../../../input/schema/scalars.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import { kmFault } from "../input/kms.js";
import type { Railway } from "../railway.js";
import type { Terminal } from "./terminals.js";
import { kmTerminal } from "./terminals.js";

/** A bare whole number is a name; a km has its decimal places. */
function kmIn(typed: string): Km | undefined {
  return /[.,+]/.test(typed) ? parseKm(typed) : undefined;
}

/** A crossing with no number goes by its km, so its house is `RD km 7,209` and the bare km is a place on the route. */
function isCalled(terminal: Terminal, typed: string): boolean {
  if (terminal.kind !== "house") return terminal.name === typed;
  const guests = terminal.owners.filter(({ site }) => !site.house);
  return [terminal.crossing, ...guests].some(
    ({ name, number, km }) =>
      typed === number || typed === `RD ${name}` || (typed.startsWith("RD ") && kmIn(typed.slice(3)) === km),
  );
}

/** What one end of a stated cable means. */
export function endOf(railway: Railway, terminals: readonly Terminal[], typed: string, path: Path): Terminal | Problem {
  const [found, another] = terminals.filter((terminal) => isCalled(terminal, typed));
  if (another) return { path, message: cableMessages.ambiguousEnd(typed) };
  if (found) return found;
  const other = railway.otherCrossings.find(({ number }) => number === typed);
  if (other)
    return {
      ...kmTerminal(other.km, other.position, other.kmPath),
      kind: "km",
      isEquipment: true,
      name: typed,
      label: typed,
    };
  const km = kmIn(typed);
  if (km === undefined) {
    const known = terminals.map((each) => (each.kind === "house" ? (each.crossing.number ?? each.label) : each.name));
    return { path, message: messages.unknownName(typed, closest(typed, known), known) };
  }
  const { chainage } = railway.line;
  const message = kmFault(chainage, km);
  return message ? { path, message } : kmTerminal(chainage.plain(km), chainage.positionOf(km), path);
}
