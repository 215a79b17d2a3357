import { describe, expect, test } from "vitest";
import { clausesOf } from "../../../../src/railway/model/report/clauses.js";
import { conditionsOf, sharedSignals } from "../../../../src/railway/model/report/situation.js";
import { doubleTrack, plainWith, signal } from "../../../support/findings.js";
import { load } from "../../../support/project.js";

/** What the manual's table gives for a new crossing of which nothing more is said. */
const BARE = Object.entries({
  equipment: "products warning-lights",
  cabling: "cable-laying cable-bores cable-marking",
  execution: "utilities earthworks supply-first",
  waste: "waste",
  surroundings: "environment-classes",
  surge: "surges",
  fire: "fire-site fire-seals fire-records",
  "basic-protection": "basic-protection",
  "fault-protection": "fault-protection",
  earthing: "earthing",
  environment: "environment",
  safety: "safety-rules safety-track safety-electrical",
  tests: "testing approval handover",
  survey: "survey",
}).flatMap(([section, ids]) => ids.split(" ").map((id) => ({ section, id })));

const switchedOn = (source) => load({ ...source, report: { standardClauses: true, ...source.report } });

/** The clauses that a project gains and loses against the bare one. */
function changes(source): string {
  const ids = clausesOf(switchedOn(source)).printed.map(({ id }) => id);
  const bare = BARE.map(({ id }) => id);
  return [
    ...ids.filter((id) => !bare.includes(id)).map((id) => `+${id}`),
    ...bare.filter((id) => !ids.includes(id)).map((id) => `-${id}`),
  ].join(" ");
}

/** The plain project with a second crossing at km 10,500, which has no barriers and says nothing more. */
function withSecond(keys, second = {}) {
  const project = plainWith(keys);
  const plain = { id: "P2", km: "10.500", category: "3SBI", barriers: "none", angle: 90, road: { width: 6 } };
  project.crossings.push({ ...plain, dimensions: { d2: 2 }, ...second });
  return project;
}

const battery = { capacity: 100, loads: [{ name: "světla", capacity: 10 }] };
const mains = { emergencyStop: true, generatorSocket: false };
const X = (rest = {}) => signal("X93", "crossing-signal", "9.250", { state: "new", ...rest });
const OLD = signal("X71", "crossing-signal", "7.050");
const detector = (name: string, km: string, kind: string, state: string) => ({ name, km, kind, state });
const COUNTERS = "+axle-counter-reasons +axle-counter-approval";
const STAYS = "-warning-lights -supply-first -surges -earthing";

test("a bare project has the clauses that need no fact, in their sections and order", () => {
  expect(clausesOf(switchedOn(plainWith())).printed.map(({ section, id }) => ({ section, id }))).toEqual(BARE);
});

describe("a fact of one crossing among several calls for its clause:", () => {
  test.each<[string, object, string]>([
    ["sequential lowering", { sequential: true, pedestrians: false }, "+sequential-lowering"],
    ["a real km", { actualKm: "10.004" }, "+setting-out"],
    ["a lock-out", { control: { shuntingLockout: "deska" } }, "+shunting-lockout"],
    ["diagnostics", { control: { diagnostics: ["záznam"] } }, "+diagnostics"],
    ["a house", { house: { km: "10.020" } }, "+house-siting +house-climate +fire-house"],
    ["a battery", { battery }, "+battery"],
    ["an emergency stop", { mains: { emergencyStop: true, generatorSocket: true } }, "+emergency-stop"],
    ["no socket", { mains: { generatorSocket: false } }, "+generator"],
    ["lights that stand today", { present: { lights: 2 } }, "+outage"],
    ["barriers that a new crossing replaces", { state: "new", present: { barriers: "half" } }, "+outage +dismantling"],
    ["crosses that a new crossing replaces", { state: "new", present: { barriers: "none", type: "kříže" } }, ""],
    [
      "a crossing that stays, with all that it has",
      { state: "existing", house: { km: "10.020" }, battery, mains },
      "+outage",
    ],
    [
      "a house and a battery that stay",
      { state: "new", house: { state: "existing", cadastre: true }, battery: { ...battery, state: "existing" } },
      "",
    ],
  ])("%s", (_, crossing, expected) => expect(changes(withSecond({ crossing }))).toBe(expected));

  test("each house is asked for its temperature and its entry in the cadastre", () => {
    const house = { temperature: { min: 5, max: 35 }, cadastre: true };
    expect(changes(plainWith({ crossing: { house } }))).toBe("+house-siting +fire-house +cadastre");
    expect(changes(withSecond({ crossing: { house } }, { house: { km: "10.520" } }))).toBe(
      "+house-siting +house-climate +fire-house +cadastre",
    );
  });
});

test.each<[string, object, string]>([
  ["a crossing that stays", { crossing: { state: "existing" } }, `+outage ${STAYS}`],
  [
    "a new battery for a crossing that stays",
    { crossing: { state: "existing", battery: { ...battery, state: "new" } } },
    `+battery +outage ${STAYS}`,
  ],
  ["a new crossing signal", { signals: [OLD, X()] }, "+signal-aspects +signal-dependencies +signal-siting"],
  ["a fixed one", { signals: [OLD, X({ fixed: true })] }, "+fixed-signals +signal-siting"],
  ["signals that stay or go", { signals: [{ ...OLD, fixed: true }, X({ state: "removed" })] }, ""],
  ["a new main signal", { signals: [X({ kind: "main" })] }, "+signal-siting"],
  ["a signal before a whole approach", { signals: [X({ state: "existing" })], odd: { signal: "X93" } }, ""],
  ["a shortened approach with no signal", { odd: { shortened: true } }, ""],
  ["axle counters that are not listed", { report: { detection: { kind: "axle-counters" } } }, COUNTERS],
  [
    "their directional output",
    { report: { detection: { kind: "axle-counters", directionalOutput: true } } },
    `+axle-counter-overlap ${COUNTERS}`,
  ],
  [
    "a new head beside an old one",
    { detectors: [detector("A", "9.000", "axle-counter", "new"), detector("B", "11.000", "axle-counter", "existing")] },
    COUNTERS,
  ],
  [
    "heads that stay or go, and a new joint",
    {
      detectors: [
        detector("A", "9.000", "axle-counter", "existing"),
        detector("B", "9.100", "axle-counter", "removed"),
        detector("C", "11.000", "insulated-joint", "new"),
      ],
    },
    "",
  ],
  ["track circuits", { report: { detection: { kind: "track-circuits", directionalOutput: true } } }, "+track-circuits"],
  ["a culvert", { structures: [{ kind: "culvert", km: "9.500" }] }, "+cable-structures"],
  ["ducts", { cableLaying: { ducts: [{ type: "HDPE" }] } }, "+cable-ducts"],
  ["a stage", { stages: [{ name: "s", speed: 50 }] }, "+stage-changes"],
  ["things to dismantle", { report: { dismantling: [{ name: "kříž" }] } }, "+dismantling"],
  ["traction", { line: { traction: "ac-25kv" } }, "+traction-safety"],
  ["no traction", { line: { traction: "none" } }, ""],
  ["a fire class of ducts", { report: { protection: { ductFireClass: { ducts: "B" } } } }, "+fire-ducts"],
  [
    "own words on the outdoors and surges",
    { report: { protection: { outdoor: "venku", surge: "svodiče" } } },
    "-environment-classes -surges",
  ],
  [
    "own words on the indoors and covers",
    { report: { protection: { indoor: "uvnitř", basic: "kryty" } } },
    "-environment-classes -basic-protection",
  ],
  [
    "own words on faults and the inspection",
    { report: { protection: { fault: "izolace" }, tests: { inspection: false } } },
    "-fault-protection -approval",
  ],
  [
    "own words on the outage and the waste",
    {
      crossing: { present: { lights: 2 } },
      report: { procedure: { outageMeasures: "střežení" }, waste: [{ code: "17 04 05", quantity: 1 }] },
    },
    "-waste",
  ],
])("the clauses follow %s", (_, keys, expected) => expect(changes(plainWith(keys))).toBe(expected));

test.each<[string, object, string]>([
  [
    "cabling",
    { structures: [{ kind: "culvert", km: "9.500" }], cableLaying: { ducts: [{ type: "HDPE" }] } },
    "-cable-laying -cable-bores -cable-marking -utilities -earthworks -fire-seals -fire-records -survey",
  ],
  ["power", { crossing: { battery, mains } }, "-supply-first"],
  ["housing", { crossing: { house: { km: "10.020" } } }, ""],
  ["control", { crossing: { control: { diagnostics: ["záznam"], shuntingLockout: "deska" } } }, ""],
  ["dismantling", { crossing: { state: "new", present: { lights: 2 } } }, "+outage"],
  ["fire", { crossing: { house: { km: "10.020" } } }, "+house-siting +house-climate -fire-seals -fire-records"],
  ["earthing", {}, "-earthing"],
])("untouched %s has no clause on building it", (topic, keys, expected) => {
  expect(changes(plainWith({ ...keys, report: { untouched: [topic] } }))).toBe(expected);
});

test("a signal that holds the train at one shortened approach calls for its delay", () => {
  const project = withSecond({ signals: [signal("L", "main", "9.800")], odd: { shortened: true, signal: "L" } });
  expect(changes(project)).toBe("+signal-delay");
});

describe("a signal that two crossings name", () => {
  const shared = (rest = {}) =>
    withSecond(
      {
        signals: [
          OLD,
          X({ state: "existing", ...rest }),
          signal("X112", "crossing-signal", "11.200", { direction: "even" }),
        ],
        odd: { signal: "X93" },
        even: { signal: "X112" },
      },
      { approaches: [{ direction: "odd", start: "9.000", signal: "X93" }] },
    );

  test("is shared", () => {
    expect(sharedSignals(load(shared()).final)).toEqual(["X93"]);
    expect(changes(shared())).toBe("+shared-signals");
  });

  test.each([{ fixed: true }, { kind: "main" }])("is not shared if it shows no crossing's state: %j", (rest) => {
    expect(sharedSignals(load(shared(rest)).final)).toEqual([]);
  });
});

describe("counting sections overlap at the crossing", () => {
  const overlaps = (source) => conditionsOf(load(source)).overlap;
  const sections = (...spans) => spans.map(([from, to, rest], index) => ({ name: `T${index}`, from, to, ...rest }));
  const [BEFORE, AFTER] = [
    ["9.000", "10.010"],
    ["11.000", "9.990"],
  ];

  test.each<[string, any[], boolean]>([
    ["when each ends beyond it", [BEFORE, AFTER], true],
    ["not when the first ends on it", [["9.000", "10.000"], AFTER], false],
    ["not when the second starts on it", [BEFORE, ["10.000", "11.000"]], false],
    ["not when one lies within the other from the same start", [BEFORE, ["9.000", "10.100"]], false],
    ["not when one lies within the other to the same end", [BEFORE, ["9.900", "10.010"]], false],
    ["not when one is removed", [BEFORE, [...AFTER, { state: "removed" }]], false],
  ])("%s", (_, spans, expected) => {
    // Listed sections speak for themselves, whatever the counter's output.
    const report = { detection: { directionalOutput: !expected } };
    expect(overlaps(withSecond({ sections: sections(...spans), report }))).toBe(expected);
  });

  test("not when they lie on different tracks", () => {
    expect(overlaps(doubleTrack({ sections: sections([...BEFORE, { track: "1" }], [...AFTER, { track: "2" }]) }))).toBe(
      false,
    );
  });
});

describe("what only an office's clause can ask for", () => {
  const KEYS = ["barriers", "crossing-signals", "battery", "footway", "built-up"];
  const met = (source) => {
    const conditions = conditionsOf(load(source));
    return KEYS.filter((key) => conditions[key]);
  };
  const OPEN = { barriers: "none", category: "3SBI" };

  test("holds if any crossing has it", () => {
    expect(met(withSecond({ signals: [OLD], crossing: { battery, footway: true, builtUp: true } }))).toEqual(KEYS);
    expect(met(withSecond({ signals: [X({ kind: "main" })], crossing: OPEN }))).toEqual([]);
  });

  test.each<[object, string[]]>([
    [{ footways: [{ toward: "low", width: 2 }] }, ["footway"]],
    [{ users: "pedestrians" }, ["footway"]],
    [{ footways: [{ toward: "low", width: 2, kind: "cycle-path" }] }, []],
  ])("a footway counts however it is stated: %j", (keys, expected) => {
    expect(met(plainWith({ crossing: { ...OPEN, ...keys } }))).toEqual(expected);
  });
});
