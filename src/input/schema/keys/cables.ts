import { between, choice, type Field, flag, group, type Help, km, list, number, text, when } from "../fields.js";
import { BY_NAME, count, lineSide, metres, type ObjectState, state } from "./common.js";

const newUnlessStated: Field<ObjectState> = { ...state, "x-en": "State; default new" };
const type = (help: Help): Field<string> => text(help, 80);

const cableRoutes = list(
  group(
    ["Kabelové trasy; kope se jen tam, kudy vede kabel", "Cable routes. A trench is dug only where a cable runs"],
    {
      from: km(["Jeden konec trasy", "One end"]),
      to: km(["Druhý konec trasy", "The other end"]),
      side: lineSide,
      distance: metres(100, ["Vzdálenost od osy krajní koleje", "Distance from the outer track axis"], 0.1),
    },
    {
      profile: text(["Profil výkopu; šířka/hloubka v cm, např. 35/80", "Profile; width/depth in cm, as 35/80"], 20),
      cover: choice({ foil: ["fólie"], trough: ["žlab"], duct: ["chránička"] }, [
        "Krytí kabelů",
        "What covers the cables",
      ]),
      inStation: flag([
        "Leží v dopravně; výchozí je tam, kde vede staniční kolej",
        "It lies in a station; default within `stations`, and wherever a siding runs",
      ]),
      state: newUnlessStated,
    },
  ),
  { key: [["from", "to", "side"]], maxItems: 200 },
);

const end = ([cs, en]: Help): Field<string> =>
  text(
    [
      `${cs}; návěstidlo, počítací bod, další zařízení, přejezd (jeho domek), stožár jako P7881/A, nebo km`,
      `${en}; a signal, a detector, a device, a crossing (its house), a post as P7881/A, or a km`,
    ],
    100,
  );

const cables = list(
  group(
    ["Kabely zadané jednotlivě", "Cables stated one by one"],
    {
      name: text(["Označení", "Name"], 60),
      from: end(["Začátek", "Start"]),
      to: end(["Konec", "End"]),
      type: type(["Typ", "Type"]),
    },
    {
      length: metres(100_000, ["Délka včetně rezerv; nahradí vypočtenou", "Length with reserves; replaces ours"], 0.1),
      for: choice({ light: ["výstražník"], boom: ["závora"] }, [
        "Čemu na stožáru slouží; výchozí je všemu",
        "What it serves on a post; default everything",
      ]),
      purpose: text(["Účel", "Purpose"], 200),
      suppliedBy: text(
        ["Kdo jej dodá a položí, není-li v tomto soupisu", "Who lays it, if it is not in this bill"],
        100,
      ),
      state: newUnlessStated,
    },
  ),
  { ...BY_NAME, maxItems: 500 },
);

const cableTypes = group(
  [
    "Typy kabelů; každý nový nebo přemístěný prvek dostane kabel z domku",
    "Cable types; each new or moved object gets a cable from its house",
  ],
  {},
  {
    light: type(["K výstražníku", "To a warning light"]),
    boom: type(["K závoře", "To a boom"]),
    signal: type(["K návěstidlu", "To a signal"]),
    detector: type(["K počítacímu bodu nebo styku", "To a detector"]),
    pushButton: type(["K tlačítku", "To a push button"]),
    camera: type(["Ke kameře", "To a camera"]),
    obstacleDetector: type(["K detektoru překážek", "To an obstacle detector"]),
    device: type(["K dalšímu zařízení", "To any other device, and to those three if they have no type of their own"]),
    mains: type(["K pilíři přípojky", "Between the house and a mains pillar"]),
  },
);

const cableReserve = group(
  ["Rezervy kabelů", "Cable reserves; each is 0 unless stated"],
  {},
  {
    percent: number("", between(0, 100), ["Přirážka k délce trasy v procentech", "Percentage of the way"]),
    end: metres(100, ["Na každém konci", "At each end"]),
    structure: metres(100, ["U každého propustku a mostu", "At each structure passed"]),
  },
);

const cableLaying = group(
  ["Pokládka kabelů", "Laying of cables"],
  {},
  {
    ducts: list(
      group(
        ["Trubky přiložené do výkopů podél trati", "Ducts laid along the trenches"],
        { type: type(["Typ", "Type"]) },
        { count: count(["Počet; výchozí je 1", "How many; default 1"]) },
      ),
      { key: [["type"]], maxItems: 20 },
    ),
    boreDuct: type(["Chránička v protlacích", "Duct of the bores"]),
    drumLength: metres(
      10_000,
      ["Výrobní délka kabelu; určuje počet spojek", "Cable on one drum; gives the joints"],
      50,
    ),
    trackGap: metres(
      30,
      ["Osová vzdálenost kolejí; výchozí je ta na přejezdu", "Distance between track axes; default as at a crossing"],
      3,
    ),
  },
);

const devices = list(
  group(
    [
      "Další zařízení; skříně, telefony, tlačítka, kamery, detektory překážek a pilíře",
      "Cabinets, telephones, push buttons, cameras, obstacle detectors and pillars. Each serves the nearest crossing",
    ],
    {
      name: text(["Označení", "Name"], 60),
      km: km(["Poloha", "Position"]),
      side: lineSide,
      distance: metres(100, ["Vzdálenost od osy krajní koleje", "Distance from the outer track axis"], 1),
    },
    {
      kind: choice(
        {
          cabinet: ["kabelová skříň", "skříň"],
          "equipment-cabinet": ["přístrojová skříň"],
          "control-box": ["ovládací skříňka"],
          telephone: ["telefon"],
          "push-button": ["tlačítko"],
          camera: ["kamera"],
          "obstacle-detector": ["detektor překážek"],
          "mains-pillar": ["pilíř přípojky", "pilíř"],
          other: ["jiné"],
        },
        ["Druh; výchozí je kabelová skříň", "Kind; default a cable cabinet"],
      ),
      type: text(["Typ nebo popis", "Its type, or what an `other` device is"], 100),
      suppliedBy: text(["Kdo je dodá, není-li v tomto soupisu", "Who supplies it, if it is not in this bill"], 100),
      state: newUnlessStated,
    },
  ),
  { ...BY_NAME, maxItems: 200 },
);

const cabinets: typeof devices = when("never", {
  ...devices,
  description: "Skříně a telefony; starší název dalších zařízení",
  "x-en": "The older name of `devices`",
});

const OUTDOOR = {
  light: ["výstražníky"],
  boom: ["závory"],
  signal: ["návěstidla"],
  detector: ["počítací body"],
  device: ["další zařízení"],
};

const surgeProtection = group(
  ["Ochrana před přepětím; podklad jejího výkresu", "Surge protection; the facts of its drawing"],
  {},
  {
    arresters: list(
      group(
        ["Přepěťové ochrany", "Arresters"],
        {
          at: choice({ mains: ["přípojka"], dc: ["stejnosměrný rozvod"], ...OUTDOOR }, [
            "Chráněný přívod nebo kabely",
            "The supply or the cables that it protects",
          ]),
        },
        { type: type(["Typ", "Type"]) },
      ),
      { key: [["at"]], maxItems: 12 },
    ),
    earthed: list(
      choice(OUTDOOR, [
        "Uzemněné venkovní prvky; u počítacích bodů kolejnice",
        "Outdoor objects that are earthed; at a detector, the rails",
      ]),
    ),
    bonded: list(choice(OUTDOOR, ["Pospojované venkovní prvky", "Outdoor objects that are bonded together"])),
  },
);

const itemCodes = group(
  ["Kódy položek soupisu prací", "The office's codes for the bill of quantities"],
  {
    items: list(
      group(
        ["Položky", "Items"],
        {
          item: text(["Druh položky, např. trench", "Kind of item, as `kind` in the result JSON"], 40),
          code: text(["Kód", "Code"], 40),
        },
        {
          variant: text(["Jen pro tento typ nebo profil", "Only for this type or profile, as `variant` there"], 400),
          state: choice(
            {
              new: ["nový"],
              temporary: ["provizorní"],
              removed: ["rušený"],
              moved: ["přemístěný"],
              disconnected: ["odpojený"],
            },
            ["Co se s položkou děje; výchozí je nový", "What is done with it; default new"],
          ),
          name: text(["Vlastní popis položky", "The office's own wording"], 400),
        },
      ),
      { key: [["item", "variant", "state"]] },
    ),
  },
  { system: text(["Cenová soustava", "Price system"], 100) },
);

export const cableKeys = {
  cableRoutes,
  cables,
  cableTypes,
  cableReserve,
  cableLaying,
  devices,
  cabinets,
  surgeProtection,
  itemCodes,
};
