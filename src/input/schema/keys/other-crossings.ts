import { category, group, km, list, name, text } from "../fields.js";
import { state } from "./common.js";
import { barriers, protection } from "./equipment.js";

export const otherCrossings = list(
  group(
    ["Ostatní přejezdy; jen se zakreslí a popíší", "Other crossings; drawn and described, not calculated"],
    { km: km(["Poloha", "Position"]) },
    {
      id: name("crossing", ["Číslo přejezdu, např. P7882", "P number"]),
      state,
      protection,
      category: category(["Kategorie PZS, např. 3SBI", "Category, such as 3SBI"]),
      barriers,
      road: text(["Pozemní komunikace", "The road"], 100),
      note: text(["Poznámka", "Note"]),
    },
  ),
  { key: [["id"], ["km"]], maxItems: 200 },
);
