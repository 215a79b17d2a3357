import { placeAt, readingsOf } from "../calc/approach.js";
import { formatKm } from "../czech/km.js";
import type { Text } from "../diagnostics/diagnostic.js";
import { BLANK_IN, faults } from "../diagnostics/messages/design.js";
import { both } from "../diagnostics/messages/say.js";
import type { ProtocolEntry } from "../model/protocols.js";
import { shortestLength } from "./approaches.js";
import type { Observation } from "./check.js";
import { crossingSubject, eachApproach, eachCrossing, once } from "./check.js";

type Lacking = Readonly<Record<string, string>>;

const TITLE_BLOCK: Lacking = {
  "client.name": "objednatel",
  "designer.name": "projektant",
  "project.part": "část dokumentace",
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
    Object.fromEntries(Object.entries(facts).filter(([path]) => !states(path)));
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
  if (!crossing.isSequential || values.tz) return [];
  const keys = (["d9", "d10", "d11"] as const).filter((key) => !values[key]);
  const lacking = Object.fromEntries(keys.map((key) => [`dimensions.${key}`, key]));
  return [
    {
      subject: { ...crossingSubject(crossing), title: both(() => `${crossing.name}, tz`) },
      about: "tz",
      aliases: [...keys, ...Object.keys(lacking)],
      path: `${crossing.path}.dimensions`,
      fault: faults.missingData(BLANK_IN.table, lacking),
    },
  ];
});

export const approachBlanks = eachApproach((context) => {
  const { values, approach, crossing, line } = context;
  const { path } = approach;
  const length = approach.shortened
    ? Math.max(...readingsOf(context).map((each) => shortestLength(crossing, each)))
    : values.Lpp.value;
  const km = formatKm(placeAt(line, approach.edge, length).km);
  const noStart =
    length > 0 ? faults.startMissing(length, km) : faults.missingData(BLANK_IN.table, { start: "začátek úseku" });
  const requirement = approach.shortened ? "zkrácený úsek" : `L_{ps} ≥ ${values.Lpp.value} m`;
  return [
    ...(values.Lps ? [] : [{ about: "start", path, fault: noStart, comparison: { requirement } }]),
    {
      about: "roadLightsTrigger",
      path,
      fault:
        crossing.roadClearingTime !== undefined &&
        !approach.trigger &&
        faults.missingData(BLANK_IN.report, { roadLightsTrigger: "místo povelu pro silniční signalizaci" }),
    },
  ];
});
