import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { createProject } from "../../src/editor/start/create.js";
import { startView } from "../../src/editor/start/offers.js";
import { workFolder } from "../support/cli.js";
import { simple } from "../support/project.js";
import { openIn } from "./support.js";

const { kinds, examples } = startView(packageFile("docs"));
const ANSWERS = {
  name: "Zkouška: č. 1",
  date: "1. 5. 2026",
  lowEnd: "Dolní",
  highEnd: "Horní",
  oddDirection: "increasing",
  speed: "72",
  brakingDistance: "700",
  km: "10,000",
  category: "3ZBI",
  barriers: "full",
  angle: "90",
  width: "6",
  trackSpacing: "4",
  toward: "low",
  d2: "2",
  d3: "2",
};

test.each(kinds.map((kind) => [kind.title, kind] as const))(
  "%s: its answers make a project that calculates",
  (_, { id, questions }) => {
    const folder = workFolder();
    const answers = Object.fromEntries(questions!.map((path) => [path, ANSWERS[path.split(".").at(-1)!] ?? ""]));
    if (!questions!.includes("crossings.0.barriers")) answers["crossings.0.category"] = "3SBI";
    const { session, text } = openIn(folder, createProject(folder, { file: "nový", kind: id, answers }));
    expect(session.state.findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(session.state.margins.length).toBeGreaterThan(1);
    expect(text()).not.toMatch(/^( *)\w+:\n(?!\1 )/m);
  },
);

test("what is not answered is asked for, never made up", () => {
  const folder = workFolder();
  const { session } = openIn(folder, createProject(folder, { file: "p", kind: kinds[0].id, answers: {} }));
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
  createProject(folder, { file: "a", kind: kinds[0].id, answers: {}, office: { "designer.name": "Kancelář" } });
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
  const order = (more) => () =>
    createProject(folder, { file: "p", kind: kinds[0].id, answers: {}, office: {}, ...more });
  for (const file of ["", "../p", "a\\b", "con", "a:b"]) expect(order({ file }), file).toThrow(/cannot name/);
  expect(order({ file: "taken" })).toThrow(/exists/);
  expect(order({ answers: { "line.speed": "rychle" } })).toThrow(/rychle/);
  expect(order({ example: "../package.json" })).toThrow(/does not understand/);
  expect([readdirSync(folder), readFileSync(join(folder, "taken.yaml"), "utf8")]).toEqual([["taken.yaml"], "x"]);
});
