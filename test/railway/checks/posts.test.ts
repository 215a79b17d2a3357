import { describe, expect, test } from "vitest";
import { found } from "../../support/findings.js";
import { postsWith } from "../model/site/reading.js";
import { crossingWith, post } from "../model/site/support.js";
import { lines, waivedBy } from "./finding-lines.js";

// The road is 6 m wide, and each post stands 1 m from its edge.

const HALF = { barriers: "half" };
const NONE = { barriers: "none", category: "3SBI" };
const OFF = { boom: false };
const NO_EXIT = { C: OFF, D: OFF };
const long = (boomLength: number) => ({ boomLength });
const gap = (side: string, metres: number) =>
  `on the ${side} of the line the booms leave ${metres} m of the road open.`;
const noEntry = (side: string) => `on the ${side} of the line no boom closes the way onto the crossing.`;
const exit = (side: string) =>
  `on the ${side} of the line a boom closes the way out too, though the barriers are half ones.`;
const causes = (project) => found(project, "posts-mismatch").map(({ text }) => text.en.replace(/^.*?P1: /, ""));

describe("booms", () => {
  test.each<[string, object, object, string[]]>([
    ["none at the entry", { B: OFF }, {}, [noEntry("left")]],
    [
      "none at the exit, with sequential lowering",
      { C: OFF },
      { sequential: true, pedestrians: false },
      ["on the right of the line there is no exit boom, which sequential lowering needs."],
    ],
    // 6 − (6 − 1)
    ["one alone that is short of the far edge", { A: long(6), C: OFF }, {}, [gap("right", 1)]],
    // 6 − 4 − (2 − 1)
    [
      "one with no offset is measured from the edge",
      { A: { ...long(4), offset: undefined }, C: long(2) },
      {},
      [gap("right", 1)],
    ],
    // 6 − (7 · sin 30° − 1) − (4 − 1)
    ["a skew one at the entry", { A: long(7), C: long(4) }, { boomAngles: { entry: 30 } }, [gap("right", 0.5)]],
    // 6 − (4 − 1) − (6 · sin 30° − 1)
    ["a skew one at the exit", { B: long(4), D: long(6) }, { boomAngles: { exit: 30 } }, [gap("left", 1)]],
    ["one that ends before the road takes nothing from the other", { A: long(7), C: long(0.5) }, {}, []],
    ["a half one at the exit", { C: OFF }, HALF, [exit("left")]],
    ["a half one that reaches the far edge", { ...NO_EXIT, A: long(7) }, HALF, [exit("right")]],
    ["a half one that stops short of the far edge", { ...NO_EXIT, A: long(6.9) }, HALF, [exit("right")]],
    // The lane is 3 m wide, and the boom covers 1,4 m of it.
    ["a half one over less than half its lane", { ...NO_EXIT, B: long(2.4) }, HALF, [gap("left", 1.6)]],
    ["half ones on a path for pedestrians", NO_EXIT, { ...HALF, users: "pedestrians" }, []],
    [
      "a half one on a single lane",
      { ...NO_EXIT, B: OFF },
      { ...HALF, road: { width: 6, lanes: 1 } },
      [
        "on the right of the line a half boom would close the way out too, since the road has a single lane.",
        noEntry("left"),
      ],
    ],
  ])("%s", (_, changes, keys, expected) => {
    expect(causes(crossingWith({ posts: postsWith(changes), ...keys }))).toEqual(expected);
  });

  test("of two half booms on one corner, the longer must not close the way out", () => {
    const posts = [...postsWith({ ...NO_EXIT, A: long(4) }), post("E", "right", "right", { boom: true, ...long(6) })];
    expect(causes(crossingWith({ ...HALF, posts }))).toEqual([exit("right")]);
  });

  test("with no barriers even a footway's boom is one too many, but not a removed one", () => {
    const posts = [
      ...postsWith({ A: OFF, B: OFF, C: OFF, D: { state: "removed" } }),
      post("E", "right", "left", { serves: "footway", boom: true }),
    ];
    expect(lines(crossingWith({ ...NONE, posts }), "posts-mismatch")).toEqual([
      "P1 | booms right | crossings.0.posts | P1: on the right of the line a post carries a boom, though the crossing has no barriers.",
    ]);
  });
});

describe("a stage that closes the lane toward lower km", () => {
  const closed = (changes, keys = {}) =>
    crossingWith({ posts: postsWith() }, (project) => {
      project.stages = [
        { name: "s", crossings: [{ crossing: "P1", closedLane: "low", posts: postsWith(changes), ...keys }] },
      ];
    });

  // A and D stand beside the open lane, which is 3 m wide.
  test.each<[string, object, object, string[]]>([
    ["needs the open lane closed on both sides", { A: long(3.5), D: long(3) }, {}, [gap("right", 0.5), gap("left", 1)]],
    ["does not count a boom of no stated length beyond the closed lane", { A: OFF }, {}, [noEntry("right")]],
    ["counts one that reaches over both lanes", { A: OFF, C: long(7) }, {}, []],
    ["measures what such a boom leaves open", { D: OFF, B: long(5) }, {}, [gap("left", 2)]],
    // 6 − 4 − 1,5
    ["adds it to the open lane's own", { A: long(2.5), C: long(5) }, {}, [gap("right", 0.5)]],
    // 6 − (12 · sin 30° − 1)
    [
      "takes the entry angle for every half boom",
      { A: OFF, C: long(12) },
      { ...HALF, boomAngles: { entry: 30 } },
      [gap("right", 1), exit("left")],
    ],
  ])("%s", (_, changes, keys, expected) => expect(causes(closed(changes, keys))).toEqual(expected));
});

test("one light for the road is enough on a side, wherever its others face", () => {
  const posts = postsWith({ A: { faces: ["side-road", "road"] }, B: { faces: ["footway"] } });
  const project = crossingWith({ posts });
  expect(lines(project, "posts-mismatch")).toEqual([
    "P1 | lights left | crossings.0.posts | P1: on the left of the line there is no warning light for the road.",
  ]);
  expect(waivedBy(project, { code: "posts-mismatch", about: "posts" })).toEqual(["lights left"]);
});

test("a post in the danger zone is reported at its distance, unless it is removed or has no place", () => {
  const posts = postsWith({ B: { distance: 2.49 }, C: { distance: 2, state: "removed" }, D: { distance: undefined } });
  const project = crossingWith({ posts });
  expect(lines(project, "value-implausible")).toEqual([
    "P1 | B | crossings.0.posts.1.distance | P1: post B stands 2.49 m from the track axis, inside the danger zone, which reaches 2.5 m.",
  ]);
  expect(waivedBy(project, { code: "value-implausible", about: "posts" })).toEqual(["B"]);
});

describe("a cane stop", () => {
  const equipment = { caneStop: true };

  test("needs booms to be on", () => {
    expect(lines(crossingWith({ ...NONE, equipment }), "posts-mismatch")).toEqual([
      "P1 | caneStop | crossings.0.equipment.caneStop | P1: it has no barriers, but a cane stop on the booms is described.",
    ]);
  });

  test("is no fault in a stage that does not have the booms yet", () => {
    const stages = [{ name: "s", crossings: [{ crossing: "P1", ...NONE }] }];
    expect(causes({ ...crossingWith({ equipment }), stages })).toEqual([]);
  });
});
