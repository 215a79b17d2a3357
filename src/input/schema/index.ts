import {
  between,
  group,
  label,
  list,
  name,
  number,
  reference,
  type Schema,
  text,
  texts,
  when,
  without,
} from "./fields.js";
import { cableKeys } from "./keys/cables.js";
import { BY_NAME, notes } from "./keys/common.js";
import { crossingChanges, crossings, dimensions, times } from "./keys/crossing.js";
import { designRules } from "./keys/design-rules.js";
import { formulas } from "./keys/formulas.js";
import { client, designer, documents, project, revisions } from "./keys/identification.js";
import * as line from "./keys/line.js";
import { otherCrossings } from "./keys/other-crossings.js";
import { parts } from "./keys/parts.js";
import { protocols } from "./keys/protocols.js";
import { report } from "./keys/report.js";
import { quantities } from "./keys/works.js";

export const FORMAT = 1;

const stages = list(
  group(
    ["Provizorní stavy; každý se počítá a posuzuje zvlášť", "Construction stages; each is calculated and checked"],
    { name: name("stage", ["Název stavu", "Name"]) },
    {
      notes,
      speed: line.lineSpeed,
      speedLimits: line.speedLimits,
      signals: without(without(line.signals, "formerKm"), "displaces"),
      detectors: without(line.detectors, "formerKm"),
      sections: line.sections,
      speedBoards: without(line.speedBoards, "formerKm"),
      remove: list(
        label(["Návěstidla, počítací body a úseky mimo provoz", "Signals, detectors and sections that are out of use"]),
      ),
      closedTracks: when(
        "tracks",
        list(reference("track", ["Vyloučené koleje", "Closed tracks; they carry no trains"])),
      ),
      crossings: crossingChanges,
    },
  ),
  { ...BY_NAME, maxItems: 20 },
);

const waivers = list(
  group(
    ["Odůvodněná upozornění; důvod se vytiskne ve zprávě", "Waived warnings. The report prints the reasons"],
    { code: text(["Kód upozornění", "Code of the warning"]), reason: text(["Důvod", "Reason"]) },
    {
      for: label([
        "Jen pro tento přejezd nebo prvek",
        "Only for this crossing (P number or km), signal or `subject` of a finding",
      ]),
      about: label(["Jen pro tento údaj nebo prvek", "Only for this key or object; as in the finding's `about`"]),
      stage: reference("stage", ["Jen pro tento provizorní stav", "Only for this stage"]),
      upTo: number("", between(0, 100_000), [
        "Nejvyšší přijatá odchylka; v jednotkách upozornění",
        "The shortfall that was accepted, in the warning's unit. A larger one is not covered",
      ]),
    },
  ),
  { key: [["code", "for", "about", "stage"]] },
);

export const projectFile = group(
  ["Projekt pro pzsdoc", "A pzsdoc project"],
  {
    format: number("", between(FORMAT, FORMAT), ["Verze formátu: 1", "Version of the format: 1"], true),
    project,
    line: line.line,
    crossings,
  },
  {
    extends: texts(["Soubory se společnými údaji", "Files with shared facts, relative to this one"]),
    client,
    designer,
    revisions,
    documents,
    defaults: group(["Hodnoty pro všechny přejezdy", "Values for every crossing"], {}, { dimensions, times }),
    formulas,
    designRules,
    otherCrossings,
    signals: line.signals,
    detectors: line.detectors,
    sections: line.sections,
    stations: line.stations,
    turnouts: line.turnouts,
    sidings: line.sidings,
    platforms: line.platforms,
    speedBoards: line.speedBoards,
    structures: line.structures,
    ...cableKeys,
    stages,
    waivers,
    report,
    protocols,
    quantities,
    parts,
  },
);

/** Keys that `extends` may supply are required only of a file that extends nothing. */
function publish(root: Schema): Schema {
  const shareable = { project, line: line.line };
  const loosened = Object.entries(shareable).map(([key, field]) => [key, { ...field, required: [] }]);
  const strict = Object.entries(shareable).map(([key, field]) => [key, { required: field.required }]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "pzsdoc",
    ...root,
    properties: { ...root.properties, ...Object.fromEntries(loosened) },
    patternProperties: { "^x-": { description: "Místo pro kotvy YAML; pzsdoc jej nečte" } },
    required: [],
    if: { required: ["extends"] },
    else: { required: root.required, properties: Object.fromEntries(strict) },
  };
}

/** The JSON Schema that Ajv validates with and editors complete from. */
export const jsonSchema: Schema = publish(projectFile);
