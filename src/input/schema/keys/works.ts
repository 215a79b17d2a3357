import { between, choice, flag, group, list, number, text, texts, wasteCode } from "../fields.js";
import { BY_NAME, metres, notes } from "./common.js";
import { detectionKind } from "./equipment.js";

const amount = number("", between(0, 1e7), ["Množství", "Quantity"]);
const unit = text(["Měrná jednotka", "Unit"], 20);
const itemName = text(["Název položky", "Name of the item"]);

export const detection = group(
  ["Zjišťování volnosti koleje", "Train detection"],
  {},
  {
    kind: detectionKind,
    directionalOutput: flag(["Výstrahu ukončuje směrový výstup", "A directional output ends the warning"]),
    housing: text(["Kde je vnitřní výstroj", "Where the indoor equipment is"]),
    reset: text(["Odkud se provádí reset", "Where it is reset from"]),
    notes,
  },
);

export const cabling = group(
  ["Kabelizace", "Cabling"],
  {},
  {
    cables: list(
      group(
        ["Kabely a trubky", "Cables and ducts"],
        { type: text(["Typ", "Type"]) },
        { purpose: text(["Účel nebo trasa", "Purpose or route"]), length: metres(100_000, ["Délka", "Length"]) },
      ),
      { key: [["type", "purpose"]] },
    ),
    depth: metres(10, ["Hloubka výkopu na trati", "Depth of the trench on the open line"]),
    stationDepth: metres(10, ["Hloubka výkopu v dopravně", "Depth of the trench in a station"]),
    trackDistance: metres(50, ["Nejmenší vzdálenost trasy od osy koleje", "Least distance from the track axis"]),
    stationTrackDistance: metres(50, ["Totéž v dopravně", "The same in a station"]),
    roadDepth: metres(10, ["Nejmenší hloubka chráničky pod vozovkou", "Least depth under a road"]),
    railDepth: metres(10, ["Nejmenší hloubka chráničky pod temenem kolejnice", "Least depth under the rail head"]),
    boreEnd: metres(50, [
      "Vzdálenost konce chráničky od koleje, je-li dost místa",
      "From the track to a duct's end, where there is room",
    ]),
    notes,
  },
);

export const roadSigns = group(
  ["Dopravní značení", "Road signs"],
  {},
  {
    add: texts(["Nové značky, např. A 29", "Signs to put up, such as A 29"]),
    remove: texts(["Rušené značky", "Signs to take down"]),
    notes,
  },
);

export const procedure = group(
  ["Postup výstavby", "Construction procedure"],
  {},
  {
    steps: texts(["Kroky v pořadí provádění", "The steps in order"]),
    schedule: texts(["Harmonogram", "Schedule"]),
    conditions: texts(["Podmínky provádění", "Conditions for the work"]),
    outageMeasures: texts(["Opatření po dobu vypnutí PZS", "Measures while the equipment is switched off"]),
    closures: list(
      group(
        ["Výluky a uzavírky", "Closures"],
        {
          kind: choice({ rail: ["kolejová"], road: ["silniční"], signalling: ["zabezpečovací zařízení"] }, [
            "Druh",
            "What is closed",
          ]),
        },
        { days: number("dnů", between(1, 999), ["Délka", "Days"], true), note: text(["Upřesnění", "Detail"]) },
      ),
    ),
  },
);

export const dismantling = list(
  group(["Demontáže", "What is dismantled"], { name: itemName }, { quantity: amount, unit }),
  BY_NAME,
);

export const waste = list(
  group(
    ["Odpady", "Waste"],
    {
      code: wasteCode(["Katalogové číslo, např. 17 01 01", "Catalogue code of 6 or 8 digits"]),
      quantity: number("t", between(0, 1e6), ["Množství", "Quantity"]),
    },
    {
      name: text(["Název; jen u čísla, které pzsdoc nezná", "Name, only for a code that pzsdoc does not know"]),
      category: choice({ O: [], N: [] }, ["Kategorie; jen u čísla, které pzsdoc nezná", "Category, likewise"]),
    },
  ),
  { key: [["code"]] },
);

export const quantities = list(
  group(
    ["Vlastní položky soupisu prací", "The designer's own items for the bill of quantities"],
    { name: itemName, quantity: amount, unit },
    { source: text(["Odkud množství pochází", "Where the quantity comes from"]) },
  ),
  BY_NAME,
);

export const protection = group(
  ["Ochranná opatření", "Protective measures"],
  {},
  {
    outdoor: text(["Prostředí venkovních prvků", "Environment of the outdoor equipment"]),
    indoor: text(["Prostředí vnitřní výstroje", "Environment of the indoor equipment"]),
    surge: texts(["Opatření proti přepětí", "Measures against surges"]),
    traction: texts(["Opatření proti vlivům trakce", "Measures against the effects of traction"]),
    fire: texts(["Požární opatření", "Fire measures"]),
    sealResistance: text(["Požární odolnost ucpávek, např. EI 60", "Fire resistance of the seals, such as EI 60"], 100),
    ductFireClass: group(
      ["Třídy reakce na oheň", "Classes of reaction to fire"],
      {},
      {
        ducts: text(["Volně přístupné chráničky", "Of ducts in the open"], 60),
        troughs: text(["Žlaby ohrožené vnějším požárem", "Of troughs exposed to a fire outside"], 60),
      },
    ),
    extinguisher: group(
      ["Doporučený hasicí přístroj", "The fire extinguisher that is recommended"],
      { rating: text(["Hasicí schopnost, např. 34A", "Rating, such as 34A"], 30) },
      { place: choice({ house: ["domek"], vehicle: ["vozidlo údržby"] }, ["Kde bude", "Where; default the house"]) },
    ),
    basic: texts(["Základní ochrana", "Basic protection"]),
    fault: texts(["Ochrana při poruše", "Fault protection"]),
    earthing: group(
      ["Uzemnění", "Earthing"],
      {},
      {
        connects: texts(["Co se uzemní", "What is earthed"]),
        wire: text(["Typ uzemňovacích vodičů, např. CYA", "Type of the earthing wires, such as CYA"], 30),
        board: text(["Rozvaděč se společným zemničem", "The switchboard whose earth electrode is shared"], 60),
        conductor: number("mm²", between(1, 999), ["Nejmenší průřez měděného přívodu", "Least copper cross-section"]),
        resistance: number("Ω", between(0.1, 999), ["Požadovaný zemní odpor", "Required earth resistance"]),
        maxResistance: number("Ω", between(0.1, 999), ["Mez v nepříznivých podmínkách", "Limit in poor ground"]),
        notes,
      },
    ),
    supplySystems: list(
      group(
        ["Napájecí soustavy", "Supply systems"],
        { name: text(["Soustava", "System"]) },
        {
          source: text(["Zdroj", "Source"]),
          protection: text(["Ochrana při poruše", "Fault protection"]),
          feeds: text(["Co napájí", "What it feeds"]),
        },
      ),
      BY_NAME,
    ),
  },
);
