import { describe, expect, test } from "vitest";
import { postsWith } from "../model/site/reading.js";
import { abouts, crossingWith, fourPosts } from "../model/site/support.js";
import { lines, waivedBy } from "./finding-lines.js";

// The lights of A and B stand 4 m from the road's axis, toward higher and lower km. They must be seen from 40 m.

const CODE = "beam-uncovered";
const sight = { Dp: 9, Dz: 40 };
const uncovered = (keys) => abouts(crossingWith({ sight, ...keys }), CODE);

describe("a footway", () => {
  // Its axis lies 3 + 1,5 + 1,5 = 6 m from the road's: 2 m or 2,862° aside of A, and 10 m or 14,036° aside of B.
  const footway = { toward: "high", gap: 1.5, width: 3 };

  test.each([
    [5.73, 28.08, ["road right"]],
    [5.72, 28.07, ["footway high left", "footway high right", "road right"]],
  ])("is held against beams of %d° and more by its axis", (A, B, expected) => {
    const posts = postsWith({ A: { beam: A }, B: { beam: B } });
    expect(uncovered({ footways: [footway], posts }).toSorted()).toEqual(expected);
  });

  test("is reported at its own line, and a removed one not at all", () => {
    const footways = [
      { ...footway, state: "removed" },
      { ...footway, toward: "low", kind: "shared" },
    ];
    const project = crossingWith({ sight, footways, posts: fourPosts({ beam: 10 }) });
    expect(lines(project, CODE)).toEqual([
      "P1 | shared low right | crossings.0.footways.1 | P1: on the right of the line no light's beam covers the footway.",
    ]);
    expect(waivedBy(project, { code: CODE, about: "posts" })).toEqual(["shared low right"]);
  });

  test("with no beam given is served by its own light or the road's, but not by a side road's", () => {
    const facing = (A: string, B: string) =>
      uncovered({ footways: [footway], posts: postsWith({ A: { faces: [A] }, B: { faces: [B] } }) }).toSorted();
    expect(facing("footway", "road")).toEqual(["road right"]);
    expect(facing("road", "side-road")).toEqual(["footway high left", "road left"]);
  });
});

test("the road's light does not serve a side road that runs nearly the same way", () => {
  const sideRoads = [{ name: "Polní", side: "left", toward: "low", angle: 60, distance: 9, width: 4 }];
  const others = (angle: number) => uncovered({ angle, sideRoads, posts: fourPosts() });
  expect([others(60), others(120)]).toEqual([["Polní"], ["Polní"]]);
});

describe("the road", () => {
  test("is reported at the posts, and is not lit by a removed one", () => {
    const posts = postsWith({ A: { beam: 7 }, C: { lights: 1, beam: 90, state: "removed" } });
    expect(lines(crossingWith({ sight, posts }), CODE)).toEqual([
      "P1 | road right | crossings.0.posts | P1: on the right of the line no light's beam covers the road.",
    ]);
  });

  test.each<[string, object]>([
    ["Dz is not given", { sight: { Dp: 9 }, posts: fourPosts({ beam: 1 }) }],
    ["another light has no beam", { posts: postsWith({ A: { beam: 1 }, C: { lights: 1 } }) }],
    ["a light with no beam is turned", { posts: fourPosts({ faces: ["footway"], turn: [10] }) }],
    ["a side has no light at all", { posts: postsWith({ A: { lights: 0 } }) }],
  ])("is not judged where %s", (_, keys) => expect(uncovered(keys)).toEqual([]));

  test("is missed by a light that is turned the wrong way", () => {
    // The lane lies 3,58° clockwise of the light's axis.
    const posts = postsWith({ A: { beam: 2, turn: [3.6] }, B: { beam: 2, turn: [-3.6] } });
    expect(uncovered({ posts })).toEqual(["road right"]);
  });

  // The open lane's axis lies 5,5 m aside of the light beside the closed one, which is 7,829°.
  test.each([
    ["high", 15.6, ["road right"]],
    ["low", 15.6, ["road left"]],
    ["low", 15.7, []],
  ])("with the %s lane closed is used on the other lane from both sides", (closedLane, beam, expected) => {
    const stages = [{ name: "s", crossings: [{ crossing: "P1", closedLane }] }];
    expect(abouts({ ...crossingWith({ sight, posts: fourPosts({ beam }) }), stages }, CODE)).toEqual(expected);
  });
});

test("a light with no beam serves only the side road that it faces", () => {
  const road = (name: string, toward: string, angle: number) => ({
    name,
    side: "left",
    toward,
    angle,
    distance: 9,
    width: 4,
  });
  const sideRoads = [road("Polní", "low", 40), road("Lesní", "high", 60)];
  const posts = postsWith({ B: { faces: ["road", "side-road"], sideRoad: "Polní" } });
  expect(lines(crossingWith({ sideRoads, posts }), CODE)).toEqual([
    `P1 | Lesní | crossings.0.sideRoads.1 | P1: on the left of the line no light's beam covers the side road "Lesní".`,
  ]);
});
