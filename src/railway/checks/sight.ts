import type { Text } from "../../base/diagnostics/diagnostic.js";
import { faults } from "../../base/diagnostics/messages/design.js";
import { intrudes } from "../model/site/obstacles.js";
import { isInUse } from "../model/terms.js";
import type { Observation } from "./check.js";
import { eachCrossing } from "./check.js";

const HOUSE: Text = { cs: "reléový domek", en: "the relay house" };

export const sightClear = eachCrossing(({ crossing: { site, sharedHouse } }) => {
  const { sight, obstacles } = site;
  const house = sharedHouse ?? site.house;
  if (!sight) return [];
  return [...(house ? [house] : []), ...obstacles].filter(isInUse).map((thing): Observation => {
    const [about, title] =
      thing.name !== undefined
        ? [thing.name, { cs: `překážka „${thing.name}“`, en: `the obstacle "${thing.name}"` }]
        : ["house", HOUSE];
    const isIn = intrudes(thing, sight);
    // An obstacle may be a mere line or point, but a house has two dimensions.
    const isWhole = thing.name !== undefined || thing.size !== undefined;
    // With the eye only sketched, the triangles are at their smallest: an intrusion is proven, but its absence is not.
    const isJudged = sight.isEyeKnown && thing.place !== undefined && !thing.place.isSketched && isWhole;
    return {
      about,
      path: thing.path,
      fault: isIn && faults.sightObstructed(title),
      comparison: {
        detail: title.cs,
        requirement: "mimo trojúhelníky",
        value: isIn ? "zasahuje" : isJudged ? "nezasahuje" : undefined,
      },
    };
  });
});
