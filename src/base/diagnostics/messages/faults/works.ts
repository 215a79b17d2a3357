import { listOf } from "../../../czech/words.js";
import type { Statement } from "../../diagnostic.js";
import { short, state } from "../say.js";

/** What is wrong or open in the present state, the dismantling, the signs and the bill. */
export const workFaults = {
  beyondProtection: (): Statement =>
    state(
      [
        "popis dosavadního zařízení odporuje uvedenému způsobu zabezpečení.",
        "the equipment described as present contradicts the stated protection.",
      ],
      [
        "Opravte způsob zabezpečení, nebo popis. Popsané zařízení se zatím demontuje.",
        "Correct one or the other. Until then, what is described is dismantled.",
      ],
      "rozsah stávajícího zařízení je třeba před demontáží ověřit na místě.",
    ),
  nothingToKeep: (): Statement =>
    state(
      [
        "zařízení je označeno jako stávající, ačkoli přejezd dosud světelné zařízení nemá.",
        "its equipment is called existing, though the crossing has no lights today.",
      ],
      ["Označte je jako nové; tak se s ním už počítá.", "Call it new, which it is taken to be."],
      "přejezd dosud světelné zařízení nemá, a celé zařízení proto bude nové.",
    ),
  countOpen: (titles: readonly string[]): Statement => {
    const names = titles.map((title) => `„${title}“`);
    return state(
      [
        `u demontáže není znám počet kusů: ${listOf(names)}.`,
        `the dismantling has a blank for the number of ${listOf(names, "and")}.`,
      ],
      [
        "Vyplňte present.posts, nebo v poli report.dismantling uveďte položku téhož názvu s množstvím.",
        "List present.posts, or give an entry of that name with its quantity in report.dismantling.",
      ],
      `počet kusů k demontáži není určen u položek ${listOf(names)}.`,
    );
  },
  wasteOpen: (codes: readonly string[]): Statement =>
    state(
      [
        `V soupisu prací chybí množství odpadů z demontáže (${codes.join(", ")}).`,
        `The bill has a blank for the tonnes of waste from the dismantling (${codes.join(", ")}).`,
      ],
      ["Vyplňte report.waste.", "List them in report.waste."],
      `Množství odpadů z demontáže (${codes.join(", ")}) není určeno.`,
    ),
  signMissing: (title: string, code: string): Statement =>
    state(
      [`v dopravním značení chybí značka ${title}.`, `the listed road signs lack ${code}.`],
      [
        "Doplňte ji mezi nové značky. Pokud už stojí, upozornění odůvodněte.",
        "Add it to the list. If it stands already, waive this.",
      ],
    ),
  rowResembles: (typed: string, ours: string): Statement =>
    state(
      [
        `Položka „${short(typed)}“ se podobá položce „${ours}“, která plyne z návrhu. V soupisu prací jsou obě.`,
        `The entry "${short(typed)}" resembles "${ours}", which follows from the design. Both are billed.`,
      ],
      [
        "Jde-li o totéž, svou položku smažte, nebo ji pojmenujte stejně. Jinak upozornění odůvodněte.",
        "If they are the same, delete yours or give it the same name. Otherwise waive this.",
      ],
    ),
};
