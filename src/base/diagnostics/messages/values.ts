import { formatNumber, withUnit } from "../../czech/numbers.js";
import type { Message, Text } from "../diagnostic.js";
import { didYouMean, say, short, text } from "./say.js";

/** Why a key that is otherwise optional is needed. */
export const REASONS = {
  d2: text([
    "bez něj, nebo bez polohy všech výstražníků, nelze určit d11 ani dp",
    "d11 and dp cannot be found without it, or without the place of every post with lights",
  ]),
  notACrossover: text(["kolej není spojkou dvou jiných kolejí", "the track is not a crossover between two others"]),
  fullBarriers: text(["přejezd má celé závory", "the crossing has full barriers"]),
  skewBoom: text(["břevno před přejezdem svírá se silnicí tupý úhel", "the entry boom lies at an obtuse angle"]),
  pedestrians: text(["sekvenční sklápění počítá s chodci", "sequential lowering takes pedestrians into account"]),
  sequential: text(["přejezd má sekvenční sklápění", "the crossing has sequential lowering"]),
  severalTracks: text(["přes přejezd vede více kolejí", "several tracks cross the road"]),
  crossingSignals: text(["přejezd kryjí přejezdníky", "crossing signals protect the crossing"]),
  measuredSignal: text(["je uvedena vzdálenost změřená k návěstidlu", "a distance measured to the signal is given"]),
  trigger: text(["je uveden povel pro silniční signalizaci", "a trigger for road traffic lights is given"]),
  unknownWaste: text(["toto katalogové číslo pzsdoc nezná", "pzsdoc does not know this waste code"]),
  ownText: text(["zvolená akce jej potřebuje", "the chosen action uses it"]),
};

/** Values that cannot be read, or that contradict each other. */
export const valueMessages = {
  notANumber: (typed: string, unit: string): Message =>
    say(
      "not-a-number",
      [`„${short(typed)}“ není číslo.`, `"${short(typed)}" is not a number.`],
      [`Pište např. ${withUnit("12,5", unit)}.`, `Write it like ${withUnit("12.5", unit)}.`],
    ),
  wrongUnit: (typed: string, unit: string): Message =>
    say(
      "wrong-unit",
      [`„${short(typed)}“ má nesprávnou jednotku.`, `"${short(typed)}" has the wrong unit.`],
      unit === ""
        ? ["Uveďte jen číslo.", "Give the number alone."]
        : [`Uveďte hodnotu v jednotce ${unit}.`, `Give the value in ${unit}.`],
    ),
  ambiguousThousands: (typed: string, whole: string, rest: string): Message => {
    const decimal = rest.endsWith("0") ? String(Number(`${whole}.${rest}`)) : `${whole}.${rest}0`;
    return say(
      "ambiguous-number",
      [
        `U „${typed}“ není jasné, zda tečka či čárka odděluje tisíce, nebo desetinná místa.`,
        `In "${typed}" the separator could mark thousands or decimals.`,
      ],
      [`Pište ${whole}${rest}, nebo ${decimal.replace(".", ",")}.`, `Write ${whole}${rest} or ${decimal}.`],
    );
  },
  notWhole: (typed: string): Message =>
    say("not-a-number", [`„${short(typed)}“ není celé číslo.`, `"${short(typed)}" is not a whole number.`]),
  notAKm: (typed: string): Message =>
    say(
      "not-a-km",
      [`„${short(typed)}“ není kilometrická poloha.`, `"${short(typed)}" is not a km.`],
      [
        "Pište 7,027, nebo hektometrovník a metry: 60,5+101.",
        "Write 7.027, or a hectometre post plus metres: 60.5+101.",
      ],
    ),
  notAPost: (km: string): Message =>
    say(
      "not-a-km",
      [`V km ${km} nestojí hektometrovník.`, `No hectometre post stands at km ${km}.`],
      ["Uveďte ten, kterým hektometr začíná, např. 60,5.", "Give the post where the hectometre starts, such as 60.5."],
    ),
  kmNotOnLine: (km: string, post: string, length: number): Message =>
    say(
      "not-a-km",
      [
        `Km ${km} na trati není: hektometr od km ${post} měří jen ${formatNumber(length)} m.`,
        `There is no km ${km}: the hectometre from km ${post} is only ${length} m long.`,
      ],
      ["Odměřte polohu od následujícího hektometrovníku.", "Measure the place from the next post."],
    ),
  kmPastIrregular: (km: string, post: string): Message =>
    say(
      "not-a-km",
      [
        `Km ${km} není jednoznačný: metry by se počítaly přes nepravidelný hektometr od km ${post}.`,
        `Km ${km} is ambiguous: its metres would run through the irregular hectometre from km ${post}.`,
      ],
      [
        "Pište desetinný km, nebo měřte od posledního hektometrovníku.",
        "Write a decimal km, or measure from the last post.",
      ],
    ),
  notADate: (typed: string): Message =>
    say(
      "bad-date",
      [`„${short(typed)}“ není jednoznačné datum.`, `"${short(typed)}" is not an unambiguous date.`],
      ["Pište 1. 6. 2026 nebo 2026-06-01.", "Write 2026-06-01 or 1. 6. 2026."],
    ),
  impossibleDate: (typed: string): Message =>
    say(
      "bad-date",
      [
        `Datum ${typed} neexistuje nebo neleží v letech 1980 až 2099.`,
        `The date ${typed} does not exist, or is not in the years 1980 to 2099.`,
      ],
      ["Zkontrolujte den, měsíc a rok.", "Check the day, month and year."],
    ),
  unknownWord: (typed: string, offered: readonly Text[], meant: string | undefined): Message =>
    say(
      "unknown-word",
      [
        `„${short(typed)}“ zde nelze použít; možnosti jsou ${offered.map(({ cs }) => cs).join(", ")}.`,
        `"${short(typed)}" is not one of ${offered.map(({ en }) => en).join(", ")}.`,
      ],
      didYouMean(meant, []),
    ),
  notACategory: (typed: string): Message =>
    say(
      "bad-category",
      [`„${short(typed)}“ není kategorie PZS.`, `"${short(typed)}" is not a category.`],
      [
        "Tvoří ji číslice, Z nebo S, B nebo N a případně L a I, např. 3ZBLI.",
        "It is a digit, Z or S, B or N, then L and I if they apply, such as 3ZBLI.",
      ],
    ),
  notAWasteCode: (typed: string): Message =>
    say(
      "bad-waste-code",
      [`„${short(typed)}“ není katalogové číslo odpadu.`, `"${short(typed)}" is not a waste code.`],
      ["Má 6 nebo 8 číslic, např. 17 01 01.", "It has 6 or 8 digits, such as 17 01 01."],
    ),
  wasteCategory: (code: string, category: string): Message =>
    say(
      "bad-waste-code",
      [
        `Odpad ${code} má v katalogu kategorii ${category}.`,
        `The catalogue gives waste ${code} the category ${category}.`,
      ],
      ["Údaj waste.category vynechte, nebo opravte číslo.", "Leave out the category, or correct the code."],
    ),
  controlCharacter: (): Message =>
    say(
      "control-character",
      ["Text obsahuje řídicí nebo poškozený znak.", "The text holds a control character or a damaged one."],
      ["Napište jej znovu; v cestách pište / místo \\.", "Type it again; in paths use / instead of \\."],
    ),
  missingKey: (key: string, help: Text): Message =>
    say("missing-key", [`Chybí údaj ${key}.`, `${key} is missing.`], [`Doplňte: ${help.cs}.`, `Add it: ${help.en}.`]),
  needed: (key: string, reason: Text): Message =>
    say(
      "missing-key",
      [`Chybí údaj ${key}.`, `${key} is missing.`],
      [`Doplňte jej: ${reason.cs}.`, `Add it: ${reason.en}.`],
    ),
  outOfRange: (key: string, value: number, low: number, high: number, unit: string): Message =>
    say(
      "out-of-range",
      [
        `Údaj ${key} nemůže být ${withUnit(String(value).replace(".", ","), unit)}.`,
        `${key} cannot be ${withUnit(String(value), unit)}.`,
      ],
      [
        `Uveďte hodnotu od ${formatNumber(low)} do ${withUnit(formatNumber(high), unit)}.`,
        `Give a value from ${low} to ${withUnit(String(high), unit)}.`,
      ],
    ),
  emptyList: (key: string): Message =>
    say(
      "missing-key",
      [`Seznam ${key} je prázdný.`, `The list ${key} is empty.`],
      ["Uveďte alespoň jednu položku.", "Give at least one item."],
    ),
  tooManyItems: (key: string, limit: number): Message =>
    say("limit-exceeded", [
      `Počet položek seznamu ${key} smí být nejvýše ${limit}.`,
      `The list ${key} may have ${limit} items at most.`,
    ]),
  textTooLong: (key: string, limit: number): Message =>
    say("limit-exceeded", [
      `Text ${key} smí mít nejvýše ${limit} znaků.`,
      `The text ${key} may have ${limit} characters at most.`,
    ]),
  invalidValue: (key: string): Message =>
    say("invalid-value", [`Údaj ${key} nemá platnou hodnotu.`, `${key} has no valid value.`]),
  duplicateName: (name: string): Message =>
    say(
      "duplicate-name",
      [`„${short(name)}“ už je v projektu použito.`, `"${short(name)}" is already used in the project.`],
      ["Každé označení smí být jen jednou.", "Each name may appear only once."],
    ),
  unknownName: (name: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "unknown-name",
      [`„${short(name)}“ v projektu není.`, `There is no "${short(name)}" in the project.`],
      didYouMean(meant, known),
    ),
  notOverCrossing: (track: string, tracks: readonly string[]): Message =>
    say(
      "unknown-name",
      [`Kolej ${track} nevede přes přejezd.`, `Track ${track} does not run over the crossing.`],
      [
        `Uveďte některou z kolejí ${tracks.join(", ")}; kolej, ze které vlak přijíždí, patří do pole via.`,
        `Name one of ${tracks.join(", ")}; the track that a train comes from belongs in via.`,
      ],
    ),
  noTrackThere: (): Message =>
    say(
      "contradiction",
      ["V tomto km nevede žádná kolej.", "No track runs at this km."],
      ["Zkontrolujte km a tabulku line.trackEnds.", "Check the km and line.trackEnds."],
    ),
  noSuchRoute: (via: readonly string[]): Message =>
    say(
      "no-such-route",
      [
        `V tomto směru nevede k přejezdu žádná jízdní cesta přes ${via.length > 1 ? "koleje" : "kolej"} ${via.join(", ")}.`,
        `In this direction no path to the crossing runs over ${via.join(", ")}.`,
      ],
      ["Zkontrolujte směr, kolej a výhybky.", "Check the direction, the track and the turnouts."],
    ),
  duplicateApproach: (): Message =>
    say(
      "duplicate-name",
      [
        "Pro tuto kolej, směr a jízdní cestu už přejezd přibližovací úsek má.",
        "The crossing already has an approach for this track, direction and route.",
      ],
      ["Ponechte jen jeden, nebo je rozlište údajem via.", "Keep only one, or tell them apart with via."],
    ),
  countedTwice: (): Message =>
    say(
      "load-kind",
      ["Odběr s údajem per má počet kusů ze zařízení.", "A load with per takes its count from the equipment."],
      ["Odstraňte údaj loads.count, nebo per.", "Remove count or per."],
    ),
  removedInUse: (name: string): Message =>
    say(
      "removed-in-use",
      [
        `Prvek ${name} je rušený nebo mimo provoz, ale tento úsek jej používá.`,
        `${name} is removed or out of use, but this section of track relies on it.`,
      ],
      ["Uveďte jiný prvek.", "Name another one."],
    ),
  loadKind: (): Message =>
    say("load-kind", [
      "Odběr z baterie musí mít právě jeden z údajů loads.capacity a current.",
      "A battery load needs exactly one of capacity (Ah) and current (A).",
    ]),
  laneTooWide: (): Message =>
    say("out-of-range", ["Jízdní pruh je širší než celá komunikace.", "The lane is wider than the whole road."]),
  spacingOfOneTrack: (): Message =>
    say(
      "contradiction",
      [
        "Je uvedena vzdálenost kolejí, ale přes přejezd vede jen jedna.",
        "A track spacing is given, but only one track crosses the road.",
      ],
      [
        "Vyjmenujte koleje v seznamu line.tracks či sidings, nebo údaj trackSpacing odstraňte.",
        "List the tracks in line.tracks or sidings, or remove trackSpacing.",
      ],
    ),
  removedCrossing: (): Message =>
    say(
      "contradiction",
      [
        "Rušený přejezd se nepočítá, a provizorní stav jej proto nemůže měnit.",
        "A removed crossing is not calculated, so a stage cannot change it.",
      ],
      ["Odstraňte tuto změnu, nebo opravte stav přejezdu.", "Remove this change, or correct the crossing's state."],
    ),
  touched: (key: string): Message =>
    say(
      "contradiction",
      [
        `Zpráva by tvrdila, že se stavba tohoto tématu nedotkne, ale údaj ${key} říká opak.`,
        `The report would say that the work does not touch this topic, but ${key} says otherwise.`,
      ],
      [
        "Odstraňte téma z pole untouched, nebo opravte ten údaj.",
        "Take the topic out of untouched, or correct that value.",
      ],
    ),
  coveredTwice: (topic: string, other: string): Message =>
    say(
      "contradiction",
      [`Téma ${topic} už řeší ${other}.`, `${other} already covers ${topic}.`],
      ["Ponechte je jen u jednoho objektu.", "Keep it on one object only."],
    ),
  waiverWaived: (code: string): Message =>
    say(
      "error-waived",
      [`Upozornění ${code} nelze prominout.`, `The warning ${code} cannot be waived.`],
      ["Opravte odůvodnění, kterého se týká.", "Correct the waiver that it is about."],
    ),
  errorWaived: (code: string): Message =>
    say(
      "error-waived",
      [`„${code}“ je chyba návrhu, a tu nelze prominout.`, `${code} is a design error, which cannot be waived.`],
      ["Opravte návrh, nebo sestavte koncept (--draft).", "Correct the design, or build a draft with --draft."],
    ),
};
