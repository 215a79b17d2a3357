import { formatNumber } from "../../czech/numbers.js";
import { capitalise, formatDate, listOf } from "../../czech/words.js";
import type { Message, Text } from "../diagnostic.js";
import { say, text, type Wording } from "./say.js";

const n = formatNumber;

export const DIRECTION_NAMES = { odd: text(["lichý", "odd"]), even: text(["sudý", "even"]) };

/** Names an approach at the head of a message. */
export function approachSubject(crossing: string, direction: "odd" | "even", track?: string): Text {
  const { cs, en } = DIRECTION_NAMES[direction];
  return text([
    `${crossing}, ${cs} směr${track ? `, kolej ${track}` : ""}`,
    `${crossing}, ${en} direction${track ? `, track ${track}` : ""}`,
  ]);
}

export function inStage(message: Message, stage: string): Message {
  return { ...message, text: text([`Stav „${stage}“: ${message.text.cs}`, `Stage "${stage}": ${message.text.en}`]) };
}

function about(code: string, subject: Text | string, [cs, en]: Wording, cure?: Wording): Message {
  const head = typeof subject === "string" ? { cs: subject, en: subject } : subject;
  return say(code, [`${head.cs}: ${cs}`, `${head.en}: ${en}`], cure);
}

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

/** What the design checks find. */
export const designMessages = {
  approachTooShort: (subject: Text, { actual, required, km, speed }: Shortfall): Message =>
    about(
      "approach-too-short",
      subject,
      [
        `přibližovací úsek měří ${actual} m, potřeba je ${required} m.`,
        `the approach is ${actual} m long but needs ${required} m.`,
      ],
      [
        `Posuňte jeho začátek nejméně o ${required - actual} m dál od přejezdu, do km ${km}${speed ? `, nebo omezte rychlost na ${speed} km/h.` : "; omezení rychlosti nepomůže."}`,
        `Move its start at least ${required - actual} m farther out, to km ${km}${speed ? `, or limit the speed to ${speed} km/h.` : "; no speed limit would do."}`,
      ],
    ),
  shortenedBeforeSignal: (subject: Text, actual: number, signal: number): Message =>
    about(
      "shortened-approach-too-short",
      subject,
      [
        `zkrácený úsek měří ${actual} m a nesahá k návěstidlu, které stojí ${signal} m od přejezdu.`,
        `the shortened approach of ${actual} m does not reach its signal, ${signal} m from the crossing.`,
      ],
      [`Prodlužte jej nejméně na ${signal} m.`, `Lengthen it to at least ${signal} m.`],
    ),
  shortenedTooShort: (subject: Text, actual: number, least: number): Message =>
    about(
      "shortened-approach-too-short",
      subject,
      [
        `zkrácený úsek měří ${actual} m, pozitivní signál vyžaduje nejméně ${least} m.`,
        `the shortened approach is ${actual} m long; the white light needs at least ${least} m.`,
      ],
      ["Prodlužte jej.", "Lengthen it."],
    ),
  shortenedWithoutSignal: (subject: Text): Message =>
    about(
      "shortened-without-signal",
      subject,
      [
        "zkrácený úsek nemá proměnné návěstidlo, které by vlak zadrželo.",
        "the shortened approach has no signal that could hold the train.",
      ],
      ["Uveďte je klíčem signal.", "Name one with the key signal."],
    ),
  speedTooHigh: (subject: string, speed: number, limit: number): Message =>
    about(
      "speed-too-high",
      subject,
      [
        `rychlost přes přejezd je ${n(speed)} km/h, dovoleno je nejvýše ${limit} km/h.`,
        `trains cross at ${speed} km/h; the most allowed is ${limit} km/h.`,
      ],
      ["Omezte rychlost přes přejezd.", "Limit the speed over the crossing."],
    ),
  signalTooClose: (subject: Text, signal: string, actual: number, required: number, km: string): Message =>
    about(
      "signal-too-close",
      subject,
      [
        `přejezdník ${signal} stojí ${actual} m od přejezdu, zábrzdná vzdálenost je ${n(required)} m.`,
        `the crossing signal ${signal} stands ${actual} m from the crossing; the braking distance is ${required} m.`,
      ],
      [`Posuňte jej alespoň do km ${km}.`, `Move it at least to km ${km}.`],
    ),
  beyondCrossing: (subject: Text, name: string): Message =>
    about(
      "wrong-side",
      subject,
      [`${name} neleží před přejezdem.`, `${name} does not lie before the crossing.`],
      ["Zkontrolujte polohu, směr a line.oddDirection.", "Check the km, the direction and line.oddDirection."],
    ),
  otherDirection: (subject: Text, name: string): Message =>
    about(
      "wrong-side",
      subject,
      [`návěstidlo ${name} platí pro opačný směr.`, `the signal ${name} is for the other direction.`],
      ["Uveďte jiné, nebo opravte jeho směr.", "Name another, or correct its direction."],
    ),
  otherTrack: (subject: Text, name: string, track: string): Message =>
    about(
      "wrong-side",
      subject,
      [`${name} patří ke koleji ${track}.`, `${name} belongs to track ${track}.`],
      ["Uveďte prvek téže koleje.", "Name one on the approach's own track."],
    ),
  detectorTooClose: (subject: string, name: string, actual: number, least: number): Message =>
    about(
      "detector-too-close",
      subject,
      [
        `${name} leží ${n(actual)} m od okraje přejezdu, nejméně má být ${least} m.`,
        `${name} lies ${actual} m from the crossing's edge; the least is ${least} m.`,
      ],
      ["Posuňte jej dál od přejezdu.", "Move it away from the crossing."],
    ),
  batteryTooSmall: (subject: string, capacity: number, required: number): Message =>
    about(
      "battery-too-small",
      subject,
      [
        `baterie má ${n(capacity)} Ah, potřeba je ${n(required)} Ah.`,
        `the battery has ${capacity} Ah but needs ${required} Ah.`,
      ],
      ["Zvolte větší baterii.", "Choose a larger battery."],
    ),
  categoryMismatch: (subject: string, category: string, hasBarriers: boolean): Message =>
    about(
      "category-mismatch",
      subject,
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
  sequentialMismatch: (subject: string): Message =>
    about(
      "category-mismatch",
      subject,
      ["sekvenční sklápění vyžaduje celé závory.", "sequential lowering needs full barriers."],
      ["Opravte sequential, nebo barriers.", "Correct sequential or barriers."],
    ),
  roadLightsTooLate: (subject: Text, actual: number, required: number): Message =>
    about(
      "road-lights-too-late",
      subject,
      [
        `povel pro silniční signalizaci předchází výstraze o ${n(actual)} s, vyklizení trvá ${n(required)} s.`,
        `the road lights get ${actual} s before the warning, but the road needs ${required} s to clear.`,
      ],
      [
        "Posuňte místo povelu dál od přejezdu, nebo omezte rychlost.",
        "Move the trigger farther out, or limit the speed.",
      ],
    ),
  approachMissing: (subject: Text): Message =>
    about(
      "approach-missing",
      subject,
      ["chybí přibližovací úsek.", "there is no approach."],
      ["Doplňte jej do approaches.", "Add one to approaches."],
    ),
  signalIgnored: (subject: Text, name: string): Message =>
    about(
      "signal-ignored",
      subject,
      [
        `v úseku stojí přejezdník ${name}, se kterým výpočet nepočítá.`,
        `the crossing signal ${name} stands in the approach, which does not name it.`,
      ],
      [
        "Kryje-li tento přejezd, uveďte jej klíčem signal.",
        "If it protects this crossing, name it with the key signal.",
      ],
    ),
  repeaterAlone: (subject: string, name: string, distance: number): Message =>
    about(
      "repeater-alone",
      subject,
      [
        `před opakovacím přejezdníkem ${name} není kmenový přejezdník nejméně ${n(distance)} m od přejezdu.`,
        `the repeater ${name} has no crossing signal at least ${distance} m before the crossing.`,
      ],
      ["Doplňte jej do signals.", "Add one to signals."],
    ),
  overrideLower: (subject: string, key: string, given: number, rule: number, unit: string): Message =>
    about(
      "override-lower",
      subject,
      [
        `zadaná hodnota ${key} = ${n(given)} ${unit} je nižší než ${n(rule)} ${unit} podle pravidla.`,
        `the given ${key} = ${given} ${unit} is below the rule's ${rule} ${unit}.`,
      ],
      ["Ověřte ji.", "Verify it."],
    ),
  kmAmbiguous: (typed: string, excess: string, regular: string): Message =>
    say(
      "km-ambiguous",
      [
        `Km ${typed} může znamenat i ${excess}, protože předchozí hektometr je prodloužený.`,
        `Km ${typed} could also mean ${excess}, because the hectometre before it is long.`,
      ],
      [`Napište ${excess}, nebo ${regular}.`, `Write ${excess} or ${regular}.`],
    ),
  /** `lacking` has each fact's Czech name under its key. The report prints the cause, so only the cure names keys. */
  missingData: (document: Text, lacking: Readonly<Record<string, string>>, subject?: Text | string): Message => {
    const keys = Object.keys(lacking).join(", ");
    const cause: Wording = [
      `${document.cs} zůstává prázdné místo, chybí ${listOf(Object.values(lacking))}.`,
      `${document.en} has a blank for lack of ${keys}.`,
    ];
    const cure: Wording = [`Doplňte ${keys}.`, "State what is missing, or fill the blank in by hand."];
    return subject
      ? about("missing-data", subject, cause, cure)
      : say("missing-data", [capitalise(cause[0]), capitalise(cause[1])], cure);
  },
  startMissing: (subject: Text, required: number, km: string): Message =>
    about(
      "missing-data",
      subject,
      ["chybí začátek přibližovacího úseku.", "the approach has no start."],
      [
        `Musí ležet nejméně ${required} m od přejezdu, v km ${km} nebo dál.`,
        `It must lie at least ${required} m from the crossing, at km ${km} or farther out.`,
      ],
    ),
  brakingDistance: (actual: number, speed: number, least: number): Message =>
    say(
      "braking-distance",
      [
        `Zábrzdná vzdálenost ${n(actual)} m je pro ${n(speed)} km/h kratší než ${least} m.`,
        `The braking distance of ${actual} m is below ${least} m for ${speed} km/h.`,
      ],
      ["Ověřte ji.", "Verify it."],
    ),
  measuredDiffers: (subject: Text | string, name: Text, measured: number, chained: number): Message =>
    about(
      "measured-differs",
      subject,
      [
        `změřená vzdálenost ${name.cs} je ${n(measured)} m, ze staničení vychází ${n(chained)} m.`,
        `the measured distance ${name.en} is ${measured} m, but chainage gives ${chained} m.`,
      ],
      ["Ověřte měření, polohy a délky hektometrů.", "Check the measurement, the km and the hectometres."],
    ),
  signalName: (name: string, regular: string): Message =>
    say(
      "signal-name",
      [
        `Označení přejezdníku ${name} neodpovídá jeho poloze a směru.`,
        `The name of the signal ${name} does not follow its km and direction.`,
      ],
      [`Odpovídalo by ${regular}.`, `They would give ${regular}.`],
    ),
  regulationRepealed: (cite: string, until: string, replacement: string): Message =>
    say(
      "regulation-repealed",
      [
        `Text uvádí „${cite}“, což od ${formatDate(until)} neplatí.`,
        `The text cites "${cite}", which has not applied since ${until}.`,
      ],
      [`Náhrada: ${replacement}`.replace(/\.?$/, "."), `Replaced by: ${replacement}`.replace(/\.?$/, ".")],
    ),
  unconfirmedRule: (subject: string, keys: readonly string[]): Message =>
    about(
      "unconfirmed-rule",
      subject,
      [
        `výpočet ${keys.join(" a ")} není doložen žádnou zveřejněnou dokumentací.`,
        `no published design confirms the rule for ${keys.join(" and ")}.`,
      ],
      ["Ověřte jej podle ČSN 34 2650.", "Verify it against ČSN 34 2650."],
    ),
  visibilityShort: (name: string, found: number, required: number): Message =>
    about("visibility-short", name, [
      `zjištěná viditelnost ${n(found)} m je menší než požadovaných ${required} m.`,
      `the visibility found, ${found} m, is below the required ${required} m.`,
    ]),
  blindSignalMissing: (subject: string): Message =>
    about(
      "blind-signal-missing",
      subject,
      [
        "přes přejezd vede chodník, ale zařízení nemá signalizaci pro nevidomé.",
        "a footway crosses, but the equipment has no sound signal for blind people.",
      ],
      [
        "Viz § 4 odst. 6 vyhlášky č. 177/1995 Sb. a klíč equipment.blindSignal.",
        "See § 4(6) of vyhláška 177/1995 Sb. and the key equipment.blindSignal.",
      ],
    ),
  postsMismatch: (subject: string, fault: keyof typeof BOOM_FAULTS): Message => {
    const key = fault === "caneStop" ? "equipment.caneStop" : "posts";
    return about("posts-mismatch", subject, BOOM_FAULTS[fault], [
      `Opravte ${key}, nebo barriers.`,
      `Correct ${key} or barriers.`,
    ]);
  },
  missingGlyph: (character: string, printed: string): Message =>
    say(
      "missing-glyph",
      [
        `Písmo nemá znak ${character}; v PDF a ve výkresech se místo něj vytiskne ${printed}.`,
        `The font lacks the character ${character}; PDFs and drawings print ${printed} instead.`,
      ],
      ["Nahraďte jej jiným.", "Replace it with another."],
    ),
};

/** The documents in which a blank can be left. */
export const MEASURED_FROM = {
  pointDistance: text(["od měřeného bodu", "from the measured point"]),
  turnoutDistance: text(["od výhybky", "from the turnout"]),
  edgeDistance: text(["od okraje přejezdu", "from the crossing's edge"]),
};

export const BLANK_IN = {
  titleBlock: text(["v rohovém razítku", "the title block"]),
  table: text(["v tabulce přejezdu", "the crossing table"]),
  protocol: text(["v zápisu o situování", "the protocol"]),
  report: text(["v technické zprávě", "the report"]),
};
