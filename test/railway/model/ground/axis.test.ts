import { describe, expect, test } from "vitest";
import { axisAmong } from "../../../../src/railway/model/ground/chain.js";
import { Polyline } from "../../../../src/railway/model/ground/polyline.js";
import { written } from "./support.js";

const points = (text): any => text.split(" ").map((each) => each.split(",").map(Number));
const axis = (pieces, ties = "0,0") => {
  const found = axisAmong(pieces.map(points), points(ties));
  return found && written(found.points);
};

describe("a measured line", () => {
  // Legs of 50, 60, 10 and 20 m.
  const line = () => new Polyline(points("10,20 40,60 100,60 100,50 120,50"));

  test("gives the point so far along it, and runs straight on beyond its ends", () => {
    expect(line().length).toBe(140);
    expect(written([-5, 0, 25, 50, 80, 115, 130, 150].map((along) => line().at(along)))).toBe(
      "7,16 10,20 25,40 40,60 70,60 100,55 110,50 130,50",
    );
  });

  test.each([
    ["beside a slanting leg", "21,43", 25, 5],
    ["beside a later leg", "70,57", 80, 3],
    ["off a corner", "103,64", 110, 5],
    ["before its start", "10,13", 0, 7],
    ["past its end", "128,50", 140, 8],
    ["as near to two legs, on the first", "96,56", 106, 4],
    ["at the origin", "0,0", 0, Math.sqrt(500)],
  ])("has the foot of a point %s", (_, point, along, distance) => {
    expect(line().footOf(points(point)[0])).toEqual({
      along: expect.closeTo(along, 9),
      distance: expect.closeTo(distance, 9),
    });
  });
});

describe("pieces of an axis", () => {
  test("are joined both ways, and keep the direction of the one at the tie", () => {
    expect(axis(["30,0 20,0 10,0", "-20,0 -10,0", "-10,0 10,0", "30,0 40,0"])).toBe("-20,0 -10,0 10,0 20,0 30,0 40,0");
  });

  test.each([
    ["10.75,0.25", true],
    ["9.75,0.25", true],
    ["10.25,-0.25", true],
    ["10.76,0.25", false],
    ["10.25,-0.26", false],
  ])("are joined from (10,25; 0,25) to %s only within 0,5 m", (start, isJoined) => {
    expect(axis(["0,0.25 10.25,0.25", `${start} 50,0`], "0,1")).toBe(`0,0.25 10.25,0.25${isJoined ? " 50,0" : ""}`);
  });

  test("are joined over a whole metre of the grid to the north-east too", () => {
    expect(axis(["0,0 9.9,9.9", "10.1,10.1 20,20"])).toBe("0,0 9.9,9.9 20,20");
  });

  // The first piece heads 45°, and tg 14° = 0,25, tg 16° = 0,29.
  test.each([
    ["59° left", "7.5,20", true],
    ["61° left", "7.1,20", false],
    ["59° right", "20,7.5", true],
    ["61° right", "20,7.1", false],
  ])("are joined at a turn of %s only up to 60°", (_, end, isJoined) => {
    expect(axis(["0,0 10,10", `10,10 ${end}`])).toBe(`0,0 10,10${isJoined ? ` ${end}` : ""}`);
  });

  test("are followed straight on at a fork, by the direction of the last leg", () => {
    const branches = ["20,10 30,10", "20,10 30,21", "20,10 25,20"];
    expect(axis(["0,0 10,0 20,10", ...branches])).toBe("0,0 10,0 20,10 30,21");
  });

  test("that close a ring are each taken once", () => {
    const ring = ["0,0 10,0 10,10 0,10", "0,10 -10,10 -10,0 0,0"];
    expect(axis(ring)).toBe("0,0 10,0 10,10 0,10 -10,10 -10,0 0,0");
  });

  test("lose their repeated points, and one that is only a point is no line", () => {
    expect(axis(["0,0 0,0 10,0 10,0.00001", "10,0 10,0 20,0"])).toBe("0,0 10,0 20,0");
    expect(axis(["0,0", "5,5 5,5"])).toBeUndefined();
  });
});

describe("among other lines, the axis", () => {
  test("is the one whose farthest tie is nearest", () => {
    expect(axis(["0,0 100,30", "0,4 100,4", "0,-9 100,-9"], "0,0 100,0")).toBe("0,4 100,4");
  });

  test("is sought among the eight pieces nearest to the first tie, wherever the file has them", () => {
    const strokes = (count, from) =>
      Array.from({ length: count }, (_, index) => `-1,${from + index} 1,${from + index}`);
    expect(axis([...strokes(9, 30), ...strokes(7, 1), "0,20 100,20"], "0,0 100,0")).toBe("0,20 100,20");
  });
});
