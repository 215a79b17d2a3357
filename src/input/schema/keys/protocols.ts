import { between, date, flag, group, km, list, number, reference, text, texts } from "../fields.js";
import { metres, speed } from "./common.js";

const entry = group(
  ["Návěstidla skupiny", "The signals of the group"],
  { signal: reference("signal", ["Návěstidlo", "Signal"]) },
  {
    km: km([
      "Poloha v den šetření; bez ní zápis sleduje návrh",
      "Its km on the day of the visit; without it the protocol follows the design",
    ]),
    speed: speed([
      "Rychlost před návěstidlem v den šetření",
      "Speed before it on the day of the visit; default `protocols.speed`",
    ]),
    axisDistance: list(
      number("mm", between(500, 50_000), [
        "Vzdálenost od osy koleje; jedna hodnota, jen mezi kolejemi dvě oddělené středníkem, první od koleje s nižším číslem",
        "From the track axis. Between tracks two values, the lower-numbered track first",
      ]),
      { minItems: 1, maxItems: 2 },
    ),
    point: km(["Měřený bod; výchozí je poslední hektometrovník", "The measured point; default the last post"]),
    pointName: text(["Název měřeného bodu", "What the measured point is"]),
    pointDistance: metres(
      999,
      ["Vzdálenost od měřeného bodu zjištěná na místě", "Found on site: from the point"],
      -999,
    ),
    turnout: reference("turnout", ["Výhybka, od které se měří", "The turnout to measure from"]),
    turnoutDistance: metres(999, ["Vzdálenost od výhybky zjištěná na místě", "Found on site: from the turnout"], -999),
    edgeOf: text(["Přejezd mimo tento projekt, od kterého se měří", "A crossing outside this project to measure from"]),
    edgeDistance: metres(20_000, ["Vzdálenost od okraje přejezdu zjištěná na místě", "Found on site: from the edge"]),
    visibility: metres(5000, ["Viditelnost zjištěná na místě", "Found on site: visibility"]),
    notes: texts(["Poznámky; číslují se samy", "Notes, numbered automatically"]),
  },
);

export const protocols = group(
  ["Zápisy o situování návěstidel", "Signal-placement protocols"],
  {},
  {
    issuer: texts(["Kdo zápis vydává, po řádcích", "The issuer, line by line"]),
    place: text(["Místo sepsání", "Place of issue"]),
    date: date(["Datum zápisu", "Date of the protocol"]),
    visitDate: date(["Datum místního šetření", "Date of the site visit"]),
    speed: speed([
      "Rychlost v den šetření; bez ní zápis sleduje návrh",
      "Speed on the day of the visit; without it the protocol follows the design",
    ]),
    commission: texts(["Útvary a organizace v komisi", "The bodies on the commission"]),
    groups: list(
      group(
        ["Skupiny návěstidel; každá má svůj zápis", "Groups, one protocol each; default all signals in one"],
        { signals: list(entry, { key: [["signal"]], minItems: 1 }) },
        {
          location: text(["Určení místa", "Location"]),
          lines: texts(["Tratě a úseky", "Lines and sections"]),
          dissent: flag(["Členové komise mají rozporná stanoviska", "There are dissenting opinions"]),
        },
      ),
      { maxItems: 200 },
    ),
  },
);
