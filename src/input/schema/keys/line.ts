import {
  choice,
  type Field,
  flag,
  group,
  type Help,
  km,
  list,
  name,
  place,
  reference,
  text,
  texts,
  when,
} from "../fields.js";
import { BY_NAME, direction, lineSide, metres, notes, side, speed, state, track } from "./common.js";
import { alignment, baseMap } from "./ground.js";

export const speedLimits = list(
  group(
    ["Omezení rychlosti; platí nejnižší", "Speed limits. The lowest wins"],
    {
      from: km(["Jeden konec omezení", "One end"]),
      to: km(["Druhý konec omezení", "The other end"]),
      speed: speed(["Dovolená rychlost", "Permitted speed"]),
    },
    { direction, track },
  ),
  { key: [["from", "to", "direction", "track"]], maxItems: 500 },
);

export const lineSpeed = speed(["Traťová rychlost Vt", "Line speed Vt"]);

const trackEnd = (help: Help): Field<string> => place("turnout", help);

export const line = group(
  ["Trať", "The line"],
  {
    lowEnd: text(["Nejbližší dopravna směrem k nižším km", "The next place toward lower km"], 100),
    highEnd: text(["Nejbližší dopravna směrem k vyšším km", "The next place toward higher km"], 100),
    oddDirection: choice({ increasing: ["rostoucí"], decreasing: ["klesající"] }, [
      "Kilometráž v lichém směru",
      "How km run in the odd direction",
    ]),
    speed: lineSpeed,
    brakingDistance: metres(5000, ["Zábrzdná vzdálenost Lzab", "Braking distance Lzab"], 1),
  },
  {
    name: text(["Název trati", "Name of the line"], 200),
    number: text(["Číslo trati podle TTP", "Number of the line (TTP)"]),
    category: choice({ national: ["celostátní"], regional: ["regionální"], local: ["místní"], siding: ["vlečka"] }, [
      "Kategorie dráhy",
      "Category of the railway",
    ]),
    traction: choice({ none: ["nezávislá"], "dc-3kv": ["3 kV"], "ac-25kv": ["25 kV"] }, ["Trakce", "Traction"]),
    operation: choice({ D1: [], D3: [] }, ["Předpis, podle kterého se řídí doprava", "Operating rules"]),
    block: choice(
      {
        automatic: ["automatický blok", "autoblok"],
        "automatic-post": ["automatické hradlo"],
        "semi-automatic": ["poloautomatický blok"],
        telephone: ["telefonické dorozumívání"],
      },
      ["Druh traťového zabezpečení", "How trains are kept apart on the line"],
    ),
    signalling: text(["Traťové zabezpečovací zařízení; typ nebo upřesnění", "Line signalling; its type or a detail"]),
    trainHeating: flag(["Centrální vytápění vozů", "Central heating of coaches"]),
    longestTrain: metres(3000, ["Délka nejdelšího vlaku dv", "Longest train dv. Needed with crossing signals"], 1),
    slowestTrain: speed(["Rychlost nejpomalejšího vlaku Vv", "Slowest train Vv. Needed with crossing signals"]),
    shuntingSpeed: speed([
      "Rychlost posunu; omezuje jízdy od seřaďovacích návěstidel",
      "Speed of shunting; caps departures from shunting signals",
    ]),
    tracks: list(
      name("track", [
        "Traťové koleje, zleva doprava při pohledu ve směru rostoucích km",
        "Tracks of the line, left to right looking toward higher km; default `1`",
      ]),
      { minItems: 1, maxItems: 12 },
    ),
    trackEnds: list(
      group(
        ["Konce traťových kolejí", "Ends of line tracks; without one a track runs on"],
        { track },
        {
          low: trackEnd(["Konec směrem k nižším km; výhybka nebo km", "End toward lower km; a turnout or a km"]),
          high: trackEnd(["Konec směrem k vyšším km; výhybka nebo km", "End toward higher km; a turnout or a km"]),
        },
      ),
      { key: [["track"]], maxItems: 12 },
    ),
    speedLimits,
    speedProfiles: list(
      group(
        ["Rychlostní profily; rozhoduje nejrychlejší vlak", "Speed profiles; the fastest train governs"],
        { name: name("profile", ["Označení, např. V130 nebo Vk", "Name, such as V130 or Vk"]) },
        {
          speed: speed(["Rychlost profilu; výchozí je traťová", "Speed of the profile; default the line's"]),
          speedLimits,
        },
      ),
      { ...BY_NAME, maxItems: 12 },
    ),
    hectometres: list(
      group(
        ["Nepravidelné hektometry", "Irregular hectometres"],
        {
          km: km(["Hektometrovník, kterým začíná", "The post where it starts"]),
          length: metres(2000, ["Skutečná délka", "Its real length"], 1),
        },
        {},
      ),
      { key: [["km"]], maxItems: 500 },
    ),
    jumps: list(
      group(
        ["Skoky staničení; oba km označují týž bod", "Jumps in the chainage; the two km are one point"],
        {
          from: km(["Km před skokem", "The km before the jump"]),
          to: km(["Km za skokem; je vyšší", "The km after it, which is higher"]),
        },
        {},
      ),
      { key: [["from"]], maxItems: 100 },
    ),
    curves: list(
      group(
        ["Směrové oblouky; posuzuje se v nich rozhled", "Curves, in which sight is judged"],
        {
          from: km(["Začátek oblouku", "One end"]),
          to: km(["Konec oblouku", "The other end"]),
          radius: metres(100_000, ["Poloměr", "Radius"], 30),
          side: side([
            "Strana trati, na které leží střed, při pohledu ve směru rostoucích km",
            "Side of the line on which the centre lies, looking toward higher km",
          ]),
        },
        {},
      ),
      { key: [["from"]], maxItems: 500 },
    ),
    alignment,
    baseMap,
    notes,
  },
);

const at = km(["Poloha", "Position"]);

const formerKm = km([
  "Dnešní poloha přemísťovaného nebo nahrazovaného prvku",
  "Where it stands today: it is moved or, if new, replaced",
]);

export const signals = list(
  group(
    ["Návěstidla", "Signals"],
    {
      name: name("signal", ["Označení", "Name"]),
      kind: choice(
        {
          "crossing-signal": ["přejezdník", "kmenový přejezdník"],
          "crossing-repeater": ["opakovací přejezdník"],
          main: ["hlavní", "hlavní návěstidlo"],
          block: ["oddílové", "oddílové návěstidlo automatického bloku", "autoblok"],
          distant: ["předvěst"],
          shunting: ["seřaďovací", "seřaďovací návěstidlo"],
        },
        ["Druh návěstidla", "Kind"],
      ),
      km: at,
      direction,
    },
    {
      track,
      side: side(["Strana z pohledu strojvedoucího", "Side, as the driver sees it; default right"]),
      state,
      formerKm,
      displaces: texts([
        "Návěsti a značky, které se kvůli němu přemístí",
        "Boards and signs that are moved to make room for it, one to an entry",
      ]),
      fixed: flag(["Neproměnné návěstidlo", "It always shows the same aspect"]),
      design: text(["Provedení", "Design, such as its lamp"]),
    },
  ),
  BY_NAME,
);

export const detectors = list(
  group(
    ["Počítací body a izolované styky", "Axle-counter heads and insulated joints"],
    { name: name("detector", ["Označení", "Name"]), km: at },
    {
      track,
      state,
      formerKm,
      kind: choice({ "axle-counter": ["počítací bod", "počítač náprav"], "insulated-joint": ["izolovaný styk"] }, [
        "Druh",
        "Kind; the default follows `report.detection.kind`",
      ]),
      note: text(["Poznámka", "Note"]),
    },
  ),
  BY_NAME,
);

const sectionEnd = place("detector", ["Počítací bod, styk nebo km", "A detector or a km"]);

export const sections = list(
  group(
    ["Kolejové úseky", "Track sections"],
    { name: name("section", ["Označení", "Name"]) },
    {
      from: sectionEnd,
      to: sectionEnd,
      ends: when(
        "turnouts",
        list(
          reference("detector", [
            "Hranice úseku s výhybkami; tři a více, místo začátku a konce",
            "Ends of a section over turnouts; three or more, in place of `from` and `to`",
          ]),
          { minItems: 3, maxItems: 32 },
        ),
      ),
      track,
      state,
      changed: flag(["Stávající úsek se upravuje", "An existing one is altered, such as shortened or retuned"]),
    },
  ),
  BY_NAME,
);

export const stations = list(
  group(
    ["Dopravny", "Stations"],
    { name: text(["Název", "Name"], 100), from: km(["Začátek", "Start"]), to: km(["Konec", "End"]) },
    { interlocking: text(["Staniční zabezpečovací zařízení", "Its interlocking"], 300) },
  ),
  { ...BY_NAME, maxItems: 50 },
);

export const turnouts = list(
  group(
    ["Výhybky", "Turnouts"],
    { name: name("turnout", ["Číslo", "Number"]), km: at },
    {
      track: when(
        "tracks",
        reference("track", [
          "Kolej, která výhybkou prochází; výchozí je první traťová",
          "Track that runs through it; default the first of the line",
        ]),
      ),
      state,
    },
  ),
  BY_NAME,
);

const sidingEnd = place("turnout", ["Výhybka, nebo km volného konce", "A turnout, or the km of an open end"]);

export const sidings = list(
  group(
    ["Staniční koleje a odbočné tratě, od traťové koleje ven", "Station tracks and branches, from the line outward"],
    { name: name("track", ["Označení koleje", "Name"]), from: sidingEnd, to: sidingEnd },
    {
      side: side([
        "Strana trati při pohledu ve směru rostoucích km; kolejová spojka ji nemá",
        "Side of the line, looking toward higher km; none for a crossover",
      ]),
      leadsTo: text(
        ["Kam vede volný konec; bez toho je kolej kusá", "Where its open end leads; without it that is a dead end"],
        100,
      ),
      speed: speed([
        "Dovolená rychlost; platí místo traťové, i je-li vyšší",
        "Permitted speed, in place of the line's even if higher",
      ]),
      trains: flag([
        "Jezdí po ní vlaky; ne, slouží-li jen posunu",
        "Trains use it; default yes, no where only shunting does",
      ]),
      state,
    },
  ),
  { ...BY_NAME, maxItems: 200 },
);

export const platforms = list(
  group(
    ["Nástupiště", "Platforms"],
    { name: text(["Název", "Name"], 100), from: km(["Začátek", "Start"]), to: km(["Konec", "End"]), side: lineSide },
    { track, state },
  ),
  BY_NAME,
);

export const speedBoards = list(
  group(
    ["Rychlostníky", "Speed boards. They are drawn and compared with `speedLimits`, which set the speeds"],
    { km: at, speed: speed(["Návěstěná rychlost", "Speed shown"]), direction },
    { track, state, formerKm },
  ),
  { key: [["km", "direction", "track"]] },
);

export const structures = list(
  group(
    ["Propustky a mosty", "Culverts and bridges"],
    { kind: choice({ culvert: ["propustek"], bridge: ["most"] }, ["Druh", "Kind"]), km: at },
    {
      length: metres(900, ["Délka", "Length"]),
      height: metres(200, ["Výška", "Height"]),
      width: metres(200, ["Šířka", "Width"]),
      diameter: metres(20, ["Průměr", "Diameter"]),
      cableRoute: text(["Jak jej překoná kabelová trasa", "How the cables pass it"]),
      note: text(["Poznámka", "Note"]),
      object: reference("reference", ["Stavební objekt, který jej upravuje", "The object (SO) that rebuilds it"]),
      state,
    },
  ),
  { key: [["km"]] },
);
