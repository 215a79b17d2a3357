import { formatNumber } from "../../../czech/numbers.js";
import { formatDate, listOf } from "../../../czech/words.js";
import type { Shortfall, Statement, Text } from "../../diagnostic.js";
import type { Wording } from "../say.js";
import { state } from "../say.js";

const inCzech = ({ value, unit }: Shortfall): string => `${formatNumber(value)} ${unit}`;
const inEnglish = ({ value, unit }: Shortfall): string => `${value} ${unit}`;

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
  /** `lacking` has each fact's Czech name under its key. */
  missingData: (document: Text, lacking: Readonly<Record<string, string>>, told?: string): Statement => {
    const keys = Object.keys(lacking).join(", ");
    const cause: Wording = [
      `${document.cs} zůstává prázdné místo, chybí ${listOf(Object.values(lacking))}.`,
      `${document.en} has a blank for lack of ${keys}.`,
    ];
    const cure: Wording = [`Doplňte ${keys}.`, "State what is missing, or fill the blank in by hand."];
    return state(cause, cure, told);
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
        `Jedno odůvodnění kryje upozornění ${code} na různé věci (celkem ${abouts.length}).`,
        `One waiver covers ${code} warnings about different things: ${abouts.join(", ")}.`,
      ],
      ["Určete v poli about tu, pro kterou důvod platí.", "Say with the key about which one the reason is for."],
      "Jedno odůvodnění se vztahuje k několika různým odchylkám; každou je třeba posoudit samostatně.",
    ),
  waiverSpansStates: (code: string, shortfalls: readonly Shortfall[]): Statement =>
    state(
      [
        `Jedno odůvodnění kryje upozornění ${code} s různými odchylkami v různých stavech: ${shortfalls.map(inCzech).join("; ")}.`,
        `One waiver covers ${code} warnings with different shortfalls in different states: ${shortfalls.map(inEnglish).join(", ")}.`,
      ],
      [
        "Uveďte u něj nejvyšší přijatou odchylku, nebo stav, pro který platí.",
        "Say with upTo which shortfall was accepted, or with stage which state it is for.",
      ],
      "Odůvodněná odchylka se v jednotlivých stavech stavby liší; pro každý stav je třeba ji posoudit samostatně.",
    ),
  waiverOutgrown: (code: string, shortfall: Shortfall): Statement =>
    state(
      [
        `Odůvodnění už upozornění ${code} nekryje: odchylka ${inCzech(shortfall)} je větší než přijatá.`,
        `The waiver no longer covers its ${code} warning: the shortfall of ${inEnglish(shortfall)} exceeds upTo.`,
      ],
      [
        "Opravte návrh, nebo odůvodněte i větší odchylku.",
        "Correct the design, or give a reason for the larger shortfall.",
      ],
    ),
  waiverWithoutFigure: (code: string): Statement =>
    state(
      [
        `Toto upozornění ${code} nemá číselnou odchylku, takže se mez v odůvodnění neuplatní.`,
        `This ${code} warning has no shortfall, so the waiver's upTo has no effect.`,
      ],
      ["Mez odstraňte.", "Remove it."],
    ),
  waivedGrew: ({ text, told }: Statement, old: Shortfall, current: Shortfall): Statement => {
    const growth = `Odůvodněná odchylka vzrostla z ${inCzech(old)} na ${inCzech(current)}.`;
    return state(
      [`${text.cs} ${growth}`, `${text.en} The waived shortfall grew from ${inEnglish(old)} to ${inEnglish(current)}.`],
      undefined,
      told && `${told} ${growth}`,
    );
  },
  waiverUnused: (code: string): Statement =>
    state(
      [`Odůvodnění se nevztahuje k žádnému upozornění ${code}.`, `The waiver covers no ${code} warning.`],
      ["Odstraňte je, nebo opravte, čeho se týká.", "Remove it, or correct for or about."],
    ),
};
