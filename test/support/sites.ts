import fc from "fast-check";
import { geometry, whole } from "./generated.js";
import { km, simple } from "./project.js";

const tenths = (min, max) => whole(min * 10, max * 10).map((value) => value / 10);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const side = fc.constantFrom("left", "right");
const toward = fc.constantFrom("low", "high");
const service = fc.constantFrom("road", "road", "footway", "side-road");
const state = fc.constantFrom(undefined, "new", "existing", "removed", "temporary");
const named = (prefix, item, maxLength) =>
  fc.array(item, { maxLength }).map((all) => all.map((each, index) => ({ name: `${prefix}${index + 1}`, ...each })));

const post = {
  side,
  roadSide: side,
  serves: service,
  lights: whole(0, 2),
  boom: fc.boolean(),
  boomLength: maybe(tenths(2, 9)),
  distance: maybe(tenths(3, 9)),
  offset: maybe(tenths(0, 5)),
};

/** One crossing with anything that can stand or run at it, whether or not that makes a sound design. */
export const site = fc
  .record({
    geometry,
    tracks: whole(1, 3),
    lanes: maybe(whole(1, 4)),
    closedLane: maybe(toward),
    posts: named(
      "V",
      fc.record({
        ...post,
        faces: fc.array(service, { maxLength: 2 }),
        beam: maybe(whole(5, 60)),
        state,
        boomState: state,
      }),
      7,
    ),
    present: maybe(
      fc.record({ barriers: fc.constantFrom("none", "half"), posts: maybe(named("V", fc.record(post), 3)) }),
    ),
    rest: fc.record({
      state: fc.constantFrom(undefined, "new", "existing"),
      users: fc.constantFrom("all", "all", "pedestrians"),
      builtUp: fc.boolean(),
      footways: fc.uniqueArray(
        fc.record({
          toward,
          width: tenths(1, 4),
          gap: tenths(0, 3),
          kind: fc.constantFrom("footway", "cycle-path", "shared"),
          state,
        }),
        { maxLength: 3, selector: (each) => each.toward + each.kind },
      ),
      sideRoads: named(
        "Ulice Na Vyhlídce ",
        fc.record({ side, toward, distance: tenths(6, 25), width: tenths(3, 7), angle: whole(0, 60) }),
        2,
      ),
      obstacles: named(
        "překážka ",
        fc.record({
          km: whole(9950, 10_050).map(km),
          side,
          distance: tenths(3, 15),
          length: maybe(tenths(1, 20)),
          width: maybe(tenths(1, 6)),
          state,
        }),
        3,
      ),
      sight: maybe(fc.record({ Dp: whole(8, 25), Dz: maybe(whole(20, 70)) })),
    }),
  })
  .map(({ geometry: own, tracks, lanes, closedLane, posts, present, rest }) =>
    simple((project) => {
      project.line.tracks = ["1", "2", "3"].slice(0, tracks);
      const trackSpacing = tracks > 1 ? 4.75 * (tracks - 1) : undefined;
      const road = { ...own.road, lanes, name: "silnice III/1234" };
      project.crossings = [
        {
          id: "P1",
          km: "10.000",
          ...own,
          ...rest,
          road,
          trackSpacing,
          present,
          posts: posts.length > 0 ? posts : undefined,
        },
      ];
      if (closedLane) project.stages = [{ name: "uzavírka", crossings: [{ crossing: "P1", closedLane }] }];
    }),
  );
