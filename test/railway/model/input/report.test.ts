import { describe, expect, test } from "vitest";
import { plainWith, signal } from "../../../support/findings.js";
import { fourPosts } from "../site/support.js";
import { blamed, said } from "./support.js";

describe("the report's facts", () => {
  test("need a name and a category only for waste that the catalogue lacks", () => {
    const waste = [{ code: "17 01 01" }, { code: "99 99 99" }, { code: "99 99 98", name: "Jiný", category: "N" }].map(
      (each) => ({ ...each, quantity: 1 }),
    );
    expect(blamed(plainWith({ report: { waste } }))).toEqual([
      "report.waste.1.category missing-key",
      "report.waste.1.name missing-key",
    ]);
  });

  test("may repeat the catalogue's category, but not contradict it", () => {
    const waste = ["17 01 01", "16 06 01"].map((code) => ({ code, category: "O", quantity: 1 }));
    expect(said(plainWith({ report: { waste } }))).toEqual([
      expect.stringContaining("report.waste.1.category: The catalogue gives waste 16 06 01 the category N."),
    ]);
  });

  test("need the text of every section that is not dropped, and the title of a new one", () => {
    const sections = ["add", "append", "replace", "drop"].map((action) => ({ id: "cabling", action }));
    expect(blamed(plainWith({ report: { sections } }))).toEqual(
      ["0.text", "0.title", "1.text", "2.text"].map((key) => `report.sections.${key} missing-key`),
    );
  });

  test("let only one object cover a topic", () => {
    const objects = [undefined, ["cabling"], ["power"], ["earthing", "power"]].map((covers, index) => ({
      id: `SO ${index}`,
      name: "Objekt",
      covers,
    }));
    expect(said(plainWith({ report: { objects } }))).toEqual([
      "report.objects.3.covers.1: SO 2 already covers power. Keep it on one object only.",
    ]);
  });
});

describe("an untouched topic", () => {
  const battery = (state) => ({ crossing: { battery: { capacity: 99, loads: [{ name: "z", capacity: 1 }], state } } });
  const signs = (state) => ({ crossing: { signs: [{ code: "A 29", side: "left", state }] } });
  const posts = (states) => ({ crossing: { posts: fourPosts(states) } });
  const cable = (state) => ({ name: `K ${state}`, from: "9.000", to: "9.100", type: "Q", state });
  const route = (state) => ({ from: "9.000", to: "9.100", side: "left", distance: 3, state });
  const untouched = (topic, { report, ...keys }: any) =>
    plainWith({ ...keys, report: { ...report, untouched: ["fire", topic] } });

  test.each([
    ["power", "crossings[1].battery.state", battery("new")],
    ["housing", "crossings[1].house.state", { crossing: { house: { state: "new" } } }],
    ["road-signs", "report.roadSigns.add[1]", { report: { roadSigns: { add: ["A 29"] } } }],
    ["road-signs", "crossings[1].signs[1].state", signs("new")],
    ["road-signs", "crossings[1].signs[1].state", signs("removed")],
    ["dismantling", "signals[1].state", { signals: [signal("A", "main", "9.000", { state: "removed" })] }],
    ["dismantling", "crossings[1].posts[1].boomState", posts({ boomState: "removed" })],
    ["dismantling", "crossings[1].posts[1].lightState", posts({ lightState: "removed" })],
    ["cabling", "cables[2]", { cables: [cable("existing"), cable(undefined)] }],
    ["cabling", "cables[1]", { cables: [cable("temporary")] }],
    ["cabling", "cableRoutes[1]", { cableRoutes: [route("new")] }],
  ])("%s is contradicted by %s", (topic, key, keys) => {
    expect(said(untouched(topic, keys))).toEqual([
      expect.stringContaining(
        `report.untouched.1: The report would say that the work does not touch this topic, but ${key} says`,
      ),
    ]);
  });

  test.each([
    ["power", battery("existing")],
    ["housing", { crossing: { state: "new", house: { state: "existing" } } }],
    ["road-signs", signs("existing")],
    ["dismantling", posts({ boomState: "new" })],
    [
      "cabling",
      { cables: [cable("existing"), cable("removed")], cableRoutes: [route("existing")], cableTypes: { light: "Q" } },
    ],
    ["telecom", { ...battery("new"), cables: [cable("new")] }],
  ])("%s agrees with what stays, and with work on other topics", (topic, keys) => {
    expect(said(untouched(topic, keys))).toEqual([]);
  });
});

test("a section in use ends at no removed detector, at either end", () => {
  const detectors = [
    { name: "T1", km: "8.000", state: "removed" },
    { name: "T2", km: "9.000" },
  ];
  const sections = [
    { name: "1J", from: "T1", to: "T2" },
    { name: "2J", from: "T2", to: "T1" },
  ];
  expect(said(plainWith({ detectors, sections }))).toEqual([
    expect.stringContaining("sections.0.from: T1 is removed"),
    expect.stringContaining("sections.1.to: T1 is removed"),
  ]);
});
