import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { build } from "../../src/index.js";
import { pzsdoc } from "../support/cli.js";

// What a user of format 1 has stored must open in every later release. These files are never edited.

const FOLDER = packageFile("test/stored/format-1");

test("the project and its template build, and every stored result is still there", async () => {
  const { result, files } = await build(`${FOLDER}/project.yaml`, { formats: ["md"] });
  const { crossings, stages } = JSON.parse(readFileSync(`${FOLDER}/out/results.json`, "utf8"));
  expect(result).toMatchObject({ format: 1, crossings, stages });
  expect(Buffer.from(files[0].bytes).toString()).toContain("Podmínky kanceláře");
});

test("the output folder still compares", () => {
  expect(JSON.parse(pzsdoc(FOLDER, "diff out project.yaml --json").stdout)).toMatchObject({ format: 1, inputs: [] });
});
