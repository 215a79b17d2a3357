import { describe, expect, test } from "vitest";
import { doubleTrack, found } from "../../support/findings.js";
import { postsWith } from "../model/site/reading.js";
import { abouts, crossingWith, post } from "../model/site/support.js";
import { lines, waivedBy } from "./finding-lines.js";

const CODE = "footway-unprotected";
/** With 5 cm allowed at each edge, a boom must cover 1,5 to 3,5 m from the road. */
const LOW = { toward: "low", gap: 1.45, width: 2.1 };
/** The footway's own posts: E on the right of the line and F on the left. */
const E = (rest = {}) => post("E", "right", "left", { serves: "footway", boom: true, ...rest });
const F = (rest = {}) => post("F", "left", "right", { serves: "footway", boom: true, ...rest });
const site = (own: object[], changes = {}, keys = {}) => ({
  footways: [LOW],
  posts: [...postsWith(changes), ...own],
  ...keys,
});

describe("a footway under full barriers", () => {
  const isClosed = (...parts: Parameters<typeof site>) => abouts(crossingWith(site(...parts)), CODE).length === 0;

  test.each([
    ["from beyond it, just", { offset: 3.5, boomLength: 2 }, true],
    ["from a post that stands on it", { offset: 3.49, boomLength: 3 }, false],
    ["from beyond it, falling short", { offset: 3.5, boomLength: 1.99 }, false],
    ["from the verge, just", { offset: 1.5, boomLength: 2 }, true],
    ["from the verge, falling short", { offset: 1.5, boomLength: 1.99 }, false],
    ["from a post past the verge", { offset: 1.51, boomLength: 3 }, false],
    ["by a boom of no stated length", { offset: 9 }, true],
    ["by a boom of no stated place", { boomLength: 0.5 }, true],
    ["by a side road's boom", { serves: "side-road" }, false],
    ["by a post with no boom", { boom: false }, false],
    ["by a removed post", { state: "removed" }, false],
    ["by a boom across the road", { roadSide: "right" }, false],
  ])("closed %s", (_, rest, expected) => expect(isClosed([E(rest), F()])).toBe(expected));

  test("is closed by a road's boom from beyond it, but not from the verge, where that points away", () => {
    expect(isClosed([F()], { C: { offset: 3.5, boomLength: 7 } })).toBe(true);
    expect(isClosed([F()], { C: { offset: 1.5, boomLength: 7 } })).toBe(false);
  });

  // At 30° a boom of 3 m covers 1,5 m. F stands on a driver's right and E on the left.
  test.each([
    ["entry", ["footway low left"]],
    ["exit", ["footway low right"]],
  ])("is left open by a boom that the %s angle shortens", (key, expected) => {
    const boom = { offset: 3.5, boomLength: 3 };
    expect(abouts(crossingWith(site([E(boom), F(boom)], {}, { boomAngles: { [key]: 30 } })), CODE)).toEqual(expected);
  });

  test("is not judged under half barriers, or where the posts are not listed", () => {
    expect(isClosed([], { C: { boom: false }, D: { boom: false } }, { barriers: "half" })).toBe(true);
    expect(isClosed([], {}, { posts: undefined, road: { width: 6, lanes: 1 } })).toBe(true);
  });

  test("is reported at its own line, and a removed one not at all", () => {
    const footways = [
      { ...LOW, toward: "high", state: "removed" },
      { ...LOW, kind: "cycle-path" },
    ];
    const project = crossingWith(site([E()], {}, { footways }));
    expect(lines(project, CODE)).toEqual([
      "P1 | cycle-path low left | crossings.0.footways.1 | P1: on the left of the line no boom closes the whole footway toward lower km.",
    ]);
    expect(waivedBy(project, { code: CODE, about: "footways" })).toEqual(["cycle-path low left"]);
  });
});

describe("a pedestrian's time to clear the crossing", () => {
  const at = (distance: number, rest = {}) => ({ distance, offset: 4, ...rest });
  const times = (project) =>
    found(project, CODE).flatMap(
      ({ message }) => /post (\w) .* needs (\S+) s .* but (.*?) s\./.exec(message)?.slice(1).join(" ") ?? [],
    );

  // A metre takes 1,2 s. The way is d7 = 1 m before a light, both distances, and the pedestrian's own 3 m.
  test.each<[string, object, string[]]>([
    // 1 + 7,901 + 7,9 + 3 = 19,801 m, or 23,7612 s.
    ["is rounded up", site([E(at(7.901)), F(at(7.9, { lights: 0 }))]), ["E 23.77 tv is only 23.76"]],
    // 1 + 14 + 2,5 + 3 = 20,5 m
    [
      "ends at the danger zone where no boom is opposite",
      site([E(at(14)), F(at(9, { boom: false, lights: 0 }))]),
      ["E 24.6 tv is only 23.76", "F 31.2 tv is only 23.76"],
    ],
    // From F, just outside the danger zone, the way to the boom E is as long.
    [
      "ends there too where the boom opposite has no place",
      site([E(at(14)), F()]),
      ["E 24.6 tv is only 23.76", "F 24.6 tv is only 23.76"],
    ],
    // 2 + 8 + 8 + 3 = 21 m, and tv = 3,6 · 34 / 5.
    [
      "starts at a given d7",
      site([E(at(8)), F(at(8, { lights: 0 }))], {}, { dimensions: { d2: 2, d3: 2, d7: 2 } }),
      ["E 25.2 tv is only 24.48"],
    ],
    // (8 + 8) / sin 30° + 3 = 35 m, and 1 m more before a light.
    [
      "is longer along a skew road",
      site([E(at(8)), F(at(8, { lights: 0 }))], {}, { angle: 30, times: { tv: 41 } }),
      ["E 43.2 tv is only 41", "F 42 tv is only 41"],
    ],
    ["is not taken from a removed post", site([E(at(14, { state: "removed" })), F(at(4.5))]), []],
    ["is not taken between two of the road's posts", site([], { B: at(9), C: at(9) }, { times: { tv: 20 } }), []],
    // 1 + 12 + 4,5 + 3 = 20,5 m from F to C, and 19,5 m back.
    ["ends at a road's boom that closes the footway", site([F(at(12))], { C: at(4.5) }), ["F 24.6 tv is only 23.76"]],
    // From F it is 1 + 12 + 2,5 + 3 = 18,5 m.
    ["does not end at a road's boom in the verge", site([F(at(12))]), []],
    ["does not end at a road's boom with no offset", site([F(at(12))], { C: { offset: undefined } }), []],
    ["does not start at a road's post with no boom", site([F(at(12))], { C: at(4.5, { boom: false, lights: 1 }) }), []],
    [
      "ends at the footway's own boom rather than the road's",
      site([E(at(3)), E({ name: "G", boom: false }), F(at(12))], { C: at(4.5) }),
      [],
    ],
    [
      "does not end at a road's boom that would close only a removed footway, or one across the road",
      site(
        [F(at(12))],
        {},
        { footways: [LOW, { toward: "low", width: 1, state: "removed" }, { toward: "high", width: 1 }] },
      ),
      [],
    ],
    [
      "ends at a road's boom that closes one of two footways",
      site([F(at(12))], {}, { footways: [LOW, { toward: "low", width: 1 }] }),
      ["F 24.6 tv is only 23.76"],
    ],
  ])("%s", (_, keys, expected) => expect(times(crossingWith(keys))).toEqual(expected));

  test("includes the space between the tracks", () => {
    // 1 + 7,2 + 4 + 7,2 + 3 = 22,4 m, and tv = 3,6 · 37 / 5.
    const project = doubleTrack({ crossing: site([E(at(7.2)), F(at(7.2, { lights: 0 }))]) });
    expect(lines(project, CODE)).toEqual([
      "P1 | E | crossings.0.posts.4.distance | P1: from post E a pedestrian needs 26.88 s to clear the crossing, but tv is only 26.64 s.",
    ]);
    expect(waivedBy(project, { code: CODE, about: "footways" })).toEqual(["E"]);
  });

  test("is held against tv where tz is not known", () => {
    // 1 + 9 + 9 + 3 = 22 m, and tv = 3,6 · 31 / 5.
    const keys = site(
      [E(at(9)), F(at(9, { lights: 0 }))],
      { C: { boom: false }, D: { boom: false } },
      { barriers: "half" },
    );
    expect(times(crossingWith(keys))).toEqual(["E 26.4 tv is only 22.32", "F 25.2 tv is only 22.32"]);
  });

  test("is held against a shorter tz only where a boom stands opposite", () => {
    // tz = 3,6 · 25 / 5 and tv = 3,6 · 31 / 5. From E it is 1 + 9 + 2,5 + 3 m, and from F 1 + 3 + 9 + 3 m.
    const keys = { barriers: "half", dimensions: { d10: 1 } };
    const project = crossingWith(
      site([E(at(9)), F(at(3, { boom: false }))], { C: { boom: false }, D: { boom: false } }, keys),
    );
    expect(times(project)).toEqual(["F 19.2 tz is only 18"]);
  });
});

describe("a footway's post", () => {
  test("needs a footway in use on its side of the road", () => {
    const footways = [LOW, { ...LOW, toward: "high", state: "removed" }];
    const across = { roadSide: "right" };
    const project = crossingWith(
      site([E(across), F(), E({ name: "G", ...across, state: "removed" })], {}, { footways }),
    );
    expect(lines(project, "posts-mismatch")).toEqual([
      "P1 | E | crossings.0.posts.4.serves | P1: post E serves a footway, but its side of the road has none.",
    ]);
    expect(waivedBy(project, { code: "posts-mismatch", about: "posts" })).toEqual(["E"]);
  });

  test("is not judged where no footway is listed", () => {
    expect(lines(crossingWith(site([E()], {}, { footways: undefined })), "posts-mismatch")).toEqual([]);
  });
});

describe("a crossing for pedestrians only", () => {
  const path = (name?: string) => crossingWith({ users: "pedestrians", road: { width: 3, name } });

  test("is doubted where its road has a road's number", () => {
    expect(lines(path("II/152"), "value-implausible")).toEqual([
      "P1 | users | crossings.0.users | P1: it is calculated for pedestrians only, but its road is described as one for vehicles.",
    ]);
    expect(lines(path("chodník u silnice"), "value-implausible")).toEqual([]);
  });

  test("is doubted in a stage that closes a lane of it", () => {
    const stages = [{ name: "s", crossings: [{ crossing: "P1", closedLane: "low" }] }];
    expect(found({ ...path(), stages }, "value-implausible")).toMatchObject([{ about: "users", stage: "s" }]);
  });
});
