import { formatKm, type Km } from "../../base/czech/km.js";
import type { Terminal } from "../../railway/model/cables/terminals.js";

/** A crossing with no number is called by its km, which must not be read as the object's own. */
export function placedLabel({ kind, name, label }: Terminal, km: Km): string {
  if (!name.startsWith("km ")) return `${label} v km ${formatKm(km)}`;
  return `${kind === "house" ? `RD přejezdu v ${name}` : label} (stojí v km ${formatKm(km)})`;
}
