import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Refusal } from "../../src/base/diagnostics/diagnostic.js";
import { packageFile } from "../../src/base/package-files.js";
import { proposalView } from "../../src/editor/documents/proposal.js";
import { createProject } from "../../src/editor/start/create.js";
import { startView } from "../../src/editor/start/offers.js";
import { workFolder } from "../support/cli.js";
import { simple } from "../support/project.js";
import { openIn } from "./support.js";

const { examples, newOffice } = startView(packageFile("docs"));
const crossing = (index, own) =>
  Object.fromEntries(
    Object.entries({ category: "3ZBI", barriers: "full", angle: "90", "road.width": "6", ...own }).map(
      ([key, value]) => [`crossings.${index}.${key}`, value],
    ),
  );
const ANSWERS = {
  "project.name": "Zkouška: č. 1",
  "project.date": "1. 5. 2026",
  "line.lowEnd": "Dolní",
  "line.highEnd": "Horní",
  "line.oddDirection": "increasing",
  "line.speed": "72",
  "line.brakingDistance": "700",
  ...crossing(0, { id: "P1", km: "10,000" }),
};

async function proposed(answers) {
  const folder = workFolder();
  const office = { ...newOffice, "designer.name": "Kancelář", "cableTypes.pushButton": "TCEKPFLEY 4P1,0" };
  const opened = openIn(folder, createProject(folder, { file: "nový", answers: { ...ANSWERS, ...answers }, office }));
  const view = await proposalView(opened.session, [], "");
  opened.run({ kind: "text", from: view.from, text: view.text });
  return { ...opened, view };
}

test.each([
  ["no barriers", { "crossings.0.barriers": "none", "crossings.0.category": "3SBI" }],
  ["two crossings with one house", crossing(1, { id: "P2", km: "10,350", fedFrom: "P1" })],
  ["a manual start", { "line.speed": "20", "crossings.0.activation": "manual" }],
  ["a crossing for pedestrians", { "crossings.0.users": "pedestrians", "crossings.0.road.width": "3" }],
  [
    "two tracks with booms in sequence",
    {
      "line.tracks": ["1", "2"],
      ...crossing(0, { trackSpacing: "4,1", sequential: "true", pedestrians: "true", "dimensions.d10": "1" }),
    },
  ],
  [
    "a retrofit",
    { "project.kind": "retrofit", ...crossing(0, { "present.protection": "lights", "present.barriers": "none" }) },
  ],
  [
    "a temporary state",
    {
      "project.kind": "temporary",
      "stages.0.name": "Uzavírka",
      ...crossing(0, { "dimensions.d2": "2", "dimensions.d3": "2" }),
    },
  ],
])("%s: the answers and the proposal leave only questions that the guide can ask", async (_, answers) => {
  const { session, view } = await proposed(answers);
  expect(view.obstacles.map(({ message }) => message)).toEqual([]);
  expect(view.drawing?.sheets.length).toBeGreaterThan(0);
  const unaskable = session.state.findings.filter(({ code, asks }) => code !== "unconfirmed-rule" && !asks?.length);
  expect(unaskable.map(({ message }) => message)).toEqual([]);
});

test("an answer makes the rows that it needs, and a bad one writes nothing", async () => {
  const { session, run, text } = await proposed({ "crossings.0.present.protection": "mechanical" });
  const asks = session.state.findings.flatMap((each) => each.asks ?? []).filter(({ path }) => path.includes("waste"));
  const { path, along } = asks.at(-1)!;
  const before = text();
  expect(run({ kind: "answer", path: "report.waste", answers: { ...along, [path]: "hodně" } })).toHaveLength(1);
  expect(text()).toBe(before);
  run({ kind: "answer", path: "report.waste", answers: { ...along, [path]: "0,5" } });
  expect(session.design.project.paperwork.facts.report?.waste).toEqual([
    { code: Object.values(along!)[0], quantity: 0.5 },
  ]);
});

test("what is not answered is asked for, never made up", () => {
  const folder = workFolder();
  const { session } = openIn(folder, createProject(folder, { file: "p", answers: {} }));
  expect(session.state.isShared).toBe(false);
  expect(session.state.findings.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["project.name", "line.speed", "crossings.0.angle"]),
  );
});

test.each(examples.map(({ id }) => id))("a copy of %s stands alone, and says the same", (example) => {
  const folder = workFolder();
  const { values, findings } = openIn(folder, createProject(folder, { file: "p", example, answers: {} })).session.state;
  const original = openIn(packageFile("projects"), example).session.state;
  expect(values).toEqual({ ...original.values, extends: undefined });
  expect(findings.map(({ code }) => code)).toEqual(original.findings.map(({ code }) => code));
});

test("an office's file is made once, offered afterwards, and replaces an example's designer", () => {
  const folder = workFolder({ "other.yml": "on: push\n", "sub/old.yaml": simple(), "out/x/p.yaml": simple() });
  createProject(folder, { file: "a", answers: {}, office: { "designer.name": "Kancelář" } });
  createProject(folder, { file: "b", example: "p7881.yaml", answers: {}, office: "kancelar.yaml" });
  const { projects, offices } = startView(folder);
  expect([projects.map(({ id }) => id), offices.map(({ title }) => title)]).toEqual([
    ["a.yaml", "b.yaml", "sub/old.yaml"],
    ["Kancelář"],
  ]);
  expect(openIn(folder, "b.yaml").session.state.values?.designer).toEqual({ name: "Kancelář" });
});

test("a bad order writes nothing", () => {
  const folder = workFolder({ "taken.yaml": "x" });
  const order = (more) => () => createProject(folder, { file: "p", answers: {}, office: {}, ...more });
  for (const file of ["", "../p", "a\\b", "con", "a:b"]) expect(order({ file }), file).toThrow(/cannot name/);
  expect(order({})).toThrow(Refusal);
  expect(order({ file: "taken" })).toThrow(/exists/);
  expect(order({ answers: { "line.speed": "rychle" } })).toThrow(/rychle/);
  expect(order({ example: "../package.json" })).toThrow(/does not understand/);
  expect([readdirSync(folder), readFileSync(join(folder, "taken.yaml"), "utf8")]).toEqual([["taken.yaml"], "x"]);
});
