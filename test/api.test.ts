import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as api from "../src/index.js";
import { put, workFolder } from "./support/cli.js";
import { simple, yamlOf } from "./support/project.js";

const fast = simple(({ line }) => (line.speed = 100));

test("exports what is promised, and no more", () => {
  expect(Object.keys(api).sort()).toEqual(["InputError", "build", "calculate", "check", "diff", "load", "propose"]);
});

test("returns data and files without writing", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  const file = join(folder, "p.yaml");
  const project = await api.load(file);
  put(folder, { "p.yaml": fast });

  expect((await api.calculate(project)).crossings[0].values.tL).toBe(43.76);
  expect((await api.check(project)).findings).toEqual([]);
  expect((await api.build(project, { only: ["table"] })).files.map(({ name }) => name)).toEqual([
    "0300-tabulka-prejezdu.pdf",
    "results.json",
  ]);
  expect(await api.build(file)).toMatchObject({
    files: [],
    result: { findings: [{ code: "approach-too-short" }, {}] },
  });
  expect((await api.build(file, { draft: true, formats: ["md"] })).files.length).toBe(3);
  const { result, files } = await api.diff(project, file, { files: true });
  expect([result.inputs, files[0].name]).toEqual([[{ path: "line.speed", old: 72, new: 100 }], "porovnani.html"]);
  expect(readdirSync(folder)).toEqual(["p.yaml"]);
});

test("unusable input is an InputError with its findings, except from check", async () => {
  const file = join(workFolder({ "p.yaml": simple(({ line }) => (line.speed = "x")) }), "p.yaml");
  const findings = [{ code: "not-a-number", file: "p.yaml", line: 18 }];
  await expect(api.load(file)).rejects.toMatchObject({ name: "InputError", findings });
  await expect(api.build(file)).rejects.toBeInstanceOf(api.InputError);
  expect(await api.check(file)).toMatchObject({ findings });
  await expect(api.build(file, { formats: ["png" as any] })).rejects.toThrow(TypeError);
});

test("propose gives the text with its items, leaves out what is declined, and writes nothing", async () => {
  const source = yamlOf(simple(({ crossings }) => delete crossings[0].approaches));
  const folder = workFolder({ "p.yaml": source });
  const file = join(folder, "p.yaml");
  const { text, items, obstacles, result } = await api.propose(file, { language: "cs", decline: ["P1/house"] });
  expect(items).toContainEqual({ id: "P1/approaches", title: "P1: přibližovací úseky (PB1 km 9,100; PB4 km 10,900)" });
  expect([text.includes("house:"), obstacles, result.crossings[0].approaches.length]).toEqual([false, [], 2]);
  expect(readFileSync(file, "utf8")).toBe(source);

  const project = await api.load(file);
  put(folder, { "p.yaml": "" });
  expect((await api.propose(project, { decline: ["P1/house"] })).text).toBe(text);
  await expect(api.propose(file)).rejects.toBeInstanceOf(api.InputError);
});
