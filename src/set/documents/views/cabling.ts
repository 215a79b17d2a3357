import { round } from "../../../base/czech/numbers.js";
import { groupBy, total } from "../../../base/lists.js";
import type { DocumentKind } from "../../../base/public-types.js";
import type { Order } from "../../../railway/checks/design.js";
import { joined, ROAD_MARGIN } from "../../../railway/model/cables/earthworks.js";
import { isLaid } from "../../../railway/model/cables/orders.js";
import { COVER_NAMES, SIDE_NAMES, spanName } from "../../../railway/model/cables/routes.js";
import type { View } from "../engine/values.js";

const TOPICS: Readonly<Record<string, DocumentKind>> = { cabling: "cablePlan", cables: "cableSchema", surge: "surge" };

/** The number of the drawing that shows each topic: an attachment that says so, or else ours. */
export function shownIn({ register, project: { paperwork } }: Order): Record<string, string> {
  const ours = Object.entries(TOPICS).flatMap(([topic, kind]) =>
    register.filter((entry) => entry.kind === kind).map(({ number }) => [topic, number]),
  );
  const theirs = paperwork.attachments.flatMap(({ number, shows = [] }) => shows.map((topic) => [topic, number]));
  return Object.fromEntries([...ours, ...theirs]);
}

/** The cable network for the report. None where the project derives no cable. */
export function networkView({ project: { cabling, final } }: Order): View | undefined {
  const { cables, stretches, bores, laying, reserve } = cabling;
  if (cables.length === 0) return undefined;
  const laid = cables.filter((each) => isLaid(each) && !each.suppliedBy);
  const named = (state: string): string[] => cables.filter((each) => each.state === state).map(({ name }) => name);
  return {
    types: groupBy(laid, ({ type }) => type.value).map(([type, own]) => ({
      type,
      ends: own.map(({ to }) => (to.kind === "house" ? `RD přejezdu ${to.crossing.title}` : to.label)),
      count: own.length,
      length: own.every(({ length }) => length !== undefined)
        ? round(total(own.map(({ length = 0 }) => length)), 6)
        : undefined,
    })),
    reused: named("existing"),
    removed: named("removed"),
    routes: joined(stretches, (a, b) => a.route === b.route).map(({ route, low, high }) => ({
      span: spanName(final, { low, high }).slice("km ".length),
      side: SIDE_NAMES[route.side],
      distance: route.distance,
      profile: route.profile,
      cover: [
        route.supplier && `ve výkopu části ${route.supplier}`,
        route.state === "existing" && "stávající trasa",
        route.cover && COVER_NAMES[route.cover],
      ]
        .filter(Boolean)
        .join(", "),
    })),
    trackBores: bores.filter(({ under }) => under === "track").length || undefined,
    roadBores: bores.filter(({ under }) => under === "road").length || undefined,
    boreDuct: laying.boreDuct,
    roadMargin: ROAD_MARGIN,
    ducts: stretches.some(({ route }) => route.state === "new")
      ? laying.ducts.map(({ type, count }) => (count > 1 ? `${count}× ${type}` : type))
      : [],
    hasReserves: Object.values(reserve).some((value) => value > 0),
  };
}

/** A cable route is called by what is dug of it, as in every other table. Any other name stays. */
export function asDug({ cabling, final }: Order["project"], name: string): string {
  const own = cabling.stretches.filter(({ route }) => route.name === name);
  const spans = joined(own, () => true).map((run) => spanName(final, run));
  return own[0] ? `${spans.join(", ")} ${SIDE_NAMES[own[0].route.side]}` : name;
}
