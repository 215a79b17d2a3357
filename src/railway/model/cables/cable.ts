import { formatNumber, round } from "../../../base/czech/numbers.js";
import { total, unique } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import type { Railway } from "../railway.js";
import { isInUse } from "../terms.js";
import type { Extent } from "../track/line.js";
import { extentOf, hectometresWithin } from "../track/line.js";
import type { Structure } from "../track/lineside.js";
import type { CrossSection } from "./cross-section.js";
import type { Order } from "./orders.js";
import type { CableRoute } from "./routes.js";
import { covers } from "./routes.js";
import type { Terminal } from "./terminals.js";
import type { Way } from "./way.js";
import { gapBetween, lengthOf, wayBetween } from "./way.js";

/** Why a cable has no way. */
export type Obstacle =
  | { readonly kind: "unplaced" | "unreached"; readonly terminal: Terminal }
  | { readonly kind: "gap"; readonly gap: Extent };

export interface Cable extends Order {
  readonly way?: Way;
  readonly obstacle?: Obstacle;
  readonly structures: readonly Structure[];
  /** Whole metres with reserves, or as given. Unknown without a way. */
  readonly length?: number;
  /** The sum that gives the length, before it is rounded up. */
  readonly sum?: string;
  readonly isApproximate: boolean;
  /** What its way is worked out from, and what its length is. */
  readonly wayInputs: readonly Path[];
  readonly inputs: readonly Path[];
}

export interface Reserve {
  readonly percent: number;
  readonly end: number;
  readonly structure: number;
}

/** What cables are laid in. */
export interface Field {
  readonly railway: Railway;
  readonly section: CrossSection;
  readonly routes: readonly CableRoute[];
  readonly reserve: Reserve;
}

export const metres = (value: number): string => formatNumber(round(value, 2));

function obstacleOf({ from, to }: Order, routes: readonly CableRoute[]): Obstacle | undefined {
  if (!from.spot || !to.spot) return { kind: "unplaced", terminal: from.spot ? to : from };
  const terminal = [to, from].find(({ spot }) => !routes.some((route) => covers(route, spot?.position ?? 0)));
  if (terminal) return { kind: "unreached", terminal };
  const gap = gapBetween(routes, from.spot.position, to.spot.position);
  return gap && { kind: "gap", gap };
}

function sumOf({ along, across }: Way, passed: number, { percent, end, structure }: Reserve): string {
  const parts = [along, across].filter((part) => part > 0).map(metres);
  const way = parts.join(" + ") || "0";
  return [
    percent > 0 ? `${parts.length > 1 ? `(${way})` : way} · ${formatNumber(1 + percent / 100)}` : way,
    ...(end > 0 ? [`2 · ${metres(end)}`] : []),
    ...(structure > 0 && passed > 0 ? [`${passed} · ${metres(structure)}`] : []),
  ].join(" + ");
}

/** A branch from a pit, with the position of the object that it leads to. */
export interface Detour {
  readonly position: number;
  readonly pit: { readonly position: number; readonly inputs: readonly Path[] };
}

/** An end beside a road is reached from the bore's pit, so the cable runs along its route as far as that. */
function measured(way: Way, { from, to }: Order, detours: readonly Detour[]): Way {
  const ends = [from, to].map(({ spot }, index) => {
    const position = spot?.position ?? 0;
    const isHere = (each: { readonly position: number }): boolean => Math.abs(each.position - position) < 0.01;
    const step = way.steps.at(-index);
    const pit = detours.find(isHere)?.pit;
    if (!pit || !step || !isHere(step)) return { position, extra: 0 };
    return { position: pit.position, extra: Math.hypot(lengthOf(step), pit.position - position) - lengthOf(step) };
  });
  const positions = ends.map(({ position }) => position);
  const along = Math.max(...positions) - Math.min(...positions);
  return { ...way, along, across: way.across + total(ends.map(({ extra }) => extra)) };
}

export function cableOf(
  order: Order,
  { railway, section, routes: all, reserve }: Field,
  detours: readonly Detour[] = [],
): Cable {
  const { from, to, given, state } = order;
  // A cable that stays cannot lie in a route that does not.
  const routes = all.filter((route) => ["new", "existing", state].includes(route.state));
  const square = from.spot && to.spot && wayBetween(routes, section, from.spot, to.spot);
  const way = square && measured(square, order, detours);
  const extent = extentOf(from.spot?.position ?? 0, to.spot?.position ?? 0);
  const structures = railway.structures.filter(
    (each) => way && isInUse(each) && extent.low < each.position && each.position < extent.high,
  );
  const used = unique([...(way?.legs ?? []), ...(way?.steps ?? [])].map(({ route }) => route));
  const wayInputs = unique([
    ...order.causes,
    ...from.inputs,
    ...to.inputs,
    ...detours.flatMap(({ pit }) => pit.inputs),
    ...hectometresWithin(railway.line, extent),
    ...(way
      ? used.flatMap(({ path }) => ["from", "to", "side", "distance"].map((key) => `${path}.${key}`))
      : ["cableRoutes"]),
    ...(way?.steps ?? []).flatMap(({ position }) => section.inputsAt(position)),
  ]);
  const reserves = [
    "cableReserve.percent",
    "cableReserve.end",
    ...(structures.length > 0 ? ["cableReserve.structure"] : []),
    ...(reserve.structure > 0 ? structures.flatMap(({ kmPath, path }) => [kmPath, `${path}.state`]) : []),
  ];
  const derived =
    way &&
    (way.along + way.across) * (1 + reserve.percent / 100) + 2 * reserve.end + structures.length * reserve.structure;
  return {
    ...order,
    way,
    obstacle: way ? undefined : obstacleOf(order, routes),
    structures,
    length: given?.value ?? (derived === undefined ? undefined : round(derived, 0, "up")),
    sum: given || !way ? undefined : sumOf(way, structures.length, reserve),
    isApproximate:
      !given &&
      way !== undefined &&
      ([from, to].some(({ spot }) => spot?.isApproximate) ||
        way.steps.some(({ position }) => section.isSketchedAt(position))),
    wayInputs,
    inputs: given ? [given.path, ...order.causes] : [...wayInputs, ...reserves],
  };
}
