import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { found } from "../support/findings.js";
import { contents, result } from "../support/project.js";

const job = (number) =>
  parse(readFileSync(packageFile(`test/jobs/job-${number}.yaml`), "utf8"), { schema: "failsafe" });
const billed = ({ quantities }, state) =>
  Object.fromEntries(quantities.filter((row) => row.state === state).map(({ name, quantity }) => [name, quantity]));

test.each([4, 5])("job %d raises nothing, leaves no blank in the bill, and makes a whole set", (number) => {
  const { findings, quantities } = result(job(number));
  expect(findings).toEqual([]);
  expect(quantities.filter(({ quantity }) => typeof quantity !== "number")).toEqual([]);
  expect(contents(job(number)).map(({ entry }) => entry.number)).toEqual(
    "0001 0003 0101 0102 0200 0210 0211 0300".split(" "),
  );
});

describe("the station", () => {
  test("has a departure from the entry signal, from every track and for shunting", () => {
    const [{ values, departures }] = result(job(4)).crossings;
    const delays = Object.fromEntries(departures.map(({ signal, values: { tns } }) => [signal, tns]));
    expect(values.tL).toBe(44.2);
    expect(Object.keys(delays)).toEqual(expect.arrayContaining(["S2", "S3"]));
    // 44,2 s less 166 m and 176 m at 80 km/h, and less 31 m at 30 km/h, rounded up.
    expect(delays).toMatchObject({ L: 37, S1: 37, Se1: 41 });
  });

  test("is not covered beyond an end of the section over its turnouts", () => {
    const project = job(4);
    project.detectors.push({ name: "PB11", km: "21.540", track: "3", state: "new" });
    project.sections[1].ends = ["PB2", "PB4", "PB5", "PB11"];
    expect(found(project, "detection-gap").map(({ message }) => message)).toEqual([
      expect.stringContaining("km 21,540 to km 21,585"),
    ]);
  });

  test("loses its mechanical barriers", () =>
    expect(billed(result(job(4)), "removed")).toMatchObject({
      "Břevno mechanické závory": 2,
      "Stojan mechanické závory": 2,
    }));
});

test("on the block line, eight booms replace two, and no block signal has a departure", () => {
  const made = result(job(5));
  // dp = 9,1 + 2,1 + 1 + 3,1 m, tzz = 21,96 + 26,856 − 18,36 s, and tL is 20 s more.
  expect(made.crossings[0]).toMatchObject({ values: { tL: 50.46 }, departures: [] });
  expect(billed(made, "new")).toMatchObject({
    "Pohon závory": 8,
    Kamera: 2,
    "Výstroj kolejového obvodu": 2,
    "Úprava a přezkoušení kolejového obvodu": 2,
  });
  expect(billed(made, "removed")).toMatchObject({
    "Břevno závory": 2,
    "Pohon závory": 2,
    "Reléový domek": 1,
    "Dopravní značka A 32b (výstražný kříž pro více kolejí)": 2,
  });
});
