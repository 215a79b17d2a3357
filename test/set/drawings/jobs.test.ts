import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../../src/base/package-files.js";
import { plainText } from "../../../src/paper/content/spans.js";
import { boundsOf } from "../../../src/paper/graphics/shapes.js";
import { contents } from "../../support/project.js";

const job = (number) =>
  parse(readFileSync(packageFile(`test/jobs/job-${number}.yaml`), "utf8"), { schema: "failsafe" });
const drawn = (project) =>
  Object.fromEntries(
    contents(project).map(({ entry, content }) => [entry.kind, content.sheets?.flatMap(({ items }) => items)]),
  );
const all = (items, start) => items.filter(({ id }) => id.startsWith(start));
const one = (items, name) => items.find(({ id }) => id === name);
const textsOf = (items) => items.flatMap(({ shapes }) => shapes.filter(({ kind }) => kind === "text"));
const wordsOf = (items) =>
  textsOf(items)
    .map(({ spans }) => plainText(spans))
    .join(" ")
    .replace(/\s/g, " ");

describe("a line with a block", () => {
  const project = job(5);
  project.detectors = [{ name: "IS1", km: "102.500", track: "1", kind: "insulated-joint" }];
  const { schema, plan } = drawn(project);

  test("explains its signals and its changed sections as what they are", () => {
    expect(wordsOf(all(schema, "legend"))).toMatch(/oddílové návěstidlo.*upravované zařízení/);
    expect(wordsOf(all(schema, "legend"))).not.toContain("hlavní návěstidlo");
    const pens = ["1T1", "1T2", "1T3"].map((name) => JSON.stringify(one(schema, `section ${name}`).shapes[0].pen));
    expect(new Set(pens).size).toBe(3);
  });

  test("has a joint at each of the five ends on both tracks, one of them the named one", () =>
    expect(all(schema, "section end")).toHaveLength(9));

  test("has a signal and a joint at one km in one column", () => {
    const [signal, joint] = ["signal 1-1025", "detector IS1"].map((id) => one(schema, id).shapes[0].points[0][0]);
    expect(signal).toBe(joint);
  });

  test("names on the plan what stands beyond it", () =>
    expect(wordsOf(plan)).toContain("Mimo výkres leží RD (km 104,630) a RE1 (km 104,640)."));
});

describe("a station's schema", () => {
  const { schema } = drawn(job(4));

  test("has the old booms between the track and the new ones", () => {
    const tops = ["B", "Z2", "Z1", "A"].map((name) => one(schema, `post P9104 ${name}`).shapes[0].points[0][1]);
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  });

  // 44,2 s less 166 m at 80 km/h, rounded up.
  test("dimensions a departure", () =>
    expect(all(schema, "departure P9104 od L")[0].facts.replace(/\s/g, " ")).toMatch(/166 m.*37 s/));
});

describe("a new crossing", () => {
  const project = job(1);
  const box = project.devices.find(({ name }) => name === "SMO");
  project.devices.push({ ...box, name: "VTO", kind: "telephone" });
  project.cableLaying.drumLength = "500";
  const { surge, plan, cableSchema } = drawn(project);

  test("is fed through its pillar, by both cables", () =>
    expect(wordsOf(all(surge, "supplies"))).toMatch(/KN-RE1.*Pilíř RE1 KP-P9101 AYKY-J 4×25 140 m Přípojka/));

  test("has two devices at one place side by side", () => {
    const [first, second] = ["SMO", "VTO"].map((name) => boundsOf(one(plan, `device ${name}`).shapes.slice(0, 1)));
    expect(second.left).toBeCloseTo(first.right);
  });

  test("has a joint on each cable that is longer than a drum", () =>
    expect(
      all(cableSchema, "cable ")
        .filter((item) => wordsOf([item]).includes("1 spojka"))
        .map(({ id }) => id),
    ).toEqual(["cable K-PB1", "cable K-PB4"]));
});

test("the ends of a strip in a sharp curve are written upright", () => {
  const labels = textsOf(all(drawn(job(2)).cablePlan, "end "));
  expect(labels.length).toBeGreaterThan(4);
  expect(new Set(labels.map(({ angle }) => angle))).toEqual(new Set([90]));
});
