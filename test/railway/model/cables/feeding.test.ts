import { describe, expect, test } from "vitest";
import { found } from "../../../support/findings.js";
import { load } from "../../../support/project.js";
import { cabinet, cable, cabledWith, cablingWith, crossingAt, detector, mainSignal, newPost } from "./layout.js";

const cableTypes = { light: "L", boom: "B", signal: "S", detector: "Q" };
const namesOf = (keys) => cablingWith(keys).cables.map(({ name }) => name);
const twoPosts = { posts: [newPost("A", "right"), newPost("B", "left")] };

describe("a cable from the house", () => {
  test("is run to each part that is new or temporary, with the type for its service", () => {
    const { cables, unserved } = cablingWith({
      cableTypes,
      crossing: { posts: [newPost("A", "right"), newPost("B", "left", { state: "existing", boomState: "new" })] },
      signals: [
        mainSignal("S1", "9.100", { state: "temporary" }),
        ...["existing", "removed", undefined].map((state, index) => mainSignal(`N${index}`, "9.200", { state })),
      ],
    });
    expect(
      cables.map(({ name, from, to, type, state, path }) => [name, from.name, to.name, type, state, path]),
    ).toEqual([
      ["KV-P1/A", "P1", "P1/A", { value: "L", path: "cableTypes.light" }, "new", "crossings.0.posts.0"],
      ["KZ-P1/A", "P1", "P1/A", { value: "B", path: "cableTypes.boom" }, "new", "crossings.0.posts.0"],
      ["KZ-P1/B", "P1", "P1/B", { value: "B", path: "cableTypes.boom" }, "new", "crossings.0.posts.1"],
      ["K-S1", "P1", "S1", { value: "S", path: "cableTypes.signal" }, "temporary", "signals.0"],
      ["K-D1", "P1", "D1", { value: "Q", path: "cableTypes.detector" }, "new", "detectors.0"],
    ]);
    expect(unserved).toEqual([]);
  });

  test("gets a prime while its name is taken", () => {
    const keys = { cableTypes, cables: [cable("K-D1", "P1", "9.500")], signals: [mainSignal("D1'", "9.100")] };
    expect(namesOf(keys)).toEqual(["K-D1", "K-D1'", "K-D1''"]);
  });

  const lacking = {
    signals: [mainSignal("S1", "9.100"), mainSignal("S2", "9.200", { state: "existing", formerKm: "9.250" })],
  };

  test("is missed for a new object with no type, and for a moved one", () => {
    expect(cablingWith(lacking).unserved.map(({ terminal, service }) => [terminal.name, service])).toEqual([
      ["S1", "signal"],
      ["S2", "signal"],
    ]);
  });

  test("is missed where the only crossing is removed", () => {
    const { cables, unserved } = cablingWith({ crossing: { state: "removed" } });
    expect([cables, unserved.map(({ terminal }) => terminal.name)]).toEqual([[], ["D1"]]);
  });

  test("is not missed in a project that gives no types at all", () => {
    expect(found(cabledWith({ ...lacking, cableTypes: undefined }), "cable-missing")).toEqual([]);
  });
});

describe("of two houses,", () => {
  // P1 lies at km 10,000 and starts at km 9,000 and 11,000. P2 lies at km 10,600.
  const houseOf = (name, { second = {}, ...keys }) =>
    cablingWith({ cableTypes, others: [crossingAt("P2", "10.600", second)], ...keys }).cables.find(
      ({ to }) => to.name === name,
    ).from.name;
  const sharing = { approaches: [{ direction: "odd", start: "D1" }] };
  const withX = (km) => [detector("D1", "9.000"), detector("X", km)];
  const evenFrom = (start, rest = {}) => ({ approaches: [{ direction: "even", start, ...rest }] });

  test.each([
    ["the nearer", {}, {}, "P1"],
    ["one that is being built, before the nearer", {}, { state: "new" }, "P2"],
    ["the nearer of two that are being built", { state: "new" }, { state: "new" }, "P1"],
    ["a placed one, before one that is being built", { state: "new", house: undefined }, {}, "P2"],
  ])("a shared detector is fed by %s", (_, crossing, second, house) => {
    expect(houseOf("D1", { crossing, second: { ...sharing, ...second } })).toBe(house);
  });

  test("the nearer feeds a shared detector though it is listed last", () => {
    expect(houseOf("X", { detectors: withX("11.400"), crossing: evenFrom("X"), second: evenFrom("X") })).toBe("P2");
  });

  test("the one that starts at a detector feeds it, however near the other is", () => {
    const crossing = { approaches: [...sharing.approaches, ...evenFrom("X").approaches] };
    expect(houseOf("X", { detectors: withX("10.700"), crossing, second: evenFrom("11.600") })).toBe("P1");
  });

  test("the one whose road lights a detector triggers feeds it", () => {
    const crossing = { ...evenFrom("11.000", { roadLightsTrigger: "X" }), roadLights: { clearingTime: 10 } };
    expect(houseOf("X", { detectors: withX("11.400"), crossing, second: evenFrom("11.600") })).toBe("P1");
  });

  test("the one within whose approaches a detector lies feeds it, if none names it", () => {
    expect(houseOf("X", { detectors: withX("10.700") })).toBe("P1");
  });

  test.each([
    ["the one ahead of a signal feeds it", "10.100", "odd", "P2"],
    ["the nearer feeds a signal that has both behind it toward higher km", "10.700", "odd", "P2"],
    ["the nearer feeds a signal that has both behind it toward lower km", "9.900", "even", "P1"],
  ])("%s", (_, km, direction, house) => {
    expect(houseOf("S", { signals: [mainSignal("S", km, { direction })] })).toBe(house);
  });

  test("a post's own feeds it", () => {
    expect(houseOf("P2/A", { crossing: { state: "new" }, second: { state: "new", house: undefined } })).toBe("P2");
  });
});

describe("a stated cable", () => {
  test("keeps what is said of it, and where", () => {
    const stated = cable("K1", "P1", "P1/A", { for: "boom", purpose: "ovládání", length: 40 });
    expect(cablingWith({ cables: [stated] }).cables[0]).toMatchObject({
      path: "cables.0",
      state: "new",
      type: { value: "T", path: "cables.0.type" },
      service: "boom",
      purpose: "ovládání",
      length: 40,
      sum: undefined,
      inputs: ["cables.0.length", "cables.0.from", "cables.0.to", "cables.0.state"],
    });
  });

  test.each([
    ["to a post serves all of it", [["P1", "P1/A"]], "KV-P1/B KZ-P1/B K-D1"],
    ["from a post serves it too", [["P1/A", "P1"]], "KV-P1/B KZ-P1/B K-D1"],
    ["for a post's light leaves its boom", [["P1", "P1/A", { for: "light" }]], "KZ-P1/A KV-P1/B KZ-P1/B K-D1"],
    ["serves a detector whatever it is for", [["P1", "D1", { for: "boom" }]], "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B"],
    ["that is removed serves nothing", [["P1", "D1", { state: "removed" }]], "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B K-D1"],
    ["between two posts leaves the first its own", [["P1/B", "P1/A"]], "KV-P1/B KZ-P1/B K-D1"],
    ["from a cabinet leaves it to the cabinet to be fed", [["KS", "D1"]], "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B"],
    ["to a cabinet that no house feeds is no feed", [["D1", "KS"]], "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B K-D1"],
    ["to a joint that no house feeds is no feed", [["D1", "9.500"]], "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B K-D1"],
    [
      "to a joint that a house feeds is one",
      [
        ["D1", "9.500"],
        ["P1", "9.500"],
      ],
      "KV-P1/A KZ-P1/A KV-P1/B KZ-P1/B",
    ],
    [
      "in a chain that ends at the house feeds all of it",
      [
        ["P1/A", "P1/B"],
        ["D1", "P1/B"],
        ["D1", "P1"],
      ],
      "",
    ],
    [
      "in a chain is not fed by one that runs elsewhere",
      [
        ["P1", "D1"],
        ["P1/A", "P1/B"],
      ],
      "KV-P1/A KZ-P1/A",
    ],
    [
      "in a chain is not fed by a removed one",
      [
        ["P1", "P1/B", { state: "removed" }],
        ["P1/A", "P1/B"],
      ],
      "KV-P1/A KZ-P1/A K-D1",
    ],
    [
      "that joins two lights is not fed by the cable of a boom",
      [
        ["P1", "P1/A", { for: "boom" }],
        ["P1/A", "P1/B", { for: "light" }],
      ],
      "KV-P1/A KZ-P1/B K-D1",
    ],
  ])("%s", (_, stated, derived) => {
    const cables = stated.map(([from, to, rest], index) => cable(`K${index}`, from, to, rest));
    const names = namesOf({ cableTypes, crossing: twoPosts, cabinets: [cabinet("KS", "9.300")], cables });
    expect(names.slice(cables.length).join(" ")).toBe(derived);
  });
});

describe("surge protection", () => {
  const surgeWith = (keys) => load(cabledWith({ surgeProtection: { earthed: ["detector"] }, ...keys })).surge;
  const housesOf = (keys) =>
    surgeWith(keys).houses.map(({ crossing, supplies, circuits }) =>
      [
        crossing.name + (supplies ? " with supplies" : ""),
        ...circuits.map(({ service, objects }) => `${service} ${objects.map(({ name }) => name).join(" ")}`),
      ].join("; "),
    );
  const old = { state: "existing" };

  test("is absent until it lists something", () => {
    expect(surgeWith({ surgeProtection: undefined })).toBeUndefined();
    expect(surgeWith({ surgeProtection: { bonded: ["light"], earthed: ["light"] } })).toBeDefined();
    expect(surgeWith({ surgeProtection: { arresters: [{ at: "dc" }], earthed: ["light"] } })).toBeDefined();
  });

  test("covers each part that is new or may be, service by service", () => {
    const posts = [newPost("A", "right"), newPost("B", "left", { ...old, boomState: "new" })];
    const signals = ["temporary", undefined, "existing", "removed"].map((state, index) =>
      mainSignal(`S${index}`, "9.200", { state }),
    );
    expect(housesOf({ crossing: { posts }, signals })).toEqual([
      "P1 with supplies; light P1/A; boom P1/A P1/B; signal S0 S1; detector D1",
    ]);
  });

  test("gives each supply and each circuit its own measures", () => {
    const [mains, dc, boom] = ["mains", "dc", "boom"].map((at) => ({ at, type: `typ ${at}` }));
    const [{ supplies, circuits }] = surgeWith({
      surgeProtection: { arresters: [boom, dc, mains], earthed: ["detector"], bonded: ["light"] },
      crossing: {
        mains: { source: "přípojka" },
        battery: { capacity: 100, charger: "D24", loads: [{ name: "relé", count: 1, current: 1 }] },
      },
    }).houses;
    expect(supplies).toEqual({ source: "přípojka", charger: "D24", mainsArrester: mains, dcArrester: dc });
    expect(circuits.map(({ objects: _objects, ...rest }) => rest)).toEqual([
      { service: "light", isEarthed: false, isBonded: true },
      { service: "boom", arrester: boom, isEarthed: false, isBonded: false },
      { service: "detector", isEarthed: true, isBonded: false },
    ]);
  });

  const built = crossingAt("P2", "11.200", { state: "new" });
  const BUILT = "P2 with supplies; light P2/A P2/B";

  test.each([
    ["an old house, if no other is equipped", { crossing: old }, ["P1 with supplies; detector D1"]],
    [
      "only the circuits of an old house beside a new one",
      { crossing: old, others: [built] },
      ["P1; detector D1", BUILT],
    ],
    [
      "a new house at an old crossing",
      { crossing: { ...old, house: { state: "new" } }, others: [built], detectors: [detector("D1", "9.000", old)] },
      ["P1 with supplies", BUILT],
    ],
    [
      "an object at the house that its cable comes from, through cabinets and joints",
      {
        crossing: old,
        others: [built],
        cabinets: [cabinet("KS", "9.300")],
        cables: [
          cable("old", "P1", "D1", { state: "removed" }),
          cable("other", "P1", "E1"),
          cable("K1", "P2", "9.500"),
          cable("K2", "KS", "9.500"),
          cable("K3", "KS", "D1"),
        ],
      },
      [`${BUILT}; detector D1; device KS`],
    ],
    [
      "a shared object with no cable at the crossing that is being built",
      { crossing: old, others: [{ ...built, approaches: [{ direction: "odd", start: "D1" }] }], cableTypes: undefined },
      [`${BUILT}; detector D1`],
    ],
  ])("shows %s", (_, keys, houses) => {
    expect(housesOf(keys)).toEqual(houses);
  });

  test("takes the earthing and the supply systems from the report", () => {
    const protection = { earthing: { resistance: 5 }, supplySystems: [{ name: "TN-C" }] };
    const objects = [
      { id: "SO 01", name: "Přípojka", covers: ["power"] },
      { id: "SO 02", name: "Uzemnění", covers: ["earthing"] },
    ];
    expect(surgeWith({ report: { protection, objects } })).toMatchObject({
      earthing: { resistance: 5 },
      earthedBy: "SO 02 Uzemnění",
      systems: [{ name: "TN-C" }],
    });
    expect(surgeWith({})).toMatchObject({ earthing: undefined, earthedBy: undefined, systems: [] });
  });
});
