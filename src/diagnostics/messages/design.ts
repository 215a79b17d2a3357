import { formatNumber } from "../../czech/numbers.js";
import { formatDate, listOf } from "../../czech/words.js";
import type { Statement, Text } from "../diagnostic.js";
import { state, text, type Wording } from "./say.js";

const n = formatNumber;

export interface Shortfall {
  readonly actual: number;
  readonly required: number;
  readonly km: string;
  readonly speed?: number;
}

const BOOM_FAULTS = {
  unwanted: ["přejezd je bez závor, ale některý stožár závoru nese.", "it has no barriers, but a post carries a boom."],
  caneStop: [
    "přejezd je bez závor, ale je popsána zarážka na břevnech.",
    "it has no barriers, but a cane stop on the booms is described.",
  ],
  lacking: ["na některé straně trati nenese závoru žádný stožár.", "on one side of the line no post carries a boom."],
  exit: [
    "přejezd má poloviční závory, ale závora stojí i na levé straně silnice.",
    "it has half barriers, but a boom stands on the left of the road too.",
  ],
} satisfies Record<string, Wording>;

/** What the design checks find. Each follows the name of its subject, if that has one. */
export const faults = {
  approachTooShort: ({ actual, required, km, speed }: Shortfall): Statement =>
    state(
      [
        `přibližovací úsek měří ${actual} m, potřeba je ${required} m.`,
        `the approach is ${actual} m long but needs ${required} m.`,
      ],
      [
        `Posuňte jeho začátek nejméně o ${required - actual} m dál od přejezdu, do km ${km}${speed ? `, nebo omezte rychlost na ${speed} km/h.` : "; omezení rychlosti nepomůže."}`,
        `Move its start at least ${required - actual} m farther out, to km ${km}${speed ? `, or limit the speed to ${speed} km/h.` : "; no speed limit would do."}`,
      ],
    ),
  shortenedBeforeSignal: (actual: number, signal: number): Statement =>
    state(
      [
        `zkrácený úsek měří ${actual} m a nesahá k návěstidlu, které stojí ${signal} m od přejezdu.`,
        `the shortened approach of ${actual} m does not reach its signal, ${signal} m from the crossing.`,
      ],
      [`Prodlužte jej nejméně na ${signal} m.`, `Lengthen it to at least ${signal} m.`],
    ),
  shortenedTooShort: (actual: number, least: number): Statement =>
    state(
      [
        `zkrácený úsek měří ${actual} m, pozitivní signál vyžaduje nejméně ${least} m.`,
        `the shortened approach is ${actual} m long; the white light needs at least ${least} m.`,
      ],
      ["Prodlužte jej.", "Lengthen it."],
    ),
  shortenedWithoutSignal: (): Statement =>
    state(
      [
        "zkrácený úsek nemá proměnné návěstidlo, které by vlak zadrželo.",
        "the shortened approach has no signal that could hold the train.",
      ],
      ["Uveďte je klíčem signal.", "Name one with the key signal."],
    ),
  speedTooHigh: (speed: number, limit: number): Statement =>
    state(
      [
        `rychlost přes přejezd je ${n(speed)} km/h, dovoleno je nejvýše ${limit} km/h.`,
        `trains cross at ${speed} km/h; the most allowed is ${limit} km/h.`,
      ],
      ["Omezte rychlost přes přejezd.", "Limit the speed over the crossing."],
    ),
  signalTooClose: (signal: string, actual: number, required: number, km: string): Statement =>
    state(
      [
        `přejezdník ${signal} stojí ${actual} m od přejezdu, zábrzdná vzdálenost je ${n(required)} m.`,
        `the crossing signal ${signal} stands ${actual} m from the crossing; the braking distance is ${required} m.`,
      ],
      [`Posuňte jej alespoň do km ${km}.`, `Move it at least to km ${km}.`],
    ),
  beyondCrossing: (name: string): Statement =>
    state(
      [`${name} neleží před přejezdem.`, `${name} does not lie before the crossing.`],
      ["Zkontrolujte polohu, směr a line.oddDirection.", "Check the km, the direction and line.oddDirection."],
    ),
  otherDirection: (name: string): Statement =>
    state(
      [`návěstidlo ${name} platí pro opačný směr.`, `the signal ${name} is for the other direction.`],
      ["Uveďte jiné, nebo opravte jeho směr.", "Name another, or correct its direction."],
    ),
  otherTrack: (name: string, track: string): Statement =>
    state(
      [`${name} patří ke koleji ${track}.`, `${name} belongs to track ${track}.`],
      ["Uveďte prvek téže koleje.", "Name one on the approach's own track."],
    ),
  detectorTooClose: (name: string, actual: number, least: number): Statement =>
    state(
      [
        `${name} leží ${n(actual)} m od okraje přejezdu, nejméně má být ${least} m.`,
        `${name} lies ${actual} m from the crossing's edge; the least is ${least} m.`,
      ],
      ["Posuňte jej dál od přejezdu.", "Move it away from the crossing."],
    ),
  batteryTooSmall: (capacity: number, required: number): Statement =>
    state(
      [
        `baterie má ${n(capacity)} Ah, potřeba je ${n(required)} Ah.`,
        `the battery has ${capacity} Ah but needs ${required} Ah.`,
      ],
      ["Zvolte větší baterii.", "Choose a larger battery."],
    ),
  categoryMismatch: (category: string, hasBarriers: boolean): Statement =>
    state(
      hasBarriers
        ? [
            `kategorie ${category} je bez závor, ale přejezd závory má.`,
            `category ${category} has no barriers, but the crossing does.`,
          ]
        : [
            `kategorie ${category} je se závorami, ale přejezd je nemá.`,
            `category ${category} has barriers, but the crossing has none.`,
          ],
      ["Opravte category, nebo barriers.", "Correct category or barriers."],
    ),
  sequentialMismatch: (): Statement =>
    state(
      ["sekvenční sklápění vyžaduje celé závory.", "sequential lowering needs full barriers."],
      ["Opravte sequential, nebo barriers.", "Correct sequential or barriers."],
    ),
  roadLightsTooLate: (actual: number, required: number): Statement =>
    state(
      [
        `povel pro silniční signalizaci předchází výstraze o ${n(actual)} s, vyklizení trvá ${n(required)} s.`,
        `the road lights get ${actual} s before the warning, but the road needs ${required} s to clear.`,
      ],
      [
        "Posuňte místo povelu dál od přejezdu, nebo omezte rychlost.",
        "Move the trigger farther out, or limit the speed.",
      ],
    ),
  approachMissing: (): Statement =>
    state(
      ["chybí přibližovací úsek.", "there is no approach."],
      ["Doplňte jej do approaches.", "Add one to approaches."],
    ),
  signalIgnored: (name: string): Statement =>
    state(
      [
        `v úseku stojí přejezdník ${name}, se kterým výpočet nepočítá.`,
        `the crossing signal ${name} stands in the approach, which does not name it.`,
      ],
      [
        "Kryje-li tento přejezd, uveďte jej klíčem signal.",
        "If it protects this crossing, name it with the key signal.",
      ],
    ),
  repeaterAlone: (name: string, distance: number): Statement =>
    state(
      [
        `před opakovacím přejezdníkem ${name} není kmenový přejezdník nejméně ${n(distance)} m od přejezdu.`,
        `the repeater ${name} has no crossing signal at least ${distance} m before the crossing.`,
      ],
      ["Doplňte jej do signals.", "Add one to signals."],
    ),
  overrideLower: (key: string, given: number, rule: number, unit: string): Statement =>
    state(
      [
        `zadaná hodnota ${key} = ${n(given)} ${unit} je nižší než ${n(rule)} ${unit} podle pravidla.`,
        `the given ${key} = ${given} ${unit} is below the rule's ${rule} ${unit}.`,
      ],
      ["Ověřte ji.", "Verify it."],
    ),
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
  startMissing: (required: number, km: string): Statement =>
    state(
      ["chybí začátek přibližovacího úseku.", "the approach has no start."],
      [
        `Musí ležet nejméně ${required} m od přejezdu, v km ${km} nebo dál.`,
        `It must lie at least ${required} m from the crossing, at km ${km} or farther out.`,
      ],
    ),
  brakingDistance: (actual: number, speed: number, least: number): Statement =>
    state(
      [
        `Zábrzdná vzdálenost ${n(actual)} m je pro ${n(speed)} km/h kratší než ${least} m.`,
        `The braking distance of ${actual} m is below ${least} m for ${speed} km/h.`,
      ],
      ["Ověřte ji.", "Verify it."],
    ),
  measuredDiffers: (name: Text, measured: number, chained: number): Statement =>
    state(
      [
        `změřená vzdálenost ${name.cs} je ${n(measured)} m, ze staničení vychází ${n(chained)} m.`,
        `the measured distance ${name.en} is ${measured} m, but chainage gives ${chained} m.`,
      ],
      ["Ověřte měření, polohy a délky hektometrů.", "Check the measurement, the km and the hectometres."],
    ),
  signalName: (name: string, regular: string): Statement =>
    state(
      [
        `Označení přejezdníku ${name} neodpovídá jeho poloze a směru.`,
        `The name of the signal ${name} does not follow its km and direction.`,
      ],
      [`Odpovídalo by ${regular}.`, `They would give ${regular}.`],
    ),
  regulationRepealed: (cite: string, until: string, replacement: string): Statement =>
    state(
      [
        `Text uvádí „${cite}“, což od ${formatDate(until)} neplatí.`,
        `The text cites "${cite}", which has not applied since ${until}.`,
      ],
      [`Náhrada: ${replacement}`.replace(/\.?$/, "."), `Replaced by: ${replacement}`.replace(/\.?$/, ".")],
    ),
  unconfirmedRule: (keys: readonly string[]): Statement =>
    state(
      [
        `výpočet ${keys.join(" a ")} není doložen žádnou zveřejněnou dokumentací.`,
        `no published design confirms the rule for ${keys.join(" and ")}.`,
      ],
      ["Ověřte jej podle ČSN 34 2650.", "Verify it against ČSN 34 2650."],
    ),
  visibilityShort: (found: number, required: number): Statement =>
    state([
      `zjištěná viditelnost ${n(found)} m je menší než požadovaných ${required} m.`,
      `the visibility found, ${found} m, is below the required ${required} m.`,
    ]),
  blindSignalMissing: (): Statement =>
    state(
      [
        "přes přejezd vede chodník, ale zařízení nemá signalizaci pro nevidomé.",
        "a footway crosses, but the equipment has no sound signal for blind people.",
      ],
      [
        "Viz § 4 odst. 6 vyhlášky č. 177/1995 Sb. a klíč equipment.blindSignal.",
        "See § 4(6) of vyhláška 177/1995 Sb. and the key equipment.blindSignal.",
      ],
    ),
  postsMismatch: (fault: keyof typeof BOOM_FAULTS): Statement => {
    const key = fault === "caneStop" ? "equipment.caneStop" : "posts";
    return state(BOOM_FAULTS[fault], [`Opravte ${key}, nebo barriers.`, `Correct ${key} or barriers.`]);
  },
  missingGlyph: (character: string, printed: string): Statement =>
    state(
      [
        `Písmo nemá znak ${character}; v PDF a ve výkresech se místo něj vytiskne ${printed}.`,
        `The font lacks the character ${character}; PDFs and drawings print ${printed} instead.`,
      ],
      ["Nahraďte jej jiným.", "Replace it with another."],
    ),
};

export const MEASURED_FROM = {
  pointDistance: text(["od měřeného bodu", "from the measured point"]),
  turnoutDistance: text(["od výhybky", "from the turnout"]),
  edgeDistance: text(["od okraje přejezdu", "from the crossing's edge"]),
};

/** The documents in which a blank can be left. */
export const BLANK_IN = {
  titleBlock: text(["v rohovém razítku", "the title block"]),
  table: text(["v tabulce přejezdu", "the crossing table"]),
  protocol: text(["v zápisu o situování", "the protocol"]),
  report: text(["v technické zprávě", "the report"]),
};
