import fc from "fast-check";
import { km, simple } from "./project.js";

export const whole = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => whole(min * 10, max * 10).map((value) => value / 10);
const speed = whole(4, 32).map((value) => value * 5);
const direction = fc.constantFrom("odd", "even");
const state = fc.constantFrom(undefined, "new", "existing", "temporary");

/** The inputs of one crossing, without its place and approaches. */
export const geometry = fc
  .record({
    barriers: fc.constantFrom("none", "half", "full"),
    angle: fc.oneof(whole(25, 155), fc.constant(90)),
    road: fc.record({ width: tenths(3, 14) }),
    dimensions: fc.record({ d2: tenths(1, 9), d3: tenths(1, 9), d9: tenths(1, 6), d10: tenths(0, 3) }),
    sequential: fc.boolean(),
    pedestrians: fc.boolean(),
  })
  .map((each) => ({
    ...each,
    category: each.barriers === "none" ? "3SBI" : "3ZBI",
    sequential: each.sequential && each.barriers === "full",
  }));

/** One crossing at km 10 under a random speed profile, in plain metres. */
export const run = fc.record({
  crossing: geometry,
  speed,
  rising: fc.boolean(),
  limits: fc
    .array(
      fc.record({
        from: whole(6000, 14_000),
        to: whole(6000, 14_000),
        speed,
        direction: fc.option(direction, { nil: undefined }),
      }),
      { maxLength: 5 },
    )
    .map((all) => all.filter(({ from, to }) => from !== to)),
  signal: fc.option(whole(100, 1500), { nil: undefined }),
  start: whole(1600, 3900),
});

/** `mirror` reflects every place about km 10 and turns the odd direction round. */
export function projectOfRun({ crossing, speed: lineSpeed, rising, limits, signal, start }, mirror = false) {
  const at = (metres) => km(mirror ? 20_000 - metres : metres);
  const before = (way, metres) => at(10_000 + ((way === "odd") === rising ? -metres : metres));
  return simple((project) => {
    Object.assign(project.line, {
      speed: lineSpeed,
      oddDirection: rising !== mirror ? "increasing" : "decreasing",
      speedLimits: limits.map((limit) => ({ ...limit, from: at(limit.from), to: at(limit.to) })),
    });
    const ways = ["odd", "even"];
    if (signal)
      project.signals = ways.map((way) => ({
        name: way,
        kind: "crossing-signal",
        km: before(way, signal),
        direction: way,
      }));
    const approaches = ways.map((way) => ({ direction: way, start: before(way, start), signal: signal && way }));
    project.crossings = [{ km: "10.000", ...crossing, approaches }];
  });
}

const words = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."WMŽeíšlý "), minLength: 1, maxLength }).map((text) => `N${text.trim()}`);
/** Places come in clusters, so that objects often share a km or lie metres apart. */
const place = fc
  .tuple(whole(0, 8), fc.oneof(whole(0, 6), whole(0, 400)))
  .map(([cluster, offset]) => 8000 + cluster * 500 + offset);

/** A whole line with every kind of object, for the drawings. */
export const line = fc
  .record({
    tracks: whole(1, 3),
    ends: fc.tuple(words(49), words(49)),
    crossings: fc.uniqueArray(fc.tuple(place, geometry, state, fc.boolean(), fc.boolean()), {
      minLength: 1,
      maxLength: 3,
      selector: ([at]) => Math.floor(at / 500),
    }),
    detectors: fc.array(fc.tuple(place, words(8), whole(0, 2), fc.constantFrom("new", "existing", "removed")), {
      maxLength: 14,
    }),
    signals: fc.array(
      fc.tuple(
        place,
        direction,
        fc.constantFrom("crossing-signal", "crossing-repeater", "main"),
        fc.constantFrom("left", "right"),
        whole(0, 2),
        state,
      ),
      { maxLength: 6 },
    ),
    structures: fc.uniqueArray(place, { maxLength: 4 }),
    boards: fc.uniqueArray(fc.tuple(place, speed, direction), { maxLength: 3, selector: ([at]) => at }),
    limits: fc.array(fc.tuple(place, whole(1, 900), speed), { maxLength: 3 }),
    station: fc.option(fc.tuple(place, whole(20, 900), fc.constantFrom("left", "right"), words(20))),
  })
  .map((each) =>
    simple((project) => {
      const tracks = ["1", "2", "3"].slice(0, each.tracks);
      const track = (index) => tracks[index % tracks.length];
      const speedLimits = each.limits.map(([at, length, limit]) => ({
        from: km(at),
        to: km(at + length),
        speed: limit,
      }));
      Object.assign(project.line, { tracks, lowEnd: each.ends[0], highEnd: each.ends[1], speedLimits });
      project.crossings = each.crossings.map(([at, crossing, own, hasHouse, hasSight], index) => ({
        id: `P${index + 1}`,
        km: km(at),
        ...crossing,
        state: own,
        trackSpacing: tracks.length > 1 ? 4.5 * (tracks.length - 1) : undefined,
        house: hasHouse ? { km: km(at + 12), side: index % 2 ? "left" : "right" } : undefined,
        sight: hasSight ? { Dp: 14 } : undefined,
        approaches: tracks.flatMap((name) => [
          { direction: "odd", track: name, start: km(at - 1700) },
          { direction: "even", track: name },
        ]),
      }));
      project.detectors = each.detectors.map(([at, name, on, own], index) => ({
        name: `${name}${index}`,
        km: km(at),
        track: track(on),
        state: own,
      }));
      project.sections = project.detectors.slice(1, 4).map(({ name }, index) => ({
        name: `T${index}`,
        from: project.detectors[index].name,
        to: name,
        state: "removed",
      }));
      project.signals = each.signals.map(([at, way, kind, side, on, own], index) => ({
        name: `X${index}`,
        km: km(at),
        direction: way,
        kind,
        side,
        track: track(on),
        state: own,
      }));
      project.structures = each.structures.map((at) => ({ kind: at % 2 ? "culvert" : "bridge", km: km(at) }));
      project.speedBoards = each.boards.map(([at, shown, way]) => ({ km: km(at), speed: shown, direction: way }));
      if (!each.station) return;
      const [at, length, side, name] = each.station;
      const outer = side === "left" ? tracks[0] : tracks.at(-1);
      project.turnouts = [at, at + length].map((end, index) => ({
        name: String(index + 1),
        km: km(end),
        track: outer,
      }));
      project.sidings = [{ name: "7", from: "1", to: "2", side }];
      project.platforms = [{ name, from: km(at + 5), to: km(at + length - 5), side, track: "7" }];
    }),
  );

/** A line of many crossings, 2 km apart. */
export function longLine(count) {
  return simple((project) => {
    const [model] = project.crossings;
    project.crossings = Array.from({ length: count }, (_, index) => {
      const at = 10_000 + 2000 * index;
      const approaches = [
        { direction: "odd", start: km(at - 950) },
        { direction: "even", start: km(at + 950) },
      ];
      return { ...model, id: `P${index + 1}`, km: km(at), approaches };
    });
  });
}

/** What the layout must survive, by name. */
export const CROWDED = {
  "14 detectors 2 m apart": simple((project) => {
    project.detectors = Array.from({ length: 14 }, (_, index) => ({
      name: `PB${index + 1}`,
      km: km(10_009 + 2 * index),
      state: "new",
    }));
  }),
  "several objects at one km": simple((project) => {
    project.detectors = ["A", "B"].map((name) => ({ name, km: "9.500" }));
    project.signals = ["odd", "even", "odd"].map((way, index) => ({
      name: `S${index}`,
      kind: "main",
      km: "9.500",
      direction: way,
    }));
    project.structures = [{ kind: "bridge", km: "9.500" }];
  }),
  "50-character place names": simple((project) => {
    Object.assign(project.line, {
      lowEnd: "Nová Ves u Nového Města na Moravě-zastávka sever I",
      highEnd: "W".repeat(50),
    });
  }),
  "30 crossings": longLine(30),
};
