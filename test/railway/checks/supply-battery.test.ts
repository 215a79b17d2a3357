import { describe, expect, test } from "vitest";
import { found, plainWith, rows } from "../../support/findings.js";
import { fourPosts, post } from "../model/site/support.js";

describe("the capacity of a battery", () => {
  const feeding = (load: number, capacity: number) =>
    plainWith({ crossing: { battery: { capacity, loads: [{ name: "L", capacity: load }] } } });

  // 10 Ah / 0,729 = 13,7174 Ah, and 20 Ah / 0,729 = 27,4348 Ah.
  test.each([
    [10, 14, "≥ 13,72 Ah | 14 Ah | passed"],
    [20, 27.5, "≥ 27,43 Ah | 27,5 Ah | passed"],
    [20, 27.43, "≥ 27,44 Ah | 27,43 Ah | failed"],
  ])("for a load of %d Ah, with %d Ah, is assessed as %s", (load, capacity, row) => {
    expect(rows(feeding(load, capacity), "Kapacita baterie")).toEqual([`P1 | ${row}`]);
  });

  test("that is too small is told what it needs", () => {
    expect(found(feeding(20, 27))).toMatchObject([
      {
        about: "battery",
        path: "crossings.0.battery.capacity",
        message: expect.stringContaining("has 27 Ah but needs 27.44 Ah"),
      },
    ]);
  });
});

describe("the loads of a battery", () => {
  const lacking = (posts, loads: object[], rest = {}) =>
    found(
      plainWith({
        crossing: {
          posts,
          battery: { capacity: 999, loads: loads.map((load, index) => ({ name: `L${index}`, capacity: 1, ...load })) },
          ...rest,
        },
      }),
      "battery-loads-differ",
    );
  const abouts = (...args: Parameters<typeof lacking>) => lacking(...args).map(({ about }) => about);
  const twoPosts = (rest = {}) => ["left", "right"].map((side) => post(side, side, "right", rest));

  test.each<[object[], string[]]>([
    [[{ count: 2 }, { count: 4 }], []],
    [[{ per: "light" }, { per: "boom" }], []],
    [[{ count: 2 }], ["boom"]],
    [[{ count: 4 }], ["light"]],
    [[{ count: 3 }], ["light", "boom"]],
  ])("%j for two lights and four booms lack %j", (loads, expected) => {
    expect(abouts(fourPosts(), loads)).toEqual(expected);
  });

  test.each<[object[], string[]]>([
    [[{ count: 2 }], ["boom"]],
    [[{ count: 2 }, { count: 2 }], []],
    [[{ count: 2 }, { per: "light" }], []],
    [[{ count: 2 }, { per: "boom" }], []],
    [[{ per: "boom" }], ["light"]],
  ])("%j for two lights and two booms lack %j, since no load stands for both", (loads, expected) => {
    expect(abouts(twoPosts({ boom: true }), loads)).toEqual(expected);
  });

  test("are told how many of each there are", () => {
    expect(lacking(fourPosts(), [{ count: 3 }])).toMatchObject(
      [2, 4].map((count) => ({ path: "crossings.0.battery.loads", message: expect.stringContaining(` ${count} `) })),
    );
  });

  test("need none for booms where there are none, nor for a removed post", () => {
    const posts = [...twoPosts(), post("C", "left", "left", { boom: true, state: "removed" })];
    expect(abouts(posts, [{ count: 2 }], { barriers: "none", category: "3SBI" })).toEqual([]);
  });

  test("are not held against posts that the project does not list", () => {
    expect(abouts(undefined, [{ count: 7 }])).toEqual([]);
  });
});
