import { describe, expect, test } from "vitest";
import { Refusal } from "../../../src/base/diagnostics/diagnostic.js";
import { exampleText, simple, yamlOf } from "../../support/project.js";
import { proposed } from "./bare.js";

// The road's edges lie at km 9,997 and 10,003, and trains run at 20 m/s. Posts 4,6 m from the axis give d2 = d3 = 2,1 m,
// so dp = 5 + 2,1 + 1 + 3,1 = 11,2 m, tv = 3,6 · 33,2 / 5 = 23,91 s, tL = 43,91 s and Lpp = 879 m.
const CROSSING = {
  id: "P1",
  km: "10.000",
  state: "new",
  category: "3ZBI",
  barriers: "full",
  angle: 90,
  road: { width: 6 },
};
const bare = (crossing = {}, top: any = {}) =>
  simple((project) =>
    Object.assign(project, {
      crossings: [{ ...CROSSING, ...crossing }],
      ...top,
      line: { ...project.line, ...top.line },
    }),
  );
const places = (objects: any[]) => objects.map(({ name, km }) => `${name} ${km}`);
const startsOf = ({ project }, index = 0) =>
  project.crossings[index].approaches.map(({ start }) => project.detectors.find(({ name }) => name === start)?.km);
const without = (text: string, line: RegExp) => text.replace(new RegExp(`^.*${line.source}.*\n`, "m"), "");
const sorted = (text: string) => text.split("\n").sort();

describe("a plain crossing", () => {
  const { project, text, ids, inTheWay } = proposed(bare());

  test("gets starts 20 m beyond Lpp on a round km, detectors 8 m from the road, and sections that overlap on it", () => {
    expect(places(project.detectors)).toEqual(["PB1 9.095", "PB2 9.989", "PB3 10.011", "PB4 10.905"]);
    expect(project.sections.map(({ from, to }) => `${from} ${to}`)).toEqual(["PB1 PB3", "PB2 PB4"]);
    expect(project.cableRoutes).toEqual([{ from: "9.095", to: "10.905", side: "vpravo", distance: "3" }]);
    expect(inTheWay).toEqual([]);
  });

  test("gets four booms that meet on the road's axis, and a battery for them", () => {
    const [{ posts, battery }] = project.crossings;
    expect(posts.map(({ name, boomLength }) => name + boomLength)).toEqual(["A4.2", "B4.2", "C4.2", "D4.2"]);
    // (9 + 2 · 15 + 4 · 5 + 1,5 · 8) / 0,9³ = 97,4 Ah
    expect(battery.capacity).toBe("100");
  });

  test("keeps every line, marks what it adds, and adds nothing the second time", () => {
    const lines = text.split("\n");
    const stated = yamlOf(bare()).split("\n");
    expect(lines.filter((line) => line !== "" && stated.includes(line))).toEqual(stated.filter(Boolean));
    expect(lines.filter((line) => line.includes("- {") && !line.endsWith(" # navrženo"))).toEqual([]);
    expect(proposed(text)).toMatchObject({ text, items: [] });
  });

  test.each(ids)("can do without %s, unless the file needs it", (id) => {
    expect(proposed(bare(), [id]).ids.includes(id)).toBe(id === "P1/posts");
  });

  test.each([
    /name: PB1/,
    /name: PB3/,
    /name: T2/,
    /name: D,/,
    /direction: sudý/,
    /from: 9.095/,
    /Pohony/,
    /capacity: 100/,
  ])("offers again the deleted line %s", (line) => {
    const again = proposed(without(text, line)).text;
    expect(sorted(again.replaceAll(" # navrženo", ""))).toEqual(sorted(text.replaceAll(" # navrženo", "")));
  });

  test("leaves a moved start where it is, and lays the route out to it", () => {
    const moved = proposed(text.replace("km: 9.095", "km: 9.000"));
    expect(moved.ids).toEqual(["cable-routes"]);
    expect(moved.project.cableRoutes[1]).toMatchObject({ from: "9.000", to: "9.095" });
  });

  test("says that a start which was moved too near is in the way", () => {
    expect(proposed(text.replace("km: 9.095", "km: 9.200")).inTheWay).toEqual(["approach-too-short detectors.0.km"]);
  });
});

test("designRules replace the figures", () => {
  const loads = [{ name: "Vše", capacity: 100 }];
  const designRules = { reserve: 100, postDistance: 4.6, postOffset: 2, detectorGap: 12, routeDistance: 4, loads };
  const { project } = proposed(bare({}, { designRules }));
  expect(places(project.detectors)).toEqual(["PB1 9.015", "PB2 9.985", "PB3 10.015", "PB4 10.985"]);
  expect(project.crossings[0].posts[0]).toMatchObject({ offset: "2", boomLength: "5" });
  expect(project.crossings[0].battery.capacity).toBe("140");
  expect(project.cableRoutes[0].distance).toBe("4");
});

test("posts keep to the distances that are stated", () => {
  const { project, inTheWay } = proposed(bare({ dimensions: { d2: 3, d3: 4 } }));
  expect(project.crossings[0].posts.map(({ distance }) => distance)).toEqual(["5.5", "5.5", "6.5", "6.5"]);
  expect(inTheWay).toEqual([]);
});

test("a post goes beyond a footway, and a half barrier there waits for pedestrians", () => {
  const footways = [{ toward: "high", width: 2 }];
  const top = { line: { tracks: ["1", "2"] } };
  const made = proposed(bare({ barriers: "half", dimensions: { d10: 0 }, trackSpacing: 5, footways }, top));
  const [{ posts, times, equipment }] = made.project.crossings;
  expect(posts.map(({ offset, serves }) => [offset, serves])).toEqual([
    ["2.5", undefined],
    ["1.2", undefined],
    ["2.5", "chodník"],
  ]);
  // From the footway's light to the boom opposite: 3,6 · (1 + 4,6 + 5 + 4,6 + 3) / 3 = 21,84 s
  expect([times.tz, equipment.blindSignal, made.inTheWay]).toEqual(["22", "ano", []]);
});

test("a start keeps off a bridge, a turnout and another crossing", () => {
  const bridge = { structures: [{ kind: "bridge", km: "9.100", length: 60 }], otherCrossings: [{ km: "10.900" }] };
  expect(startsOf(proposed(bare({}, bridge)))).toEqual(["9.065", "10.915"]);
  const turnouts = [{ name: "1", km: "10.900" }];
  const sidings = [{ name: "3", from: "1", to: "11.200", side: "left", trains: false }];
  expect(startsOf(proposed(bare({}, { turnouts, sidings })))).toEqual(["9.095", "10.950"]);
});

describe("a category with L", () => {
  test("gets crossing signals at the braking distance, with starts 10 s before them", () => {
    const made = proposed(bare({ category: "3ZBL" }));
    expect(places(made.project.signals)).toEqual(["X93 9.295", "X108 10.705"]);
    expect([startsOf(made), made.inTheWay]).toEqual([["9.075", "10.925"], []]);
    expect(sorted(proposed(without(made.text, /name: X93/)).text)).toEqual(sorted(made.text));
  });

  test("gets none where a main signal serves", () => {
    const signals = [{ name: "L", kind: "main", km: "9.500", direction: "odd" }];
    expect(places(proposed(bare({ category: "3ZBL" }, { signals })).project.signals)).toEqual([
      "L 9.500",
      "X108 10.705",
    ]);
  });

  test("marks those of a double track by their tracks", () => {
    const { project } = proposed(bare({ category: "3ZBL", trackSpacing: 5 }, { line: { tracks: ["1", "2"] } }));
    expect(project.signals.map(({ name }) => name)).toEqual(["1X93", "2X93", "1X108", "2X108"]);
  });

  test("says that the trains must be known, and proposes the rest", () => {
    const made = proposed(bare({ category: "3ZBL" }, { line: { longestTrain: undefined } }));
    expect(made.inTheWay).toContain("not-proposed line.longestTrain");
    expect(startsOf(made)).toEqual(["9.095", "10.905"]);
  });
});

describe("a neighbour", () => {
  const pair = (km: string) =>
    proposed(bare({}, { crossings: [CROSSING, { ...CROSSING, id: "P2", km, fedFrom: "P1" }] }));

  test("150 m away shares the starts, and a delay takes back the 7,5 s", () => {
    const made = pair("10.150");
    expect([startsOf(made), startsOf(made, 1)]).toEqual([
      ["9.095", "11.055"],
      ["9.095", "11.055"],
    ]);
    expect(made.project.crossings.flatMap(({ approaches }) => approaches.map(({ delay }) => delay))).toEqual([
      undefined,
      "7",
      "7",
      undefined,
    ]);
    expect(made.ids.filter((id) => /house|battery/.test(id))).toEqual(["P1/house", "P1/battery"]);
  });

  test("250 m away, which would cost 12,5 s, has its own", () => {
    expect(startsOf(pair("10.250"), 1)).toEqual(["9.345", "11.155"]);
  });
});

describe("a dead end", () => {
  const ending = (to: string) =>
    proposed(
      bare({}, { turnouts: [{ name: "1", km: "10.200" }], sidings: [{ name: "3", from: "1", to, side: "left" }] }),
    );

  test("gets a signal that holds its trains", () => {
    const { project, inTheWay } = ending("10.600");
    expect(project.signals).toMatchObject([{ name: "S3", kind: "hlavní", km: "10.250", track: "3" }]);
    expect(project.crossings[0].approaches[2]).toMatchObject({ shortened: "ano", signal: "S3" });
    expect(inTheWay).toEqual([]);
  });

  test("is in the way if it has no room for one", () => {
    expect(ending("10.230").inTheWay).toContain("not-proposed sidings.0");
  });
});

test("a loop that is too fast for a stated start gets its own", () => {
  const made = proposed(
    bare(
      { approaches: [{ direction: "even", start: "10.900" }] },
      {
        turnouts: [
          { name: "1", km: "10.100" },
          { name: "2", km: "10.800" },
        ],
        sidings: [{ name: "3", from: "1", to: "2", side: "left", speed: 90 }],
      },
    ),
  );
  // 97 m at 20 m/s and 700 m at 25 m/s take 32,85 s, which leaves 11,06 s or 222 m. So Lpp ends at km 11,022.
  expect([startsOf(made)[2], made.inTheWay]).toEqual(["11.045", []]);
});

test("each turnout of two crossovers has a section of its own", () => {
  const turnouts = ["10.200 1", "10.280 2", "10.320 2", "10.400 1"].map((place, index) => {
    const [km, track] = place.split(" ");
    return { name: `${index + 1}`, km, track };
  });
  const sidings = [
    { name: "A", from: "1", to: "2" },
    { name: "B", from: "3", to: "4" },
  ];
  const { project, inTheWay } = proposed(
    bare({ trackSpacing: 5 }, { line: { tracks: ["1", "2"] }, turnouts, sidings }),
  );
  expect([project.sections.flatMap(({ ends }) => ends?.length ?? []), inTheWay]).toEqual([[3, 3, 3, 3], []]);
});

test("the house and the route take the side that has no platform", () => {
  const { project } = proposed(bare({}, { platforms: [{ name: "N", from: "10.100", to: "10.200", side: "right" }] }));
  expect([project.crossings[0].house.side, project.cableRoutes[0].side]).toEqual(["vlevo", "vlevo"]);
});

test("a start holds in a stage with a higher speed too", () => {
  // At 25 m/s, Lpp = 1098 m.
  expect(startsOf(proposed(bare({}, { stages: [{ name: "A", speed: 90 }] })))).toEqual(["8.875", "11.125"]);
});

describe("the text", () => {
  const head = yamlOf({ ...bare(), crossings: undefined });
  const row = "id: P1, km: 10.000, state: nový, category: 3SBI, barriers: žádné, angle: 90, road: { width: 6 }";

  test("keeps its encoding and line ends", () => {
    const source = Buffer.from(
      `\ufeff${head}crossings:\n  - { ${row} } # u lesa\n`.replaceAll("\n", "\r\n"),
      "utf16le",
    );
    const made = Buffer.from(proposed(source).bytes).toString("utf16le");
    expect(made).toMatch(/^\ufeff.*# u lesa # navrženo\r\n.*name: PB4/s);
    expect(made).not.toMatch(/[^\r]\n/);
  });

  test("does not add to one crossing what another takes over through an anchor", () => {
    const made = proposed(`${head}crossings:\n  - &a { ${row} }\n  - { <<: *a, id: P2, km: 10.400, fedFrom: P1 }\n`);
    expect(made.inTheWay).toEqual([]);
    expect(made.project.crossings.map(({ house }) => house !== undefined)).toEqual([true, false]);
  });

  test("keeps the items of a list that a shared file supplies", () => {
    const detectors = [{ name: "PB1", km: "9.080", state: "existing" }];
    const made = proposed(bare({}, { extends: "line.yaml" }), [], { "line.yaml": { detectors } });
    expect(places(made.project.detectors)).toEqual(["PB1 9.080", "PB2 9.989", "PB3 10.011", "PB4 10.905"]);
  });
});

test("a file that lacks a fact is refused for that alone", () => {
  const refusal = (source) => {
    try {
      return proposed(source).ids;
    } catch (thrown) {
      return thrown instanceof Refusal ? thrown.diagnostics.map(({ path }) => path) : thrown;
    }
  };
  expect(refusal(bare({ angle: undefined }))).toEqual(["crossings.0.angle"]);
  expect(refusal(bare({}, { designRules: { loads: [{ name: "Vše" }] } }))).toEqual(["designRules.loads.0"]);
  expect(
    refusal(
      bare({}, { sections: [{ name: "K", from: "A", to: "B" }], crossings: [{ ...CROSSING, state: "removed" }] }),
    ),
  ).toEqual(["sections.0.from", "sections.0.to"]);
});

test("what stands at a crossing that stays is not invented", () => {
  expect(proposed(exampleText("p7881")).ids).toEqual([]);
});
