import { describe, expect, test } from "vitest";
import { found } from "../../../support/findings.js";
import { contents, markdown, result } from "../../../support/project.js";
import { rowsWith } from "../bill/support.js";
import { cabinet, cable, cabledWith, cablingWith, detector, newPost, tidy } from "./layout.js";

// The house stands at km 10,020, 5 m beyond the route, which runs 3 m to the right of the track.

const cablesOf = (keys) =>
  cablingWith(keys).cables.map((each) =>
    [each.name, each.from.label, each.to.label, each.type.value, each.state, each.length].join(" | "),
  );
const missing = (keys) => found(cabledWith(keys), "cable-missing").map(({ subject, about }) => `${subject} ${about}`);
const device = (name, kind, km, rest = {}) => cabinet(name, km, "right", 4, { kind, ...rest });

describe("devices", () => {
  const devices = [
    device("K1", "camera", "10.010", { type: "IP 4" }),
    device("K2", "camera", "9.990", { type: "IP 4" }),
    device("DP", "obstacle-detector", "10.008"),
    device("TL", "push-button", "9.950"),
    device("RE", "mains-pillar", "10.030"),
    device("M", "other", "10.040", { type: "meteostanice" }),
  ];
  const keys = {
    devices,
    detectors: [],
    crossing: { approaches: [] },
    cableTypes: { camera: "F", device: "U", mains: "N" },
  };
  const battery = (...loads) => ({ capacity: 200, loads: [{ name: "Výstroj", capacity: 9 }, ...loads] });

  test("each gets a cable of its kind's type, or else of the common one", () => {
    expect(cablesOf(keys)).toEqual([
      "K-K1 | RD P1 | K1 | F | new | 16",
      "K-K2 | RD P1 | K2 | F | new | 36",
      "K-DP | RD P1 | DP | U | new | 18",
      "K-TL | RD P1 | TL | U | new | 76",
      "KN-RE | RD P1 | RE | N | new | 16",
      "K-M | RD P1 | M | U | new | 26",
    ]);
    expect(missing({ ...keys, cableTypes: { device: "U" } })).toEqual(["RE mains"]);
  });

  test("each has its row, and the older name of the list gives the same", () => {
    const kinds = "camera obstacle-detector push-button mains-pillar device";
    expect(rowsWith(keys, kinds)).toEqual([
      "outdoor | Tlačítko | 1 ks = 1 (TL) | schema",
      "outdoor | Kamera: IP 4 | 2 ks = 2 (K1, K2) | schema",
      "outdoor | Detektor překážek | 1 ks = 1 (DP) | schema",
      "outdoor | Venkovní zařízení: meteostanice | 1 ks = 1 (M) | schema",
      "outdoor | Pilíř elektrické přípojky | 1 ks = 1 (RE) | schema",
    ]);
    expect(rowsWith({ ...keys, devices: undefined, cabinets: devices })).toEqual(rowsWith(keys));
  });

  test("each has its sentence, and its place on the drawings", async () => {
    const report = await markdown(cabledWith(keys));
    expect(report).toContain(
      "Kamera K1 (IP 4) bude osazena v km 10,010 vpravo od trati, 4 m od osy krajní koleje, a připojena kabelem K-K1.",
    );
    expect(report).toContain("Tlačítko TL bude osazeno v km 9,950");
    const drawing = ({ content }) => content.sheets?.some(({ items }) => items.some(({ id }) => id === "device K1"));
    expect(
      contents(cabledWith(keys))
        .filter(drawing)
        .map(({ entry }) => entry.number),
    ).toEqual(["0101", "0200", "0210"]);
  });

  test("loads count them, and a camera or an obstacle detector with no load is reported", () => {
    const crossing = { battery: battery({ name: "Detektor", per: "obstacle-detector", current: 2 }) };
    const unloaded = (rest) =>
      found(cabledWith({ ...keys, crossing: rest, detectors: [detector("D1", "9.000")] }), "battery-loads-differ");
    expect(unloaded(crossing).map(({ about }) => about)).toEqual(["camera"]);
    const mains = {
      loads: [
        { name: "Kamery", per: "camera", power: 30 },
        { name: "Dobíječ", power: 900 },
      ],
    };
    expect(unloaded({ ...crossing, mains })).toEqual([]);
    const { values } = result(cabledWith({ devices, crossing: { ...crossing, mains } })).crossings[0];
    expect(values).toMatchObject({ C: 9 + 2 * 8, S: 2 * 30 + 900 });
  });
});

describe("the mains connection", () => {
  const mains = { source: "rozvaděč obce", cable: { type: "AYKY", length: 85 } };
  const crossing = { state: "new", mains };
  const rows = (keys) =>
    rowsWith(keys)
      .filter((row) => /AYKY|přípojka/.test(row))
      .map((row) => row.split(" | ")[2]);

  test("runs to the pillar, or else to the house", () => {
    expect(cablesOf({ crossing }).at(-1)).toBe("KP-P1 | zdroj přípojky P1 | RD P1 | AYKY | new | 85");
    expect(cablesOf({ crossing, devices: [device("RE", "mains-pillar", "10.030")] }).at(-1)).toContain("| RE |");
  });

  test("that stays gets a cable from its pillar to a new house, and none to an old one", () => {
    const devices = [device("RE", "mains-pillar", "10.030", { state: "existing" })];
    const names = (state) =>
      cablingWith({ devices, cableTypes: { mains: "N" }, crossing: { state } }).cables.map(({ name }) => name);
    expect([names("new"), names("existing")]).toEqual([["KN-RE"], []]);
  });

  test("is billed with its cable and both ends, unless it stays or another object builds it", () => {
    expect(rows({ crossing })).toEqual(["1 kpl = 1 (P1, přívod 85 m)", "85 m = 85 (KP-P1)", "2 ks = 2 (KP-P1)"]);
    expect(rows({ crossing: { state: "new", mains: { ...mains, state: "existing" } } })).toEqual([]);
    const report = { objects: [{ id: "SO 01", name: "Přípojka", covers: ["power"] }] };
    expect(rows({ crossing, report })).toEqual([]);
  });
});

describe("a stated cable", () => {
  test("from a joint that no house feeds is reported, and its object gets its own", () => {
    const keys = { cables: [cable("K1", "9.500", "D1")], crossing: { posts: [] } };
    expect(missing(keys)).toEqual(["K1 from"]);
    expect(cablesOf(keys)[1]).toBe("K-D1 | RD P1 | D1 | Q3 | new | 1028");
  });

  test.each([[{ detector: "Q3" }], [undefined]])("from a cabinet that no house feeds is reported", (cableTypes) => {
    expect(missing({ cableTypes, cabinets: [cabinet("KS", "9.300")], cables: [cable("K1", "KS", "D1")] })).toEqual([
      "KS device",
    ]);
  });

  test("ends in the equipment of a listed crossing, which feeds", () => {
    const keys = { otherCrossings: [{ id: "P8", km: "8.600", category: "3SBI" }], cables: [cable("K1", "P8", "D1")] };
    expect(rowsWith(keys, "joint termination")).toEqual(["cables | Ukončení kabelu T | 2 ks = 2 (K1) | cableSchema"]);
    expect(missing(keys)).toEqual([]);
  });
});

describe("what a stage puts up", () => {
  const stage = (name, ...detectors) => ({ name, detectors });
  const own = { name: "X", km: "9.500" };
  const added = (keys) => cablesOf(keys).filter((each) => !each.startsWith("K-D1 |"));

  test("gets one temporary cable, however many stages have it", () => {
    expect(added({ stages: [stage("S1", own), stage("S2", { ...own, state: "new" })] })).toEqual([
      "K-X | RD P1 | X | Q3 | temporary | 528",
    ]);
  });

  test("gets one where the stage moves an object, and none where it only restates it", () => {
    expect(added({ stages: [stage("S1", { name: "D1", km: "9.100" })] })).toEqual([
      "K-D1 (S1) | RD P1 | D1 (S1) | Q3 | temporary | 928",
    ]);
    expect(added({ stages: [stage("S1", { name: "D1", km: "9.000" })] })).toEqual([]);
  });

  test.each(["X", "9.500"])("is served by a stated cable that ends at %s", (end) => {
    expect(added({ stages: [stage("S1", own)], cables: [cable("K1", "P1", end)] })).toHaveLength(1);
  });

  test("is reported at its own place when it has no type", () => {
    const stages = [
      { name: "S1", crossings: [{ crossing: "P1", posts: [newPost("Z", "right", { state: "temporary" })] }] },
    ];
    const paths = found(cabledWith({ stages }), "cable-missing").map(({ path, about }) => `${path} ${about}`);
    expect(paths).toEqual(["stages.0.crossings.0.posts.0 light", "stages.0.crossings.0.posts.0 boom"]);
  });
});

test("the posts of a road over one track of two stand beside that track", () => {
  const { terminals } = cablingWith({
    line: { tracks: ["1", "2"] },
    cableLaying: { trackGap: 12 },
    crossing: { tracks: ["1"], posts: [newPost("A", "right"), newPost("B", "left")] },
  });
  // Track 1 lies 6 m to the left of the middle, and the posts 4,5 m from it.
  expect(terminals.filter(({ kind }) => kind === "post").map(({ spot }) => tidy(spot.y))).toEqual([-1.5, -10.5]);
});
