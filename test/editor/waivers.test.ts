import { expect, test } from "vitest";
import { parse } from "yaml";
import { simple } from "../support/project.js";
import { open } from "./support.js";

test("a waiver that the editor writes covers its own stage and figure, and nothing worse", () => {
  const stages = [{ name: "Výluka", crossings: [{ crossing: "P1", dimensions: { dp: 5 } }] }];
  const { session, run, set, text, codes } = open(simple((each) => (each.stages = stages)));
  const { waiver, message } = session.state.findings.find(({ code }) => code === "override-lower")!;
  run({ kind: "add", path: "waivers", item: { ...waiver, reason: "Změřeno." } });
  const rule = Number(/nižší než ([\d,]+)/.exec(message)![1].replace(",", "."));
  const [written] = parse(text()).waivers;
  expect(written).toMatchObject({ code: "override-lower", for: "P1", about: "dp", stage: "Výluka" });
  expect(Number(String(written.upTo).replace(",", "."))).toBeCloseTo(rule - 5, 2);
  expect([codes().includes("override-lower"), session.state.waivers.covered]).toEqual([false, [[message]]]);
  set("stages.0.crossings.0.dimensions.dp", "4");
  expect(codes()).toContain("override-lower");
});
