import { named } from "../../base/lists.js";
import { protocolsOf } from "../../railway/model/protocols.js";
import type { Snapshot } from "./snapshot.js";

/** The signals whose site visit is still the old one, although their km or the visibility that they need has changed. */
export function outdatedVisits(old: Snapshot, current: Snapshot): string[] {
  const visitDate = old.data.protocols?.visitDate;
  if (visitDate === undefined || visitDate !== current.data.protocols?.visitDate) return [];
  const recorded = ({ data }: Snapshot): string[] =>
    protocolsOf(data).flatMap(({ signals }) => signals.map(({ signal }) => signal));
  const factsOf = ({ data, results }: Snapshot, name: string): string => {
    const own = results.find((each) => !each.stage && each.name === name && each.owner.startsWith("signals."));
    return JSON.stringify([named(data.signals, name)?.km, own?.results.find(({ key }) => key === "visibility")?.value]);
  };
  return recorded(current).filter(
    (name) => !recorded(old).includes(name) || factsOf(old, name) !== factsOf(current, name),
  );
}
