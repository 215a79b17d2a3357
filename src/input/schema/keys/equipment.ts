import { between, category, choice, flag, group, km, list, number, text, texts, when } from "../fields.js";
import { BY_NAME, count, lineSide, metres, notes, state } from "./common.js";
import { presentPosts } from "./site.js";

export const barriers = choice({ none: ["žádné", "bez závor"], half: ["poloviční"], full: ["celé"] }, [
  "Závory",
  "Barriers",
]);

export const detectionKind = choice({ "axle-counters": ["počítače náprav"], "track-circuits": ["kolejové obvody"] }, [
  "Prostředky pro zjišťování volnosti",
  "Means of train detection",
]);

export const protection = choice(
  {
    lights: ["světelné", "PZS"],
    mechanical: ["mechanické", "PZM"],
    crosses: ["výstražné kříže", "kříže"],
    none: ["žádné"],
  },
  ["Způsob zabezpečení", "How it is protected"],
);

export const present = group(
  ["Dosavadní zabezpečení přejezdu", "How the crossing is protected today"],
  {},
  {
    protection,
    type: text(["Typ zařízení", "Type of the equipment"]),
    category: category(["Dosavadní kategorie PZS", "Present category"]),
    barriers,
    sequential: flag(["Břevna se už dnes sklápějí postupně", "The booms are lowered sequentially today"]),
    lights: count(["Počet výstražníků", "Number of warning lights"]),
    posts: presentPosts,
    blindSignal: flag(["Má signalizaci pro nevidomé", "It has a sound signal for blind people"]),
    house: flag(["Má reléový domek", "It has a relay house, which a new one replaces"]),
    battery: number("Ah", between(0.1, 9999), ["Kapacita dnešní baterie", "Capacity of today's battery"]),
    housing: text(["Kde je vnitřní výstroj", "Where the indoor equipment is"]),
    detection: detectionKind,
    indications: texts(["Co se dnes indikuje", "What is indicated today"]),
    control: text(["Odkud se ovládá a kontroluje", "Where it is worked and supervised from"]),
    notes,
  },
);

export const equipment = group(
  ["Provedení zařízení", "Design of the equipment"],
  {},
  {
    technology: choice(
      { relay: ["reléové"], "relay-electronic": ["reléové s elektronickými prvky"], electronic: ["elektronické"] },
      ["Druh zařízení", "Kind of the technology"],
    ),
    type: text(["Typ technologie", "Type of the technology"]),
    lights: text(["Provedení výstražníků", "Design of the warning lights"]),
    serviceSpace: metres(10, ["Rovná plocha pro údržbu u výstražníku", "Level space for maintenance at a light"], 0.1),
    highlightedCrosses: flag(["Výstražné kříže se žlutým zvýrazněním", "Crosses with a yellow highlight"]),
    residentialBells: flag(["Zvonce pro obytnou zástavbu", "Bells for residential areas"]),
    blindSignal: flag(["Zvuková signalizace pro nevidomé", "Sound signal for blind people"]),
    caneStop: when("barriers", flag(["Zarážka pro slepeckou hůl na břevnech", "Cane stop on the booms"])),
    notes,
  },
);

export const house = group(
  ["Reléový domek", "The relay house"],
  {},
  {
    km: km(["Poloha středu domku", "Position of its centre"]),
    side: lineSide,
    distance: metres(60, ["Vzdálenost středu od osy krajní koleje", "Its centre from the outer track axis"], 2),
    length: metres(30, ["Rozměr podél koleje", "Size along the track"], 0.5),
    width: metres(30, ["Rozměr napříč", "Size across"], 0.5),
    state,
    construction: text(["Konstrukce", "Construction"]),
    foundation: text(["Založení", "Foundation"]),
    climate: text(["Vytápění a větrání", "Heating and ventilation"]),
    temperature: group(
      ["Rozsah vnitřní teploty ve °C", "Range of the temperature inside, in °C"],
      {
        min: number("", between(0, 60), ["Nejnižší", "Lowest"]),
        max: number("", between(0, 60), ["Nejvyšší", "Highest"]),
      },
      {},
    ),
    cadastre: flag(["Domek se zapíše do katastru nemovitostí", "It is to be entered in the land register"]),
    contents: texts(["Vybavení", "What it holds"]),
    notes,
  },
);

export const control = group(
  ["Ovládání, indikace a diagnostika", "Control, indications and diagnostics"],
  {},
  {
    operator: choice(
      {
        "station-master": ["výpravčí"],
        signaller: ["signalista"],
        "line-dispatcher": ["traťový dispečer"],
        "d3-dispatcher": ["dirigující dispečer"],
      },
      ["Obsluhující zaměstnanec", "Who works and supervises it"],
    ),
    place: text(["Obslužné pracoviště", "The operator's workplace"]),
    link: text(["Přenos povelů a indikací", "How commands and indications reach that workplace"]),
    local: texts(["Místní povely", "Local commands"]),
    remote: texts(["Dálkové povely", "Remote commands"]),
    shuntingLockout: text(["Odkud se zadává výluka při posunu", "Where the shunting lock-out is worked from"]),
    indications: texts(["Indikace", "Indications"]),
    diagnostics: texts(["Funkce diagnostiky", "What the diagnostics do"]),
    notes,
  },
);

const loadName = text(["Spotřebič", "Name of the load"]);
const CONSUMERS = {
  light: ["výstražník"],
  boom: ["závora"],
  "crossing-signal": ["přejezdník"],
  detector: ["počítací bod"],
  "push-button": ["tlačítko"],
  camera: ["kamera"],
  "obstacle-detector": ["detektor překážek"],
};

export const mains = group(
  ["Základní napájení", "Mains supply"],
  {},
  {
    source: text([
      "Odkud je zařízení napájeno; např. odběrné místo distribuční sítě u silnice",
      "Where the supply comes from",
    ]),
    state: choice(
      {
        new: ["nová", "nový", "nové"],
        existing: ["stávající"],
        removed: ["rušená", "rušený", "rušené"],
        temporary: ["provizorní", "dočasný"],
      },
      ["Stav přípojky; bez údaje platí stav přejezdu", "State of the connection; default the crossing's"],
    ),
    cable: group(
      [
        "Přívodní kabel; od zdroje k pilíři přípojky, a není-li, k domku",
        "The cable from the source to the mains pillar, or else to the house",
      ],
      {
        type: text(["Typ", "Type"], 80),
        length: metres(100_000, ["Délka včetně rezerv", "Length with reserves"], 0.1),
      },
      {},
    ),
    generatorSocket: flag(["Zásuvka pro pojízdný zdroj", "Socket for a mobile generator"]),
    emergencyStop: flag(["Tlačítko nouzového vypnutí zdrojů", "Emergency stop for the supplies"]),
    simultaneous: number("VA", between(0, 1e6), ["Soudobý příkon", "Simultaneous load, printed as given"]),
    loads: list(
      group(
        ["Odběry ze sítě", "Mains loads"],
        { name: loadName, power: number("VA", between(0, 1e6), ["Příkon", "Power"]) },
        {
          per: choice(CONSUMERS, ["Počítá se za každý prvek", "Counted for each; `power` is then that of one"]),
          phases: list(
            choice({ L1: [], L2: [], L3: [] }, [
              "Fáze; příkon se mezi ně dělí rovným dílem",
              "Phases, sharing it equally",
            ]),
            { minItems: 1, maxItems: 3 },
          ),
        },
      ),
      { ...BY_NAME, maxItems: 200 },
    ),
    notes,
  },
);

export const batteryLoads = list(
  group(
    ["Odběry z baterie", "Battery loads"],
    { name: loadName },
    {
      count: count(["Počet kusů", "Number of pieces"]),
      per: choice(CONSUMERS, ["Počítá se za každý prvek; místo počtu kusů", "Counted for each; in place of `count`"]),
      capacity: number("Ah", between(0, 999), ["Spotřeba jednoho kusu za 8 h", "Charge one piece takes in 8 h"]),
      current: number("A", between(0, 200), ["Trvalý proud jednoho kusu", "Steady current of one piece"]),
    },
  ),
  { ...BY_NAME, minItems: 1, maxItems: 200 },
);

export const battery = group(
  ["Náhradní napájení", "The stand-by battery"],
  {
    capacity: number("Ah", between(0.1, 9999), ["Kapacita navržené baterie", "Capacity of the chosen battery"]),
    loads: batteryLoads,
  },
  {
    type: text(["Druh baterie", "Type"]),
    voltage: number("V", between(1, 400), ["Jmenovité napětí", "Nominal voltage"]),
    charger: text(["Dobíječ", "Charger"]),
    state,
  },
);
