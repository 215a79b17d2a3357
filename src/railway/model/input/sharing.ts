import { formatKm } from "../../../base/czech/km.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { supplyMessages } from "../../../base/diagnostics/messages/supply.js";
import type { CrossingInput, Input } from "../../../input/schema/input.js";
import type { Problem } from "../../../input/schema/validate.js";
import { SHARED } from "../supply.js";
import { isInUse } from "../terms.js";
import { crossingName } from "./lookup.js";

/** Such a crossing keeps of its own only what is taken down. */
export function withoutShared(crossing: CrossingInput): CrossingInput {
  const idle = SHARED.filter((key) => crossing.fedFrom !== undefined && isInUse(crossing[key] ?? {}));
  return Object.fromEntries(
    Object.entries(crossing).filter(([key]) => !idle.some((each) => each === key)),
  ) as CrossingInput;
}

/** Of a removed crossing and its successor at one km, the successor. */
function feederOf({ crossings }: Input, { fedFrom }: CrossingInput): CrossingInput | undefined {
  const named = crossings.filter(({ id, km }) => fedFrom !== undefined && [id, km].includes(fedFrom));
  return named.find(isInUse) ?? named[0];
}

/** The crossing at the end of a chain of `fedFrom`, which may be itself. None where the chain breaks or runs in a circle. */
export function hostIn(input: Input, crossing: CrossingInput): CrossingInput | undefined {
  const chain = new Set([crossing]);
  for (const each of chain) {
    if (each.fedFrom === undefined) return each;
    chain.add(feederOf(input, each) ?? each);
  }
  return undefined;
}

export function sharingProblems(input: Input): Problem[] {
  return input.crossings.flatMap((crossing, index): Problem[] => {
    if (crossing.fedFrom === undefined || !isInUse(crossing)) return [];
    const path = `crossings.${index}.fedFrom`;
    const feeder = feederOf(input, crossing);
    const known = input.crossings.filter((each) => each !== crossing).map(crossingName);
    if (!feeder) return [{ path, message: messages.unknownName(formatKm(crossing.fedFrom), undefined, known) }];
    if (!isInUse(feeder)) return [{ path, message: supplyMessages.fedFromRemoved(crossingName(feeder)) }];
    return hostIn(input, crossing) ? [] : [{ path, message: supplyMessages.fedFromNone() }];
  });
}
