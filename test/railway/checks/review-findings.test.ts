import { describe, expect, test } from "vitest";
import { CHECKS } from "../../../src/railway/checks/table.js";
import { found, plainWith, rows, signal } from "../../support/findings.js";
import { png } from "../../support/images.js";
import { design } from "../../support/project.js";

test("the assessment of a plain crossing lists each requirement under its title, in order", () => {
  const lines = design(plainWith()).review.assessments.map(({ check, subject, verdict }) => [check, subject, verdict]);
  expect(lines).toEqual([
    ["Délka přibližovacího úseku", "P1, lichý směr", "passed"],
    ["Délka přibližovacího úseku", "P1, sudý směr", "passed"],
    ["Rychlost přes přejezd", "P1", "passed"],
    ["Soulad s kategorií 3ZBI", "P1", "passed"],
    ["Zábrzdná vzdálenost", "trať, 72 km/h", "passed"],
  ]);
});

test("a requirement that is not judged counts as a warning, never as met", () => {
  const [first] = design(plainWith({ odd: { start: undefined } })).review.assessments;
  expect(first).toMatchObject({ value: "neurčena", verdict: "warned", isJudged: false });
});

test("the warnings about the file, its text and its surveys are kept from the report's reader", () => {
  const clerical = CHECKS.filter(({ isClerical }) => isClerical).map(({ code }) => code);
  expect(clerical.toSorted()).toEqual([
    "alignment-doubtful",
    "input-unused",
    "km-ambiguous",
    "map-not-drawn",
    "missing-data",
    "missing-glyph",
    "network-share",
    "picture-outside",
    "regulation-repealed",
    "report-incomplete",
    "text-stale",
    "waiver-unused",
  ]);
});

test("a finding about a file that the project names concerns the project, with a place but no path", () => {
  const project = plainWith({ designer: { name: "Kancelář", logo: "../logo.png" } });
  expect(design(project, { "../logo.png": png(2, 2) }).review.findings).toMatchObject([
    {
      code: "picture-outside",
      subject: "project",
      about: "../logo.png",
      path: undefined,
      location: { file: "p.yaml" },
    },
  ]);
});

describe("a stage", () => {
  test("opens the message of its own finding, which points at what the stage says", () => {
    const stages = [{ name: "s", crossings: [{ crossing: "P1", barriers: "none" }] }];
    expect(found(plainWith({ stages }), "category-mismatch")).toMatchObject([
      { path: "stages.0.crossings.0.barriers", message: expect.stringMatching(/^Stage "s": P1: category 3ZBI/) },
    ]);
  });

  test("is assessed in full, even where its finding is inherited", () => {
    const project = plainWith({ line: { brakingDistance: 400 }, stages: [{ name: "s" }] });
    expect(rows(project, "Zábrzdná vzdálenost")).toEqual([
      "trať, 72 km/h | L_{zab} ≥ 700 m | 400 m | warned",
      "s | trať, 72 km/h | L_{zab} ≥ 700 m | 400 m | warned",
    ]);
  });

  test("inherits nothing from another stage, or from the same fault of another approach", () => {
    const crossings = [{ crossing: "P1", approaches: [{ direction: "even", start: "10.800" }] }];
    const project = plainWith({ odd: { start: "9.200" }, stages: ["a", "b"].map((name) => ({ name, crossings })) });
    expect(found(project).map(({ stage = "final", subject }) => `${stage} ${subject}`)).toEqual([
      "final P1 odd 1",
      "a P1 even 1",
      "b P1 even 1",
    ]);
  });
});

describe("a key with no effect", () => {
  test("is reported once, at its line and under its own approach, however many stages there are", () => {
    const project = plainWith({ even: { times: { tg1: 5 } }, stages: [{ name: "s" }] });
    expect(found(project)).toMatchObject([
      {
        subject: "P1 even 1",
        stage: undefined,
        path: "crossings.0.approaches.1.times.tg1",
        message: expect.stringMatching(/^P1, even direction: tg1 has no effect here\./),
      },
    ]);
  });

  test("is not one that only an approach reads", () => {
    const project = plainWith({
      signals: [signal("X93", "crossing-signal", "9.250")],
      odd: { signal: "X93", times: { tg1: 5 } },
      crossing: { times: { trp: 4 } },
    });
    expect(found(project, "input-unused")).toEqual([]);
  });
});
