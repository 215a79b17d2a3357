import type { Message } from "../diagnostic.js";
import type { Wording } from "./say.js";
import { say, short } from "./say.js";

const SYMBOL_FAULTS = {
  syntax: ["není to platné SVG", "it is not valid SVG"],
  empty: ["nic nekreslí", "it draws nothing"],
  element: ["obsahuje prvek, který pzsdoc nekreslí", "it has an element that pzsdoc does not draw"],
  intricate: ["má příliš mnoho bodů", "it has too many points"],
} satisfies Record<string, Wording>;

export type SymbolFault = keyof typeof SYMBOL_FAULTS;

/** What is wrong with an office's title block or symbols. */
export const lookMessages = {
  badSymbol: (fault: SymbolFault, detail: string): Message => {
    const [cs, en] = SYMBOL_FAULTS[fault];
    const tail = detail ? ` (${short(detail)})` : "";
    return say(
      "bad-symbol",
      [`Značku nelze použít: ${cs}${tail}.`, `The symbol cannot be used: ${en}${tail}.`],
      [
        "Kreslete čarami, plochami a textem, bez vložených obrázků a vzorků.",
        "Draw with lines, areas and text, without embedded pictures or patterns.",
      ],
    );
  },
  badTitleBlock: (): Message =>
    say("bad-title-block", [
      "Razítko musí mít 1 až 12 řádků, každý řádek výšku nejvýše 40 mm a 1 až 8 polí (fields) a každé pole šířku nejméně 8 mm ze 180.",
      "A title block has 1 to 12 rows, a row a height of at most 40 mm and 1 to 8 fields, and a field at least 8 of the 180 mm.",
    ]),
};
