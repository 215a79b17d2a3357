import { describe, expect, test } from "vitest";
import { signal } from "../../../support/findings.js";
import { postsWith, projectWith, railwayWith, stageOf, stageWith, workLines } from "./reading.js";
import { fourPosts, post } from "./support.js";

const [A, B] = fourPosts();
const EXISTING = { state: "existing" };
const titled = ({ works }, ...kinds) =>
  works.filter(({ kind }) => kinds.includes(kind)).map(({ action, title }) => `${action} ${title}`);

describe("the works on posts", () => {
  test("come kind by kind, each with its title, owner and place in the file", () => {
    const posts = [
      { ...A, lights: 2, boomLength: 4.5 },
      post("E", "right", "left", { serves: "footway", boom: true, lights: 0 }),
    ];
    expect(
      railwayWith({ state: "new", posts })
        .works.filter(({ kind }) => kind !== "sign")
        .map(({ owner, name, count, title, path }) => `${owner}/${name} ${count} ${title} ${path}`),
    ).toEqual([
      "P1/A 1 Stožár výstražníku nebo závory crossings.0.posts.0",
      "P1/E 1 Stožár výstražníku nebo závory crossings.0.posts.1",
      "P1/A 2 Výstražník crossings.0.posts.0",
      "P1/A 1 Pohon závory crossings.0.posts.0",
      "P1/E 1 Pohon závory crossings.0.posts.1",
      "P1/A 1 Břevno závory délky 4,5 m crossings.0.posts.0",
      "P1/E 1 Břevno chodníkové závory crossings.0.posts.1",
    ]);
  });

  test("replace as many parts as stand today, and add the rest", () => {
    const keys = { state: "new", present: { posts: [{ ...A, boom: false }] }, posts: [{ ...A, lights: 3 }] };
    expect(workLines(railwayWith(keys), "post", "light", "drive", "boom")).toEqual([
      "replaced post A",
      "replaced light A",
      "added light A ×2",
      "added drive A",
      "added boom A",
    ]);
  });

  test("name a boom that goes by its own length", () => {
    const present = {
      posts: [
        { ...A, boomLength: 4 },
        { ...B, boomLength: 6 },
      ],
    };
    const posts = postsWith({ A: { boom: false }, B: { boomLength: 5 }, C: { boomLength: 7, state: "removed" } });
    expect(titled(railwayWith({ ...EXISTING, present, posts }), "boom")).toEqual([
      "removed Břevno závory délky 4 m",
      "replaced Břevno závory délky 5 m",
      "removed Břevno závory délky 7 m",
      "added Břevno závory",
    ]);
  });

  test("move a post that changes its side, its side of the road or its offset, but not one of unknown place", () => {
    const today = postsWith({
      A: { side: "left" },
      B: { roadSide: "left" },
      C: { offset: 2 },
      D: { offset: undefined },
    });
    const keys = { ...EXISTING, present: { posts: today }, posts: postsWith({ D: { distance: undefined } }) };
    expect(workLines(railwayWith(keys), "post")).toEqual([
      "moved post A",
      "moved post B",
      "moved post C",
      "kept post D",
    ]);
  });

  test("do not move a post that is replaced elsewhere, nor its parts", () => {
    const keys = { present: { posts: [{ ...A, offset: 2 }] }, posts: [{ ...A, state: "new", lightState: "existing" }] };
    expect(workLines(railwayWith(keys), "post", "light")).toEqual(["replaced post A", "kept light A"]);
  });
});

describe("the lights of today that no post accounts for", () => {
  const unlisted = (keys) =>
    railwayWith({ ...EXISTING, present: { lights: 5 }, ...keys })
      .works.filter(({ path }) => path === "crossings.0.present.lights")
      .map(({ action, kind, name, title, count }) => [action, kind, name, title, count]);
  const removed = (count) => [["removed", "light", "", "Výstražník", count]];

  test.each([
    ["are removed", { posts: fourPosts() }, removed(3)],
    ["are none where the posts carry them all", { posts: [{ ...A, lights: 5 }] }, []],
    [
      "are no fewer for new or temporary lights",
      { posts: postsWith({ B: { state: "new" }, C: { lights: 1, state: "temporary" } }) },
      removed(4),
    ],
    ["are not proven by the usual posts", {}, []],
    ["nor by those beside a listed one", { present: { lights: 5, posts: [A, post("X", "left", "left")] } }, []],
    ["are unknown while one light has no state", { state: undefined, posts: [{ ...A, ...EXISTING }, B] }, []],
  ])("%s", (_, keys, expected) => expect(unlisted(keys)).toEqual(expected));

  test("are not a stage's work", () =>
    expect(
      workLines(
        stageWith({ ...EXISTING, present: { lights: 2 }, posts: [A, B] }, { posts: [A, { ...B, lights: 0 }] }),
        "light",
      ),
    ).toEqual([]));
});

describe("the signal for blind people", () => {
  const has = (blindSignal) => ({ equipment: { blindSignal } });
  const actions = (railway) => workLines(railway, "blind-signal").map((line) => line.split(" ")[0]);

  test.each([
    ["stays where nothing is said of today", { ...has(true), posts: postsWith({ A: { state: "new" } }) }, ["kept"]],
    ["stays where the job adds nothing", { ...has(true), present: { barriers: "full" } }, ["kept"]],
    ["stays where it is there today", { ...has(true), present: { barriers: "none", blindSignal: true } }, ["kept"]],
    ["is added where it is not", { ...has(true), present: { blindSignal: false } }, ["added"]],
    ["is replaced with its crossing", { ...has(true), state: "new", present: { blindSignal: true } }, ["replaced"]],
    ["is removed where the design denies it", { ...has(false), present: { blindSignal: true } }, ["removed"]],
    ["is left alone where the design is silent", { present: { blindSignal: true } }, []],
    ["is no work where there never was one", { ...has(false), present: { blindSignal: false } }, []],
    [
      "is not added to a crossing that goes",
      { ...has(true), state: "removed", present: { blindSignal: false } },
      ["removed"],
    ],
  ])("%s", (_, keys, expected) => expect(actions(railwayWith({ ...EXISTING, ...keys }))).toEqual(expected));
});

describe("the house and the battery", () => {
  const battery = (rest = {}) => ({ capacity: 100, loads: [{ name: "relé", capacity: 1 }], ...rest });

  test("are one piece each of their crossing, like the signal for blind people", () => {
    const keys = {
      state: "new",
      house: {},
      battery: battery({ voltage: 24, type: "NiCd" }),
      equipment: { blindSignal: true },
    };
    const one = { action: "added", owner: "P1", name: "", count: 1 };
    expect(railwayWith(keys).works.filter(({ kind }) => ["blind-signal", "house", "battery"].includes(kind))).toEqual([
      {
        ...one,
        kind: "blind-signal",
        title: "Zvuková signalizace pro nevidomé",
        path: "crossings.0.equipment.blindSignal",
      },
      { ...one, kind: "house", title: "Reléový domek", path: "crossings.0.house" },
      { ...one, kind: "battery", title: "Baterie 24 V 100 Ah (NiCd)", path: "crossings.0.battery" },
    ]);
  });

  test.each([
    ["existing", undefined, ["kept Reléový domek", "kept Baterie 100 Ah"]],
    ["existing", { house: true, battery: 100 }, ["kept Reléový domek", "kept Baterie 100 Ah"]],
    ["existing", { battery: 60 }, ["kept Reléový domek", "replaced Baterie 100 Ah"]],
    ["new", { house: true, battery: 100 }, ["replaced Reléový domek", "replaced Baterie 100 Ah"]],
    [undefined, { battery: 60 }, ["unstated Reléový domek", "unstated Baterie 100 Ah"]],
  ])("of a crossing that is %s, with %j today", (state, present, expected) =>
    expect(titled(railwayWith({ state, present, house: {}, battery: battery() }), "house", "battery")).toEqual(
      expected,
    ),
  );
});

describe("what stands along the line", () => {
  const detector = (name, km, rest = {}) => ({ name, km, ...rest });
  const board = (km, rest) => ({ km, speed: 60, direction: "odd", ...rest });
  const LINESIDE = ["signal", "detector", "speed-board"];

  test("has a title by its kind", () => {
    const { works } = railwayWith(
      {},
      {
        signals: [signal("L", "main", "9.100"), signal("X", "crossing-signal", "9.200", { fixed: true })],
        detectors: [
          detector("PB", "9.300", { kind: "axle-counter" }),
          detector("IS", "9.400", { kind: "insulated-joint" }),
          detector("N", "9.500"),
        ],
        speedBoards: [board("9.600", {})],
      },
    );
    expect(works.filter(({ owner }) => !owner).map(({ kind, name, title, path }) => [kind, name, title, path])).toEqual(
      [
        ["signal", "L", "Hlavní návěstidlo", "signals.0"],
        ["signal", "X", "Kmenový přejezdník, neproměnné provedení", "signals.1"],
        ["detector", "PB", "Počítací bod", "detectors.0"],
        ["detector", "IS", "Izolovaný styk", "detectors.1"],
        ["detector", "N", "Počítací bod nebo izolovaný styk", "detectors.2"],
        ["speed-board", "60 km/h v km 9,600", "Rychlostník", "speedBoards.0"],
      ],
    );
  });

  test("is moved or replaced by its former km", () => {
    const top = {
      signals: [signal("L", "main", "9.100", { formerKm: "9.150" })],
      detectors: [
        detector("1", "9.200", { ...EXISTING, formerKm: "9,2" }),
        detector("2", "9.300", { formerKm: "9.350" }),
        detector("3", "9.400", { state: "new", formerKm: "9.400" }),
        detector("4", "9.500", { state: "new" }),
        detector("5", "9.600", { state: "removed", formerKm: "9.650" }),
        detector("6", "9.700"),
      ],
      speedBoards: [board("9.800", EXISTING), board("9.900", { ...EXISTING, formerKm: "9.950" })],
    };
    expect(workLines(railwayWith({}, top), ...LINESIDE)).toEqual([
      ...["moved signal L", "kept detector 1", "moved detector 2", "replaced detector 3", "added detector 4"],
      ...["removed detector 5", "unstated detector 6"],
      ...["kept speed-board 60 km/h v km 9,800", "moved speed-board 60 km/h v km 9,900"],
    ]);
  });

  test("is a stage's work only where the stage does more than the final state", () => {
    const stage = {
      detectors: [
        detector("T", "9.100"),
        detector("R", "9.200", { state: "removed" }),
        detector("K", "9.300", EXISTING),
        detector("M", "9.450"),
      ],
      signals: [signal("N", "main", "9.600", { state: "new" })],
    };
    const detectors = [detector("M", "9.400", EXISTING), detector("O", "9.500", { state: "new" })];
    expect(workLines(projectWith({}, { detectors, ...stageOf({}, stage) }).stages[0], ...LINESIDE)).toEqual([
      "temporary signal N",
      "temporary detector M",
      "temporary detector T",
      "removed detector R",
    ]);
  });
});

test("a stage claims nothing of a post that has no state", () =>
  expect(workLines(stageWith({ barriers: "half" }, { posts: [post("P", "right", "right")] }), "post")).toEqual([]));

test("a stage's work on a post is not mistaken for that on its namesake at another crossing", () => {
  const second = { id: "P2", km: "10.300", category: "3SBI", barriers: "none", angle: 90, road: { width: 6 } };
  const crossings = [
    { ...second, id: "P1", km: "10.000", ...EXISTING, dimensions: { d2: 2 }, posts: [B] },
    { ...second, state: "temporary", dimensions: { d2: 2 } },
  ];
  const [stage] = projectWith({}, { crossings, ...stageOf({ posts: [A, B] }) }).stages;
  expect(workLines(stage, "post", "light")).toEqual(["temporary post A", "temporary light A"]);
});
