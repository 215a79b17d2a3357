import { formatDate, listOf } from "../../../czech/words.js";
import type { Statement, Text } from "../../diagnostic.js";
import type { Wording } from "../say.js";
import { state } from "../say.js";

/** What is wrong with the project file rather than with the design. */
export const fileFaults = {
  kmAmbiguous: (typed: string, excess: string, regular: string): Statement =>
    state(
      [
        `Km ${typed} může znamenat i ${excess}, protože předchozí hektometr je prodloužený.`,
        `Km ${typed} could also mean ${excess}, because the hectometre before it is long.`,
      ],
      [`Napište ${excess}, nebo ${regular}.`, `Write ${excess} or ${regular}.`],
    ),
  /** `lacking` has each fact's Czech name under its key. The report prints the cause, so only the cure names keys. */
  missingData: (document: Text, lacking: Readonly<Record<string, string>>): Statement => {
    const keys = Object.keys(lacking).join(", ");
    const cause: Wording = [
      `${document.cs} zůstává prázdné místo, chybí ${listOf(Object.values(lacking))}.`,
      `${document.en} has a blank for lack of ${keys}.`,
    ];
    const cure: Wording = [`Doplňte ${keys}.`, "State what is missing, or fill the blank in by hand."];
    return state(cause, cure);
  },
  regulationRepealed: (cite: string, until: string, replacement: string): Statement =>
    state(
      [
        `Text uvádí „${cite}“, což od ${formatDate(until)} neplatí.`,
        `The text cites "${cite}", which has not applied since ${until}.`,
      ],
      [`Náhrada: ${replacement}`.replace(/\.?$/, "."), `Replaced by: ${replacement}`.replace(/\.?$/, ".")],
    ),
  missingGlyph: (character: string, printed: string): Statement =>
    state(
      [
        `Písmo nemá znak ${character}; v PDF a ve výkresech se místo něj vytiskne ${printed}.`,
        `The font lacks the character ${character}; PDFs and drawings print ${printed} instead.`,
      ],
      ["Nahraďte jej jiným.", "Replace it with another."],
    ),
  inputUnused: (key: string): Statement =>
    state(
      [`údaj ${key} zde nemá na nic vliv.`, `${key} has no effect here.`],
      ["Odstraňte jej, nebo doplňte to, k čemu patří.", "Remove it, or add what it belongs to."],
    ),
  superseded: (key: string): Statement =>
    state(
      [
        `Položka ${key} neplatí, protože totéž mění pozdější položka téže etapy.`,
        `${key} is ignored, because a later entry of its stage changes the same thing.`,
      ],
      ["Spojte obě položky do jedné.", "Join the two entries into one."],
    ),
  touched: (key: string): Statement =>
    state(
      [
        `Zpráva tvrdí, že se stavba tohoto tématu nedotkne, ale z údaje ${key} na něm plyne práce.`,
        `The report says that the work does not touch this topic, but work on it follows from ${key}.`,
      ],
      [
        "Odstraňte téma z pole untouched, nebo opravte ten údaj.",
        "Take the topic out of untouched, or correct that value.",
      ],
    ),
  waiverTooWide: (code: string, abouts: readonly string[]): Statement =>
    state(
      [
        `Jedno odůvodnění kryje upozornění ${code} na různé věci: ${abouts.join(", ")}.`,
        `One waiver covers ${code} warnings about different things: ${abouts.join(", ")}.`,
      ],
      ["Určete v poli about tu, pro kterou důvod platí.", "Say with the key about which one the reason is for."],
    ),
  waiverUnused: (code: string): Statement =>
    state(
      [`Odůvodnění se nevztahuje k žádnému upozornění ${code}.`, `The waiver covers no ${code} warning.`],
      ["Odstraňte je, nebo opravte, čeho se týká.", "Remove it, or correct for or about."],
    ),
};
