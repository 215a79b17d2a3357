import { least } from "../../base/lists.js";
import { CrossSection } from "../model/cables/cross-section.js";
import { houseFor, isLaid } from "../model/cables/orders.js";
import { cableRoutesOf } from "../model/cables/routes.js";
import { terminalsOf } from "../model/cables/terminals.js";
import { gapBetween } from "../model/cables/way.js";
import { rulesOf } from "../model/design-rules.js";
import { isOutsideJob } from "../model/supply.js";
import type { Side } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Extent } from "../model/track/line.js";
import { extentOf } from "../model/track/line.js";
import type { Draft } from "./draft.js";
import { kmAt } from "./terms.js";

const TOPIC = { kind: "cable-routes" } as const;

/** A route wherever a cable must run from a house and none is stated, on that house's side of the line. */
export function proposeRoutes(draft: Draft, { final, stages }: Draft["railways"]): void {
  const { facts } = final;
  // Cables that are only listed have no routes.
  const isListed = facts.report?.cabling?.cables?.length && !facts.cableTypes;
  if (!draft.wants(TOPIC) || isListed || isOutsideJob(facts, "cabling")) return;
  const section = new CrossSection(final);
  const terminals = terminalsOf(final, stages, [], section);
  const ways = terminals.flatMap((terminal) => {
    const house = terminal.needs.some((need) => isLaid(need) || need.isMoved)
      ? houseFor(terminal, terminals)
      : undefined;
    if (!house?.spot || !terminal.spot) return [];
    const side: Side = (house.spot.y ?? 0) < 0 ? "left" : "right";
    return [{ ...extentOf(house.spot.position, terminal.spot.position), side }];
  });
  const spans: (Extent & { readonly side: Side })[] = [];
  for (const way of ways.sort((a, b) => a.low - b.low)) {
    const last = spans.at(-1);
    if (last && way.low <= last.high) spans[spans.length - 1] = { ...last, high: Math.max(last.high, way.high) };
    else spans.push(way);
  }
  const stated = cableRoutesOf(final, section).filter(isInUse);
  for (const { low, high, side } of spans)
    for (
      let gap = gapBetween(stated, low, high);
      gap;
      gap = gap.high < high ? gapBetween(stated, gap.high, high) : undefined
    ) {
      const ends = { from: kmAt(final, gap.low, "down"), to: kmAt(final, gap.high, "up") };
      const { low: start, high: end } = gap;
      const joined = least(
        stated.filter((each) => each.high === start || each.low === end),
        (each) => each.low,
      );
      const route = { ...ends, side: joined?.side ?? side, distance: rulesOf(final).routeDistance };
      const [judged] = cableRoutesOf({ ...final, facts: { ...facts, cableRoutes: [route] } }, section);
      draft.append(TOPIC, "cableRoutes", {
        ...route,
        distance: Math.max(route.distance, judged?.leastDistance?.value ?? 0),
      });
    }
}
