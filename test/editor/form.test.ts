import { expect, test } from "vitest";
import { arrange, columnsOf, pageOf, pagesOf } from "../../src/editor/form/arrange.js";
import { typingAt } from "../../src/editor/form/completion.js";
import { knownWords } from "../../src/editor/form/known.js";
import { patternOf, specAt } from "../../src/editor/form/paths.js";
import { specOf } from "../../src/editor/form/spec.js";
import { suggestionsFor } from "../../src/editor/form/suggest.js";
import { between, group, list, number, text } from "../../src/input/schema/fields.js";
import { projectFile } from "../../src/input/schema/index.js";

const SPEC = specOf();

function leaves(spec, path = ""): string[] {
  if (spec.item?.fields) return leaves(spec.item, `${path}.0`);
  return spec.fields
    ? spec.fields.flatMap((field) => leaves(field, path ? `${path}.${field.key}` : field.key))
    : [path];
}

/** Whether a page's blocks lead to a field, as the page draws them once the field is asked for. */
function isReached(root, path) {
  const blocks = pageOf(pagesOf(root), path)!.blocks.map((block) => block.replace("*", "0"));
  const from = (at) => {
    const spec = specAt(root, at)!;
    if (at === path || !path.startsWith(`${at}.`)) return at === path;
    if (spec.item) return from(`${at}.0`);
    return arrange(spec, at, { values: {}, wanted: [path] }).some(
      (each) => !each.isFolded && from(`${at}.${each.spec.key}`),
    );
  };
  return blocks.some(from);
}

test("every key of the schema has a field, with a label of its own", () => {
  const paths = leaves(SPEC);
  expect(paths.length).toBeGreaterThan(300);
  expect(paths.filter((path) => !isReached(SPEC, path))).toEqual([]);
  expect(paths.filter((path) => /^$|[[\]]|\(ano/.test(specAt(SPEC, path)!.label))).toEqual([]);
});

test("a new key and a new list appear with no work in the editor", () => {
  const { line } = projectFile.properties!;
  const grade = number("m", between(0, 9), ["Převýšení; největší na trati", "Cant"]);
  const fences = list(group(["Ploty", "Fences"], { name: text(["Název", "Name"]) }, {}));
  const root = specOf({
    ...projectFile,
    properties: { ...projectFile.properties, line: { ...line, properties: { ...line.properties, grade } }, fences },
  });
  expect(specAt(root, "line.grade")).toMatchObject({ label: "Převýšení", help: "největší na trati", unit: "m" });
  expect(
    ["line.grade", "fences.0.name"].map((path) => [pageOf(pagesOf(root), path)?.title, isReached(root, path)]),
  ).toEqual([
    ["Trať", true],
    ["Další údaje", true],
  ]);
});

test("only what applies is shown, unless it has a value", () => {
  const shown = (crossing, path = "crossings.0") =>
    arrange(specAt(SPEC, path)!, path, { values: { crossings: [crossing] }, wanted: [] }).flatMap(
      ({ spec, isFolded }) => (isFolded ? [] : spec.key),
    );
  expect(shown({ barriers: "full" })).toContain("sequential");
  expect(shown({ barriers: "none" })).not.toContain("sequential");
  expect(shown({ barriers: "none", sequential: "true" })).toContain("sequential");
  expect(shown({ barriers: "none" }, "crossings.0.dimensions")).toEqual(["d2"]);
  const columns = (tracks) =>
    columnsOf(specAt(SPEC, "detectors.0")!, "detectors", { values: { line: { tracks } }, wanted: [] }).map(
      ({ key }) => key,
    );
  expect([columns(["1"]), columns(["1", "2"])]).toEqual([
    ["name", "km", "state"],
    ["name", "km", "track", "state"],
  ]);
});

test("choices that may repeat are a sequence, and others a set", () => {
  const paths = ["crossings.0.posts.0.faces", "crossings.0.mains.loads.0.phases", "report.untouched"];
  expect(paths.map((path) => specAt(SPEC, path)?.isSequence)).toEqual([true, undefined, undefined]);
});

test("a reference offers the project's names, and a stage's only within that stage", () => {
  const values = {
    detectors: [{ name: "A", km: "1,000" }],
    signals: [{ name: "L" }],
    stages: [{ detectors: [{ name: "B" }] }],
  };
  const offered = (path) =>
    suggestionsFor({ spec: SPEC, known: {} } as any, values, specAt(SPEC, path)!, path).map(({ value }) => value);
  expect(offered("crossings.0.approaches.0.start")).toEqual(["A"]);
  expect(offered("stages.0.crossings.0.approaches.0.start")).toEqual(["A", "B"]);
  expect(offered("detectors.0.track")).toEqual(["1"]);
});

test("every list of known words belongs to a key, and has words in it", () => {
  const patterns = leaves(SPEC).flatMap((path) => [path, `${path}.0`].map((each) => `.${patternOf(each)}`));
  const idle = Object.entries(knownWords()).filter(
    ([end, words]) => words.length < 5 || !patterns.some((each) => each.endsWith(`.${end}`)),
  );
  expect(idle.map(([end]) => end)).toEqual([]);
});

test.each([
  ["li", "", true, "li"],
  ["line:\n  name: x\n  # note\n\n  sp", "line", true, "sp"],
  ["line:\n  oddDirection: ros", "line.oddDirection", false, "ros"],
  ["crossings:\n- km: 1\n  road:\n    width: 6\n  an", "crossings.0", true, "an"],
  ["crossings:\n  - km: 1\n  - ", "crossings.0", true, ""],
  ["crossings:\n  - approaches:\n      - { direction: lichý, st", "crossings.0.approaches.0", true, "st"],
  ['detectors:\n  - { note: "a, b: c", state: ', "detectors.0.state", false, ""],
  ["report:\n  untouched: [domek, na", "report.untouched.0", false, "na"],
])("completion knows where %j ends", (before, path, isKey, typed) => {
  expect(typingAt(before)).toEqual({ path, isKey, typed });
});
