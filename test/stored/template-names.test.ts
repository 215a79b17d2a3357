import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { disk } from "../../src/run/io/disk.js";
import { composeWith, makersOf } from "../../src/run/pipeline/compose.js";
import { analyse } from "../../src/run/pipeline/index.js";
import { loadProject } from "../../src/run/pipeline/load.js";
import { Session } from "../../src/set/documents/engine/session.js";

// For each project and template, the names that had a value in a release. An office's own template may read any of them.
const CASES = ["1.0.0", "1.1.0"].flatMap((release) => {
  const folder = packageFile(`test/stored/release-${release}`);
  const stored: Record<string, Record<string, string>> = JSON.parse(
    readFileSync(`${folder}/template-names.json`, "utf8"),
  );
  return Object.entries(stored).map(([name, names]) => ({ release, folder, name, names }));
});

function reaches(value, [key, ...rest]: string[]) {
  if (key === undefined) return value !== undefined;
  return [value].flat(Number.POSITIVE_INFINITY).some((each) => each != null && reaches(each[key], rest));
}

test.each(CASES)("the templates of $name see every name that they saw in $release", async ({ folder, name, names }) => {
  const rendered = vi.spyOn(Session.prototype, "blocks");
  composeWith(await makersOf(), analyse(loadProject(`${folder}/projects/${name}.yaml`, disk)), false);
  const lost = Object.entries(names).flatMap(([template, paths]) => {
    const contexts = rendered.mock.calls.filter(([source]) => source === template).map(([, context]) => context);
    return paths.split(" ").flatMap((path) => (reaches(contexts, path.split(".")) ? [] : [`${template}: ${path}`]));
  });
  rendered.mockRestore();
  expect(lost).toEqual([]);
});
