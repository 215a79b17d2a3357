import type { Path } from "../../../input/source/paths.js";
import type { Crossing } from "../crossing.js";
import { beyondProtection, hadNoLights } from "../input/present.js";
import type { Project } from "../project.js";
import { missingSigns } from "./signs.js";

// What the designer's word on the works leaves contradictory or short.

/** The value that today's protection contradicts: equipment that it cannot have, or the state of a PZS that is not there. */
export function againstProtection(
  { paperwork }: Project,
  { facts, path }: Crossing,
): { path: Path; isState: boolean } | undefined {
  const key = beyondProtection(facts);
  if (key) return { path: `${path}.present.${key}`, isState: false };
  const typed = paperwork.facts.crossings.find((_, index) => path === `crossings.${index}`);
  return typed?.state === "existing" && hadNoLights(typed) ? { path: `${path}.state`, isState: true } : undefined;
}

/** Each sign that the designer's list lacks, with that list as it would be with it. */
export function signGaps(
  { final }: Project,
  { facts, site, path }: Crossing,
): { code: string; path: Path; value: unknown }[] {
  return missingSigns(final.facts, facts, site, path).map(([code, signs]) => {
    if (!facts.signs)
      return { code, path: "report.roadSigns.add", value: [...(final.facts.report?.roadSigns?.add ?? []), code] };
    const placed = signs.map(({ side, distance, sideRoad }) => ({
      code,
      side,
      ...(distance && { distance }),
      ...(sideRoad && { sideRoad }),
      state: "new",
    }));
    return { code, path: `${path}.signs`, value: [...facts.signs, ...placed] };
  });
}
