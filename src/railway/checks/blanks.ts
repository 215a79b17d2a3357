import { formatKm } from "../../base/czech/km.js";
import { listOf } from "../../base/czech/words.js";
import type { Text } from "../../base/diagnostics/diagnostic.js";
import { BLANK_IN, faults } from "../../base/diagnostics/messages/design.js";
import { formulaFaults } from "../../base/diagnostics/messages/formulas.js";
import { both } from "../../base/diagnostics/messages/say.js";
import { placeAt } from "../calc/approach.js";
import { DEFINITIONS } from "../formula/definitions.js";
import type { ProtocolEntry } from "../model/protocols.js";
import { shortestLength, startAt } from "./approaches.js";
import type { Observation } from "./check.js";
import { crossingSubject, eachApproach, eachCrossing, once } from "./check.js";

type Lacking = Readonly<Record<string, string>>;

const TITLE_BLOCK: Lacking = {
  "client.name": "objednatel",
  "designer.name": "projektant",
  "project.part": "provozní soubor",
  "project.stage": "stupeň",
  "project.jobNumber": "číslo zakázky",
  "project.drawnBy": "zpracovatel",
  "project.checkedBy": "kontrolující",
};
const PROTOCOL: Lacking = {
  "protocols.issuer": "vydavatel",
  "protocols.place": "místo sepsání",
  "protocols.date": "datum zápisu",
  "protocols.visitDate": "datum místního šetření",
  "protocols.commission": "složení komise",
};

export const documentBlanks = once(({ states, protocols }) => {
  const absent = (facts: Lacking): Lacking =>
    Object.fromEntries(
      Object.entries(facts).filter(([path]) => !states(path === "project.part" && states("parts") ? "parts" : path)),
    );
  const entries = protocols.flatMap(({ signals }) => signals);
  const ofSignals = (key: string, name: string, lacks: (entry: ProtocolEntry) => boolean): Lacking => {
    const names = entries
      .filter(lacks)
      .map(({ signal }) => signal)
      .join(", ");
    return names ? { [`${key} (${names})`]: `${name} (${names})` } : {};
  };
  const inProtocol = {
    ...(entries.length > 0 && absent(PROTOCOL)),
    ...ofSignals("axisDistance", "vzdálenost od osy koleje", (entry) => !entry.axisDistance),
    ...ofSignals(
      "edgeDistance",
      "vzdálenost od přejezdu",
      (entry) => entry.edgeOf !== undefined && entry.edgeDistance === undefined,
    ),
  };
  const blank = (path: string, about: string, document: Text, lacking: Lacking): Observation[] =>
    Object.keys(lacking).length > 0
      ? [{ subject: { id: about, names: [] }, about, path, fault: faults.missingData(document, lacking) }]
      : [];
  return [
    ...blank("project", "project", BLANK_IN.titleBlock, absent(TITLE_BLOCK)),
    ...blank(states("protocols") ? "protocols" : "signals", "protocols", BLANK_IN.protocol, inProtocol),
  ];
});

export const preRingBlank = eachCrossing(({ crossing, values }) => {
  if (crossing.barriers === "none" || values.tz) return [];
  const keys = (["d9", "d10", "d11"] as const).filter(
    (key) => !values[key] || crossing.site.lacking.some((each) => each === key),
  );
  const lacking = Object.fromEntries(keys.map((key) => [`dimensions.${key}`, key]));
  // With half barriers tL waits for the booms, so without tz it may be too short.
  const isOpen = crossing.barriers === "half";
  return [
    {
      subject: { ...crossingSubject(crossing), title: both(() => `${crossing.name}, tz`), label: crossing.name },
      about: "tz",
      aliases: [...keys, ...Object.keys(lacking)],
      path: `${crossing.path}.dimensions`,
      fault: faults.missingData(
        BLANK_IN.table,
        lacking,
        `předzváněcí dobu tz nelze stanovit bez hodnoty ${listOf(keys)}.`,
      ),
      comparison: isOpen
        ? { title: "Sklopení břeven před příjezdem vlaku", requirement: "t_{L} ≥ t_{r} + t_{z} + t_{u}" }
        : undefined,
    },
  ];
});

export const formulaBlanks = eachCrossing(({ crossing }) =>
  crossing.formulas
    .filter(({ isGiven, quantity }) => !isGiven && !quantity)
    .map(({ formula: { key, path }, lacking }) => ({
      about: key,
      path,
      fault: formulaFaults.blank(key, lacking),
      // Our own rule stands in, and may ask for less than the office's.
      comparison: ["tk", "tA"].includes(key)
        ? undefined
        : { title: DEFINITIONS[key].label, requirement: `${DEFINITIONS[key].symbol} podle stanoveného vztahu` },
    })),
);

export const approachBlanks = eachApproach(({ values, readings, approach, crossing, railway, line, reach }) => {
  const { path, shortened, trigger } = approach;
  const length = shortened ? Math.max(...readings.map((each) => shortestLength(crossing, each))) : reach;
  const place = placeAt(line, approach.edge, length);
  const noStart =
    length > 0
      ? faults.startMissing(length, formatKm(place.km))
      : faults.missingData(BLANK_IN.table, { start: "začátek úseku" });
  return [
    {
      about: "start",
      path,
      fault: !values.Lps && noStart,
      cure: length > 0 ? startAt(railway, approach, place) : undefined,
    },
    {
      about: "roadLightsTrigger",
      path,
      fault:
        crossing.roadClearingTime !== undefined &&
        !trigger &&
        faults.missingData(BLANK_IN.report, { roadLightsTrigger: "místo povelu pro silniční signalizaci" }),
    },
  ];
});
