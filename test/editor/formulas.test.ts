import { expect, test } from "vitest";
import { simple } from "../support/project.js";
import { open } from "./support.js";

const PATH = "formulas.0.expression";
const formulas = [{ symbol: "tk", expression: "100", source: "Směrnice" }];
const faults = ({ state }) => state.findings.filter(({ path }) => path === PATH).map(({ message }) => message);

test("an expression shows its value or its error as it is typed", () => {
  const { session, set } = open(simple((each) => (each.formulas = formulas)));
  set(PATH, "2 * tL +", "visit");
  expect(faults(session)).toEqual([expect.stringContaining("Výraz není dokončen")]);
  set(PATH, "2 * tL + 60", "visit");
  expect(faults(session)).toEqual([]);
  expect(session.state.worked[PATH]).toEqual(["P1: tk = 2 · tL + 60 = 2 · 43,76 + 60 = 147,52 s"]);
});

test("the office's shared file shows an error too", () => {
  const { session, set } = open({ formulas });
  set(PATH, "2 * tl");
  expect(faults(session)).toEqual([expect.stringContaining("„tl“")]);
});
