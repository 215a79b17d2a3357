import type { Text } from "../diagnostics/diagnostic.js";
import { faults } from "../diagnostics/messages/design.js";
import { overlap } from "../graphics/convex.js";
import { rectangle } from "../graphics/shapes.js";
import { isInUse } from "../model/terms.js";
import { eachCrossing } from "./check.js";

const HOUSE: Text = { cs: "reléový domek", en: "the relay house" };

export const sightClear = eachCrossing(({ crossing: { site } }) => {
  const { sight, house } = site;
  if (!sight || !house || !isInUse(house)) return [];
  const common = { about: "house", path: house.path };
  const comparison = { detail: HOUSE.cs, requirement: "mimo trojúhelníky" };
  if (!house.place || house.place.isSketched) return [{ ...common, comparison }];
  const [[x, y], [length, width]] = [house.place.at, house.size ?? [0, 0]];
  const outline = rectangle({}, x - length / 2, y - width / 2, length, width).points;
  const intrudes = sight.quadrants.some(({ triangles }) => triangles.some((triangle) => overlap(triangle, outline)));
  // With the eye only sketched, the triangles are at their smallest: an intrusion is proven, but its absence is not.
  const value = intrudes ? "zasahuje" : sight.isEyeKnown ? "nezasahuje" : undefined;
  return [{ ...common, fault: intrudes && faults.sightObstructed(HOUSE), comparison: { ...comparison, value } }];
});
