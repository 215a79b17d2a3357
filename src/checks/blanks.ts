import { formatKm } from "../czech/km.js";
import { BLANK_IN, messages } from "../diagnostics/messages/index.js";
import { isSequential } from "../project/lookup.js";
import { valueAt } from "../project/paths.js";
import { protocolGroups } from "../project/register.js";
import { eachApproach, eachCrossing, type Outcome, type ProjectRule } from "./outcome.js";

const TITLE_BLOCK = [
  "client.name",
  "designer.name",
  "project.part",
  "project.stage",
  "project.jobNumber",
  "project.drawnBy",
  "project.checkedBy",
];
const PROTOCOL = ["issuer", "place", "date", "visitDate", "commission"].map((key) => `protocols.${key}`);

export const documentBlanks: ProjectRule = ({ data }) => {
  const absent = (paths: readonly string[]): string[] => paths.filter((path) => valueAt(data, path) === undefined);
  const groups = protocolGroups(data);
  const unplaced = groups.flatMap(({ signals }) =>
    signals.flatMap(({ signal, axisDistance }) => (axisDistance ? [] : [signal])),
  );
  const unmeasured = groups.flatMap(({ signals }) =>
    signals.filter((entry) => entry.edgeOf !== undefined && entry.edgeDistance === undefined),
  );
  const inProtocol = [
    ...absent(PROTOCOL),
    ...(unplaced.length > 0 ? [`axisDistance (${unplaced.join(", ")})`] : []),
    ...unmeasured.map(({ signal }) => `edgeDistance (${signal})`),
  ];
  const inTitleBlock = absent(TITLE_BLOCK);
  return [
    {
      path: "project",
      about: ["project"],
      message: inTitleBlock.length > 0 && messages.missingData(BLANK_IN.titleBlock, inTitleBlock),
    },
    {
      path: data.protocols ? "protocols" : "signals",
      about: ["protocols"],
      message: groups.length > 0 && messages.missingData(BLANK_IN.protocol, inProtocol),
    },
  ].filter(({ path }) => path === "project" || inProtocol.length > 0);
};

export const preRingBlank = eachCrossing(({ crossing, values, path, name }) => {
  if (!isSequential(crossing) || values.tz) return [];
  const keys = (["d9", "d10", "d11"] as const).filter((key) => !values[key]);
  return [
    {
      path: `${path}.dimensions`,
      message: messages.missingData(
        BLANK_IN.table,
        keys.map((key) => `dimensions.${key}`),
        `${name}, tz`,
      ),
    },
  ];
});

export const approachBlanks = eachApproach(({ values, required, approach, of, path, subject }) => {
  const outcomes: Outcome[] = [];
  if (!values.Lps) {
    const proposal = messages.startMissing(subject, values.Lpp.value, formatKm(required.km));
    outcomes.push({
      path,
      message: approach.shortened ? messages.missingData(BLANK_IN.table, ["start"], subject) : proposal,
    });
  }
  if (of.crossing.roadLights && approach.roadLightsTrigger === undefined) {
    outcomes.push({ path, message: messages.missingData(BLANK_IN.report, ["roadLightsTrigger"], subject) });
  }
  return outcomes;
});
