import { expect, test } from "vitest";
import { changeSheet } from "../../../src/run/diff/change-sheet.js";
import { comparisonFiles } from "../../../src/run/diff/files.js";
import { compare } from "../../../src/run/diff/index.js";
import { revisionOf } from "../../../src/run/diff/revision.js";
import { contents, load, result, simple } from "../../support/project.js";

const project = ({ km = "9.250", speed = 72, entry = {}, measured, visitDate = "2026-04-01", revisions }: any = {}) =>
  simple((each) => {
    each.line.speed = speed;
    each.revisions = revisions;
    each.signals = [{ name: "X93", kind: "crossing-signal", km, direction: "odd" }];
    Object.assign(each.crossings[0].approaches[0], { signal: "X93", start: "8.000", measured });
    each.protocols = { visitDate, groups: [{ signals: [{ signal: "X93", ...entry }] }] };
  });
const protocolOf = (source) =>
  JSON.stringify(contents(source).find(({ entry }) => entry.kind === "protocol")?.content.blocks);
const outdated = (source) =>
  result(source).findings.flatMap(({ code, about }) => (code === "protocol-outdated" ? about : []));
const compared = async (old, current) => compare(await revisionOf(load(old)), await revisionOf(load(current)));
const RECORD = { km: "9.250", speed: 72 };

test("a protocol keeps the km and speed of its day, and says where the design has moved from them", () => {
  const moved = project({ km: "9.200", speed: 90, entry: RECORD });
  // 7 s are 140 m at 72 km/h and 175 m at 90 km/h, and the edge lies at km 9,997.
  expect(protocolOf(moved)).toMatch(
    /9,250.*747 m.*7 s \/ 140 m.*do km 9,200.*rychlostí 90 km\/h a s viditelností 175 m/,
  );
  expect([outdated(moved), outdated(project({ entry: RECORD }))]).toEqual([["km", "speed"], []]);
});

test("it prints the measured distance that the report calculates with, or says that its own differs", () => {
  expect(protocolOf(project({ measured: { signal: 745 } }))).toContain(": 745 m");
  expect(protocolOf(project({ measured: { signal: 745 }, entry: { edgeDistance: 746 } }))).toMatch(
    /: 746 m.*se použije vzdálenost 745 m/,
  );
});

test("an existing signal asks for no protocol", () => {
  const source = simple(
    (each) => (each.signals = [{ name: "L", kind: "main", km: "8.000", direction: "odd", state: "existing" }]),
  );
  expect([protocolOf(source), result(source).findings]).toEqual([undefined, []]);
});

test("diff says that a new visit may be needed, until there has been one", async () => {
  const visits = async (change) => (await compared(project(), project(change))).visits;
  expect(
    await Promise.all([{}, { km: "9.240" }, { speed: 80 }, { speed: 80, visitDate: "2026-05-01" }].map(visits)),
  ).toEqual([[], ["X93"], ["X93"], []]);
});

test("the change sheet has the new revision's date, and the English page English labels", async () => {
  const comparison = await compared(
    project(),
    project({ km: "9.240", revisions: [{ mark: "B", date: "2026-08-15", description: "Posun" }] }),
  );
  expect(changeSheet(comparison).titleBlock.date).toBe("2026-08-15");
  const page = (await comparisonFiles(comparison, "en")).map(({ bytes }) => Buffer.from(bytes).toString()).join();
  for (const words of ["Distance of the signal", "signal X93: moved", "A new visit may be needed"])
    expect(page).toContain(words);
});
