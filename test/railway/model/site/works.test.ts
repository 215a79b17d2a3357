import { describe, expect, test } from "vitest";
import { dismantlingOf } from "../../../../src/railway/model/works/dismantling.js";
import { load, markdown, result } from "../../../support/project.js";
import { crossingWith, fourPosts, post } from "./support.js";

const linesOf = (works, ...kinds) =>
  works
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ action, kind, name, count }) => `${action} ${kind} ${name}${count > 1 ? ` ×${count}` : ""}`.trim());
const done = (source, ...kinds) => linesOf(load(source).final.works, ...kinds);
const existing = (keys, edit?) => crossingWith({ state: "existing", ...keys }, edit);
const lightsOnly = { barriers: "none", lights: 2 };

describe("from the present and the final state", () => {
  test("barriers on lights are new booms on the posts that stay, and new posts opposite", () => {
    const source = existing({ present: lightsOnly, equipment: { blindSignal: true } });
    expect(done(source, "post", "light")).toEqual([
      "kept post A",
      "kept post B",
      "added post C",
      "added post D",
      "kept light A",
      "kept light B",
    ]);
    expect(done(source, "boom", "blind-signal")).toEqual([
      "added boom A",
      "added boom B",
      "added boom C",
      "added boom D",
      "added blind-signal",
    ]);
  });

  test("half barriers keep their booms when they become full", () =>
    expect(done(existing({ present: { barriers: "half" } }), "boom")).toEqual([
      "kept boom A",
      "kept boom B",
      "added boom C",
      "added boom D",
    ]));

  test("a boom has a state of its own", () => {
    const posts = fourPosts()
      .with(0, { ...fourPosts()[0], boomState: "new" })
      .with(1, { ...fourPosts()[1], boomState: "removed" });
    expect(done(existing({ posts }), "drive").slice(0, 2)).toEqual(["added drive A", "removed drive B"]);
  });

  test("posts of one name are kept, moved or replaced", () => {
    const [a, b, c] = fourPosts({ boomLength: 4 });
    const present = {
      posts: [{ ...a, distance: 6 }, { ...b, boomLength: 5, lights: 2 }, c, post("X", "left", "left")],
    };
    const source = existing({ present, posts: fourPosts({ boomLength: 4 }).with(2, { ...c, state: "new" }) });
    expect(done(source, "post")).toEqual([
      "moved post A",
      "kept post B",
      "replaced post C",
      "added post D",
      "removed post X",
    ]);
    expect(done(source, "light", "drive", "boom").filter((line) => line.endsWith("B"))).toEqual([
      "kept light B",
      "removed light B",
      "kept drive B",
      "replaced boom B",
    ]);
  });

  test("nothing is claimed of a crossing with no state", () =>
    expect(
      new Set(
        load(crossingWith({ present: { lights: 4 } }))
          .final.works.filter(({ kind }) => kind !== "sign")
          .map(({ action }) => action),
      ),
    ).toEqual(new Set(["unstated"])));

  test("all of a removed crossing is taken down", () => {
    const source = existing({}, ({ crossings }) =>
      crossings.push({ ...crossings[0], id: "P2", km: "10.300", state: "removed" }),
    );
    expect(
      new Set(
        load(source)
          .final.works.filter(({ owner }) => owner === "P2")
          .map(({ action }) => action),
      ),
    ).toEqual(new Set(["removed"]));
  });
});

test.each([
  ["by their number", [], [], 2],
  ["by their posts too", [post("V1", "right", "right", { state: "removed", lights: 2 })], [], 2],
  ["by some of their posts", [post("V1", "right", "right", { state: "removed" })], [], 2],
  ["in the designer's list too", [], [{ name: "Výstražník", quantity: 2, unit: "ks" }], 2],
  ["in a list that has more", [], [{ name: "výstražník", quantity: 3, unit: "ks" }], 3],
])("removed lights are counted once when stated %s", (_, old, dismantling, expected) => {
  const source = crossingWith(
    { state: "new", present: lightsOnly, posts: [...fourPosts(), ...old] },
    (project) => (project.report = { dismantling }),
  );
  const { works, own } = dismantlingOf(load(source).final, []);
  const counts = [
    ...works.filter(({ kind }) => kind === "light").map(({ count }) => count),
    ...own.map(({ quantity }) => quantity),
  ];
  expect(counts.reduce((sum, count) => sum + count)).toBe(expected);
});

describe("a stage", () => {
  const staged = (keys, change, rest = {}) =>
    load(
      existing(keys, (project) => {
        project.detectors = [{ name: "PB", km: "9.500", state: "existing" }];
        project.stages = [{ name: "etapa", crossings: [{ crossing: "P1", ...change }], ...rest }];
      }),
    ).stages[0].works;

  test("has no works of its own where it changes nothing", () =>
    expect(staged({ present: lightsOnly, posts: fourPosts() }, { times: { tr: 2 } })).toEqual([]));
  test("disconnects what the final state keeps", () => {
    const posts = [...fourPosts().with(0, { ...fourPosts()[0], state: "removed" }), post("P", "right", "right")];
    expect(linesOf(staged({ posts: fourPosts() }, { posts }, { remove: ["PB"] }), "post", "detector")).toEqual([
      "disconnected post A",
      "temporary post P",
      "disconnected detector PB",
    ]);
  });
  test("moves a post that it stands elsewhere", () =>
    expect(linesOf(staged({ posts: fourPosts() }, { posts: fourPosts({ offset: 2 }) }), "post")).toEqual([
      "moved post A",
      "moved post B",
    ]));
  test("puts up the booms that only it needs for the time being", () =>
    expect(linesOf(staged({ barriers: "half", posts: undefined }, { barriers: "full" }), "boom")).toEqual([
      "temporary boom C",
      "temporary boom D",
    ]));
});

test.each([
  [{ state: "new" }, "Jde o novostavbu"],
  [{ state: "new", present: { category: "3SBI" } }, "Jde o rekonstrukci"],
  [{ state: "existing", present: lightsOnly }, "Jde o doplnění závor: stávající světelné"],
  [{ state: "existing", present: { barriers: "half" } }, "Jde o doplnění závor: stávající poloviční"],
  [{ state: "existing", sequential: true, pedestrians: false, present: { sequential: false } }, "doplněno o postupné"],
  [{ state: "temporary" }, "Jde o dočasnou úpravu"],
])("the report names the job: %j", async (keys, words) => {
  const text = await markdown(crossingWith(keys));
  expect(text).toContain(words);
  expect(text.match(/Jde o (novost|rekon|dopl|doč)|doplněno o postupné/g)).toHaveLength(1);
});

describe("road signs", () => {
  const signs = (keys, report?) =>
    load(existing({ present: lightsOnly, ...keys }, (project) => (project.report = report)))
      .final.works.filter(({ kind, name }) => kind === "sign" && !name.startsWith("vlevo"))
      .map(
        ({ action, title, count }) =>
          `${action} ${/značka ([^(]*)/.exec(title)![1].trim()}${count > 1 ? ` ×${count}` : ""}`,
      );

  test("A 29 replaces A 30, above the boards or alone in a town", () => {
    expect(signs({})).toEqual(["removed A 30", "added A 29", "kept A 31a", "kept A 31b", "kept A 31c", "kept A 32a"]);
    expect(signs({ builtUp: true })).toEqual(["removed A 30", "added A 29", "kept A 32a"]);
  });
  test("a side road gets the warning and its plate, and pedestrians only the crosses", () => {
    const sideRoads = [{ name: "Polní", side: "right", toward: "low", distance: 9, width: 4 }];
    expect(signs({ builtUp: true, sideRoads }).slice(2, 5)).toEqual(["removed A 30", "added A 29", "kept E 7a/E 7b"]);
    expect(signs({ users: "pedestrians" })).toEqual(["kept A 32a"]);
  });
  test("the designer's own list wins", () => {
    expect(signs({}, { roadSigns: { add: ["a29", "3× IP 22"] } })).toEqual(["added A 29", "added IP 22 ×3"]);
    expect(signs({ signs: [{ code: "P 6", side: "right", state: "new" }] })).toEqual(["added P 6"]);
    expect(signs({}, { untouched: ["road-signs"] })).toEqual([]);
  });
});

test("a post that a stage does not list is disconnected, unless it is yet to be built", () => {
  const staged = (state) =>
    crossingWith({ state, posts: fourPosts() }, (each) => {
      each.stages = [{ name: "E1", crossings: [{ crossing: "P1", posts: fourPosts().slice(0, 3) }] }];
    });
  const ofStage = (state) => linesOf(load(staged(state)).stages[0].works, "post", "light", "boom");
  expect(ofStage("existing")).toEqual(["disconnected post D", "disconnected boom D"]);
  expect(ofStage("new")).toEqual([]);
});

test("added barriers need a change of the indoor equipment, billed once", () => {
  const rows = (quantities?) =>
    result(existing({ present: lightsOnly }, (each) => (each.quantities = quantities)))
      .quantities.filter(({ kind }) => kind === "rack-change" || kind === "own")
      .map(({ name, quantity }) => [name, quantity]);
  const ours = "Úprava vnitřní výstroje PZS pro doplnění závor";
  expect(rows()).toEqual([[ours, 1]]);
  expect(rows([{ name: ours.toLowerCase(), unit: "kpl", quantity: 1 }])).toEqual([[ours, 1]]);
  expect(rows([{ name: "Reléové obvody závor", unit: "kpl", quantity: 1 }])).toEqual([
    [ours, 1],
    ["Reléové obvody závor", 1],
  ]);
});
