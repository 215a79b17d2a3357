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
  const own = (dismantling) => {
    const works = [{ kind: "boom", title: "Břevno závory", count: 3, action: "removed" }];
    return dismantlingOf({ works, facts: { report: { dismantling } } } as any, []).own.map(({ quantity }) => quantity);
  };

  test.each([
    ["with no quantity", { name: "Břevno závory" }, []],
    ["of as many pieces, however it is spelt", { name: "brevno  ZÁVORY", quantity: 3, unit: "ks" }, []],
    ["of fewer", { name: "Břevno závory", quantity: 2 }, []],
    ["of more", { name: "Břevno závory", quantity: 10 }, [7]],
  ])("one with our whole name gives way: %s", (_, entry, left) => expect(own([entry])).toEqual(left));

  test.each([{ name: "Břevna" }, { name: "Břevno závory u vrátnice" }, { name: "Břevno závory", unit: "t" }])(
    "%o is kept whole",
    (entry) => expect(own([{ ...entry, quantity: 2 }])).toEqual([2]),
  );
});
