import { chainage } from "./chainage.js";
import type { Dice } from "./dice.js";
import { makeCrossing } from "./make-crossing.js";
import { CENTRE, makeLayout } from "./make-layout.js";
import { tracksOf, tracksOver } from "./paths.js";

export function makeLimits(roll: Dice, project, most: number, tracks: string[] = []) {
  const { km } = chainage(project.line);
  return roll.some(1, most, (index) => {
    const from = CENTRE + roll.int(-150, 100) * 10 + index;
    const ends = [km(from), km(from + roll.int(50, 1200))];
    if (roll.chance(0.3)) ends.reverse();
    return {
      from: ends[0],
      to: ends[1],
      speed: roll.int(2, project.line.speed / 10 - 1) * 10,
      ...(roll.chance(0.3) && { direction: roll.pick(["odd", "even"]) }),
      ...(tracks.length > 1 && roll.chance(0.4) && { track: roll.pick(tracks) }),
    };
  });
}

/** A line and its crossings. The approaches run straight and have no start points yet. */
export function makeProject(roll: Dice) {
  const line: any = {
    lowEnd: "Dolní",
    highEnd: "Horní",
    oddDirection: roll.pick(["increasing", "decreasing"]),
    speed: roll.pick([50, 60, 80, 100, 120, 140]),
    brakingDistance: 1000,
    tracks: ["1", "2", "3"].slice(0, roll.pick([1, 1, 2, 2, 3])),
  };
  if (roll.chance(0.3))
    line.hectometres = [roll.int(90, 98), roll.int(103, 110)].map((post) => ({
      km: post / 10,
      length: roll.int(60, 160),
    }));
  const { km } = chainage(line);
  const project: any = {
    format: 1,
    project: { name: "Z", date: "2026-05-01", part: "1", stage: "DSP", jobNumber: "1", drawnBy: "p", checkedBy: "k" },
    client: { name: "Objednatel" },
    designer: { name: "Kancelář" },
    line,
    ...makeLayout(roll, line, km),
  };
  const tracks = tracksOf(project);
  const names = tracks.map(({ name }) => name);
  if (roll.chance(0.6)) line.speedLimits = makeLimits(roll, project, 3, names);
  if (roll.chance(0.35))
    line.speedProfiles = roll.some(1, 2, (index) => ({
      name: ["V130", "Vk"][index],
      ...(roll.chance(0.8) && { speed: line.speed + roll.pick([10, 20]) }),
      ...(roll.chance(0.6) && { speedLimits: makeLimits(roll, project, 2, names) }),
    }));
  project.crossings = [CENTRE, ...(roll.chance(0.15) ? [CENTRE + roll.pick([-300, 200])] : [])].map((at, index) => {
    const over = tracksOver(tracks, at);
    const crossing = makeCrossing(roll, `P${index + 1}`, km(at), over);
    for (const { name } of tracks.filter(({ name, trains }) => trains && over.includes(name)))
      for (const direction of ["odd", "even"])
        crossing.approaches.push({
          direction,
          track: name,
          ...(roll.chance(0.15) && { speed: roll.pick([30, 40]) }),
          ...(roll.chance(0.1) && {
            speedLimits: makeLimits(roll, project, 1).map(({ direction, ...rest }: any) => rest),
          }),
        });
    return crossing;
  });
  return project;
}
