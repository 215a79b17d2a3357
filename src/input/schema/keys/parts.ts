import { group, list, name, only, place, text } from "../fields.js";
import { report } from "./report.js";
import { quantities } from "./works.js";

/** What only describes a part or lists its work. The other keys of `report` steer the design, which is one for all. */
const ownReport = only(report, [
  ...(["purpose", "relatedProjects", "inputs", "regulations", "exemptions", "changes", "photos", "links"] as const),
  ...(["sight", "accessibility", "procedure", "dismantling", "waste", "environment", "safety", "sections"] as const),
]);

export const parts = list(
  group(
    ["Části stavby (PS); každá dostane vlastní dokumentaci", "Parts of the contract (PS); each gets its own set"],
    {
      id: name("part", ["Označení, např. PS 01; pojmenuje i složku", "Mark, such as PS 01. It names the folder too"]),
      name: text(["Název do rohového razítka", "Name, for the title block"], 300),
      crossings: list(place("crossing", ["Přejezdy; číslo nebo km", "Its crossings, by P number or km"]), {
        minItems: 1,
      }),
    },
    { report: ownReport, quantities },
  ),
  { key: [["id"]], minItems: 1, maxItems: 200 },
);
