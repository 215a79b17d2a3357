import { expect, test } from "vitest";
import { inputsOf } from "../../../src/railway/formula/expression.js";
import { branch, plainWith, signal } from "../../support/findings.js";
import { design } from "../../support/project.js";

// `diff` explains a changed result by the inputs behind it, so a choice of rule must count among them.

const AT = "crossings.0";
const ODD = `${AT}.approaches.0`;
const SEQUENTIAL = { sequential: true, pedestrians: true, dimensions: { d2: 2, d3: 2, d9: 2, d10: 1 } };
const SIGNALLED = { signals: [signal("X", "crossing-signal", "9.200")], odd: { signal: "X" } };

test.each<[string, object, string[]]>([
  ["tz", {}, [`${AT}.barriers`, `${AT}.sequential`, `${AT}.angle`, `${AT}.dimensions.d3`]],
  ["tzz", { crossing: SEQUENTIAL }, [`${AT}.sequential`, `${AT}.pedestrians`, `${AT}.dimensions.d3`]],
  ["tL", {}, [`${AT}.barriers`, `${AT}.times.tu`, `${AT}.dimensions.d2`]],
  [
    "Lps",
    { line: { hectometres: [{ km: "9.500", length: 90 }] } },
    [`${ODD}.start`, `${AT}.km`, "line.oddDirection", "line.hectometres.0"],
  ],
  ["Lps", { odd: { measured: { start: 996 } } }, [`${ODD}.measured.start`]],
  [
    "Lp",
    { ...branch({ speed: 40 }), odd: { via: ["3"] } },
    ["line.speed", "sidings.0.speed", "turnouts.0.km", `${AT}.km`],
  ],
  ["Lp1", SIGNALLED, [`${ODD}.signal`, "signals.0.kind", "signals.0.km"]],
  ["tm2", SIGNALLED, ["line.longestTrain", "line.slowestTrain", `${ODD}.times.tg2`]],
  ["reserve", { odd: { delay: 1 } }, [`${ODD}.delay`, `${ODD}.shortened`]],
])("%s depends on its inputs: %#", (key, changes, expected) => {
  const [{ values, approaches }] = design(plainWith(changes)).results.final.crossings;
  expect([...inputsOf(values[key] ?? approaches[0].values[key])]).toEqual(expect.arrayContaining(expected));
});
