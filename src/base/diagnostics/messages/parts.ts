import type { Message } from "../diagnostic.js";
import { say, short, text } from "./say.js";

export const partMessages = {
  notAFolderName: (id: string): Message =>
    say(
      "bad-name",
      [`Označení „${short(id)}“ nemůže být názvem složky.`, `"${short(id)}" cannot be the name of a folder.`],
      [
        "Použijte písmena, číslice, mezery a spojovníky, např. PS 01.",
        "Use letters, digits, spaces and hyphens, such as PS 01.",
      ],
    ),
  linkedFolder: (folder: string): Message =>
    say(
      "cannot-write",
      [`Složka části stavby ${folder} je odkazem jinam.`, `The part's folder ${folder} is a link to another place.`],
      ["Odkaz odstraňte; nic se nezapsalo.", "Remove the link. Nothing was written."],
    ),
  inNoPart: (crossing: string): Message =>
    say(
      "contradiction",
      [`Přejezd ${crossing} nepatří do žádné části stavby.`, `Crossing ${crossing} is in no part.`],
      ["Uveďte jej mezi přejezdy právě jedné části.", "List it among the `crossings` of exactly one part."],
    ),
  inTwoParts: (crossing: string, first: string): Message =>
    say(
      "contradiction",
      [`Přejezd ${crossing} už patří do části ${first}.`, `Crossing ${crossing} is already in part ${first}.`],
      ["Ponechte jej jen v jedné části.", "Leave it in one part only."],
    ),
};

export const partLabels = {
  title: text(["Části stavby", "Parts"]),
  status: {
    added: text(["nová část", "new part"]),
    removed: text(["zrušena", "withdrawn"]),
    changed: text(["vydat znovu", "reissue"]),
    "title-block": text(["vydat znovu, jen rohové razítko", "reissue, title block only"]),
    unchanged: text(["beze změny", "unchanged"]),
  },
  unrevised: text(["nová revize ji však neuvádí", "but no new revision names it"]),
};
