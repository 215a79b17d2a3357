import { unique } from "../../lists.js";
import type { Project } from "../../model/project.js";
import { sharedSignals } from "../../model/report/situation.js";
import { isInUse } from "../../model/terms.js";
import type { View } from "../engine/values.js";

/** The names and figures that the standard clauses quote. */
export function clauseFacts({ final }: Project): View {
  const signals = final.signals.filter((each) => isInUse(each) && each.showsCrossingState && each.state !== "existing");
  const held = final.crossings.flatMap(({ approaches }) =>
    approaches.flatMap(({ shortened, signal }) => (shortened && signal ? signal.name : [])),
  );
  return {
    workingSignals: signals.filter(({ fixed }) => !fixed).map(({ name }) => name),
    fixedSignals: signals.filter(({ fixed }) => fixed).map(({ name }) => name),
    sharedSignals: sharedSignals(final),
    heldSignals: unique(held),
    hasBarriers: final.crossings.some(({ barriers }) => barriers !== "none"),
  };
}
