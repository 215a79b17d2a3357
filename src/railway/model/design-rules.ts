import type { Input } from "../../input/schema/input.js";
import type { Railway } from "./railway.js";

export type DesignRules = Required<Omit<NonNullable<Input["designRules"]>, "loads">>;

const DEFAULTS: DesignRules = { reserve: 20, postDistance: 4.6, postOffset: 1.2, detectorGap: 8, routeDistance: 3 };

export function rulesOf({ facts }: Pick<Railway, "facts">): DesignRules {
  return { ...DEFAULTS, ...facts.designRules };
}
