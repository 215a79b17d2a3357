import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { isCured } from "../../src/railway/checks/cures.js";
import { found, plainWith } from "../support/findings.js";
import { design, yamlOf } from "../support/project.js";
import { open } from "./support.js";

const SAMPLE = readFileSync(packageFile("test/faults/waivers/cure-rewrites-defaults.yaml"), "utf8");
const offered = ({ session }, code) => session.state.findings.find((each) => each.code === code)?.cure;

/** The project once the cure for a code is made. */
function curedIn(source, code, others?) {
  const editor = open(source, others);
  expect(editor.run(offered(editor, code))).toEqual([]);
  return { codes: editor.codes(), values: parse(editor.text(), { merge: true, schema: "failsafe" }), editor };
}

describe("a cure writes at its own crossing", () => {
  const STILL_SHORT = ["approach-too-short", "approach-too-short"];
  const DEFAULTS = "defaults: { dimensions: { d2: 9 } }\n";

  test("not into the defaults", () => {
    const { codes, values } = curedIn(SAMPLE, "dimension-differs");
    expect(codes).toEqual(STILL_SHORT);
    expect([values.defaults.dimensions.d2, values.crossings[0].dimensions.d2]).toEqual(["9", "1,5"]);
  });

  test("not into an anchor that another crossing uses", () => {
    const text = SAMPLE.replace(DEFAULTS, "")
      .replace("id: P1\n", "id: P1\n    dimensions: &usual { d2: 9 }\n")
      .replace("id: P2\n", "id: P2\n    dimensions: *usual\n");
    expect(curedIn(text, "dimension-differs").codes).toEqual(STILL_SHORT);
  });

  test("not into a shared file", () => {
    const text = SAMPLE.replace(DEFAULTS, "extends: office.yaml\n");
    expect(curedIn(text, "dimension-differs", { "office.yaml": `format: 1\n${DEFAULTS}` }).codes).toEqual(STILL_SHORT);
  });
});

describe("a cure writes in its own stage", () => {
  const slower = { name: "S", crossings: [{ crossing: "P1", times: { tr: 11 } }] };

  test("a start that the stage inherits", () => {
    const { codes, values } = curedIn(plainWith({ even: { start: "12.000" }, stages: [slower] }), "approach-too-short");
    expect(codes).toEqual([]);
    expect(values.crossings[0].approaches[0].start).toBe("9.000");
    // 53,76 s at 20 m/s from the edge at km 9,997.
    expect(values.stages[0].crossings[0].approaches).toMatchObject([{ start: expect.stringMatching(/^8[.,]900$/) }]);
  });

  test("a crossing that the stage does not name yet", () => {
    const project = plainWith({ even: { start: "12.000" }, stages: [{ name: "S", speed: 90 }] });
    const { codes, values } = curedIn(project, "approach-too-short");
    expect([codes, values.crossings[0].approaches[0].start]).toEqual([[], "9.000"]);
    expect(values.stages[0].crossings).toMatchObject([{ crossing: "P1", approaches: [{}] }]);
  });

  test("a detector, which moves for that stage only", () => {
    const detectors = [
      { name: "PB1", km: "9.000" },
      { name: "PB2", km: "12.000" },
    ];
    const project = plainWith({ detectors, odd: { start: "PB1" }, even: { start: "PB2" }, stages: [slower] });
    const { codes, values } = curedIn(project, "approach-too-short");
    expect([codes, values.detectors[0].km]).toEqual([[], "9.000"]);
    expect(values.stages[0].detectors).toMatchObject([{ name: "PB1" }]);
  });
});

describe("a cure is not offered", () => {
  const withheld = (project, code) => {
    expect(found(project, code)[0].cure).toBeDefined();
    expect(offered(open(project), code)).toBeUndefined();
  };

  test("if it adds an error", () => {
    // The detector that P1 needs farther out is where P0's approach starts from the other side.
    const detectors = [
      { name: "PB0", km: "7.000" },
      { name: "PB1", km: "9.200" },
      { name: "PB2", km: "11.000" },
    ];
    const project = plainWith({ detectors, odd: { start: "PB1" }, even: { start: "PB2" } });
    const approaches = [
      { direction: "odd", start: "PB0" },
      { direction: "even", start: "PB1" },
    ];
    project.crossings.push({ ...project.crossings[0], id: "P0", km: "8.300", approaches });
    withheld(project, "approach-too-short");
  });

  test("if it leaves its finding", () => {
    const startingAt = (start) => design(plainWith({ odd: { start } }));
    const before = startingAt("9.500");
    const works = (start) => isCured(before.review.findings[0], before, startingAt(start));
    expect(["9.122", "9.121"].map(works)).toEqual([false, true]);
  });

  test("if it lowers what a stage with other posts relies on", () => {
    const project = parse(SAMPLE, { schema: "failsafe" });
    const posts = project.crossings[0].posts.map(({ distance, ...post }) => post);
    withheld({ ...project, stages: [{ name: "S", crossings: [{ crossing: "P1", posts }] }] }, "dimension-differs");
    expect(offered(open({ ...project, stages: [{ name: "S", speed: 60 }] }), "dimension-differs")).toBeDefined();
  });
});

describe("trying cures", () => {
  afterEach(() => vi.useRealTimers());

  test("waits for a pause in the typing", async () => {
    vi.useFakeTimers();
    const editor = open(yamlOf(plainWith()));
    editor.set("crossings.0.approaches.0.start", "9,5", "typing");
    expect([editor.codes(), offered(editor, "approach-too-short")]).toEqual([["approach-too-short"], undefined]);
    const { version } = editor.session;
    await vi.advanceTimersByTimeAsync(1000);
    expect(offered(editor, "approach-too-short")).toMatchObject({ value: "9,100" });
    expect(editor.session.version).not.toBe(version);
  });
});
