import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { diff } from "../../src/index.js";
import { workFolder } from "../support/cli.js";
import { found, plainWith, rows } from "../support/findings.js";
import { markdown, refusal, result, yamlOf } from "../support/project.js";

const STAGE = "odsunuté stožáry";
const LENGTH = "Délka přibližovacího úseku";
const said = (project) => found(project).map(({ code, stage }) => [code, stage].filter(Boolean).join(" in "));
const verdicts = (project, title = LENGTH) => rows(project, title).map((row) => row.split(" | ").at(-1));

/** tL is given 0,01 s below its rule, and in the stage 24,1 s below. */
function outgrown(...changes) {
  const text = readFileSync(packageFile("test/faults/waivers/waiver-outgrows-reason.yaml"), "utf8");
  const project = parse(text, { schema: "failsafe" });
  return { ...project, waivers: changes.map((change) => ({ ...project.waivers[0], ...change })) };
}

describe("a waiver covers what its author saw", () => {
  test("with no bound it is too wide for two figures", () =>
    expect(found(outgrown({}))).toMatchObject([
      { code: "waiver-too-wide", message: expect.stringContaining("0.01 s, 24.1 s") },
    ]));

  test.each([
    [[{ upTo: 0.01 }], [`override-lower in ${STAGE}`]],
    [[{ upTo: "24,09" }], [`override-lower in ${STAGE}`]],
    [[{ upTo: 24.1 }], []],
    [[{ stage: STAGE }], ["override-lower"]],
    [[{}, { stage: STAGE }], []],
    [
      [{ upTo: 0.01 }, { stage: STAGE, upTo: 24 }],
      [`override-lower in ${STAGE}`, "waiver-unused"],
    ],
  ])("%j leaves %j", (waivers, expected) => expect(said(outgrown(...waivers))).toEqual(expected));

  test("one that is outgrown says by how much", () =>
    expect(found(outgrown({ upTo: 0 }), "waiver-unused")[0].message).toContain("0.01 s exceeds upTo"));

  test("a stage that only inherits the figure needs no bound", () =>
    expect(said({ ...outgrown({}), stages: [{ name: "S", speed: 60 }] })).toEqual([]));

  test.each([
    ["measured-differs", { odd: { measured: { start: 990 } } }, 7],
    ["value-implausible", { line: { slowestTrain: 80 } }, 8],
    ["speed-board-differs", { speedBoards: [{ km: "9.500", speed: 90, direction: "odd" }] }, 18],
  ])("%s has a shortfall too", (code, keys, shortfall) => {
    const isOpen = (upTo) =>
      found(plainWith({ ...keys, waivers: [{ code, upTo, reason: "Ověřeno." }] }), code).length > 0;
    expect([shortfall, shortfall - 0.01].map(isOpen)).toEqual([false, true]);
  });

  test("its stage must exist", () =>
    expect(refusal(outgrown({ stage: "odsunute" }))).toMatchObject([{ code: "unknown-name" }]));

  test("a bound on a warning with no figure is reported", () => {
    const waivers = [{ code: "blind-signal-missing", upTo: 1, reason: "Doplní se." }];
    expect(found(plainWith({ crossing: { footway: true }, waivers }))).toMatchObject([
      { code: "input-unused", about: "upTo" },
    ]);
  });
});

describe("what rests on a value below its rule is not called met", () => {
  const waivers = [{ code: "override-lower", reason: "Schváleno." }];

  test("in the state that has it", async () => {
    expect(verdicts(outgrown({ upTo: 0.01 }))).toEqual(["waived", "waived", "warned", "warned"]);
    expect(verdicts(outgrown({}), "Rychlost přes přejezd")).not.toContain("waived");
    expect(await markdown(outgrown({ upTo: 25 }))).not.toMatch(/Délka přibližovacího úseku.*vyhovuje/);
  });

  test.each([
    [{ times: { tb1: 5 } }, "waived"],
    [{ dimensions: { d2: 2, d3: 2, sp: 5 } }, "waived"],
    // The lower tz loses the maximum in tL, which the calculated one would win.
    [{ barriers: "half", dimensions: { d2: 2, d9: 2, d10: 9 }, times: { tz: 10 } }, "waived"],
    [{ times: { tz: 20 } }, "passed"],
    [{ times: { tb1: 5, tL: 44 } }, "passed"],
  ])("%j", (crossing, verdict) => expect(verdicts(plainWith({ crossing, waivers }))).toEqual([verdict, verdict]));

  test("another crossing is not affected", () => {
    const project = plainWith({ waivers });
    const [own] = project.crossings;
    const approaches = [
      { direction: "odd", start: "19.000" },
      { direction: "even", start: "21.000" },
    ];
    project.crossings.push({ ...own, id: "P11", km: "20.000", approaches, times: { tb1: 5 } });
    expect(verdicts(project)).toEqual(["passed", "passed", "waived", "waived"]);
  });
});

describe("diff", () => {
  const given = (tL, stages?) =>
    plainWith({
      crossing: { times: { tL } },
      stages,
      waivers: [{ code: "override-lower", upTo: 5, reason: "Schváleno." }],
    });
  const appeared = async (old, current) => {
    expect(result(current).findings).toEqual([]);
    const folder = workFolder({ "a.yaml": yamlOf(old), "b.yaml": yamlOf(current) });
    const compared = await diff(join(folder, "a.yaml"), join(folder, "b.yaml"), { language: "en" });
    return compared.result.findings.appeared.map(({ message }) => message.replaceAll("\u00a0", " "));
  };

  test("reports a waived figure that grew, and not one that shrank", async () => {
    expect(await appeared(given(43), given(41))).toEqual([expect.stringContaining("grew from 0.76 s to 2.76 s")]);
    expect(await appeared(given(41), given(43))).toEqual([]);
  });

  test("also where a stage no longer only inherits it", async () => {
    const stages = [{ name: "S", crossings: [{ crossing: "P1", times: { tL: 42 } }] }];
    expect(await appeared(given(43), given(43, stages))).toEqual([expect.stringMatching(/^Stage "S".*to 1.76 s/)]);
  });
});
