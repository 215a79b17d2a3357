import { formatNumber, formatSigned, round, withUnit } from "../../base/czech/numbers.js";
import type { Text } from "../../base/diagnostics/diagnostic.js";
import type { ResultChange } from "../../base/public-types.js";
import type { AmountRecord } from "./amount-records.js";
import type { InputChange, Inputs } from "./inputs.js";
import { touches } from "./inputs.js";
import { latest, pairUp } from "./pairs.js";
import { NOTHING } from "./wording.js";

export interface ChangedAmount extends Omit<ResultChange, "causes"> {
  readonly name: Text;
  readonly isCable: boolean;
  readonly before: string;
  readonly after: string;
  /** None where a side has the item but not its amount. */
  readonly difference?: string;
  readonly causes: readonly InputChange[];
}

export const AMOUNTS_TITLE: Text = { cs: "Kabely a množství", en: "Cables and quantities" };

/** A folder built before amounts were stored has none to compare. */
export function compareAmounts(
  old: readonly AmountRecord[] | undefined,
  current: readonly AmountRecord[] | undefined,
  inputs: Inputs,
): ChangedAmount[] {
  if (!old || !current) return [];
  return pairUp(old, current, ({ path }) => path)
    .filter(({ before, after }) => before?.value !== after?.value)
    .map((pair): ChangedAmount => {
      const { path, name, unit } = latest(pair);
      const differing = pairUp(pair.before?.terms ?? [], pair.after?.terms ?? [], ({ key }) => key).filter(
        ({ before, after }) => !before || !after,
      );
      const read = new Set(
        differing.flatMap((term) =>
          (["before", "after"] as const).flatMap((side) =>
            (term[side]?.inputs ?? []).map((input) => inputs.named(side, input)),
          ),
        ),
      );
      const [before = "", after = ""] = [pair.before, pair.after].map((each) =>
        each?.value === undefined ? NOTHING : withUnit(formatNumber(each.value), unit),
      );
      const isKnown = [pair.before, pair.after].every((each) => !each || each.value !== undefined);
      return {
        path,
        old: pair.before?.value ?? null,
        new: pair.after?.value ?? null,
        unit,
        causes: inputs.changes.filter((change) => [...read].some((input) => touches(input, change.path))),
        shrinkingMargin: false,
        name,
        isCable: path.startsWith("cables["),
        before,
        after,
        difference: isKnown
          ? withUnit(formatSigned(round((pair.after?.value ?? 0) - (pair.before?.value ?? 0), 6)), unit)
          : undefined,
      };
    });
}
