import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import type { Shape } from "../../../paper/content/drawing.js";
import { circle, mapShape, rectangle } from "../../../paper/graphics/shapes.js";
import { plus, scaled } from "../../../paper/graphics/vectors.js";
import { DEVICE_NAMES } from "../../../railway/model/devices.js";
import type { House } from "../../../railway/model/site/house.js";
import { intrudes } from "../../../railway/model/site/obstacles.js";
import type { PlacedPost } from "../../../railway/model/site/placing.js";
import { isMoved } from "../../../railway/model/site/posts.js";
import { isInUse } from "../../../railway/model/terms.js";
import { standing } from "../../../railway/model/track/curves.js";
import { deviceShift, deviceSymbol } from "../device-symbols.js";
import { INTRUSION_PAINT, OBSTACLE_FILL, SKETCHED_PEN } from "../legend.js";
import { lightsAndMast, postFacts, shownOn, statesOf } from "../posts.js";
import { stateOnLine } from "../states.js";
import { inState, layerOf, nameLabel, penOf } from "../style.js";
import { boomSymbol, detectorSymbol, houseSymbol } from "../symbols.js";
import type { Draft } from "./draft.js";
import { around } from "./draft.js";
import type { ScaledSite } from "./site.js";

/** Detectors, devices, the house and obstacles are shown when they lie within so many metres of the crossing's edge. */
const NEARBY = 15;
/** Metres from the track beyond which a device would only shrink the plan. */
const FARTHEST_DEVICE = 25;

function boomShapes(site: ScaledSite, post: PlacedPost): Shape[] {
  const { arm, drive } = statesOf(post);
  return post.arm ? boomSymbol(site.paper(post.arm[0]), site.paper(post.arm[1]), arm, drive) : [];
}

function lightShapes(site: ScaledSite, post: PlacedPost): Shape[] {
  return lightsAndMast(
    post,
    site.paper(post.at),
    post.heads.map(({ direction }) => direction),
  );
}

/** What a post leaves behind: all of it where it moves, or else the parts that it loses. */
function remains(site: ScaledSite, post: PlacedPost): Draft[] {
  if (!post.former || site.railway.stage) return [];
  const [state, heads] = ["removed" as const, post.former.heads];
  const former: PlacedPost = {
    ...post.former,
    state,
    lightState: state,
    boomState: state,
    driveState: state,
    heads: heads.map((head) => ({ ...head, state })),
  };
  const isElsewhere = isMoved(post) || Math.hypot(...plus(post.at, former.at, -1)) > 0.2;
  const shapes = [
    ...(isElsewhere || !post.boom ? boomShapes(site, former) : []),
    ...(isElsewhere || (post.lights === 0 && former.lights > 0) ? lightShapes(site, former) : []),
  ];
  if (shapes.length === 0) return [];
  const name = `${post.name} (původní poloha)`;
  const caption = isElsewhere
    ? around((point, anchor) => nameLabel(name, point, "removed", { anchor }), site.paper(former.at), 3)
    : undefined;
  return [
    {
      id: `former post ${post.name}`,
      source: post.path,
      layer: layerOf("posts", "removed"),
      label: `dosavadní stožár ${post.name}`,
      facts: postFacts(former),
      shapes,
      caption,
      shown: [{ state: "removed" }],
    },
  ];
}

function posts(site: ScaledSite, isDetailed: boolean): Draft[] {
  return site.crossing.site.posts.flatMap((post) => {
    const { name, arm, boomLength, boom } = post;
    const { mast } = statesOf(post);
    const at = site.paper(post.at);
    const place = [post.at, ...(arm ?? [])]
      .flat()
      .map((each) => each.toFixed(2))
      .join(" ");
    const words = isDetailed && boom && boomLength ? `${name} (${formatNumber(boomLength)} m)` : name;
    const isSketched = post.distance === undefined || post.offset === undefined;
    const ring = isDetailed && isSketched ? [circle({ pen: SKETCHED_PEN }, at, 4)] : [];
    const own: Draft = {
      id: `post ${name}`,
      source: post.path,
      layer: layerOf("posts", mast),
      label: `stožár ${name}`,
      place,
      facts: postFacts(post),
      shapes: [...boomShapes(site, post), ...lightShapes(site, post), ...ring],
      caption: around((point, anchor) => nameLabel(words, point, mast, { anchor }), at, ring.length > 0 ? 4.6 : 2.8),
      shown: [...shownOn(post), ...(ring.length > 0 ? [{ symbol: "sketched" } as const] : [])],
    };
    return [...remains(site, post), own];
  });
}

function detectors(site: ScaledSite, reach: number): Draft[] {
  return site.railway.detectors.flatMap((detector) => {
    const { name, km, kind, position, tracks } = detector;
    const state = stateOnLine(site.railway, detector);
    const x = position - site.crossing.centre.position;
    return site.frame.tracks
      .filter((track) => Math.abs(x) <= reach && tracks.includes(track.name))
      .map(({ y }): Draft => {
        const at = site.paper([x, y]);
        return {
          id: `detector ${name}`,
          source: detector.path,
          layer: layerOf("detectors", state),
          label: name,
          place: km,
          facts: JSON.stringify([kind, state]),
          shapes: detectorSymbol(kind, at, state),
          caption: around(
            (point, anchor) => nameLabel(`${name}, km ${formatKm(km)}`, point, state, { anchor }),
            at,
            2.8,
          ),
          shown: [{ symbol: kind ?? "detector", state }],
        };
      });
  });
}

function devices(site: ScaledSite, reach: number): Draft[] {
  return site.railway.devices.flatMap((device): Draft[] => {
    const { name, path, kind, type, km, position, side, distance, state } = device;
    const x = position - site.crossing.centre.position;
    if (Math.abs(x) > reach || distance > FARTHEST_DEVICE) return [];
    const at = plus(site.onLine([x, site.frame.beside(side, distance)]), [
      deviceShift(device, site.railway.devices),
      0,
    ]);
    return [
      {
        id: `device ${name}`,
        source: path,
        layer: layerOf("devices", state),
        label: `${DEVICE_NAMES[kind]} ${name}`,
        place: `${km} ${side} ${distance}`,
        facts: JSON.stringify([kind, type, state]),
        shapes: deviceSymbol(kind, at, state),
        caption: around((point, anchor) => nameLabel(name, point, state, { anchor }), at, 3.2, 2.2),
        shown: [{ symbol: kind, state }],
      },
    ];
  });
}

function building(site: ScaledSite, thing: House, reach: number, marksIntrusion: boolean): Draft[] {
  const { name, place, size, state } = thing;
  const { sight } = site.crossing.site;
  const isIn = marksIntrusion && sight !== undefined && isInUse(thing) && intrudes(thing, sight);
  if (!place || (Math.abs(place.at[0]) > reach && !isIn)) return [];
  const at = site.onLine(place.at);
  const turn = standing(site.bend, place.at);
  const turned = (shape: Shape): Shape =>
    site.bend ? mapShape(shape, (point) => site.paper(turn(scaled(plus(point, at, -1), 1 / site.unit)))) : shape;
  const [wide = 0, high = 0] = (size ? site.paper(size) : name ? [2, 2] : [7, 4.5]).map((each) => Math.max(each, 0.6));
  const box = (margin: number): [number, number, number, number] => [
    at[0] - wide / 2 - margin,
    at[1] - high / 2 - margin,
    wide + 2 * margin,
    high + 2 * margin,
  ];
  const symbol = name
    ? inState([rectangle({ pen: penOf(state), fill: OBSTACLE_FILL }, ...box(0))], state)
    : houseSymbol(at, wide, high, state);
  const words = `${name ?? "RD"}${isIn ? " – zasahuje do rozhledu" : ""}`;
  const gap = isIn ? 2.2 : 1;
  return [
    {
      id: name ? `obstacle ${name}` : "house",
      source: thing.path,
      layer: layerOf(name ? "obstacles" : "houses", state),
      label: name ?? "reléový domek",
      place: `${place.km} ${place.side} ${place.distance}`,
      facts: JSON.stringify([size?.[0], size?.[1], state, ...(isIn ? ["intrudes"] : [])]),
      shapes: [...(isIn ? [rectangle(INTRUSION_PAINT, ...box(1.2))] : []), ...symbol].map(turned),
      caption: around(
        (point, anchor) => nameLabel(words, point, state, { anchor }),
        at,
        wide / 2 + gap,
        high / 2 + gap,
      ),
      shown: [{ symbol: name ? "obstacle" : "house", state }, ...(isIn ? [{ symbol: "intrusion" } as const] : [])],
    },
  ];
}

/** Names the crossing's house and devices that stand too far out for its plan. */
export function beyondNote(site: ScaledSite): string | false {
  const { name, site: own } = site.crossing;
  const drawn = equipment(site, false).map(({ id }) => id);
  const house = own.house && isInUse(own.house) && !drawn.includes("house") ? own.house.place : undefined;
  const beyond = [
    ...(house && !house.isSketched ? [{ name: "RD", km: house.km }] : []),
    ...site.railway.devices.filter(
      (each) => each.owner === name && isInUse(each) && !drawn.includes(`device ${each.name}`),
    ),
  ].map((each) => `${each.name} (km ${formatKm(each.km)})`);
  return beyond.length > 0 && `Mimo výkres leží ${listOf(beyond)}.`;
}

/** Posts, detectors, devices, the house and obstacles. A plan of sight has the last two as far out as anyone must see. */
export function equipment(site: ScaledSite, isForSight: boolean): Draft[] {
  const { sharedHouse, site: own } = site.crossing;
  const near = site.values.sp.value / 2 + NEARBY;
  const far = isForSight ? near + (site.values.Lsight?.value ?? 0) : near;
  return [
    ...[...own.obstacles, ...[own.house ?? [], sharedHouse ?? []].flat()].flatMap((each) =>
      building(site, each, far, isForSight),
    ),
    ...posts(site, !isForSight),
    ...(isForSight ? [] : [...detectors(site, near), ...devices(site, near)]),
  ];
}
