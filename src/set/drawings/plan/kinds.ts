import type { Item, Shape } from "../../../paper/content/drawing.js";
import { GEOMETRY, type Key } from "../../../railway/formula/definitions.js";
import type { Side } from "../../../railway/model/terms.js";
import { isInUse } from "../../../railway/model/terms.js";
import { curveTitle } from "../../../railway/model/track/curves.js";
import type { Line } from "../../../railway/model/track/line.js";
import { dimensions, postDimensions, stopsBehindBoom } from "./dimensions.js";
import type { Draft } from "./draft.js";
import { beyondNote, equipment } from "./equipment.js";
import type { Extent } from "./roads.js";
import { roads } from "./roads.js";
import { beams, sightTriangles } from "./sight.js";
import { signLists } from "./signs.js";
import type { ScaledSite } from "./site.js";
import { platforms, tracks } from "./tracks.js";

export interface PlanKind {
  readonly draw: (site: ScaledSite) => Draft[];
  /** What goes where the rest, labels and all, leaves room. */
  readonly annotate?: (site: ScaledSite, drawn: readonly Item[]) => Item[];
  /** Otherwise the tracks lie on their tangent, as the lengths of the crossing do. */
  readonly followsCurve?: boolean;
  readonly keys: (site: ScaledSite) => readonly Key[];
  readonly notes: (site: ScaledSite) => (string | false)[];
}

/** Millimetres of track past the last dimension, for the name of the place that it leads to. */
const PLACE_NAME = 24;
const SKETCH_NOTE = "Kóty jsou v metrech. Nekótované polohy a velikosti značek jsou jen orientační.";

/** Metres of road from the centre that take in every dimension along it, and the posts and side roads of one side. */
function roadReach({ frame, values, crossing: { site } }: ScaledSite, side: Side): number {
  const { entry, exit, stop } = frame;
  const { forward } = frame.road(side);
  const behind = ([x, y]: readonly [number, number]): number => -x * forward[0] - y * forward[1];
  const ends = [
    entry - (values.d9?.value ?? 0) - (values.d4?.value ?? 0),
    exit + (values.d3?.value ?? 2) + (values.d5?.value ?? 0),
    stop ?? entry - 3,
    (stop ?? entry) + values.dp.value,
  ];
  const posts = site.posts.filter((each) => each.side === side).map(({ at }) => behind(at) + (site.hasFootway ? 1 : 0));
  const mouths = site.sideRoads
    .filter((each) => each.side === side)
    .map(({ mouth, width }) => behind(mouth) + width / 2);
  return Math.max(...ends.map(Math.abs), ...posts, ...mouths) + 2;
}

/** Millimetres of track each way: at least `metres`, and past all that stands by it. */
function trackHalf(site: ScaledSite, metres: number, standing: readonly Draft[]): number {
  return Math.max(metres * site.unit, ...standing.map(({ caption }) => Math.abs(caption?.target[0] ?? 0) + 12));
}

/** How far from the centre a dimension line crosses the middle of the tracks, if it does. */
function overTrack(shape: Shape | undefined): number {
  const [from, to] = shape?.kind === "path" ? shape.points : [];
  if (!from || !to || from[1] * to[1] >= 0) return 0;
  return Math.abs(from[0] + ((to[0] - from[0]) * from[1]) / (from[1] - to[1]));
}

export const CROSSING_PLAN: PlanKind = {
  draw: (site) => {
    const extent: Extent = {
      left: roadReach(site, "left"),
      right: roadReach(site, "right"),
      sideRoad: site.verge() + 6,
      isTinted: true,
    };
    const sideways = Math.abs(site.road("right").forward[0]) * Math.min(extent.left, extent.right) + site.frame.edge;
    const standing = equipment(site, false);
    const measured = dimensions(site, extent.right);
    const half = Math.max(
      trackHalf(site, Math.max(sideways, site.values.sp.value / 2) + site.verge() + 62 / site.unit, standing),
      ...measured.map(({ shapes: [own] }) => overTrack(own) + PLACE_NAME),
    );
    return [
      ...platforms(site, half),
      ...roads(site, extent),
      ...tracks(site, half),
      ...standing,
      ...measured,
      ...postDimensions(site),
    ];
  },
  annotate: signLists,
  keys: ({ crossing: { site }, values: { d4, d5, d6 } }) => {
    // A path has no lanes, so sj is of interest only where a projection is worked out from it.
    const hasLane = !site.isForPedestrians || [d4, d5, d6].some((each) => each?.value);
    return GEOMETRY.filter((key) => !["d10", "dT", "dz"].includes(key) && (key !== "sj" || hasLane)).flatMap(
      (key): Key[] => (key === "dn" ? ["trackSpacing", key] : [key]),
    );
  },
  notes: (scaled) => [[SKETCH_NOTE, beyondNote(scaled)].filter(Boolean).join(" "), ...crossingNotes(scaled)],
};

function crossingNotes({ crossing: { site }, values }: ScaledSite): (string | false)[] {
  return [
    site.posts.some(({ distance, offset }) => distance || offset) &&
      "Stožáry jsou kótovány od osy krajní koleje (s) a od okraje komunikace (o).",
    stopsBehindBoom(values) && "Délky d8, d11 a dp jsou stanoveny pro výpočet a uvádí je jen tabulka.",
    `Délky ve směru komunikace se měří po ${site.isForPedestrians ? "jejím okraji. Kótován je jeden směr chůze" : "vnějším okraji jízdního pruhu. Kótován je jeden směr jízdy"}, pro druhý platí stejné hodnoty.`,
    site.posts.some(({ boom, boomLength }) => boom && boomLength) && "U názvu stožáru je v závorce délka břevna.",
    site.hasFootway && !site.isForPedestrians && site.footways.length === 0 && "Chodník není zakreslen.",
  ];
}

function curveNote({ curves }: Line, centre: number, reach: number): string {
  const stated = curves.filter(({ low, high }) => low < centre + reach && high > centre - reach).map(curveTitle);
  const source = stated.length > 0 ? ` (${stated.join("; ")})` : " podle osy trati";
  return `Rozhled je posouzen v oblouku${source}. Rozhledová délka se měří v ose koleje.`;
}

export const SIGHT_PLAN: PlanKind = {
  draw: (site) => {
    const { sight, posts } = site.crossing.site;
    const { Dz, Lsight } = site.values;
    const beyond = Dz && posts.some((post) => isInUse(post) && post.lights > 0) ? Dz.value : 24 / site.unit;
    const reach = (side: Side): number => Math.max(roadReach(site, side), -(sight?.eye ?? 0)) + beyond;
    const extent: Extent = {
      left: reach("left"),
      right: reach("right"),
      sideRoad: beyond + site.verge(),
      isTinted: false,
    };
    const standing = equipment(site, true);
    const half = trackHalf(site, (Lsight?.value ?? 0) + site.frame.edge + 8, standing);
    const [cones, triangles] = [beams(site), sightTriangles(site)];
    return [
      ...cones.fills,
      ...triangles.fills,
      ...roads(site, extent),
      ...tracks(site, half),
      ...cones.lines,
      ...triangles.lines,
      ...standing,
    ];
  },
  followsCurve: true,
  keys: () => ["alpha", "Dp", "Lsight", "Dz"],
  notes: ({ railway, crossing: { site, centre }, values: { Dz, Lsight } }) => [
    SKETCH_NOTE,
    site.sight?.bend !== undefined && curveNote(railway.line, centre.position, (Lsight?.value ?? 0) + site.frame.edge),
    site.sight?.isEyeKnown
      ? "Místo rozhledu leží v ose jízdního pruhu tam, kde vozidlo před přejezdem zastaví."
      : "Místo rozhledu je zakresleno orientačně.",
    !Dz && "Vyzařovací trojúhelníky nejsou zakresleny.",
    Dz !== undefined &&
      site.posts.some((post) => isInUse(post) && post.lights > 0 && post.beam === undefined) &&
      "Čárkovaná úsečka značí osu světelného svazku v délce rozhledu pro zastavení.",
  ],
};
