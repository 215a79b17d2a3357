import { describe, expect, test } from "vitest";
import { dismantlingOf } from "../../../../src/railway/model/works/dismantling.js";
import { projectWith, stageOf } from "./reading.js";
import { fourPosts, post } from "./support.js";

const [A, B] = fourPosts();

test("what is removed, replaced or temporary is dismantled, under the title that it has then", () => {
  const keys = {
    state: "existing",
    signs: [],
    present: {
      posts: [{ ...A, boomLength: 4 }, B, post("X", "left", "left", { lights: 0 })],
      house: true,
      battery: 60,
    },
    posts: [{ ...A, boomLength: 5 }, B],
    house: { state: "new" },
    battery: { capacity: 100, loads: [{ name: "relé", capacity: 1 }] },
  };
  const { final, stages } = projectWith(
    keys,
    stageOf({}, { detectors: [{ name: "T", km: "9.500", kind: "axle-counter" }] }),
  );
  expect(dismantlingOf(final, stages).works.map(({ action, title, stage }) => [action, title, stage])).toEqual([
    ["removed", "Stožár výstražníku nebo závory", undefined],
    ["replaced", "Břevno závory délky 4 m", undefined],
    ["replaced", "Reléový domek", undefined],
    ["replaced", "Baterie 60 Ah", undefined],
    ["temporary", "Počítací bod", "etapa"],
  ]);
});

test("a temporary battery is dismantled under its own title, not that of today's", () => {
  const battery = { capacity: 100, state: "temporary", loads: [{ name: "relé", capacity: 1 }] };
  const { final } = projectWith({ state: "existing", battery, present: { battery: 60 } });
  expect(dismantlingOf(final, []).works.map(({ title }) => title)).toEqual(["Baterie 100 Ah"]);
});

describe("the designer's own entries", () => {
  const REMOVED = { light: 1, post: 2, boom: 3, drive: 4, house: 5, battery: 6 };
  const own = (dismantling, counts: object = REMOVED) => {
    const works = Object.entries(counts).map(([kind, count]) => ({ kind, count, action: "removed" }));
    return dismantlingOf({ works, facts: { report: { dismantling } } } as any, []).own;
  };

  test.each([
    ["Výstražníky AŽD 71", REMOVED.light],
    ["stávající světelný výstražník", REMOVED.light],
    ["Stožár výstražníku", REMOVED.post],
    ["původní stojan", REMOVED.post],
    ["Břevna", REMOVED.boom],
    ["Demontáž staré závory", REMOVED.boom],
    ["Pohon závory", REMOVED.drive],
    ["Reléový domek", REMOVED.house],
    ["Rušená baterie", REMOVED.battery],
    ["Závorový motor", 0],
    ["Základ stožáru", 0],
  ])("“%s” is less by the %d pieces that the works count", (name, counted) =>
    expect(own([{ name, quantity: 10 }])).toEqual([{ name, quantity: 10 - counted }]),
  );

  test.each([
    ["with no quantity", { name: "Břevna" }],
    ["of as many pieces", { name: "Břevna", quantity: 3, unit: "ks" }],
    ["of fewer", { name: "Břevna", quantity: 2 }],
  ])("drop one %s", (_, entry) => expect(own([entry])).toEqual([]));

  test("keep one in another unit, or about a kind that the works do not remove", () => {
    const entries = [{ name: "Břevna", quantity: 2, unit: "t" }, { name: "Baterie" }, { name: "Kabely" }];
    expect(own(entries, { boom: 3 })).toEqual(entries);
  });

  test("share the counted pieces, first come first", () =>
    expect(own([2, 2, 2].map((quantity, index) => ({ name: `Břevno ${index}`, quantity })))).toEqual([
      { name: "Břevno 1", quantity: 1 },
      { name: "Břevno 2", quantity: 2 },
    ]));
});
