import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../../src/base/package-files.js";
import { compose, renderSet } from "../../../src/run/pipeline/index.js";
import { example } from "../../support/project.js";

const NAMES = readdirSync(packageFile("projects"))
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => basename(name, ".yaml"));
const isText = (name) => /^(?!\.|.*-zaloha-).*\.(md|svg|json)$/.test(name);

test("every example has its committed outputs, and nothing else has", () => {
  expect(readdirSync(packageFile("out")).sort()).toEqual(NAMES.toSorted());
});

test.each(NAMES)("the committed outputs of %s are fresh; `npm start` renews them", async (name) => {
  const design = example(name);
  const files = await renderSet(design, await compose(design, false), { formats: ["svg", "md"] });
  const made = files.filter((file) => isText(file.name)).map((file) => [file.name, String(Buffer.from(file.bytes))]);
  const kept = readdirSync(packageFile(`out/${name}`))
    .filter(isText)
    .map((file) => [file, readFileSync(packageFile(`out/${name}/${file}`), "utf8")]);
  expect(Object.fromEntries(kept)).toEqual(Object.fromEntries(made));
});
