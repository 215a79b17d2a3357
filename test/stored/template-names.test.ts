import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { Session } from "../../src/documents/engine/session.js";
import { disk } from "../../src/io/disk.js";
import { packageFile } from "../../src/package-files.js";
import { composeWith, makersOf } from "../../src/pipeline/compose.js";
import { analyse } from "../../src/pipeline/index.js";
import { loadProject } from "../../src/pipeline/load.js";

// For each project and template, the names that had a value in 1.0.0. An office's own template may read any of them.
const FOLDER = packageFile("test/stored/release-1.0.0");
const NAMES: Record<string, Record<string, string>> = JSON.parse(readFileSync(`${FOLDER}/template-names.json`, "utf8"));

function reaches(value, [key, ...rest]: string[]) {
  if (key === undefined) return value !== undefined;
  return [value].flat(Number.POSITIVE_INFINITY).some((each) => each != null && reaches(each[key], rest));
}

test.each(Object.keys(NAMES))("the templates of %s see every name that they saw in 1.0.0", async (name) => {
  const rendered = vi.spyOn(Session.prototype, "blocks");
  composeWith(await makersOf(), analyse(loadProject(`${FOLDER}/projects/${name}.yaml`, disk)), false);
  const lost = Object.entries(NAMES[name]).flatMap(([template, paths]) => {
    const contexts = rendered.mock.calls.filter(([source]) => source === template).map(([, context]) => context);
    return paths.split(" ").flatMap((path) => (reaches(contexts, path.split(".")) ? [] : [`${template}: ${path}`]));
  });
  rendered.mockRestore();
  expect(lost).toEqual([]);
});
