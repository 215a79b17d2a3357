import { describe, expect, test } from "vitest";
import { crossingAt, detector, mainSignal, newPost } from "../cables/layout.js";
import { billWith, inputsOf, rowsWith, untouched } from "./support.js";

const old = { state: "existing" };
const under = (path, keys) => keys.split(" ").map((key) => `${path}.${key}`);
const OF_CROSSING = under("crossings.0", "state present barriers builtUp");
const battery = (rest = {}) => ({ capacity: 100, loads: [{ name: "relé", count: 1, current: 1 }], ...rest });
const today = ({ state: _state, ...post }) => post;

describe("outdoor equipment", () => {
  const KINDS = "post light boom drive cane-stop blind-signal signal detector speed-board foundation sign";
  const built = {
    crossing: {
      state: "new",
      house: { state: "new" },
      posts: [newPost("A", "right", { lights: 2, boomLength: 5.5 })],
      equipment: { caneStop: true, blindSignal: true },
      signs: [{ code: "A 29", side: "left", distance: 80 }],
    },
    signals: [mainSignal("S", "9.200")],
    speedBoards: [{ km: "9.100", speed: 50, direction: "odd", state: "new" }],
  };

  test("that is new is billed with the foundations of what is put up", () => {
    expect(rowsWith(built, KINDS)).toEqual([
      "outdoor | Stožár výstražníku nebo závory | 1 ks = 1 (P1/A) | plan",
      "outdoor | Výstražník | 2 ks = 2 (P1/A) | plan",
      "outdoor | Břevno závory délky 5,5 m | 1 ks = 1 (P1/A) | plan",
      "outdoor | Pohon závory | 1 ks = 1 (P1/A) | plan",
      "outdoor | Zarážka pro slepeckou hůl na břevně | 1 ks = 1 (P1/A) | plan",
      "outdoor | Zvuková signalizace pro nevidomé | 1 kpl = 1 (P1) | report",
      "outdoor | Hlavní návěstidlo | 1 ks = 1 (S) | schema",
      "outdoor | Počítací bod nebo izolovaný styk | 1 ks = 1 (D1) | schema",
      "outdoor | Rychlostník | 1 ks = 1 (50 km/h v km 9,100) | schema",
      "earthworks | Základ stožáru výstražníku nebo závory | 1 ks = 1 (P1/A) | plan",
      "earthworks | Základ reléového domku | 1 ks = 1 (P1) | report",
      "earthworks | Základ návěstidla | 1 ks = 1 (S) | schema",
      "road-signs | Dopravní značka A 29 (Železniční přejezd se závorami) | 1 ks = 1 (P1 vlevo od trati 80 m před přejezdem) | report",
    ]);
  });

  test("has a variant only where it is more than its kind, and names what it follows from", () => {
    const onPost = ["crossings.0.posts.0", ...OF_CROSSING];
    expect(inputsOf(billWith(built, KINDS))).toEqual({
      post: onPost,
      light: onPost,
      "boom Břevno závory délky 5,5 m": onPost,
      drive: onPost,
      "cane-stop": [...onPost, "crossings.0.equipment.caneStop"],
      "blind-signal": ["crossings.0.equipment.blindSignal", ...OF_CROSSING],
      "signal Hlavní návěstidlo": ["signals.0"],
      detector: ["detectors.0"],
      "speed-board": ["speedBoards.0"],
      "foundation post": onPost,
      "foundation house": ["crossings.0.house", ...OF_CROSSING],
      "foundation signal": ["signals.0"],
      "sign Dopravní značka A 29 (Železniční přejezd se závorami)": [
        ...["crossings.0.signs.0", ...OF_CROSSING],
        "report.roadSigns",
      ],
    });
  });

  test("goes to the part for what is done with it", () => {
    const signals = [
      mainSignal("kept", "9.100", old),
      mainSignal("replaced", "9.200", { formerKm: "9.200" }),
      mainSignal("moved", "9.300", { ...old, formerKm: "9.350" }),
      mainSignal("unsaid", "9.400", { state: undefined }),
      mainSignal("brief", "9.500", { state: "temporary" }),
      mainSignal("gone", "9.600", { state: "removed" }),
    ];
    expect(rowsWith(untouched({ signals }), KINDS)).toEqual([
      "outdoor | Hlavní návěstidlo | 1 ks = 1 (replaced) | schema",
      "earthworks | Základ návěstidla | 2 ks = 2 (replaced, moved) | schema",
      "moved | Hlavní návěstidlo | 1 ks = 1 (moved) | schema",
      "unstated | Hlavní návěstidlo | 1 ks = 1 (unsaid) | schema",
      "temporary | Hlavní návěstidlo | 1 ks = 1 (brief) | schema",
      "dismantling | Hlavní návěstidlo | 3 ks = 3 (replaced, brief, gone) | schema",
    ]);
  });

  test("of a stage is temporary, in the order of the stages, and is taken down again", () => {
    const stages = [
      { name: "I", detectors: [{ name: "X", km: "9.100" }], remove: ["S"] },
      { name: "II", signals: [mainSignal("Y", "9.200", { state: undefined })] },
    ];
    const rows = billWith(untouched({ signals: [mainSignal("S", "9.300", old)], stages }), KINDS);
    expect(rows.map(({ part, id, terms }) => [part, id, ...terms[0].inputs])).toEqual([
      ["temporary", "detector temporary I", "stages.0.detectors.0"],
      ["temporary", "signal Hlavní návěstidlo temporary II", "stages.1.signals.0"],
      ["disconnected", "signal Hlavní návěstidlo disconnected I", "signals.0"],
      ["dismantling", "signal Hlavní návěstidlo removed", "stages.1.signals.0"],
      ["dismantling", "detector removed", "stages.0.detectors.0"],
    ]);
  });

  test("that only a stage has is temporary, even if it is called new", () => {
    const stages = [{ name: "I", detectors: [detector("X", "9.100")] }];
    expect(billWith(untouched({ stages }), "detector")[0]).toMatchObject({ part: "temporary", stage: "I" });
  });

  test("says which posts are only the usual least, and which lights belong to none", () => {
    expect(rowsWith({ crossing: { state: "new" } }, "light")).toEqual([
      "outdoor | Výstražník | 2 ks = 2 (P1/A z nejmenší sestavy, P1/B z nejmenší sestavy) | plan",
    ]);
    expect(rowsWith({ crossing: { state: "new", present: { lights: 3 } } }, "light")[1]).toBe(
      "dismantling | Výstražník | 3 ks = 3 (P1) | report",
    );
  });

  test("has a cane stop on each boom that is supplied, at the crossing that asks for them", () => {
    const posts = [newPost("A", "right"), newPost("B", "left", old), newPost("C", "right", { roadSide: "left" })];
    const equipped = { category: "3ZBI", barriers: "half", posts, present: { posts: posts.slice(0, 2).map(today) } };
    const keys = {
      crossing: { state: "new" },
      others: [crossingAt("P2", "11.200", { ...equipped, equipment: { caneStop: true } })],
    };
    const [{ terms }] = billWith(keys, "cane-stop");
    expect(terms.map(({ label }) => label)).toEqual(["P2/A", "P2/C"]);
    expect(terms[0].inputs).toContain("crossings.1.present");
  });
});

describe("indoor equipment", () => {
  const KINDS =
    "house fitting rack rack-change charger battery evaluator track-circuit control diagnostics link earthing";
  const protection = { earthing: { resistance: 5 } };
  const equipped = (state) => ({
    crossing: {
      state,
      house: { state, contents: ["stojan s vnitřní výstrojí PZS", "Dobíječ", "topení"] },
      battery: battery({ state, charger: "D24" }),
      control: { remote: ["uzavření"], diagnostics: ["záznam"] },
    },
    report: { protection },
  });

  test("of a new crossing is billed once, though the house's contents name some of it", () => {
    expect(rowsWith(equipped("new"), KINDS)).toEqual([
      "indoor | Reléový domek | 1 ks = 1 (P1) | report",
      "indoor | Vybavení domku: topení | 1 ks = 1 (P1) | report",
      "indoor | Stojan s vnitřní výstrojí PZS 3ZBI | 1 kpl = 1 (P1) | report",
      "indoor | Dobíječ D24 | 1 ks = 1 (P1) | report",
      "indoor | Baterie 100 Ah | 1 ks = 1 (P1) | report",
      "indoor | Dálkové ovládání a indikace PZS | 1 kpl = 1 (P1) | report",
      "indoor | Diagnostika PZS | 1 kpl = 1 (P1) | report",
      "protection | Uzemnění reléového domku | 1 ks = 1 (P1) | report",
    ]);
  });

  test("follows from the keys that describe it", () => {
    expect(inputsOf(billWith(equipped("new"), KINDS))).toMatchObject({
      house: ["crossings.0.house", ...OF_CROSSING],
      "fitting topení": ["crossings.0.house.contents"],
      "rack 3ZBI": under("crossings.0", "state category"),
      "charger D24": ["crossings.0.battery.charger"],
      control: under("crossings.0", "state control"),
      diagnostics: under("crossings.0", "state control.diagnostics"),
      "earthing house": ["crossings.0.house.state", "report.protection.earthing"],
    });
  });

  const idsOf = (keys) => billWith(keys, KINDS).map(({ id }) => id);
  const house = { state: "new" };
  const covering = (...covers) =>
    covers.map((topic, index) => ({ id: `SO ${index}`, name: "Objekt", covers: [topic] }));

  test.each([
    ["nothing where it stays", untouched(equipped("existing")), []],
    [
      "a change where it stays and its start is new",
      equipped("existing"),
      ["rack-change pro změněné ovládání jízdou vlaku"],
    ],
    [
      "only the house where that is removed",
      untouched({ crossing: { house: { state: "removed", contents: ["topení"] } }, report: { protection } }),
      ["house removed"],
    ],
    [
      "a charger among the contents, where there is no battery to bring one",
      {
        crossing: {
          state: "new",
          house: { ...house, contents: ["Stojan s vnitřní výstrojí PZS", "dobíječ", "stojan na kola"] },
        },
      },
      ["house", "fitting dobíječ", "fitting stojan na kola", "rack 3ZBI"],
    ],
    [
      "remote control for indications alone",
      { crossing: { state: "new", house: undefined, control: { indications: ["porucha"] } }, report: { protection } },
      ["rack 3ZBI", "control"],
    ],
    [
      "none for local commands alone",
      { crossing: { state: "new", house: undefined, control: { local: ["uzavření"] } } },
      ["rack 3ZBI"],
    ],
    [
      "no earthing that a related object builds",
      untouched({ crossing: { house }, report: { protection, objects: covering("power", "earthing") } }),
      ["house"],
    ],
    [
      "the earthing where related objects build other things",
      untouched({ crossing: { house }, report: { protection, objects: covering("power") } }),
      ["house", "earthing house"],
    ],
  ])("has %s", (_, keys, ids) => {
    expect(idsOf(keys)).toEqual(ids);
  });

  test("has a row for each link to other equipment", () => {
    const keys = untouched({ report: { links: [{ name: "SZZ Dolní", notes: ["Úvazka."] }] } });
    expect(rowsWith(keys, KINDS)).toEqual(["indoor | Vazba na jiné zařízení: SZZ Dolní | 1 kpl = 1 | report"]);
    expect(inputsOf(billWith(keys, KINDS))).toEqual({ "link SZZ Dolní": ["report.links.0.name"] });
  });

  describe("that stays is changed", () => {
    const changed = (crossing, rest = {}) => untouched({ crossing, ...rest });
    const sequential = { sequential: true, pedestrians: false };
    const gainsBarriers = { present: { barriers: "none" } };
    const own = (...names) => ({ quantities: names.map((name) => ({ name, quantity: 1, unit: "kpl" })) });

    test.each([
      ["for added barriers", changed(gainsBarriers), "pro doplnění závor"],
      [
        "for full barriers that are lowered in turn",
        changed({ ...sequential, present: { barriers: "half", sequential: false } }),
        "pro celé závory a pro postupné sklápění",
      ],
      ["whatever the designer lists", changed(gainsBarriers, own("Doplnění výstroje")), "pro doplnění závor"],
      ["not for a new house", changed({ house }), undefined],
      ["not where nothing says that it stays", changed({ ...gainsBarriers, state: undefined }), undefined],
    ])("%s", (_, keys, purpose) => {
      expect(rowsWith(keys, "rack-change")).toEqual(
        purpose ? [`indoor | Úprava vnitřní výstroje PZS ${purpose} | 1 kpl = 1 (P1) | report`] : [],
      );
    });

    test("as follows from its barriers", () => {
      expect(billWith(changed(gainsBarriers), "rack-change")[0].terms[0].inputs).toEqual(
        under("crossings.0", "state present barriers sequential posts approaches"),
      );
    });
  });

  describe("for train detection", () => {
    const head = (name, km, state = "new") => detector(name, km, { kind: "axle-counter", state });
    const joint = (name, km, state = "new") => detector(name, km, { kind: "insulated-joint", state });
    const section = (name, from, to, state = "new") => ({ name, from, to, state });
    const mixed = {
      detectors: [head("D1", "9.000"), head("D2", "9.500", "existing"), joint("J1", "10.500"), joint("J2", "11.000")],
      sections: [
        section("T0", "8.500", "D1"),
        section("T1", "D1", "D2"),
        section("T2", "D2", "J1", "existing"),
        section("T3", "J1", "J2"),
        section("T4", "J2", "11.500", "temporary"),
      ],
    };

    test.each([
      [
        "is one evaluator for the counted sections, and a set for each track circuit",
        mixed,
        [
          "indoor | Vnitřní výstroj počítače náprav | 1 kpl = 1 (pro T0, T1) | report",
          "indoor | Výstroj kolejového obvodu | 1 ks = 1 (T3) | schema",
          "temporary | Výstroj kolejového obvodu | 1 ks = 1 (T4) | schema",
          "dismantling | Výstroj kolejového obvodu | 1 ks = 1 (T4) | schema",
        ],
      ],
      [
        "names the heads where there are no sections",
        { detectors: [head("D1", "9.000"), head("D2", "9.500", "temporary"), head("D3", "9.600", "existing")] },
        ["indoor | Vnitřní výstroj počítače náprav | 1 kpl = 1 (pro D1, D2) | report"],
      ],
      [
        "is temporary for temporary heads",
        { detectors: [head("D1", "9.000", "temporary")] },
        ["temporary | Vnitřní výstroj počítače náprav | 1 kpl = 1 (pro D1) | report"],
      ],
      ["is none without a new head", { detectors: [head("D1", "9.000", "existing"), joint("J1", "9.500")] }, []],
    ])("%s", (_, keys, rows) => {
      expect(rowsWith(untouched(keys), "evaluator track-circuit")).toEqual(rows);
    });

    test("follows from the states of the heads and sections", () => {
      expect(inputsOf(billWith(untouched(mixed), "evaluator track-circuit"))).toEqual({
        evaluator: ["report.detection.kind", "detectors.0.state"],
        "track-circuit": ["sections.3"],
        "track-circuit temporary": ["sections.4"],
        "track-circuit removed": ["sections.4"],
      });
    });
  });
});
