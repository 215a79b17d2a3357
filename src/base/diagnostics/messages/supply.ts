import type { Message, Statement } from "../diagnostic.js";
import type { Wording } from "./say.js";
import { say, state } from "./say.js";

const OTHER_HOST: Wording = [
  "V poli fedFrom uveďte přejezd, který má vlastní domek.",
  "Let fedFrom name a crossing that has its own house.",
];

/** Why a shared house is refused. */
export const supplyMessages = {
  fedFromRemoved: (host: string): Message =>
    say(
      "contradiction",
      [
        `Přejezd ${host} se ruší, a jeho domek proto nelze využít.`,
        `The crossing ${host} is removed, so its house cannot be used.`,
      ],
      OTHER_HOST,
    ),
  fedFromNone: (): Message =>
    say(
      "contradiction",
      [
        "Odkaz na společný domek nevede k žádnému přejezdu s vlastním domkem.",
        "fedFrom leads to no crossing that has its own house.",
      ],
      OTHER_HOST,
    ),
};

const LOADS: Readonly<Record<"camera" | "obstacle-detector", readonly [string, string, string]>> = {
  camera: ["kamer", "kamera", "cameras"],
  "obstacle-detector": ["detektoru překážek", "detektor překážek", "obstacle detector"],
};

export const supplyFaults = {
  housesOverlap: (other: string): Statement =>
    state(
      [`reléový domek zasahuje do domku přejezdu ${other}.`, `its house overlaps that of ${other}.`],
      [
        `Jde-li o jeden domek, uveďte ${other} v poli fedFrom; jinak opravte polohu domku.`,
        `If it is one house, give fedFrom: ${other}; otherwise correct its place.`,
      ],
    ),
  sharedIdle: (key: string, host: string): Statement =>
    state(
      [
        `údaje v části ${key} nemají vliv, protože přejezd využívá domek, baterii a přípojku přejezdu ${host}.`,
        `${key} has no effect, since the crossing uses the house, battery and mains of ${host}.`,
      ],
      [
        `Odstraňte je; co z nich platí, uveďte u přejezdu ${host}.`,
        `Remove it, and state at ${host} whatever of it holds.`,
      ],
    ),
  deviceUnloaded: (kind: keyof typeof LOADS): Statement =>
    state(
      [
        `odběr ${LOADS[kind][0]} není započten v náhradním ani v základním napájení.`,
        `no load of the battery or of the mains counts the ${LOADS[kind][2]}.`,
      ],
      [
        `Přidejte odběr z baterie nebo ze sítě a v poli battery.loads.per zvolte „${LOADS[kind][1]}“.`,
        `Add a load with per: ${kind} to the battery or the mains.`,
      ],
    ),
};

/** What a job lacks. */
export const LACKS = {
  posts: state(
    [
      "návrh neurčuje, kde budou stát stožáry výstražníků a závor.",
      "the design does not say where the posts will stand.",
    ],
    ["U přejezdu vyplňte tabulku crossings.posts.", "List the crossing's posts."],
  ),
  house: state(
    ["návrh neurčuje, kde bude umístěna vnitřní technologie.", "the design has no house for the indoor equipment."],
    [
      "U přejezdu vyplňte část crossings.house nebo pole fedFrom. Nemění-li se umístění, uveďte „domek“ v poli report.untouched.",
      "Give the crossing a house, or fedFrom. If the housing stays as it is, list housing in report.untouched.",
    ],
  ),
  battery: state(
    ["návrh nedokládá náhradní napájení z baterie.", "the design has no battery."],
    [
      "U přejezdu vyplňte část crossings.battery. Nemění-li se, uveďte „napájení“ v poli report.untouched.",
      "Give the crossing a battery. If the supply stays as it is, list power in report.untouched.",
    ],
  ),
  mains: state(
    [
      "návrh neurčuje, odkud bude zařízení napájeno ze sítě.",
      "the design does not say where the mains supply comes from.",
    ],
    [
      "Vyplňte mains.source, nebo v části report.objects uveďte objekt, který řeší napájení.",
      "Give mains.source, or an object in report.objects that covers power.",
    ],
  ),
  detection: state(
    [
      "návrh nemá po obou stranách přejezdu počítací bod ani izolovaný styk.",
      "the design has no detector on each side of the road.",
    ],
    ["Doplňte počítací body nebo styky po obou stranách přejezdu.", "Add detectors on both sides of the road."],
  ),
  cableTypes: state(
    ["kabelové trasy jsou navrženy, ale typy kabelů nejsou určeny.", "the cables have routes, but no types."],
    [
      "Vyplňte cableTypes.light, cableTypes.boom, cableTypes.signal a cableTypes.detector, pokud takové prvky přejezd má.",
      "Give cableTypes.light, cableTypes.boom, cableTypes.signal and cableTypes.detector, as far as the crossing has those.",
    ],
  ),
  cables: state(
    ["návrh neobsahuje kabely k novým a přemístěným prvkům.", "the design has no cables to the new and moved objects."],
    [
      "Vyplňte cableTypes a cableRoutes, nebo v části report.objects uveďte objekt, který řeší kabelizaci.",
      "Give cableTypes and cableRoutes, or an object in report.objects that covers cabling.",
    ],
  ),
  traction: state(
    [
      "trať je elektrizována, ale návrh neuvádí opatření proti vlivům trakce.",
      "the line is electrified, but the design states no measures against the effects of traction.",
    ],
    ["Vyplňte report.protection.traction.", "List them in report.protection.traction."],
  ),
  "mains.cable": state(
    [
      "nová přípojka nemá přívodní kabel, který proto chybí v soupisu.",
      "the new mains connection has no cable, so the bill lacks it.",
    ],
    [
      "Vyplňte mains.cable; zůstává-li dosavadní přípojka, zvolte v poli mains.state „stávající“.",
      "Give mains.cable; if today's connection stays, give mains.state: existing.",
    ],
  ),
  boomLength: state(
    ["délka nových břeven není určena.", "a new boom has no length, so it cannot be priced."],
    ["U každého stožáru s novým břevnem vyplňte posts.boomLength.", "Give boomLength at each post with a new boom."],
  ),
  "house.size": state(
    ["rozměry nového domku nejsou určeny.", "the new house has no size, so it cannot be priced."],
    ["Vyplňte house.length a house.width.", "Give house.length and house.width."],
  ),
  "control.link": state(
    ["přenos povelů a indikací na obslužné pracoviště není určen.", "nothing says how it is linked to its operator."],
    ["Vyplňte control.link.", "Give control.link."],
  ),
  "arrester.type": state(
    ["typ přepěťových ochran není určen.", "an arrester has no type, so it cannot be priced."],
    ["U každé ochrany vyplňte arresters.type.", "Give each arrester its type."],
  ),
  "push-button": state(
    [
      "výstrahu spouští obsluha, ale návrh k tomu nemá tlačítko.",
      "staff start the warning, but the design has no push button for it.",
    ],
    ["V části devices přidejte „tlačítko“.", "Add a push-button to devices."],
  ),
};
