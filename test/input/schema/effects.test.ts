import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Refusal } from "../../../src/base/diagnostics/diagnostic.js";
import { packageFile } from "../../../src/base/package-files.js";
import { projectFile } from "../../../src/input/schema/index.js";
import { composeWith, makersOf } from "../../../src/run/pipeline/compose.js";
import { checkJson } from "../../../src/run/pipeline/json.js";
import { proposeFor } from "../../../src/run/pipeline/propose.js";
import { DELIVERABLES, DOCUMENT_KINDS } from "../../../src/set/deliverables/table.js";
import { png } from "../../support/images.js";
import { design, FILE, hostOf, simple } from "../../support/project.js";

// Changing any key changes some output or raises a finding. A new key is tried with no work here,
// unless its group is new or it has a use only beside other keys: then settings.yaml needs a project for it.

const FILES = {
  "a.png": png(2, 2),
  "b.png": png(3, 3),
  "other.yaml": "line: { name: Trať }",
  "axis.geojson": JSON.stringify({
    type: "LineString",
    coordinates: [
      [17.98, 49.87],
      [18.04, 49.93],
    ],
  }),
  "axis.dxf":
    "0 SECTION 2 ENTITIES 0 LINE 8 OSA 10 -488000 20 -1088000 11 -492000 21 -1092000 0 ENDSEC 0 EOF ".replaceAll(
      " ",
      "\n",
    ),
};
const MAKERS = await Promise.all(
  DOCUMENT_KINDS.toSorted((a, b) => Number(DELIVERABLES[b].isTemplated) - Number(DELIVERABLES[a].isTemplated)).map(
    (kind) => makersOf([kind]),
  ),
);

const laid = (base, patch) =>
  patch?.constructor === Object
    ? { ...base, ...Object.fromEntries(Object.entries(patch).map(([key, value]) => [key, laid(base?.[key], value)])) }
    : (patch ?? undefined);
const SETTINGS = parse(readFileSync(packageFile("test/input/schema/settings.yaml"), "utf8")).map(
  ({ crossing, ...rest }) => {
    const project = laid(simple(), rest);
    return JSON.stringify({ ...project, crossings: [laid(project.crossings[0], crossing ?? {})] });
  },
);

/** Every key with a plain value or a list of them, as its steps from the root; `*` stands for any item of a list. */
const keysOf = (schema, steps: string[] = []) => {
  if (schema.items?.properties) return keysOf(schema.items, [...steps, "*"]);
  if (!schema.properties) return [{ steps, schema }];
  return Object.entries(schema.properties).flatMap(([key, each]) => keysOf(each, [...steps, key]));
};
const holdersOf = (tree, steps) =>
  steps.reduce(
    (found, step) => found.flatMap((each) => (step === "*" ? each : each[step] ? [each[step]] : [])),
    [tree],
  );

function otherValues(schema, value) {
  if (schema.items) return otherValues(schema.items, value?.[0]).map((each) => [each, ...(value?.slice(1) ?? [])]);
  const reading = schema["x-read"];
  const kms = /^\d+\.\d+$/.test(value) ? [0.013, 0.1].map((by) => (Number(value) + by).toFixed(3)) : ["9.300"];
  const numbers =
    value === undefined
      ? [7, 1, 0.5, 60, 500].concat(schema.minimum)
      : [value + 1, value * 2, value / 2, value + 0.0001];
  const names = {
    track: ["2", "3", "1"],
    signal: ["X93"],
    detector: ["PB2", "PB1"],
    turnout: ["V2", "V1"],
    reference: ["SO 02"],
  };
  return (
    {
      number: numbers.filter((each) => each >= schema.minimum && each <= schema.maximum).concat(2),
      flag: [true, false],
      choice: Object.keys(reading.words ?? {}),
      km: kms,
      date: ["2026-06-02"],
      category: ["3ZNI", "3ZBL"],
      "waste-code": ["99 01 02"],
      image: ["b.png"],
      reference: [...(reading.orKm ? kms : []), ...(names[reading.to] ?? []), "Jiné"],
    }[reading.as] ?? ["Jiné"]
  );
}

/** `designRules` act through the proposal, so a project that has them is taken with what is proposed for it. */
const designOf = (text) =>
  "designRules" in JSON.parse(text) ? proposeFor(FILE, hostOf(text, FILES)).design : design(text, FILES);

/** What a project gives: its figures and findings, then each kind of document. Each is made only when it is asked for. */
function outputsOf(text) {
  let made: any;
  const steps = [
    () =>
      JSON.stringify(checkJson((made = designOf(text)), "en"), (key, value) => (key === "column" ? undefined : value)),
    ...MAKERS.map(
      (makers) => () =>
        JSON.stringify(
          composeWith(makers, made, false).map(({ entry, content }) => [entry, { ...content, attachments: [] }]),
        ),
    ),
  ];
  const known: string[] = [];
  return (index) => (known[index] ??= steps[index]());
}
const BEFORE = SETTINGS.map(outputsOf);

function effectOf(setting, edit) {
  const project = JSON.parse(SETTINGS[setting]);
  edit(project);
  const after = outputsOf(JSON.stringify(project));
  try {
    for (let index = 0; index <= MAKERS.length; index++) if (after(index) !== BEFORE[setting](index)) return "changed";
  } catch (thrown) {
    if (thrown instanceof Refusal) return "refused";
    throw thrown;
  }
  return "none";
}

/** By group, the project in which one of its keys last had an effect. The next key is likeliest to have one there too. */
const FRUITFUL = new Map();

/** Every way to change a key, those first where a project states it. */
function changesOf({ steps, schema }) {
  const [key, groups] = [steps.at(-1), steps.slice(0, -1)];
  const rank = ({ isStated, setting }) => 2 * Number(isStated) + Number(setting === FRUITFUL.get(groups.join()));
  return SETTINGS.flatMap((text, setting) =>
    holdersOf(JSON.parse(text), groups).flatMap((holder, index) =>
      otherValues(schema, holder[key])
        .filter((value) => String(value) !== String(holder[key]))
        .map((value) => ({
          setting,
          isStated: key in holder,
          edit: (project) => (holdersOf(project, groups)[index][key] = value),
        })),
    ),
  ).sort((a, b) => rank(b) - rank(a));
}

/** All texts of a project are marked at once, and each mark that prints settles its key. */
function printedTexts(keys) {
  return SETTINGS.flatMap((text, setting) => {
    const project = JSON.parse(text);
    const marked = keys.filter(({ steps, schema }, index) => {
      const [holder] = holdersOf(project, steps.slice(0, -1));
      const isProse =
        (schema.items ?? schema)["x-read"].as === "text" &&
        (schema.items ?? schema).maxLength > 1000 &&
        !(schema.items ?? schema)["x-read"].isLabel;
      if (
        !holder ||
        !isProse ||
        /^(extends|formulas\.\*\.(symbol|expression)|waivers\.\*\.code|report\.sections)/.test(steps.join("."))
      )
        return false;
      return (holder[steps.at(-1)] = `Značka${index}z`);
    });
    const after = outputsOf(JSON.stringify(project));
    expect(() => BEFORE[setting](0), `project ${setting + 1}`).not.toThrow();
    const all = [0, ...MAKERS.map((_, index) => index + 1)].map(after).slice(1).join();
    return marked.filter((each) => all.includes(`načka${keys.indexOf(each)}z`));
  });
}

test("changing any key changes some output or raises a finding", () => {
  const keys = keysOf(projectFile);
  const printed = new Set(printedTexts(keys));
  const idle = keys.filter((key) => {
    if (printed.has(key)) return false;
    const changes = changesOf(key);
    const effects = new Set();
    // A refusal settles a key only if no other value is accepted where a project states it.
    const isStated = changes.some((each) => each.isStated);
    const isChanged = changes.some((change) => {
      const effect = effectOf(change.setting, change.edit);
      if (change.isStated === isStated) effects.add(effect);
      if (effect === "changed") FRUITFUL.set(key.steps.slice(0, -1).join(), change.setting);
      return effect === "changed";
    });
    return !isChanged && (effects.has("none") || !effects.has("refused"));
  });
  expect(keys.length).toBeGreaterThan(500);
  expect(idle.map(({ steps }) => steps.join("."))).toEqual([]);
});
