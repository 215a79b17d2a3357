import { describe, expect, test } from "vitest";
import { cabinet, cable, cablingWith, mainSignal, newPost, route, twoTracks } from "../cables/layout.js";
import { billWith, inputsOf, rowsWith, untouched } from "./support.js";

const CABLES = "cable termination joint cable-test";
const GROUND = "duct trench existing-route foil trough protective-duct track-bore road-bore road-passage passage route";
const only = (...cables) => ({ cableTypes: undefined, cables: cables.map((each) => cable(...each)) });
const temporary = { state: "temporary" };

describe("cables", () => {
  test("are billed by type and state, with their ends and their tests", () => {
    const cables = [
      cable("old", "P1", "E1", { state: "existing" }),
      cable("gone", "P1", "9.500", { state: "removed" }),
      cable("brief", "P1", "E1", temporary),
    ];
    // 5 + 1020 + 3 m to D1, 5 + 980 + 3 m to E1, and 5 + 520 m to km 9,500.
    expect(rowsWith({ cables }, CABLES)).toEqual([
      "cables | Kabel Q3 | 1028 m = 1028 (K-D1) | cableSchema",
      "cables | Ukončení kabelu Q3 | 2 ks = 2 (K-D1) | cableSchema",
      "temporary | Kabel T | 988 m = 988 (brief) | cableSchema",
      "temporary | Ukončení kabelu T | 2 ks = 2 (brief) | cableSchema",
      "temporary | Měření položeného kabelu | 1 ks = 1 (brief) | cableSchema",
      "dismantling | Kabel T | 525 m = 525 (gone) | cableSchema",
      "tests | Měření položeného kabelu | 1 ks = 1 (K-D1) | cableSchema",
    ]);
  });

  test("that meet at a km share one joint", () => {
    const keys = only(["old", "P1", "9.500", { state: "existing" }], ["a", "9.500", "9.200"], ["b", "9.200", "D1"]);
    expect(rowsWith(keys, "joint termination")).toEqual([
      "cables | Ukončení kabelu T | 1 ks = 1 (b) | cableSchema",
      "cables | Spojka na kabelu T | 2 ks = 2 (a) | cableSchema",
    ]);
  });

  test.each([
    [1028, []],
    [1027, [1]],
    [514, [1]],
    [513, [2]],
  ])("of 1028 m are jointed between drums of %i m", (drumLength, joints) => {
    expect(billWith({ cableLaying: { drumLength } }, "joint").map(({ quantity }) => quantity)).toEqual(joints);
  });

  test("of no known length leave their row open", () => {
    const keys = { ...only(["a", "P1", "D1"], ["b", "P1", "14.000"]), cableLaying: { drumLength: 2000 } };
    expect(rowsWith(keys, "cable joint")).toEqual([
      "cables | Kabel T | ? m = 1028 (a) + podle skutečnosti (b) | cableSchema",
      "cables | Spojka na kabelu T | 1 ks = 1 (b) | cableSchema",
    ]);
  });

  test("that the report lists keep their names and purposes", () => {
    const cables = [
      { type: "HDPE 40", length: 30, purpose: "rezerva" },
      { type: "HDPE 40", length: 12 },
    ];
    const keys = untouched({ report: { cabling: { cables } } });
    expect(rowsWith(keys, CABLES)).toEqual(["cables | HDPE 40 | 42 m = 30 (rezerva) + 12 | report"]);
    expect(inputsOf(billWith(keys, CABLES))).toEqual({ "cable HDPE 40": ["report.cabling.cables.0"] });
  });

  test("follow from their ends and type, and their joints from the drum too", () => {
    const keys = only(["a", "P1", "9.500", { length: 600 }]);
    const own = ["from", "to", "state", "type"].map((key) => `cables.0.${key}`);
    expect(inputsOf(billWith(keys, CABLES))).toEqual({
      "cable T": ["cables.0.length", ...own],
      "termination T": own,
      "joint T": ["cables.0.length", ...own, "cableLaying.drumLength"],
      "cable-test": own,
    });
  });
});

test("cabinets are billed by kind, unless they stay or another supplies them", () => {
  const cabinets = [
    {},
    { kind: "equipment-cabinet" },
    { kind: "control-box", state: "removed" },
    { kind: "telephone" },
    { state: "existing" },
    { suppliedBy: "SO 02" },
  ].map((rest, index) => cabinet(`S${index}`, "9.300", "right", 4, rest));
  expect(rowsWith({ cabinets }, "cabinet telephone")).toEqual([
    "outdoor | Kabelová skříň | 1 ks = 1 (S0) | schema",
    "outdoor | Přístrojová skříň | 1 ks = 1 (S1) | schema",
    "outdoor | Venkovní telefon | 1 ks = 1 (S3) | schema",
    "dismantling | Ovládací skříňka | 1 ks = 1 (S2) | schema",
  ]);
  expect(inputsOf(billWith({ cabinets }, "cabinet telephone"))).toMatchObject({
    "cabinet cabinet": ["cabinets.0.kind", "cabinets.0.type", "cabinets.0.state", "cabinets.0.suppliedBy"],
    telephone: ["cabinets.3.kind", "cabinets.3.type", "cabinets.3.state", "cabinets.3.suppliedBy"],
  });
});

describe("earthworks", () => {
  test("are the trench up to the road and its branches, with its cover, and the bores", () => {
    const dug = "1012 (km 9,000–10,020 vpravo bez 8 m v protlaku) + 5 (odbočka km 10,020)";
    expect(rowsWith(twoTracks(), GROUND)).toEqual([
      `earthworks | Výkop a zához kabelové rýhy 35/80 | 1017 m = ${dug} | cablePlan`,
      `earthworks | Výstražná fólie | 1017 m = ${dug} | cablePlan`,
      "earthworks | Protlak pod kolejí | 7 m = 7 (km 9,000) | cablePlan",
      "earthworks | Protlak pod komunikací | 8 m = 8 (přejezd P1 vpravo) | cablePlan",
    ]);
  });

  test("follow each route's own profile, cover and state, and ducts lie only in the new ones", () => {
    const cableRoutes = [
      route("9.000", "9.100", "left", 3, { profile: "35/50", cover: "trough" }),
      route("9.100", "9.300", "left", 3, { cover: "duct" }),
      route("9.300", "9.600", "left", 3, { state: "existing", cover: "foil" }),
      route("8.000", "8.400", "right", 3, { state: "removed" }),
    ];
    const cableLaying = { ducts: [{ type: "HDPE 40", count: 2 }, { type: "HDPE 32" }] };
    const [near, far] = ["km 9,000–9,100 vlevo", "km 9,100–9,300 vlevo"];
    expect(rowsWith({ ...only(["a", "9.000", "9.600"]), cableRoutes, cableLaying }, GROUND)).toEqual([
      `cables | Přiložená trubka HDPE 40 | 600 m = 200 (2× ${near}) + 400 (2× ${far}) | cablePlan`,
      `cables | Přiložená trubka HDPE 32 | 300 m = 100 (${near}) + 200 (${far}) | cablePlan`,
      `earthworks | Výkop a zához kabelové rýhy 35/50 | 100 m = 100 (${near}) | cablePlan`,
      `earthworks | Výkop a zához kabelové rýhy | 200 m = 200 (${far}) | cablePlan`,
      "earthworks | Uložení kabelů do stávající trasy | 300 m = 300 (km 9,300–9,600 vlevo) | cablePlan",
      `earthworks | Kabelový žlab | 100 m = 100 (${near}) | cablePlan`,
      `earthworks | Chránička ve výkopu | 200 m = 200 (${far}) | cablePlan`,
      "dismantling | Kabelová trasa | 400 m = 400 (km 8,000–8,400 vpravo) | cablePlan",
    ]);
  });

  test("are temporary, and take no duct, where only temporary cables run", () => {
    const keys = only(["a", "9.000", "9.200"], ["b", "9.100", "9.500", temporary]);
    expect(rowsWith({ ...keys, cableLaying: { ducts: [{ type: "HDPE" }] } }, "trench duct")).toEqual([
      "cables | Přiložená trubka HDPE | 200 m = 200 (km 9,000–9,200 vpravo) | cablePlan",
      "earthworks | Výkop a zához kabelové rýhy 35/80 | 200 m = 200 (km 9,000–9,200 vpravo) | cablePlan",
      "temporary | Výkop a zához kabelové rýhy 35/80 | 300 m = 300 (km 9,200–9,500 vpravo) | cablePlan",
    ]);
  });

  test("name the duct of the bores, and bill a road of no stated width whole", () => {
    const keys = { cableLaying: { boreDuct: "PE 110" }, otherCrossings: [{ id: "P9", km: "9.500" }] };
    expect(rowsWith(keys, "road-bore road-passage")).toEqual([
      "earthworks | Protlak pod komunikací, chránička PE 110 | 8 m = 8 (přejezd P1 vpravo) | cablePlan",
      "earthworks | Protlak pod komunikací v délce podle zaměření na místě, chránička PE 110 | 1 kpl = 1 (přejezd P9 vpravo) | cablePlan",
    ]);
  });

  test("are billed to the centimetre", () => {
    // 6 m / sin 45° + 2 · 1 m = 10,4853 m
    expect(billWith({ crossing: { angle: 45 } }, "road-bore")[0].quantity).toBe(10.49);
  });

  test("have a passage for each structure on a new route, in the designer's words", () => {
    const structures = [
      { kind: "culvert", km: "9.100", cableRoute: "mimo" },
      { kind: "bridge", km: "9.600", cableRoute: "ve žlabu" },
      { kind: "culvert", km: "9.700" },
    ];
    const cableRoutes = [route("8.500", "9.500", "right", 3, { state: "existing" }), route("9.500", "11.000")];
    expect(rowsWith({ structures, cableRoutes }, "passage")).toEqual([
      "earthworks | Přechod kabelové trasy přes most: ve žlabu | 1 ks = 1 (km 9,600 vpravo) | cablePlan",
      "earthworks | Přechod kabelové trasy přes propustek | 1 ks = 1 (km 9,700 vpravo) | cablePlan",
    ]);
  });

  test("follow from the ways of their cables, and from what else shapes each", () => {
    const keys = {
      ...twoTracks(),
      structures: [{ kind: "bridge", km: "9.600" }],
      cableRoutes: [route("8.500", "11.000"), route("8.000", "8.400", "left", 3, { state: "removed" })],
      cableLaying: { ducts: [{ type: "HDPE" }] },
    };
    const way = cablingWith(keys).cables[0].wayInputs;
    const road = ["km", "angle", "road.width", "footways"].map((key) => `crossings.0.${key}`);
    expect(inputsOf(billWith(keys, GROUND))).toEqual({
      "duct HDPE": [...way, "cableRoutes.0", "cableLaying.ducts.0"],
      trench: [...way, "cableRoutes.0", ...road],
      "track-bore": [...way, "cableLaying.boreDuct", "report.cabling.boreEnd"],
      "road-bore": [...way, "cableLaying.boreDuct", ...road],
      "passage most": [...way, "structures.0"],
      "route removed": ["cableRoutes.1"],
    });
  });
});

describe("protection", () => {
  const KINDS = "arrester earthing bonding";
  const objects = { crossing: { posts: [newPost("A", "right")] }, signals: [mainSignal("S", "9.200")] };

  test("has an arrester for each supply and for each object's cable", () => {
    const arresters = [
      { at: "mains", type: "typ 1" },
      ...["dc", "light", "boom", "signal", "detector"].map((at) => ({ at })),
    ];
    expect(rowsWith({ ...objects, surgeProtection: { arresters } }, KINDS)).toEqual([
      "protection | Přepěťová ochrana přípojky, typ 1 | 1 ks = 1 (RD P1) | surge",
      "protection | Přepěťová ochrana stejnosměrného rozvodu | 1 ks = 1 (RD P1) | surge",
      "protection | Přepěťová ochrana kabelu k výstražníku | 1 ks = 1 (P1/A) | surge",
      "protection | Přepěťová ochrana kabelu k závoře | 1 ks = 1 (P1/A) | surge",
      "protection | Přepěťová ochrana kabelu k návěstidlu | 1 ks = 1 (S) | surge",
      "protection | Přepěťová ochrana kabelu k hranici úseku | 1 ks = 1 (D1) | surge",
    ]);
  });

  test("earths and bonds only the kinds of object that are listed", () => {
    const surgeProtection = { earthed: ["signal", "detector"], bonded: ["light", "boom"] };
    expect(rowsWith({ ...objects, surgeProtection }, KINDS)).toEqual([
      "protection | Uzemnění návěstidla | 1 ks = 1 (S) | surge",
      "protection | Uzemnění kolejnic u hranice úseku | 1 ks = 1 (D1) | surge",
      "protection | Pospojování výstražníku | 1 ks = 1 (P1/A) | surge",
      "protection | Pospojování závory | 1 ks = 1 (P1/A) | surge",
    ]);
  });

  test("follows from its list and from the state of what it protects", () => {
    const surgeProtection = { arresters: [{ at: "dc" }, { at: "detector" }], earthed: "detector", bonded: "detector" };
    expect(inputsOf(billWith({ surgeProtection }, KINDS))).toEqual({
      "arrester dc": ["surgeProtection.arresters", "crossings.0.state"],
      "arrester detector": ["surgeProtection.arresters", "detectors.0.state"],
      "earthing detector": ["surgeProtection.earthed", "detectors.0.state"],
      "bonding detector": ["surgeProtection.bonded", "detectors.0.state"],
    });
  });
});
