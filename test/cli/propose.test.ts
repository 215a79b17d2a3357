import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pzsdoc, workFolder } from "../support/cli.js";
import { simple, yamlOf } from "../support/project.js";

const bare = yamlOf(
  simple(({ crossings: [crossing] }) => Object.assign(crossing, { approaches: undefined, dimensions: undefined })),
);

test("propose prints the project alone, and --write puts the same into the file once", () => {
  const folder = workFolder({ "p.yaml": bare });
  const stored = () => readFileSync(join(folder, "p.yaml"), "utf8");
  const { status, stdout, stderr } = pzsdoc(folder, "propose p.yaml");
  expect([status, stored()]).toEqual([0, bare]);
  expect(stderr).toContain("P1: posts (A; B; C; D)");
  expect([pzsdoc(folder, "propose p.yaml --write").status, stored()]).toEqual([0, stdout]);
  expect(pzsdoc(folder, "propose p.yaml --write").stdout).toContain("nothing to add");
  expect([pzsdoc(folder, "check p.yaml").status, stored()]).toEqual([0, stdout]);
});

test("a fact in the way gives status 1 with the rest proposed, and an unusable file status 2", () => {
  const folder = workFolder({ "fast.yaml": simple(({ line }) => (line.speed = 100)), "bad.yaml": "format: 1\n" });
  const { status, stdout, stderr } = pzsdoc(folder, "propose fast.yaml");
  expect([status, stdout.includes("battery:"), stderr.includes("[approach-too-short]")]).toEqual([1, true, true]);
  expect(pzsdoc(folder, "propose bad.yaml --write")).toMatchObject({ status: 2, stdout: "" });
});
