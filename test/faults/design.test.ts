import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/base/package-files.js";
import { check, diff } from "../../src/index.js";
import { result } from "../support/project.js";

// Each file holds one fault, and its header says what must come of it.

const path = (name) => packageFile(`test/faults/${name}.yaml`);
const edited = (name, edit) => {
  const project = parse(readFileSync(path(name), "utf8"), { schema: "failsafe" });
  edit(project, project.crossings[0]);
  return result(project);
};
const abouts = ({ findings }, code) => findings.filter((each) => each.code === code).map(({ about }) => about);
const compared = async (name) => (await diff(path(`${name}-old`), path(name))).result;

const FAULTS: Record<string, (found: any, name: string) => unknown> = {
  "design/battery-forgets-equipment": (found, name) => {
    expect(abouts(found, "battery-loads-differ")).toEqual(["light"]);
    const counted = edited(name, (_, { battery: { loads } }) => {
      Object.assign(loads[1], { count: undefined, per: "light" });
      Object.assign(loads[2], { count: undefined, per: "boom" });
    });
    expect(counted.crossings[0].values.Creq).toBeCloseTo(163.24, 2);
    expect([abouts(counted, "battery-too-small"), abouts(counted, "battery-loads-differ")]).toEqual([["battery"], []]);
  },
  "design/boom-too-short": (found) => expect(abouts(found, "posts-mismatch")).toEqual(["booms right", "booms left"]),
  "design/delay-from-stale-measurement": ({ stages }) =>
    expect(stages[0].crossings[0].approaches[0].values.tzvs).toBe(2),
  "design/diff-moved-detector": async (_, name) => {
    const { results } = await compared(name);
    const of = (key) => results.find((each) => each.path === `crossings[P1].approaches[odd 1].values.${key}`);
    expect(of("margin")).toMatchObject({ old: 1072, new: 9, shrinkingMargin: true, causes: ["detectors[PB1].km"] });
    expect(of("tzvs")).toMatchObject({ old: 38, new: 0 });
  },
  "design/diff-north-arrow": async (_, name) => {
    const changed = (await compared(name)).documents.filter(({ status }) => status === "changed");
    expect(changed.map((each) => each.name.slice(0, 4))).toEqual(["0210", "0211"]);
  },
  "design/footway-without-pedestrians": (found, name) => {
    expect(abouts(found, "pedestrians-ignored")).toEqual(["pedestrians"]);
    const withThem = edited(name, (_, crossing) => (crossing.pedestrians = true));
    expect([found, withThem].map(({ crossings }) => crossings[0].approaches[0].values.Lpp)).toEqual([1496, 1909]);
  },
  "design/full-barriers-exit-booms-only": (found) => expect(abouts(found, "posts-mismatch")).toHaveLength(4),
  "design/half-booms-late": (found) => {
    expect(found.crossings[0].values).toMatchObject({ tz: 18.72, tL: 37.22 });
    expect(abouts(found, "approach-too-short")).toHaveLength(2);
  },
  "design/house-in-sight-triangle": (found) => expect(abouts(found, "sight-obstructed")).toEqual(["house"]),
  "design/ignored-inputs": (found) => {
    expect(abouts(found, "input-unused")).toEqual(["d3", "d10", "tu", "tu2", "tx", "tg2"]);
    expect([abouts(found, "value-implausible"), abouts(found, "category-signals")]).toEqual([["tk"], ["category"]]);
  },
  "design/posts-far-from-track": (found) => {
    expect(found.crossings[0].values.d2).toBe(6.5);
    expect([abouts(found, "dimension-differs"), abouts(found, "approach-too-short")]).toEqual([
      ["d2"],
      ["start", "start"],
    ]);
  },
  "design/sections-do-not-cover-approach": ({ findings }) => {
    const messages = findings.filter(({ code }) => code === "detection-gap").map(({ message }) => message);
    expect(messages.join()).toMatch(
      /odd direction: no section covers km 9,000 to km 10,003.*no detector stands at the start, at km 12,000/,
    );
  },
  "design/signal-outside-approach": (found) => expect(abouts(found, "signal-ignored")).toEqual(["X87"]),
  "design/skew-detector-in-road": (found) => {
    expect(abouts(found, "detector-too-close")).toEqual(["PB4"]);
    // 2000 m less half of šp = 12 m, and 7,5 m · cotg 30° = 12,99 m either way.
    expect([0, 3].map((index) => found.crossings[0].approaches[index].values.Lps)).toEqual([1981, 2006]);
  },
  "design/slowest-train-faster-than-limit": (found) =>
    expect(abouts(found, "value-implausible")).toContain("slowestTrain"),
  "design/speed-boards-contradict-limits": (found) => expect(abouts(found, "speed-board-differs")).toEqual(["8,000"]),
  "design/stage-move-drops-fixed": ({ findings }) =>
    expect(findings).toMatchObject([{ code: "shortened-without-signal", stage: "S1" }]),
  "design/stage-visibility": ({ findings }) =>
    expect(findings).toMatchObject([
      { code: "visibility-short", stage: "S1", message: expect.stringContaining("195 m") },
    ]),
  "design/track-spacing-of-neighbours": ({ findings }) =>
    expect(findings).toMatchObject([{ severity: "error", code: "track-spacing" }]),
  "design/waiver-swallows-missing-start": ({ findings }, name) => {
    expect(findings).toMatchObject([{ code: "waiver-too-wide" }]);
    const narrowed = edited(name, ({ waivers }) => (waivers[0].about = "d9"));
    expect(narrowed.findings).toMatchObject([{ code: "missing-data", subject: "P1 odd 1", about: "start" }]);
  },
  "routes/branch-inside-approach": ({ findings }, name) => {
    const { message } = findings.find(({ code }) => code === "route-uncovered");
    // tL = 43,91 s at 80 km/h is 976 m from the edge at km 11,997.
    expect(message).toMatch(/via 2a.*976 m.*km 11,021/);
    const added = parse(message.slice(message.indexOf("- {")), { schema: "failsafe" });
    expect(
      abouts(
        edited(name, (_, { approaches }) => approaches.push(...added)),
        "route-uncovered",
      ),
    ).toEqual([]);
  },
  "routes/siding-over-road": (found, name) => {
    expect(abouts(found, "track-spacing")).toHaveLength(1);
    const spaced = edited(name, (_, crossing) => (crossing.trackSpacing = 4.75));
    expect(spaced.crossings[0]).toMatchObject({ tracks: ["3", "1"], values: { dn: 9.75 } });
    expect([abouts(spaced, "track-spacing"), abouts(spaced, "approach-missing")]).toEqual([[], ["odd 3", "even 3"]]);
  },
  "routes/speed-profiles-as-limits": ({ findings }) =>
    expect(findings.find(({ code }) => code === "limits-overlap").message).toContain("speedProfiles"),
};

test("every file is tested", () => {
  const files = ["design", "routes"].flatMap((folder) =>
    readdirSync(packageFile(`test/faults/${folder}`)).map((file) => `${folder}/${file.replace(/(-old)?\.yaml$/, "")}`),
  );
  expect(new Set(files)).toEqual(new Set(Object.keys(FAULTS)));
});

test.each(Object.entries(FAULTS))("%s", async (name, verify) => {
  await verify(await check(path(name)), name);
});
