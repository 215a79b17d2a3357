import fc from "fast-check";
import { km, simple } from "./project.js";

const whole = (min, max) => fc.integer({ min, max });
const side = fc.constantFrom("left", "right");
const sidingOf = fc.record({
  side,
  kind: fc.constantFrom("loop", "loop", "branch", "spur"),
  inset: fc.tuple(whole(1, 120), whole(1, 120)),
  opensHigh: fc.boolean(),
  speed: fc.option(whole(30, 100), { nil: undefined }),
  hasPlatform: fc.boolean(),
  signal: fc.constantFrom("main", "shunting", "distant"),
});

/** A station of ladders, branches, dead ends and crossovers, with a crossing somewhere in it or beside it. */
export const station = fc
  .record({
    tracks: whole(1, 2),
    sidings: fc.array(sidingOf, { minLength: 1, maxLength: 5 }),
    crossovers: fc.uniqueArray(whole(0, 12), { maxLength: 2 }),
    at: whole(9400, 11_200),
    angle: whole(40, 140),
    overOne: fc.boolean(),
    neighbour: whole(9000, 12_000),
  })
  .map((each) =>
    simple((project) => {
      const line = ["1", "2"].slice(0, each.tracks);
      Object.assign(project, { turnouts: [], sidings: [], signals: [], detectors: [], platforms: [] });
      const turnout = (at, track) =>
        `V${project.turnouts.push({ name: `V${project.turnouts.length + 1}`, km: km(at), track })}`;
      const outer = {
        left: { name: line[0], low: 9500, high: 11_000 },
        right: { name: line.at(-1), low: 9500, high: 11_000 },
      };
      const running = [...line];
      for (const [index, { side: own, kind, inset, opensHigh, speed, hasPlatform, signal }] of each.sidings.entries()) {
        const [name, parent] = [String(index + 3), outer[own]];
        const [low, high] = [parent.low + inset[0], parent.high - inset[1]];
        const end = (at, isOpen) => (kind !== "loop" && isOpen ? km(at) : turnout(at, parent.name));
        const leadsTo = kind === "branch" ? "Vzdálená Lhota" : undefined;
        project.sidings.push({ name, side: own, from: end(low, !opensHigh), to: end(high, opensHigh), leadsTo, speed });
        project.signals.push({
          name: `L${name}`,
          kind: signal,
          km: "10.350",
          direction: index % 2 ? "odd" : "even",
          track: name,
        });
        project.detectors.push({ name: `PB${name}`, km: km(low + 1), track: name, state: "new" });
        if (hasPlatform)
          project.platforms.push({ name: `N${name}`, from: "10.150", to: "10.300", side: own, track: name });
        outer[own] = { name, low, high };
        if (low < each.at && each.at < high) running.push(name);
      }
      for (const [index, slot] of (line.length > 1 && !each.overOne ? each.crossovers : []).entries()) {
        const at = 9300 + slot * 160;
        project.sidings.push({
          name: `S${index}`,
          from: turnout(at, line[index]),
          to: turnout(at + 70, line[1 - index]),
          speed: 50,
        });
      }
      const tracks = each.overOne ? [line[0]] : running;
      project.line.tracks = line;
      project.otherCrossings = [{ km: km(each.neighbour), category: "3SBI", road: "silnice III. třídy" }];
      Object.assign(project.crossings[0], {
        km: km(each.at),
        angle: each.angle,
        dimensions: { d2: 3, d3: 2, d9: 2 },
        tracks: each.overOne ? tracks : undefined,
        trackSpacing: tracks.length > 1 ? 5 * (tracks.length - 1) : undefined,
        house: { km: km(each.at + 20), side: "left" },
        approaches: tracks.flatMap((track) => [
          { direction: "odd", track, start: "8.000" },
          { direction: "even", track },
        ]),
      });
    }),
  );

/** 60 turnouts and 10 crossings. Its 30 crossovers give millions of paths, and no start lies near enough to cut them short. */
export const LARGE_STATION = simple((project) => {
  const [model] = project.crossings;
  project.line.tracks = ["1", "2"];
  project.turnouts = Array.from({ length: 60 }, (_, index) => ({
    name: `V${index}`,
    km: km(9000 + index * 40),
    track: Math.floor((index + 1) / 2) % 2 ? "1" : "2",
  }));
  project.sidings = Array.from({ length: 30 }, (_, index) => ({
    name: `S${index}`,
    from: `V${2 * index}`,
    to: `V${2 * index + 1}`,
    speed: 40 + index,
  }));
  project.crossings = Array.from({ length: 10 }, (_, index) => ({
    ...model,
    id: `P${index + 1}`,
    km: km(9060 + index * 240),
    trackSpacing: 4.75,
    approaches: ["1", "2"].flatMap((track) => [
      { direction: "odd", track, start: "7.500" },
      { direction: "even", track, start: "12.900" },
    ]),
  }));
});
