import {
  between,
  category,
  choice,
  type Field,
  flag,
  group,
  type Help,
  km,
  list,
  name,
  number,
  place,
  reference,
  text,
  when,
} from "../fields.js";
import { direction, metres, notes, seconds, speed, state, track } from "./common.js";
import { barriers, battery, control, equipment, house, mains, present } from "./equipment.js";
import { speedLimits } from "./line.js";
import { footways, obstacles, posts, roadHalf, sideRoads, signs } from "./site.js";

const length = (help: Help): Field<number> => metres(200, help);
const angle = (help: Help): Field<number> => number("°", between(1, 179), help);

export const dimensions = group(
  [
    "Vzdálenosti měřené po vnějším okraji jízdního pruhu",
    "Distances along the lane's outer edge. Placed posts give d2, d3 and d9. A derived one given here replaces its formula",
  ],
  {},
  {
    d2: length(["Od výstražníku k nebezpečnému pásmu, největší", "Warning post to the danger zone, the largest"]),
    d3: when(
      "full",
      length(["Od nebezpečného pásma k rovině závory za přejezdem", "Danger zone to the plane of the exit boom"]),
    ),
    d7: length(["Od světel k ose výstražníku; výchozí 1", "The lights to the post's axis; default 1"]),
    d8: length(["Od čela vozidla k ose výstražníku; výchozí 1", "A waiting vehicle to the post's axis; default 1"]),
    d9: when(
      "barriers",
      length(["Od roviny závory před přejezdem k nebezpečnému pásmu", "Plane of the entry boom to the danger zone"]),
    ),
    d10: when(
      "sequential",
      length([
        "Doplňková délka pro předzváněcí dobu; člen délky dz, ze které se počítá předzváněcí doba tz. Co přesně se měří, pzsdoc neví: určete ji podle ČSN 34 2650",
        "A term of dz, which enters the pre-ring time tz. pzsdoc does not know what it measures: take it from ČSN 34 2650",
      ]),
    ),
    sp: length(["Šířka přejezdu šp místo výpočtu", "Derived: width of the crossing šp"]),
    dn: length(["Šířka nebezpečného pásma místo výpočtu", "Derived: width of the danger zone"]),
    d1: length(["d1 místo výpočtu", "Derived: the danger zone along the road"]),
    d4: when("barriers", length(["d4 místo výpočtu", "Derived: projection of the entry boom"])),
    d5: when("barriers", length(["d5 místo výpočtu", "Derived: projection of the exit boom"])),
    d6: length(["d6 místo výpočtu", "Derived: projection of the lane's width"]),
    d11: length(["d11 místo výpočtu", "Derived: the lights to the danger zone"]),
    dp: length(["Délka přejezdu místo výpočtu", "Derived: length of the crossing"]),
    dT: length(["dT místo výpočtu", "Derived: length for the clearing time"]),
    dz: when("sequential", length(["dz místo výpočtu", "Derived: length for the pre-ring time"])),
  },
);

export const times = group(
  ["Doby odlišné od výchozích", "Times that differ from the defaults. A derived one given here replaces its formula"],
  {},
  {
    tr: seconds(["Doba reakce zařízení; výchozí 1", "Reaction time; default 1"]),
    tb1: seconds(["Základní bezpečnostní doba; výchozí 6", "Basic safety time; default 6"]),
    tb2: seconds(["Přídavná bezpečnostní doba; výchozí 3", "Additional safety time; default 3"]),
    tu: when("barriers", seconds(["Doba sklápění břeven; výchozí 10", "Lowering time; default 10"])),
    tu2: when("full", seconds(["Člen tu2 u celých závor; výchozí 0", "The term tu2 with full barriers; default 0"])),
    tx: when("half", seconds(["Člen tx u polovičních závor; výchozí 0", "The term tx with half barriers; default 0"])),
    trp: seconds(["Doba reakce přejezdníku; výchozí 3", "Reaction time of a crossing signal; default 3"]),
    tv: seconds(["Vyklizovací doba místo výpočtu", "Derived: clearing time"]),
    tz: seconds(["Předzváněcí doba místo výpočtu", "Derived: pre-ring time"]),
    tzz: seconds(["Předzváněcí doba závor za přejezdem místo výpočtu", "Derived: pre-ring time of the exit booms"]),
    tL: seconds(["Přibližovací doba místo výpočtu", "Derived: approach time"]),
    tk: seconds(["Kritická doba; jen se vytiskne", "Critical time, printed as given"]),
    tA: seconds(["Doba anulace; jen se vytiskne", "Annulment time, printed as given"]),
  },
);

const approaches = list(
  group(
    [
      "Přibližovací úseky; pro každý směr, kolej a jízdní cestu jeden",
      "Approaches; one per direction, track and route",
    ],
    { direction },
    {
      track,
      via: when(
        "sidings",
        list(
          reference("track", [
            "Jízda přes koleje; bez nich přímo",
            "Sidings of its route; without them it runs straight",
          ]),
          { maxItems: 16 },
        ),
      ),
      speed: speed([
        "Nejvyšší rychlost jízd v tomto úseku",
        "A cap on the speed; printed as an operating condition where it binds",
      ]),
      speedLimits,
      start: place("detector", [
        "Začátek úseku; počítací bod nebo km. Bez něj pzsdoc polohu navrhne",
        "Start; a detector or a km. Without it the place is proposed",
      ]),
      delay: seconds(["Nastavený odklad výstrahy", "Warning delay that is set in the equipment"]),
      signal: when("signals", reference("signal", ["Návěstidlo kryjící přejezd", "Protecting signal"])),
      shortened: flag(["Zkrácený přibližovací úsek", "A shortened approach, with a signal delay"]),
      measured: group(
        ["Vzdálenosti změřené od okraje přejezdu", "Distances measured from the crossing's edge"],
        {},
        {
          start: metres(20_000, ["K začátku úseku", "To the start"]),
          signal: when("signals", metres(20_000, ["K návěstidlu", "To the signal"])),
        },
      ),
      times: group(
        ["Doby pravidelného stání", "Times of scheduled stops"],
        {},
        {
          tg1: seconds(["Stání před přejezdníkem", "Before the crossing signal; default 0"]),
          tg2: seconds(["Stání v přibližovacím úseku", "In the approach; default 0"]),
        },
      ),
      roadLightsTrigger: when(
        "roadLights",
        place("detector", [
          "Místo povelu pro silniční signalizaci; počítací bod nebo km",
          "Trigger of the road traffic lights; a detector or a km",
        ]),
      ),
      note: text(["Poznámka", "Note"]),
    },
  ),
  { key: [["direction", "track", "via"]], maxItems: 200 },
);

const crossingCategory = category(["Kategorie PZS, např. 3ZBLI", "Category, such as 3ZBLI"]);
const roadWidth = metres(60, ["Šířka komunikace šs", "Width of the road šs"], 0.5);
const laneWidth = metres(30, ["Šířka jízdního pruhu sj; výchozí šs/2", "Width of a lane sj; default šs/2"], 0.25);

const activation = choice({ automatic: ["automatické", "jízdou vlaku"], manual: ["ruční", "obsluhou"] }, [
  "Spouštění výstrahy; výchozí je jízdou vlaku",
  "How the warning is started: by trains, which is the default, or by staff",
]);

const lanes = when(
  "vehicles",
  number("ks", between(1, 8), ["Počet jízdních pruhů; výchozí 2", "Lanes; default 2. With one, sj is šs"], true),
);

/** What a construction stage may change as well. */
const changeable = {
  sequential: when("full", flag(["Postupné sklápění břeven (sekvenční)", "Sequential lowering"])),
  pedestrians: when(
    "sequential",
    when(
      "vehicles",
      flag(["Předzváněcí doba počítá s chodci", "Pedestrians count for the pre-ring. Needed if sequential"]),
    ),
  ),
  boomAngles: when(
    "barriers",
    group(
      ["Úhly břeven; výchozí je úhel křížení", "Angles of the booms; default α"],
      {},
      { entry: angle(["β1, před přejezdem", "β1, entry"]), exit: angle(["β2, za přejezdem", "β2, exit"]) },
    ),
  ),
  dimensions,
  times,
  approaches,
  posts,
  footways: when("vehicles", footways),
  obstacles,
  battery: when("ownHouse", battery),
  roadLights: group(
    ["Vazba na silniční světelnou signalizaci", "Link to road traffic lights"],
    { clearingTime: seconds(["Doba potřebná k vyklizení silnice", "Time the road needs to clear"]) },
    { notes },
  ),
};

export const crossings = list(
  group(
    ["Přejezdy", "Level crossings"],
    {
      km: km(["Evidenční poloha", "Registered position"]),
      category: crossingCategory,
      barriers,
      angle: angle(["Úhel křížení α, od silnice ke koleji proti směru hodin", "α, anticlockwise from road to track"]),
      road: group(
        ["Pozemní komunikace", "The road"],
        { width: roadWidth },
        {
          laneWidth,
          lanes,
          kind: choice({ road: ["silnice"], "cycle-path": ["cyklostezka"] }, [
            "Druh",
            "Kind; a cycle path is calculated as a road, and gets no warning signs",
          ]),
          class: choice(
            {
              first: ["silnice I. třídy"],
              second: ["silnice II. třídy"],
              third: ["silnice III. třídy"],
              local: ["místní komunikace", "místní"],
              access: ["účelová komunikace", "účelová"],
            },
            ["Zatřídění komunikace", "Its class, which the report's sentence names"],
          ),
          name: text(["Označení, např. silnice II/261", "Its name or class"], 100),
        },
      ),
    },
    {
      id: name("crossing", ["Číslo přejezdu, např. P7881", "P number"]),
      actualKm: km(["Skutečná poloha", "Real position; default `km`"]),
      state,
      activation,
      tracks: when(
        "tracks",
        list(
          reference("track", [
            "Koleje na přejezdu, zleva doprava; výchozí jsou všechny, které vedou jeho kilometrem",
            "Tracks over the road, left to right; default all that run at its km",
          ]),
          { minItems: 1, maxItems: 24 },
        ),
      ),
      trackSpacing: when(
        "tracks",
        metres(100, ["Vzdálenost os krajních kolejí", "Between the outer track axes. Needed with several"], 1),
      ),
      bearing: number("°", between(0, 360), [
        "Azimut trati ve směru rostoucích km",
        "Bearing of the line toward higher km, for the north arrow",
      ]),
      builtUp: flag(["Přejezd leží v zastavěném území", "It lies in a built-up area"]),
      footway: flag(["Přes přejezd vede chodník", "A footway crosses. `footways` says where"]),
      users: choice({ all: ["všichni"], pedestrians: ["chodci"] }, ["Kdo přejezd užívá", "Who uses it; default all"]),
      sideRoads: when("vehicles", sideRoads),
      signs,
      ...changeable,
      sight: group(
        ["Rozhledové poměry", "Sight conditions"],
        { Dp: metres(200, ["Délka Dp pro rozhledovou délku", "Dp for the sight length; not dp"], 1) },
        {
          Dz: metres(500, ["Délka rozhledu pro zastavení", "Stopping sight distance, printed as given"], 1),
          eye: metres(100, [
            "Vzdálenost místa rozhledu od osy krajní koleje, po ose jízdního pruhu",
            "The eye from the outer track axis, along the lane; default the stopping point",
          ]),
        },
      ),
      present,
      equipment,
      fedFrom: when(
        "neighbours",
        place("crossing", [
          "Společný domek s přejezdem; číslo nebo km přejezdu, jehož domek, baterii a přípojku využívá",
          "The crossing whose house, battery and mains it uses; its P number or registered km",
        ]),
      ),
      house: when("ownHouse", house),
      control,
      mains: when("ownHouse", mains),
    },
  ),
  { key: [["id"], ["km"]], minItems: 1, maxItems: 500 },
);

export const crossingChanges = list(
  group(
    ["Změny přejezdů; co zde není, platí z konečného stavu", "Changes to crossings. All else is as in the final state"],
    { crossing: place("crossing", ["Číslo nebo evidenční km přejezdu", "P number or registered km"]) },
    {
      category: crossingCategory,
      barriers,
      road: group(["Pozemní komunikace", "The road"], {}, { width: roadWidth, laneWidth }),
      closedLane: roadHalf(["Uzavřená polovina vozovky", "Closed half of the road; toward lower or higher km"]),
      ...changeable,
    },
  ),
  { key: [["crossing"]] },
);
