import { expect, test } from "vitest";
import { fourPosts } from "../model/site/support.js";
import { crossingResult, formulaOf } from "./support.js";

const AT = "crossings.0";

test("each load of a battery has its own numbered line, traced to the load and to what it counts", () => {
  const loads = [
    { name: "Dobíječ", current: 2 },
    { name: "Relé", count: 3, current: 0.5 },
    { name: "Světla", per: "light", capacity: 7 },
  ];
  const { batteryLoads, values } = crossingResult({
    crossing: { posts: fourPosts(), battery: { capacity: 99, loads } },
  });
  expect(batteryLoads.map((load) => [load.label, formulaOf(load), load.value, load.inputs])).toEqual([
    ["Dobíječ", "C1 = 2 · 8", 16, [`${AT}.battery.loads.0`]],
    ["Relé", "C2 = 3 · 0,5 · 8", 12, [`${AT}.battery.loads.1`]],
    ["Světla", "C3 = 2 · 7", 14, [`${AT}.battery.loads.2`, `${AT}.posts.0`, `${AT}.posts.1`]],
  ]);
  expect(formulaOf(values.C)).toBe("C = C1 + C2 + C3");
});

test("a mains load is divided only if it is on several phases", () => {
  const loads = [
    { name: "a", power: 600, phases: ["L1", "L2"] },
    { name: "b", power: 100, phases: ["L2"] },
  ];
  const { S, SL1, SL2, SL3 } = crossingResult({ crossing: { mains: { loads } } }).values;
  expect([S, SL1, SL2].map(formulaOf)).toEqual(["S = 600 + 100", "SL1 = 600 / 2", "SL2 = 600 / 2 + 100"]);
  expect([SL3.value, S.inputs]).toEqual([0, [`${AT}.mains.loads.0`, `${AT}.mains.loads.1`]]);
});

test("a crossing with no loads has no sums", () => {
  const { values, batteryLoads } = crossingResult();
  expect([values.C, values.S, batteryLoads]).toEqual([undefined, undefined, []]);
});
