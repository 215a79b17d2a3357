import { describe, expect, test } from "vitest";
import { cured, found, plainWith } from "../../../support/findings.js";
import { markdown, result } from "../../../support/project.js";

const job = (present, crossing = {}, top = {}) =>
  plainWith({ crossing: { state: "new", present, ...crossing }, ...top });
const rows = (project, keep) =>
  result(project)
    .quantities.filter(keep)
    .map(({ name, quantity }) => `${name.replace(/^Dopravní značka (A \w+).*/, "$1")}: ${quantity ?? "?"}`);
const removed = (project) => rows(project, ({ state, kind }) => state === "removed" && kind !== "waste");
const abouts = (project, code) => found(project, code).map(({ about }) => about);

describe("today's protection", () => {
  test("crosses give way with their warning, and the boards stay", async () => {
    const project = job({ protection: "kříže" });
    expect(removed(project)).toEqual(["A 30: 2", "A 32a: 2"]);
    expect(rows(project, ({ kind, state }) => kind === "sign" && state === "new")).toEqual(["A 29: 2", "A 32a: 2"]);
    const report = await markdown(project);
    expect(report).toContain("dosud zabezpečen pouze výstražnými kříži");
    expect(report).toContain("Jde o novostavbu");
  });

  test("with none, nothing comes down and every sign is new", () => {
    const project = job({ protection: "none" });
    expect(removed(project)).toEqual([]);
    expect(rows(project, ({ kind }) => kind === "sign")).toEqual(
      ["A 29", "A 31a", "A 31b", "A 31c", "A 32a"].map((code) => `${code}: 2`),
    );
  });

  test("mechanical barriers are dismantled: a blank until their posts are listed", async () => {
    const parts = (count) => ["Stojan", "Břevno", "Pohon"].map((part) => `${part} mechanické závory: ${count}`);
    const open = job({ protection: "mechanical" });
    expect(removed(open)).toEqual([...parts("?"), "A 32a: 2"]);
    expect(abouts(open, "missing-data")).toContain("present.posts");
    expect(await markdown(open)).toContain("Demontovány budou stojany mechanických závor, pohony závor a břevna.");

    const posts = ["left", "right"].map((side) => ({ name: side, side, roadSide: "right" }));
    const listed = job({ protection: "mechanical", posts });
    expect(removed(listed)).toEqual([...parts(2), "A 32a: 2"]);
    expect(abouts(listed, "missing-data")).not.toContain("present.posts");
  });

  test("the waste follows by its kinds, until the designer lists it", () => {
    const waste = (top) => rows(job({ protection: "mechanical" }, {}, top), ({ kind }) => kind === "waste");
    expect(waste({})).toEqual(["17 01 01 Beton (O): ?", "17 04 05 Železo a ocel (O): ?"]);
    expect(waste({ report: { waste: [{ code: "17 04 05", quantity: 1 }] } })).toEqual([
      "17 04 05 Železo a ocel (O): 1",
    ]);
  });

  test("equipment that contradicts it is reported, and dismantled", () => {
    const project = job({ protection: "crosses", lights: 2 });
    expect(abouts(project, "value-implausible")).toEqual(["protection"]);
    expect(removed(project)).toContain("Výstražník: 2");
  });

  test("without lights today, the equipment is new whatever its state says", () => {
    const project = job({ protection: "crosses" }, { state: "existing" });
    const [finding] = found(project, "value-implausible");
    expect(result(project).quantities).toEqual(result(cured(project, finding)).quantities);
    expect(found(cured(project, finding), "value-implausible")).toEqual([]);
  });
});

describe("what stands today and is not listed", () => {
  test("full barriers leave the counts open, and an entry of the same name fills one", () => {
    const report = { dismantling: [{ name: "břevno závory", quantity: 4, unit: "ks" }] };
    expect(removed(job({ category: "3ZBI", barriers: "full" }, {}, { report }))).toEqual([
      "Stožár výstražníku nebo závory: ?",
      "Výstražník: ?",
      "Pohon závory: ?",
      "Vnitřní výstroj PZS: 1",
      "A 32a: ?",
      "Břevno závory: 4",
    ]);
  });

  test("a house, a battery and a signal for blind people go when the new PZS has none", () =>
    expect(removed(job({ house: true, battery: 60, blindSignal: true }))).toEqual([
      "Zvuková signalizace pro nevidomé: 1",
      "Reléový domek: 1",
      "Baterie 60 Ah: 1",
    ]));

  test("equipment that stays loses only the barriers that it no longer has", () => {
    const present = { category: "3ZBI", barriers: "half" };
    expect(removed(job(present, { state: "existing" }))).toEqual([]);
    expect(removed(job(present, { state: "existing", category: "3SBI", barriers: "none" }))).toEqual([
      "Břevno závory: 2",
      "Pohon závory: 2",
      "A 29: 2",
    ]);
  });
});

describe("sign-missing", () => {
  test("holds a crossing's own list to each side, and its cures complete it", () => {
    let project = job({ protection: "crosses" }, { signs: [{ code: "a29", side: "left", distance: 240 }] });
    expect(abouts(project, "sign-missing")).toEqual(["A 29", "A 32a"]);
    for (const _ of [1, 2]) project = cured(project, found(project, "sign-missing")[0]);
    expect(project.crossings[0].signs.map(({ code, side }) => `${code} ${side}`).slice(1)).toEqual([
      "A 29 right",
      "A 32a right",
      "A 32a left",
    ]);
    expect(found(project, "sign-missing")).toEqual([]);
  });

  test("takes either plate for a side road, and is silent where another object has the signs", () => {
    const sideRoads = [{ name: "polní cesta", side: "left", toward: "low", distance: 20, width: 3 }];
    const withSigns = (add, rest = {}) =>
      abouts(
        job({ protection: "none" }, { builtUp: true, sideRoads }, { report: { roadSigns: { add }, ...rest } }),
        "sign-missing",
      );
    expect(withSigns(["A 29", "A 32a"])).toEqual(["E 7a/E 7b"]);
    expect(withSigns(["A 29", "A 32a", "E7b"])).toEqual([]);
    expect(withSigns(["A 29"], { objects: [{ id: "SO 1", name: "Značení", covers: ["road-signs"] }] })).toEqual([]);
  });
});
