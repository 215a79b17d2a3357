import { expect, test } from "vitest";
import { choose, citedValue } from "../../../src/railway/calc/cited.js";
import { branch, doubleTrack, plainWith } from "../../support/findings.js";
import { design } from "../../support/project.js";

const dangle = (typed: string, known: readonly string[]): never => {
  throw `${typed} is none of: ${known.join("; ")}`;
};

/** The value that is cited, or what is offered in its place. */
function cite(results, args: string[], hash = {}, mayLack = false) {
  try {
    const cited = citedValue(results, { args, hash }, dangle, mayLack);
    return typeof cited === "string" ? cited : cited.value;
  } catch (thrown) {
    return thrown;
  }
}

test("a name may be typed with a no-break space", () => {
  expect(choose("km\u00a07,209", [["km 7,209", 1]], dangle)).toBe(1);
});

test("an approach is named with its track only where there are several, or where the text names one", () => {
  const { turnouts, sidings } = branch({ from: "8.000" });
  const { results } = design(
    plainWith({
      turnouts: [...turnouts, { name: "V2", km: "9.600", track: "3" }],
      sidings: [...sidings, { name: "5", from: "8.000", to: "V2", side: "left", leadsTo: "Lom" }],
      routes: [{ direction: "odd", via: ["3", "5"], speed: 36 }],
    }),
  );
  const asked = ["P1", "odd", "Lpp"];
  expect(
    [{ via: "3 , 5" }, { track: "1" }, { via: "3" }, { track: "2" }].map((hash) => cite(results, asked, hash)),
  ).toEqual([
    438,
    876,
    "odd via=3 is none of: odd; even; odd via=3,5",
    "odd track=2 is none of: odd track=1; even track=1; odd track=1 via=3,5",
  ]);
  expect(cite(design(doubleTrack()).results, asked)).toBe(
    "odd is none of: odd track=1; even track=1; odd track=2; even track=2",
  );
});

test("a value that is there is cited even where it might lack, and LppKm only of an approach", () => {
  const { results } = design(plainWith());
  expect(cite(results, ["P1", "dp"], {}, true)).toBe(11);
  expect(cite(results, ["P1", "LppKm"])).toMatch(/^LppKm is none of: /);
  expect(cite(results, ["P2", "dp"])).toBe("P2 is none of: P1; 10.000");
});

test("without results nothing can be cited", () => {
  expect(cite(undefined, ["P1", "dp"], { stage: "s" })).toBe("s is none of: ");
});
