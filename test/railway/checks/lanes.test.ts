import { expect, test } from "vitest";
import { crossingValues, found, plainWith } from "../../support/findings.js";

const withRoad = (road) => plainWith({ crossing: { road: { width: 10.5, ...road } } });

test.each([
  ["three real lanes", { lanes: 3, laneWidth: 3.5 }, []],
  ["three lanes that do not fill the road", { lanes: 3, laneWidth: 3.25 }, ["laneWidth"]],
  ["a narrow lane with no number of lanes", { laneWidth: 3.5 }, ["laneWidth"]],
])("override-lower with %s", (_, road, abouts) =>
  expect(found(withRoad(road), "override-lower").map(({ about }) => about)).toEqual(abouts),
);

test("sj is half the road until a lane's width is given", () =>
  expect([{ lanes: 3 }, { lanes: 3, laneWidth: 3.5 }].map((road) => crossingValues(withRoad(road)).sj)).toEqual([
    5.25, 3.5,
  ]));
