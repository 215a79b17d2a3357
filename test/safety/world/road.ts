import { standing } from "./states.js";

// The road as a driver who comes from one side sees it: x to the right of its axis, y ahead from the middle of the
// tracks. Lengths come from where lines meet. The file's d2, d3 and d9 only say where a post with no place stands.

const VEHICLE = { name: "a vehicle", length: 22, speed: 5 };
const PEDESTRIAN = { name: "a pedestrian", length: 3, speed: 3 };
export const CAR_WIDTH = 1.8;
const DANGER_ZONE = 2.5;
/** Anybody can swerve round the last half metre of a boom. */
const LEEWAY = 0.5;
/** Places are given in tenths of a metre. */
const GRAZE = 0.05;

type Span = [number, number];

const radians = (degrees: number) => (degrees * Math.PI) / 180;
const span = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];
const middle = ([from, to]: Span) => (from + to) / 2;
const overlap = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
const widthOf = ([from, to]: Span) => to - from;

function viewFrom(crossing, side: string) {
  const alpha = radians(crossing.angle);
  const outer = (crossing.trackSpacing ?? 0) / 2;
  const half = crossing.road.width / 2;
  const toward = (end: string) => ((end === "high") === (side === "right") ? 1 : -1);
  const isSingle = crossing.road.lanes === 1;
  const widest = isSingle ? 2 * half : half;
  // Several lanes of one direction fill their half of the road, however narrow each is.
  const stated = crossing.road.lanes > 2 ? half : Math.min(crossing.road.laneWidth ?? widest, widest);
  const laneWidth = Math.min(Math.max(stated, CAR_WIDTH), 2 * half);
  const kerb = crossing.closedLane ? -toward(crossing.closedLane) : 1;
  const lane = span(kerb * half, kerb * (half - laneWidth));
  return {
    side,
    half,
    toward,
    lane,
    isSingle,
    open: crossing.closedLane ? lane : span(-half, half),
    /** y on a line along the tracks, `distance` from the outer one, before or beyond them. */
    yAt: (before: boolean, distance: number, x: number) =>
      ((before ? -1 : 1) * (outer + distance) - x * Math.cos(alpha)) / Math.sin(alpha),
    footways: standing(crossing.footways).map(({ toward: end, gap = 0, width }) =>
      span(toward(end) * (half + gap), toward(end) * (half + gap + width)),
    ),
  };
}

function usualPosts({ barriers, road }) {
  return ["left", "right"].flatMap((side) => [
    { name: `${side} entry`, side, roadSide: "right", boom: barriers !== "none" },
    ...(barriers === "full" && road.lanes !== 1
      ? [{ name: `${side} exit`, side, roadSide: "left", boom: true, lights: 0 }]
      : []),
  ]);
}

/** The x between which a boom lies. One of unknown reach is as long as its job needs. */
function reachOf(crossing, view, post, posts: any[], beta: number): Span {
  const { x, serves, boomLength, offset } = post;
  const byDistance = (a: Span, b: Span) => Math.abs(middle(a) - x) - Math.abs(middle(b) - x);
  const footway = view.footways.filter((each) => middle(each) * x > 0).sort(byDistance)[0];
  if (serves === "side-road" || (serves === "footway" && !footway)) return [x, x];
  if (boomLength !== undefined && offset !== undefined) {
    const pointing = Math.sign((serves === "footway" ? middle(footway) : 0) - x);
    return span(x, x + pointing * boomLength * Math.sin(beta));
  }
  if (serves === "footway") return footway;
  const isAlone = !posts.some(
    (each) => each !== post && each.boom && each.serves === "road" && each.side === post.side,
  );
  return span(x, view.isSingle || (isAlone && crossing.barriers === "full") ? -Math.sign(x) * view.half : 0);
}

/** The lights and the booms, where they are. A boom falls when the documents say. */
function furnitureOf(crossing, view, { tz, tzz = tz }) {
  const { d7 = 1, d11, d2 = d11 === undefined ? undefined : Math.max(d11 - d7, 0), d3, d9 } = crossing.dimensions;
  const kerb = view.half;
  const posts = standing(crossing.posts ?? usualPosts(crossing)).map((post) => {
    const before = post.side === view.side;
    const x = (before === (post.roadSide === "right") ? 1 : -1) * (view.half + (post.offset ?? 0));
    const faces = post.lightState === "removed" || post.lights === 0 ? [] : (post.faces ?? [post.serves ?? "road"]);
    return { serves: "road", ...post, before, x, faces, boom: post.boom && post.boomState !== "removed" };
  });
  /** A point of a post's plane: its own place, or else where a typed length puts it on the road's right edge. */
  const anchor = ({ before, x, distance, offset, serves }, typed?: number) => {
    if (distance !== undefined && (offset !== undefined || typed === undefined || serves !== "road"))
      return { x, y: view.yAt(before, distance, x) };
    return {
      x: kerb,
      y: view.yAt(before, DANGER_ZONE, kerb) + (before ? -1 : 1) * (typed ?? 0),
      typed: true,
      guessed: !typed,
    };
  };
  const booms = posts
    .filter(({ boom }) => boom && crossing.barriers !== "none")
    .map((post) => {
      const isEntry = post.roadSide === "right";
      const beta = radians(crossing.boomAngles?.[isEntry ? "entry" : "exit"] ?? crossing.angle);
      const { x, y, typed, guessed } = anchor(post, post.before ? d9 : d3);
      const reach = reachOf(crossing, view, post, posts, beta);
      const yAt = (at: number) => y + (x - at) / Math.tan(beta);
      const intoZone = (at: number) => (post.before ? 1 : -1) * (yAt(at) - view.yAt(post.before, DANGER_ZONE, at));
      const isOncoming = typed && isEntry && !post.before && d9 !== undefined;
      return {
        ...post,
        typed,
        guessed,
        reach,
        yAt,
        /** d9 places the oncoming drivers' entry boom, from their own edge of the road. */
        yByD9: (at: number) =>
          isOncoming ? view.yAt(false, DANGER_ZONE, -kerb) + d9 - (kerb + at) / Math.tan(beta) : -Infinity,
        fouls: !typed && post.serves !== "side-road" && reach.some((at) => intoZone(at) > GRAZE),
        falls: crossing.sequential && !isEntry && post.serves === "road" ? tzz : tz,
      };
    });
  const lights = posts.filter(({ before }) => before).map((post) => ({ ...post, y: anchor(post, d2).y }));
  return { booms, lights };
}

const closing = (booms: any[], way: Span) =>
  booms.filter(({ reach }) => widthOf(overlap(reach, way)) > Math.min(LEEWAY, widthOf(way) / 2) + 1e-9);

function laneOf(crossing, view, { booms, lights }) {
  const { d7 = 1, d8 = 1, d2, d3, dp } = crossing.dimensions;
  const { lane } = view;
  const met = closing(booms, lane);
  const across = (boom) => overlap(boom.reach, lane).map(boom.yAt) as number[];
  const seen = lights.filter(({ serves, faces }) => serves === "road" && faces.includes("road"));
  const located = met.filter(({ before, guessed }) => before && !guessed);
  const stop = Math.min(...seen.map(({ y }) => y - d7), ...located.flatMap(across)) - d8;
  const clear = Math.max(...lane.map((x) => view.yAt(false, DANGER_ZONE, x)));
  // d3 speaks of one boom, so of several with no place it can only bind the nearest.
  const typedExit = Math.min(
    ...met.filter(({ before, typed }) => !before && typed).map((boom) => Math.max(...across(boom))),
  );
  const passed = met.map((boom) => {
    if (!boom.before && boom.typed)
      return { boom, y: Math.max(typedExit, ...(overlap(boom.reach, lane).map(boom.yByD9) as number[])) };
    if (!boom.before) return { boom, y: Math.max(...across(boom)) };
    return { boom, y: boom.guessed ? stop + d8 : boom.yAt(lane[1]) };
  });
  const onlyLengthKnown = dp !== undefined && !crossing.posts && (d2 ?? d3) === undefined;
  return {
    name: `the lane from the ${view.side}`,
    users: crossing.users === "pedestrians" ? [PEDESTRIAN] : [VEHICLE, PEDESTRIAN],
    isLit: seen.length > 0,
    isOpen: crossing.barriers !== "none" && !met.some(({ before }) => before),
    start: onlyLengthKnown ? Math.min(stop, Math.max(clear, ...passed.map(({ y }) => y)) - dp) : stop,
    clear,
    passed,
  };
}

/** A pedestrian walks along the footway at `x`, from the last thing that could have stopped them. */
function footwayOf(crossing, view, { booms, lights }, footway: Span, x: number) {
  const met = closing(booms, footway);
  const isPlaced = ({ distance }) => distance !== undefined;
  const own = lights.filter((post) => (post.serves === "footway" ? post.x * x > 0 : post.faces.includes("footway")));
  const seen = own.length > 0 ? own : lights.filter(({ faces }) => faces.includes("road"));
  const entries = met.filter(({ before }) => before);
  const zone = view.yAt(true, DANGER_ZONE, x);
  const clear = view.yAt(false, DANGER_ZONE, x);
  // What has no place is taken to stand as near the tracks as anything can.
  const stops = [
    ...seen.map((light) =>
      isPlaced(light) ? view.yAt(true, light.distance, light.x) : light.serves === "road" ? light.y : zone,
    ),
    ...entries.map((boom) => (isPlaced(boom) ? boom.yAt(x) : zone)),
  ];
  return {
    name: `the footway from the ${view.side}`,
    users: [PEDESTRIAN],
    isLit: true,
    isOpen: crossing.barriers === "full" && !!crossing.posts && entries.length === 0,
    start: stops.length > 0 ? Math.min(Math.max(...stops), zone) : zone,
    clear,
    passed: met.filter(({ before }) => !before).map((boom) => ({ boom, y: isPlaced(boom) ? boom.yAt(x) : clear })),
  };
}

/** Whether a side road's own boom closes its lane to the crossing, or the one that leads away. */
function closesSideRoad({ distance, boomLength }, road, inward: boolean): boolean {
  if (distance === undefined || boomLength === undefined) return inward;
  const isNearTrack = ((road.side === "left") === (road.toward === "low")) === inward;
  const lane = span(road.distance, road.distance + ((isNearTrack ? -1 : 1) * road.width) / 2);
  const reach = span(distance, distance + Math.sign(road.distance - distance) * boomLength);
  return closing([{ reach }], lane).length > 0;
}

const serving = (road) => (post) =>
  post.serves === "side-road" && post.side === road.side && (post.sideRoad ?? road.name) === road.name;

/** The way of those who cross the tracks and turn into a side road, where its boom leaves no room to wait. */
function turningOff(view, { booms }, lane, road) {
  const mouth = view.yAt(false, road.distance, view.toward(road.toward) * view.half);
  const met = booms.filter(serving(road)).filter((boom) => closesSideRoad(boom, road, false));
  const across = view.toward(road.toward) < 0 ? view.half : 0;
  const isInside = lane.passed.some(({ boom }) => !boom.before && boom.distance > road.distance + LEEWAY);
  const passed = met
    .map((boom) => ({ boom, y: mouth + (boom.offset ?? 0) }))
    .filter(({ y }) => isInside || y + across - VEHICLE.length < lane.clear);
  return passed.length > 0 ? [{ ...lane, name: `the turn into ${road.name}`, passed }] : [];
}

/** A side road that joins beyond the lane's boom has its own way in. So has one whose mouth opens past where a driver stops. */
function sideRoadOf(view, { booms, lights }, lane, road) {
  const isOwn = serving(road);
  const entries = lane.passed.filter(({ boom }) => boom.before).map(({ boom }) => boom.distance ?? 0);
  const x = view.toward(road.toward) * view.half;
  const mouth = view.yAt(true, road.distance, x);
  const isBehindBoom = entries.length > 0 && road.distance < Math.min(...entries) - LEEWAY;
  if (!isBehindBoom && (entries.length > 0 || mouth + road.width / 2 < lane.start)) return [];
  const waitsAt = Math.max(0, ...lights.filter(isOwn).map(({ offset = 0 }) => offset));
  return {
    ...lane,
    name: `the side road ${road.name}`,
    isOpen: isBehindBoom && !booms.some((boom) => isOwn(boom) && closesSideRoad(boom, road, true)),
    start: mouth - waitsAt,
    passed: lane.passed.filter(({ boom }) => !boom.before),
  };
}

/** The widest opening that the booms before the track leave in the road. */
function gapOf({ open }, booms: any[]): number {
  const reaches: Span[] = booms.filter(({ before }) => before).map(({ reach }) => reach);
  const from = [open[0], ...reaches.map(([, to]) => to)].filter((x) => !reaches.some(([a, b]) => a <= x && x < b));
  const next = (x: number) => Math.min(open[1], ...reaches.map(([a]) => a).filter((a) => a >= x));
  return Math.max(0, ...from.map((x) => next(x) - Math.max(x, open[0])));
}

/**
 * Every way over the tracks. A user's front is at `start` when the lights come on, too late to stop. `passed` holds the
 * booms on the way, each with the y that the user's tail must get beyond, and `clear` is the end of the danger zone.
 */
export function roadOf(crossing, settings) {
  const sides = ["left", "right"].map((side) => {
    const view = viewFrom(crossing, side);
    const furniture = furnitureOf(crossing, view, settings);
    const lane = laneOf(crossing, view, furniture);
    const ways = [
      lane,
      ...view.footways.flatMap((footway) => footway.map((x) => footwayOf(crossing, view, furniture, footway, x))),
      ...(crossing.sideRoads ?? []).flatMap((road) =>
        (road.side === side ? sideRoadOf : turningOff)(view, furniture, lane, road),
      ),
    ];
    return { ways, booms: furniture.booms, gap: gapOf(view, furniture.booms) };
  });
  return { ways: sides.flatMap(({ ways }) => ways), booms: sides[0].booms, gap: Math.max(sides[0].gap, sides[1].gap) };
}
