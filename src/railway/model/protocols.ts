import type { Input, ItemOf, ProtocolGroupInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import { isInUse } from "./terms.js";

export type ProtocolEntry = ItemOf<ProtocolGroupInput["signals"]> & { readonly path: Path };

/** The signals that one protocol records. */
export interface Protocol extends Omit<ProtocolGroupInput, "signals"> {
  readonly signals: readonly ProtocolEntry[];
}

/** The project's groups or, without them, one for all its signals but those that stand already. */
export function protocolsOf({ protocols, signals = [] }: Input): Protocol[] {
  const all = signals.flatMap((signal, index) =>
    isInUse(signal) && signal.state !== "existing"
      ? [{ signal: signal.name, speed: protocols?.speed, path: `signals.${index}` }]
      : [],
  );
  const groups = protocols?.groups?.map((group, index) => ({
    ...group,
    signals: group.signals.map((entry, row) => ({
      speed: protocols.speed,
      ...entry,
      path: `protocols.groups.${index}.signals.${row}`,
    })),
  }));
  return groups ?? (all.length > 0 ? [{ signals: all }] : []);
}
