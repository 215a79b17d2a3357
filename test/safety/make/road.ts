import type { Dice } from "../dice.js";
import { knows } from "../product.js";
import { add } from "./ground.js";

const SIDES = ["right", "left"];
const ENDS = ["low", "high"];
const sin = (degrees: number) => Math.sin((degrees * Math.PI) / 180);
const upToTenths = (metres: number) => Math.min(Math.ceil(metres * 10 - 1e-9) / 10, 20);
const betaAt = (crossing, roadSide: string) =>
  crossing.boomAngles?.[roadSide === "right" ? "entry" : "exit"] ?? crossing.angle;

/** The side of the road on which a driver who comes from `side` has the lower or the higher km. */
const roadSideOf = (side: string, toward: string) => ((side === "right") === (toward === "high") ? "right" : "left");

export function makeRoad(roll: Dice) {
  const barriers = roll.pick(["none", "half", "full", "full", "full"]);
  const angle = roll.pick([90, roll.int(40, 140), roll.int(60, 120)]);
  const isSingle = barriers !== "half" && roll.chance(0.15);
  const width = isSingle || roll.chance(0.06) ? roll.tenths(3, 4.5) : roll.tenths(5, 12);
  const lanes = roll.pick([3, 4, 4]);
  const anyAngle = () => roll.pick([90, angle + roll.int(-10, 10)]);
  const angles = roll.pick<object>([{ entry: anyAngle() }, { exit: anyAngle() }, { entry: 90, exit: anyAngle() }]);
  return {
    category: `3${barriers === "none" ? "S" : "Z"}${roll.pick(["BI", "BI", "BI", "NI", "BL", "BLI"])}`,
    barriers,
    angle,
    road: {
      width,
      ...(isSingle && { lanes: 1 }),
      ...(!isSingle && roll.chance(0.12) && { laneWidth: upToTenths(width / 2 + roll.tenths(0, 1)) }),
      ...(width > 9 &&
        roll.chance(0.5) && { lanes, ...(roll.chance(0.7) && { laneWidth: upToTenths(width / lanes) }) }),
    },
    ...(barriers === "full" &&
      roll.chance(isSingle ? 0.15 : 0.45) && { sequential: true, pedestrians: roll.chance(0.5) }),
    ...(barriers !== "none" &&
      roll.chance(0.35) && { boomAngles: barriers === "half" ? { entry: anyAngle() } : angles }),
  };
}

function roadPosts(roll: Dice, crossing, side: string): any[] {
  const { barriers, sequential, road } = crossing;
  const isAlone = barriers === "full" && (sequential ? roll.chance(0.05) : roll.chance(road.lanes === 1 ? 0.8 : 0.3));
  const hasLength = roll.chance(0.65);
  const share = roll.chance(sequential ? 0.1 : 0.3) ? roll.tenths(0.3, 0.7) : 0.5;
  const post = (roadSide: string, covers: number, more = {}) => {
    const offset = roll.tenths(0.5, 2.5);
    const boomLength = upToTenths((offset + covers * road.width) / sin(betaAt(crossing, roadSide)));
    return {
      name: `${side === "right" ? "A" : "B"}${roadSide === "right" ? 1 : 2}`,
      side,
      roadSide,
      distance: roll.pick([roll.tenths(4, 6), roll.tenths(4, 12)]),
      offset,
      ...(covers > 0 && { boom: true, ...(hasLength && { boomLength }) }),
      ...more,
    };
  };
  const entry = post("right", { none: 0, half: 0.5, full: isAlone ? 1 : share }[barriers]!);
  if (barriers === "full" && !isAlone) return [entry, post("left", 1 - share, { lights: roll.int(0, 1) })];
  const gone = [{ state: "removed" }, { lightState: "removed" }, { boom: true, boomState: "removed" }];
  return roll.chance(0.4) ? [entry, post("left", 0, roll.chance(0.6) ? roll.pick(gone) : {})] : [entry];
}

function typedLengths(roll: Dice, { barriers }) {
  const d2 = roll.tenths(1.5, 9);
  return {
    ...(roll.chance(0.1) ? { d11: roll.pick([roll.tenths(0.1, 1), d2 + 1]) } : { d2 }),
    ...(barriers === "full" && { d3: roll.tenths(1.5, 12) }),
    ...(barriers !== "none" && { d9: roll.pick([d2, roll.tenths(1.5, 9)]) }),
  };
}

/** Typed lengths, placed posts, or posts of which some lack a place. */
export function furnish(roll: Dice, crossing) {
  const style = roll.pick(["typed", "typed", "placed", "placed", "placed", "partly placed"]);
  const needsD10 = crossing.barriers === "half" || crossing.sequential;
  crossing.dimensions = {
    ...(style !== "placed" && typedLengths(roll, crossing)),
    ...(needsD10 && roll.chance(0.9) && { d10: roll.tenths(0, 2) }),
    ...(roll.chance(0.15) && { d7: roll.tenths(0, 2) }),
    ...(roll.chance(0.15) && { d8: roll.tenths(1, 3) }),
  };
  if (style === "typed") return;
  crossing.posts = SIDES.flatMap((side) => roadPosts(roll, crossing, side));
  if (style === "placed") return;
  const lacks = roll.pick([["distance", "offset", "boomLength"], ["distance"], ["offset", "boomLength"], ["offset"]]);
  for (const post of crossing.posts) for (const key of lacks) delete post[key];
}

/** The footway has no post. Its lights are on the road's, on whichever side of the road those stand. */
function lightFromRoad({ posts }) {
  for (const post of posts)
    if (post.roadSide === "right" && !post.serves) Object.assign(post, { faces: ["road", "footway"], lights: 2 });
}

/** Booms square to a skew road point at the track. */
export function squareBooms(roll: Dice, crossing) {
  if (crossing.barriers === "none") return;
  crossing.angle = roll.pick([roll.int(35, 65), roll.int(115, 145)]);
  crossing.boomAngles = { entry: 90, ...(crossing.barriers === "full" && { exit: 90 }) };
}

export function addFootway(roll: Dice, crossing) {
  if (crossing.footways || crossing.users) return;
  const gap = roll.pick([0, roll.tenths(0.5, roll.pick([4, 4, 10]))]);
  const footway = { toward: roll.pick(ENDS), width: roll.tenths(1.5, roll.pick([3, 3, 8])), ...(gap > 0 && { gap }) };
  crossing.footways = [{ ...footway, state: roll.pick(["new", "existing", "existing", "existing", "removed"]) }];
  crossing.equipment = { blindSignal: true };
  if (crossing.sequential) crossing.pedestrians = true;
  if (!crossing.posts || crossing.footways[0].state === "removed") return;
  if (crossing.barriers !== "full" && roll.chance(0.4)) return lightFromRoad(crossing);
  const hasBooms = crossing.barriers === "full" || (crossing.barriers === "half" && roll.chance(0.5));
  const isPlaced = roll.chance(0.7);
  for (const side of SIDES) {
    const roadSide = roadSideOf(side, footway.toward);
    const beyond = upToTenths(gap + footway.width + 0.5);
    const slant = sin(betaAt(crossing, roadSide));
    const post = crossing.posts.find((each) => each.side === side && each.roadSide === roadSide);
    const spansIt = post?.offset !== undefined && (post.offset >= gap || roll.chance(0.3));
    if (spansIt && post.boomLength) post.boomLength = upToTenths(post.boomLength + (beyond - post.offset) / slant);
    if (spansIt)
      Object.assign(post, { offset: beyond }, post.lights !== 0 && { faces: ["road", "footway"], lights: 2 });
    if (spansIt && post.boom && post.lights !== 0) continue;
    const boomLength = upToTenths((footway.width + roll.pick([0.6, 0.6, 0.6, gap + 2])) / slant);
    add(crossing, "posts", {
      name: side === "right" ? "E" : "F",
      side,
      roadSide,
      serves: "footway",
      ...(isPlaced && { distance: roll.tenths(3.5, 7), offset: beyond }),
      ...(hasBooms && { boom: true, ...(isPlaced && roll.chance(0.7) && { boomLength }) }),
    });
  }
}

export function addSideRoad(roll: Dice, crossing) {
  if (crossing.sideRoads || crossing.users || !crossing.posts) return;
  const side = roll.pick(SIDES);
  const toward = roll.pick(ENDS);
  const distance = roll.pick([roll.int(5, 9), roll.int(6, 25)]);
  const width = roll.int(3, 4);
  crossing.sideRoads = [{ name: "cesta", side, toward, distance, width }];
  const light = crossing.posts.find((post) => post.side === side);
  if (light && roll.chance(0.5)) {
    Object.assign(light, { faces: [...(light.faces ?? ["road"]), "side-road"], lights: undefined });
    return;
  }
  add(crossing, "posts", {
    name: "G",
    side,
    roadSide: roadSideOf(side, toward),
    serves: "side-road",
    sideRoad: "cesta",
    distance: Math.max(3, distance + roll.pick([1, -1]) * (width / 2 + 0.5)),
    offset: roll.tenths(1, roll.pick([6, 6, 25])),
    ...(crossing.barriers !== "none" &&
      roll.chance(0.7) && { boom: true, boomLength: roll.pick([undefined, width / 2 + 0.5, width + 0.5]) }),
  });
}

export function forPedestrians(roll: Dice, crossing) {
  Object.assign(crossing, { users: "pedestrians", road: { width: roll.tenths(2, 4), lanes: 1 } });
  crossing.equipment = { blindSignal: true };
  if (crossing.barriers === "half") crossing.barriers = "full";
  for (const key of ["sequential", "pedestrians"]) delete crossing[key];
}

/** Times of the equipment, at their defaults or above. */
export function makeTimes(roll: Dice, { barriers, category }) {
  const ranges = {
    tr: [1, 3],
    tb1: [6, 8],
    tb2: [3, 5],
    ...(barriers !== "none" && { tu: [10, 16] }),
    ...(barriers === "full" && { tu2: [0, 4] }),
    ...(barriers === "half" && { tx: [0, 4] }),
    ...(category.includes("L") && { trp: [3, 6] }),
  };
  const given = Object.entries(ranges).filter(() => roll.chance(0.5));
  return Object.fromEntries(given.map(([symbol, [low, high]]) => [symbol, roll.tenths(low, high)]));
}

/** What may be given in place of a formula, with the range of values that it usually has. */
export const DERIVED = {
  dimensions: {
    sp: [5, 18],
    dn: [5, 15],
    d1: [5, 20],
    d4: [0, 5],
    d5: [0, 5],
    d6: [0, 5],
    d11: [3, 14],
    dp: [12, 45],
    dT: [35, 65],
    dz: [22, 36],
  },
  times: { tv: [22, 50], tz: [10, 55], tzz: [22, 55], tL: [35, 80] },
};

function anyDerived(roll: Dice) {
  const group = roll.pick(["dimensions", "times", "times"]);
  const [symbol, [low, high]] = roll.pick<any>(Object.entries(DERIVED[group]));
  return { group, symbol, value: roll.tenths(low, high) };
}

export function giveDerived(roll: Dice, crossing) {
  const { group, symbol, value } = anyDerived(roll);
  crossing[group] = { ...crossing[group], [symbol]: value };
}

/** A typed pre-ring time, which then needs no d10. */
export function givePreRing(roll: Dice, crossing) {
  crossing.times = { ...crossing.times, tz: roll.pick([roll.int(4, 20), roll.int(30, 60)]) };
  if (!crossing.pedestrians && roll.chance(0.5)) delete crossing.dimensions.d10;
}

export function addFormula(roll: Dice, project) {
  if (!knows("formulas") || project.formulas) return;
  const { symbol, value } = anyDerived(roll);
  add(project, "formulas", {
    symbol,
    expression: `max(${value}; d8)`,
    source: "Předpis kanceláře",
    ...(roll.chance(0.5) && { barriers: project.crossings[0].barriers }),
  });
}
