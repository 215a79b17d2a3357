import type { Dice } from "../dice.js";
import { knows } from "../product.js";
import { add, groundOf, kmOf, placeOf } from "./ground.js";

export const DIRECTIONS = ["odd", "even"];
export const anySpeed = (roll: Dice) => roll.pick([20, 30, 40, 50, 60, 70, 80, 100, 120]);

export function makeLine(roll: Dice) {
  const speed = roll.pick([40, 50, 60, 80, 80, 100, 120]);
  const near = (from: number, to: number) => (roll.int(from, to) / 10).toFixed(1);
  const jump = roll.int(12_610, 12_690);
  return {
    lowEnd: "Dolní",
    highEnd: "Horní",
    oddDirection: roll.pick(["increasing", "decreasing"]),
    speed,
    brakingDistance: roll.pick([1000, 1000, speed > 100 ? 1000 : 700]),
    slowestTrain: 10,
    tracks: roll.pick([["1"], ["1"], ["1"], ["1", "2"], ["2", "1"]]),
    ...(roll.chance(0.85) && { longestTrain: roll.pick([40, 100, 300, 600]) }),
    ...(roll.chance(0.2) && { category: roll.pick(["national", "regional", "siding"]) }),
    ...(roll.chance(0.2) && {
      hectometres: [near(108, 117), near(121, 124)]
        .map((km) => ({ km, length: roll.pick([roll.int(40, 99), roll.int(101, 199), roll.int(200, 400)]) }))
        .slice(roll.int(0, 1)),
    }),
    ...(roll.chance(0.15) &&
      knows("line.jumps") && {
        jumps: [{ from: (jump / 1000).toFixed(3), to: ((jump + roll.int(20, 900)) / 1000).toFixed(3) }],
      }),
    ...(roll.chance(0.3) && knows("line.shuntingSpeed") && { shuntingSpeed: roll.pick([10, 30, 40]) }),
  };
}

export function makeLimit(roll: Dice, project, below = project.line.speed) {
  const from = placeOf(project) + roll.int(-1800, 1000);
  const tracks = [...project.line.tracks, ...(project.sidings ?? []).map(({ name }) => name)];
  const ends = [from, from + roll.int(100, 1500)].map((at) => kmOf(project, at));
  if (roll.chance(0.2)) ends.reverse();
  return {
    from: ends[0],
    to: ends[1],
    speed: Math.min(anySpeed(roll), below - 10),
    ...(roll.chance(0.3) && { direction: roll.pick(DIRECTIONS) }),
    ...(roll.chance(0.35) && { track: roll.pick(tracks) }),
  };
}

export function addLimit(roll: Dice, project) {
  add(project.line, "speedLimits", makeLimit(roll, project));
}

export function addProfile(roll: Dice, project) {
  const speed = project.line.speed + roll.pick([0, 10, 20]);
  if (speed > 100) project.line.brakingDistance = 1000;
  add(project.line, "speedProfiles", {
    name: `V${project.line.speedProfiles?.length ?? 0}k`,
    ...(speed > project.line.speed && { speed }),
    ...(roll.chance(0.6) && { speedLimits: [makeLimit(roll, project)] }),
  });
}

/** An approach counts on a lower speed than the board before it shows. */
export function addBoardAbove(roll: Dice, project) {
  const { approach, entry, kmAt } = roll.pick(groundOf(project).routes()) ?? {};
  if (!approach) return;
  const { speed } = project.line;
  approach.speed ??= speed - 20;
  add(project, "speedBoards", {
    km: kmAt(roll.int(300, 2500)),
    speed,
    direction: entry.direction,
    track: entry.track.name,
  });
}

/** A limit with a board at each end. `owner` is the project, or a stage. */
export function addBoards(roll: Dice, project, owner = project) {
  const { entries, metres } = groundOf(project);
  const { direction, outward } = roll.pick<any>(entries);
  const limit = { ...makeLimit(roll, project), direction, track: roll.pick(project.line.tracks) };
  const [first, last] = [limit.from, limit.to].sort((a, b) => (metres(b) - metres(a)) * outward);
  add(owner === project ? project.line : owner, "speedLimits", limit);
  add(owner, "speedBoards", { km: first, speed: limit.speed, direction, track: limit.track, state: "new" });
  add(owner, "speedBoards", { km: last, speed: owner.speed ?? project.line.speed, direction, track: limit.track });
}
