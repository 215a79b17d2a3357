import fc from "fast-check";
import { expect, test } from "vitest";
import { allStates } from "../../../src/railway/calc/results.js";
import { printEquation } from "../../../src/railway/formula/print.js";
import { quantitiesOf } from "../../../src/railway/formula/values.js";
import { projectOfRun, run } from "../../support/generated.js";
import { design, EXAMPLES, example, result, SEED } from "../../support/project.js";

const RUNS = { seed: SEED, numRuns: 100 };

/** Drives a train toward the crossing a centimetre at a time, and gives the seconds until its front is at the edge. */
function drive({ speed, rising, limits, crossing }, direction, distance) {
  const heading = (direction === "odd") === rising ? 1 : -1;
  const edge = 10_000 - (heading * crossing.road.width) / Math.sin((crossing.angle * Math.PI) / 180) / 2;
  const own = limits.filter((each) => (each.direction ?? direction) === direction);
  let seconds = 0;
  for (let left = distance - 0.005; left > 0; left -= 0.01) {
    const at = edge - heading * left;
    let permitted = speed;
    for (const limit of own) if ((at - limit.from) * (at - limit.to) < 0) permitted = Math.min(permitted, limit.speed);
    seconds += 0.036 / permitted;
  }
  return seconds;
}

test("a train at permitted speed from Lpp never reaches the crossing before tL", () => {
  fc.assert(
    fc.property(run, (inputs) => {
      const [{ values, approaches }] = result(projectOfRun(inputs)).crossings;
      for (const { direction, values: own } of approaches) {
        expect(drive(inputs, direction, own.Lpp)).toBeGreaterThanOrEqual(values.tL - 0.004);
        expect(drive(inputs, direction, own.Lp)).toBeCloseTo(values.tL, 1);
        expect(drive(inputs, direction, own.Lps)).toBeCloseTo(own.tLs, 1);
        if (own.Lp1)
          expect(drive(inputs, direction, own.Lp1) - drive(inputs, direction, Math.max(own.Lz, 700))).toBeCloseTo(
            10,
            1,
          );
      }
    }),
    { ...RUNS, numRuns: 60 },
  );
});

test("mirroring the line changes no length and no time", () => {
  const figures = (project) =>
    result(project).crossings[0].approaches.map(({ values: { LppKm: _place, ...rest } }) => rest);
  fc.assert(
    fc.property(run, (inputs) => {
      const close = figures(projectOfRun(inputs)).map((values) =>
        Object.fromEntries(Object.entries<number>(values).map(([key, value]) => [key, expect.closeTo(value, 5)])),
      );
      expect(figures(projectOfRun(inputs, true))).toEqual(close);
    }),
    RUNS,
  );
});

test("both cures for a short approach work, and neither could be milder", () => {
  fc.assert(
    fc.property(run, fc.integer({ min: 150, max: 900 }), (inputs, start) => {
      const project = projectOfRun({ ...inputs, signal: undefined, start });
      const [approach] = project.crossings[0].approaches;
      project.crossings[0].approaches = [approach];
      const shortfall = (change) =>
        result({
          ...project,
          crossings: [{ ...project.crossings[0], approaches: [{ ...approach, ...change }] }],
        }).findings.find(({ code }) => code === "approach-too-short");
      const message = shortfall({})?.message;
      fc.pre(message !== undefined);
      const km = Number(/to km (\d+,\d+)/.exec(message)![1].replace(",", "."));
      expect(shortfall({ start: km.toFixed(3) })).toBeUndefined();
      expect(shortfall({ start: (km + Math.sign(10 - km) / 1000).toFixed(3) })).toBeDefined();
      const speed = Number(/speed to (\d+)/.exec(message)![1]);
      expect([speed % 5, shortfall({ speed })]).toEqual([0, undefined]);
      expect(shortfall({ speed: speed + 5 })).toBeDefined();
    }),
    { ...RUNS, numRuns: 60 },
  );
});

/** What a checker's calculator makes of a printed line. */
function calculator(printed) {
  const source = printed
    .replaceAll(",", ".")
    .replaceAll(";", ",")
    .replaceAll("−", "-")
    .replaceAll("·", "*")
    .replace(/(sin|cos|tg) ([\d.]+)°/g, "$1($2)")
    .replaceAll("°", "");
  const radians = (degrees) => (degrees * Math.PI) / 180;
  return new Function("sin", "cos", "tg", "cotg", "max", `return ${source}`)(
    (x) => Math.sin(radians(x)),
    (x) => Math.cos(radians(x)),
    (x) => Math.tan(radians(x)),
    (x) => 1 / Math.tan(radians(x)),
    Math.max,
  );
}

function expectRecomputable({ results }) {
  const all = allStates(results).flatMap(({ crossings }) =>
    crossings.flatMap((each) => [each.values, ...each.approaches.map(({ values }) => values)]),
  );
  const lines = all.flatMap(quantitiesOf).map(([, quantity]) => ({ quantity, steps: printEquation(quantity) }));
  const substituted = lines.filter(({ steps }) => steps.length > 2 && !/_\{|[αβ]/.test(steps.at(-2)!));
  expect(substituted.length).toBeGreaterThan(10);
  for (const { quantity, steps } of substituted) {
    const [printed] = steps.at(-1)!.split(" ");
    const over = (calculator(printed) - calculator(steps.at(-2))) * 10 ** (printed.split(",")[1]?.length ?? 0);
    const [least, most] = { up: [0, 1], down: [-1, 0], nearest: [-0.5, 0.5] }[quantity.rounding ?? "nearest"];
    expect(over >= least - 1e-6 && over <= most + 1e-6, steps.join(" = ")).toBe(true);
  }
}

test("every printed substitution gives its printed result", () => {
  for (const name of EXAMPLES) expectRecomputable(example(name));
  fc.assert(
    fc.property(run, (inputs) => expectRecomputable(design(projectOfRun(inputs)))),
    RUNS,
  );
});
