import { placeAt, readingsOf } from "../calc/approach.js";
import { formatKm } from "../czech/km.js";
import type { Text } from "../diagnostics/diagnostic.js";
import { BLANK_IN, messages } from "../diagnostics/messages/index.js";
import { isSequential } from "../model/lookup.js";
import { protocolGroups } from "../model/register.js";
import type { ProtocolEntry } from "../schema/input.js";
import { valueAt } from "../source/paths.js";
import { shortestLength } from "./approaches.js";
import { eachApproach, eachCrossing, type Outcome, type ProjectRule } from "./outcome.js";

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

export const documentBlanks: ProjectRule = ({ data }) => {
  const absent = (facts: Lacking): Lacking =>
    Object.fromEntries(Object.entries(facts).filter(([path]) => valueAt(data, path) === undefined));
  const entries = protocolGroups(data).flatMap(({ signals }) => signals);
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
  const blank = (path: string, about: string, document: Text, lacking: Lacking): Outcome[] =>
    Object.keys(lacking).length > 0 ? [{ path, about: [about], message: messages.missingData(document, lacking) }] : [];
  return [
    ...blank("project", "project", BLANK_IN.titleBlock, absent(TITLE_BLOCK)),
    ...blank(data.protocols ? "protocols" : "signals", "protocols", BLANK_IN.protocol, inProtocol),
  ];
};

export const preRingBlank = eachCrossing(({ crossing, values, path, name }) => {
  if (!isSequential(crossing) || values.tz) return [];
  const keys = (["d9", "d10", "d11"] as const).filter((key) => !values[key]);
  const lacking = Object.fromEntries(keys.map((key) => [`dimensions.${key}`, key]));
  return [{ path: `${path}.dimensions`, message: messages.missingData(BLANK_IN.table, lacking, `${name}, tz`) }];
});

export const approachBlanks = eachApproach((context) => {
  const { values, approach, of, path, subject, site, profile } = context;
  const outcomes: Outcome[] = [];
  if (!values.Lps) {
    const length = approach.shortened
      ? Math.max(...readingsOf(context).map((each) => shortestLength(of.crossing, each)))
      : values.Lpp.value;
    const km = formatKm(placeAt(site.state, profile, length).km);
    outcomes.push({
      path,
      message:
        length > 0
          ? messages.startMissing(subject, length, km)
          : messages.missingData(BLANK_IN.table, { start: "začátek úseku" }, subject),
      comparison: {
        check: "Délka přibližovacího úseku",
        subject: subject.cs,
        requirement: approach.shortened ? "zkrácený úsek" : `L_{ps} ≥ ${values.Lpp.value} m`,
        value: "neurčena",
      },
    });
  }
  if (of.crossing.roadLights && approach.roadLightsTrigger === undefined) {
    outcomes.push({
      path,
      message: messages.missingData(
        BLANK_IN.report,
        { roadLightsTrigger: "místo povelu pro silniční signalizaci" },
        subject,
      ),
    });
  }
  return outcomes;
});
