import type { Dice } from "./dice.js";

function makePosts(roll: Dice, barriers: string, width: number) {
  const corners = ["left", "right"].flatMap((side) => ["right", "left"].map((roadSide) => ({ side, roadSide })));
  return corners
    .filter(({ roadSide }) => roadSide === "right" || barriers === "full" || roll.chance(0.4))
    .map((corner, index) => ({
      name: "ABCD"[index],
      ...corner,
      lights: corner.roadSide === "left" && barriers === "full" ? roll.int(0, 1) : 1,
      boom: barriers === "full" || (barriers === "half" && corner.roadSide === "right"),
      distance: roll.tenths(4, roll.chance(0.2) ? 12 : 6),
      offset: roll.tenths(0.5, Math.min(2.5, width / 2)),
    }));
}

/** A crossing with no approaches yet. Its lengths are either surveyed as posts or typed. */
export function makeCrossing(roll: Dice, id: string, km: string, tracks: string[]) {
  const barriers = roll.pick(["none", "half", "full", "full"]);
  const onFoot = roll.chance(0.1);
  const footway = () => ({ toward: roll.pick(["low", "high"]), width: roll.tenths(1.5, 3), gap: roll.tenths(0, 4) });
  const sequential = barriers === "full" && !onFoot && roll.chance(0.4);
  const angle = roll.chance(0.2) ? 90 : roll.int(45, 135);
  const width = roll.tenths(4, 10);
  const surveyed = roll.chance(0.7);
  const dimensions = {
    ...(!surveyed && { d2: roll.tenths(1.5, 7) }),
    ...(!surveyed && barriers === "full" && { d3: roll.tenths(1.5, 5) }),
    ...(!surveyed && barriers !== "none" && { d9: roll.tenths(1.5, 4) }),
    ...((sequential || (barriers === "half" && !onFoot)) && { d10: roll.tenths(0, 3) }),
    ...(roll.chance(0.2) && { d8: roll.tenths(1, 3) }),
  };
  const given = {
    none: ["tv", "tL"],
    half: ["tv", "tz", "tL"],
    full: ["tv", "tz", "tL", ...(sequential ? ["tzz"] : [])],
  };
  const times = {
    ...(roll.chance(0.2) && { tr: roll.int(1, 3) }),
    ...(barriers !== "none" && roll.chance(0.3) && { tu: roll.int(10, 25) }),
    ...(roll.chance(0.2) && { [roll.pick(given[barriers])]: roll.int(35, 75) }),
  };
  return {
    id,
    km,
    category: barriers === "none" ? "3SBI" : "3ZBI",
    barriers,
    ...(sequential && { sequential, pedestrians: roll.chance(0.5) }),
    angle,
    ...(barriers !== "none" &&
      roll.chance(0.4) && {
        boomAngles: { entry: roll.pick([90, angle]), ...(barriers === "full" && { exit: roll.pick([90, angle]) }) },
      }),
    road: { width },
    ...(onFoot && { users: "pedestrians" }),
    ...(!onFoot && roll.chance(0.2) && { footways: [footway()] }),
    equipment: { blindSignal: true },
    ...(tracks.length > 1 && { trackSpacing: roll.tenths(4, 6) * (tracks.length - 1) }),
    ...(surveyed && { posts: makePosts(roll, barriers, width) }),
    dimensions,
    times,
    approaches: [] as any[],
  };
}
