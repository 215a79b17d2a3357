import { unique } from "../../../base/lists.js";
import type { Project } from "../../../railway/model/project.js";
import { sharedSignals } from "../../../railway/model/report/situation.js";
import { isSupplied } from "../../../railway/model/terms.js";
import type { View } from "../engine/values.js";

const ARRESTERS = {
  mains: "na elektrické přípojce",
  dc: "ve stejnosměrném rozvodu",
  light: "na kabelech k výstražníkům",
  boom: "na kabelech k závorám",
  signal: "na kabelech k návěstidlům",
  detector: "na kabelech k počítacím bodům",
  device: "na kabelech k dalším venkovním zařízením",
};
/** In the genitive. */
const EARTHED = {
  light: "výstražníků",
  boom: "závor",
  signal: "návěstidel",
  detector: "kolejnic u počítacích bodů",
  device: "dalších venkovních zařízení",
};

/** The names and figures that the standard clauses quote. */
export function clauseFacts({ final, surge, paperwork }: Project): View {
  const signals = final.signals.filter((each) => isSupplied(each) && each.showsCrossingState);
  const held = final.crossings.flatMap(({ approaches }) =>
    approaches.flatMap(({ shortened, signal }) => (shortened && signal ? signal.name : [])),
  );
  const { arresters = [], earthed = [], bonded = [] } = paperwork.facts.surgeProtection ?? {};
  return {
    surge: surge && {
      arresters: arresters.map(({ at }) => ARRESTERS[at]),
      earthed: earthed.map((each) => EARTHED[each]),
      bonded: bonded.map((each) => EARTHED[each]),
    },
    workingSignals: signals.filter(({ fixed }) => !fixed).map(({ name }) => name),
    fixedSignals: signals.filter(({ fixed }) => fixed).map(({ name }) => name),
    sharedSignals: sharedSignals(final),
    heldSignals: unique(held),
    hasBarriers: final.crossings.some(({ barriers }) => barriers !== "none"),
  };
}
