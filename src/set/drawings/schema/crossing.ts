import { formatKm } from "../../../base/czech/km.js";
import { formatNumber } from "../../../base/czech/numbers.js";
import { unique } from "../../../base/lists.js";
import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import { boundsOf, line, moved, pen, polygon, WEIGHT, wrappedText } from "../../../paper/graphics/shapes.js";
import { plus, rightOf, scaled } from "../../../paper/graphics/vectors.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { PlacedPost } from "../../../railway/model/site/placing.js";
import type { Post } from "../../../railway/model/site/posts.js";
import { halfOf } from "../../../railway/model/site/posts.js";
import { Road } from "../../../railway/model/site/road.js";
import { FOOTWAY_NAMES, handOf } from "../../../railway/model/site/ways.js";
import { isInUse } from "../../../railway/model/terms.js";
import { Labeller } from "../labels.js";
import { FOOTWAY_FILL } from "../legend.js";
import { ownSymbol } from "../own-symbols.js";
import { lightsAndMast, postFacts, shownOn, statesOf } from "../posts.js";
import { layerOf, nameLabel, penOf, ROAD_FILL, TEXT } from "../style.js";
import { boomSymbol } from "../symbols.js";
import type { Mark } from "./mark.js";
import type { Rows } from "./rows.js";
import { bandsOf, drawnAngle, HALF_WIDTH, postAside } from "./ways.js";

/** How far beyond the outer tracks the booms stand, and the road ends. */
const [BOOM_DISTANCE, ROAD_REACH] = [9, 23];

/** Booms stand in their real order from the track, with those that go in rows of their own; lights, from the road. */
function rankOf(post: PlacedPost, posts: readonly PlacedPost[]): number {
  const away = ({ boom, at, offset = 0 }: PlacedPost): number => (boom ? Math.round(Math.abs(at[1]) * 100) : offset);
  const alike = posts
    .filter(
      ({ side, boom, serves }) =>
        side === post.side && boom === post.boom && (serves === "road") === (post.serves === "road"),
    )
    .sort((a, b) => away(a) - away(b));
  const before = alike.slice(0, alike.indexOf(post));
  const opposite = before.filter((each) => each.roadSide !== post.roadSide && isInUse(each) !== isInUse(post));
  return Math.max(before.filter(({ roadSide }) => roadSide === post.roadSide).length, post.boom ? opposite.length : 0);
}

export function crossingMark(railway: Railway, crossing: Crossing, rows: Rows): Mark {
  const name = crossing.name;
  const { top, bottom } = rows.spanOf(crossing.site.frame.tracks);
  const [y, half] = [(top + bottom) / 2, (bottom - top) / 2];
  const place = (shapes: readonly Shape[]): Shape[] => moved(shapes, 0, y);
  const reach = half + ROAD_REACH;

  const road = new Road(drawnAngle(crossing), "right");
  const edge = (right: number): [Point, Point] => [
    road.at(road.aheadAt(-reach, right), right),
    road.at(road.aheadAt(reach, right), right),
  ];
  const [near, far] = [edge(-HALF_WIDTH), edge(HALF_WIDTH)];
  const paved = (one: [Point, Point], other: [Point, Point], fill: string, stroke = pen(0.25)): Shape[] =>
    place([polygon({ fill }, ...one, other[1], other[0]), line(stroke, ...one), line(stroke, ...other)]);
  const surface = paved(near, far, crossing.site.isForPedestrians ? FOOTWAY_FILL : ROAD_FILL);
  const footways = (["low", "high"] as const).flatMap((toward) =>
    bandsOf(crossing, toward).map((band, index): Item => {
      const { kind, state, width, gap } = band.footway;
      const stroke = pen(0.25, penOf(state).colour);
      return {
        id: `footway ${name} ${toward} ${index + 1}`,
        source: band.footway.path,
        layer: "road",
        shapes: paved(edge(handOf(toward) * band.near), edge(handOf(toward) * band.far), FOOTWAY_FILL, stroke),
        label: `${name}, ${FOOTWAY_NAMES[kind]}`,
        facts: JSON.stringify([kind, state, width.value, gap.value]),
      };
    }),
  );

  const closesAll = (post: Post): boolean =>
    crossing.barriers === "full" &&
    !crossing.site.closedLane &&
    !crossing.site.posts.some(
      (each) =>
        each.boom &&
        each.serves === "road" &&
        each.side === post.side &&
        each.roadSide !== post.roadSide &&
        isInUse(each) === isInUse(post),
    );
  const posts = crossing.site.posts.map((post) => {
    const own = new Road(drawnAngle(crossing), post.side);
    const hand = post.roadSide === "right" ? 1 : -1;
    const rank = rankOf(post, crossing.site.posts);
    const behindBoom =
      !post.boom &&
      crossing.site.posts.some((each) => each.boom && each.side === post.side && each.roadSide === post.roadSide);
    const right = hand * (postAside(crossing, post) + (post.boom ? 0 : rank * 5));
    const spanned = post.serves === "footway" ? bandsOf(crossing, halfOf(post))[0] : undefined;
    // A footway's boom would otherwise run through the road's post, where that stands beyond the footway too.
    const isOutside = spanned !== undefined && Math.abs(right) - spanned.far > 10 && post.boom;
    const distance = -(
      half +
      BOOM_DISTANCE +
      (behindBoom ? 5.5 : 0) +
      (post.boom ? rank * 7 : 0) +
      (isOutside ? 7 : 0)
    );
    const at = own.at(own.aheadAt(distance, right), right);
    const { light, arm, drive } = statesOf(post);
    // Only the road's own booms reach into it.
    const beside = spanned ? hand * spanned.near : right - hand * 4.5;
    const tip = post.serves === "road" ? hand * (closesAll(post) ? 0.3 - HALF_WIDTH : 0.3) : beside;
    const boom = post.boom ? boomSymbol(at, own.at(own.aheadAt(distance, tip), tip), arm, drive) : [];
    const facing = scaled(own.forward, -1);
    const directions = post.heads.map(({ faces, direction }) => (faces === "side-road" ? direction : facing));
    const lights =
      (post.lights > 0 ? ownSymbol(rows.symbols, "post", at, facing, light) : undefined) ??
      lightsAndMast(post, at, directions);
    return {
      post,
      at: plus(at, [0, y]),
      aside: right,
      forward: own.forward,
      outward: scaled(rightOf(own.forward), hand),
      shapes: place([...boom, ...lights]),
    };
  });

  // Labels keep off every track, and off the strips where platforms may run.
  const running = rows.drawnAt(crossing.centre.position).map(({ name }) => name);
  const strips = unique([...running, ...railway.platforms.map(({ track }) => track)]).map((track) => {
    const [upper = 0, lower = 0] = [-1, 1].map((side) =>
      rows.beside(track, side, rows.clearance(track, side) > 0 ? 2.4 : 0.5),
    );
    return polygon(
      { pen: pen(WEIGHT.thin), fill: ROAD_FILL },
      [-999, upper],
      [999, upper],
      [999, lower],
      [-999, lower],
    );
  });
  const labeller = new Labeller([...surface, ...strips, ...[...footways, ...posts].flatMap(({ shapes }) => shapes)]);
  const postItems = posts.map(({ post, at, aside, forward, outward, shapes }): Item => {
    const label = nameLabel(post.name, plus(at, [Math.sign(outward[0]) * 3.4, 1]), statesOf(post).mast, {
      anchor: outward[0] > 0 ? "start" : "end",
    });
    // A post in a verge has the footway beside it, so its name goes along the verge.
    const inVerge = Math.abs(aside) < (bandsOf(crossing, halfOf(post))[0]?.near ?? 0);
    const along = [4.4, -4.4, 7].map((step) =>
      nameLabel(post.name, plus(plus(at, forward, step), [0, 1]), statesOf(post).mast, { anchor: "middle" }),
    );
    const id = `post ${name} ${post.name}`;
    return {
      id,
      source: post.path,
      layer: layerOf("posts", statesOf(post).mast),
      shapes: [...shapes, ...labeller.place([label, ...(inVerge ? along : [])], at)],
      label: `${name}, stožár ${post.name}`,
      facts: postFacts(post),
    };
  });

  const facts = [
    `PZS ${crossing.category}, α = ${formatNumber(crossing.site.dimensions.alpha.value)}°`,
    `ev. km ${formatKm(crossing.km)}`,
    crossing.site.roadName ?? "",
  ]
    .filter(Boolean)
    .join("\n");
  const lowest = boundsOf([...surface, ...postItems.flatMap(({ shapes }) => shapes)]).bottom;
  const spans = [...(crossing.number ? [{ text: `${crossing.number}\n`, bold: true }] : []), { text: facts }];
  const caption = wrappedText(spans, [(near[0][0] + far[0][0]) / 2, lowest + 4.5], TEXT, 48, { anchor: "middle" });
  const { km, position } = crossing.centre;
  const item: Item = {
    id: `crossing ${name}`,
    source: crossing.path,
    layer: "road",
    shapes: [...surface, ...caption],
    label: `přejezd ${name}`,
    place: km,
    facts: `${facts} ${crossing.barriers}`,
  };
  const shown = [...crossing.site.posts.flatMap(shownOn), ...footways.map(() => ({ symbol: "footway" }) as const)];
  return { id: item.id, position, km, y, items: [item, ...footways, ...postItems], shown };
}
