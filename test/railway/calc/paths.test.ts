import { describe, expect, test } from "vitest";
import { approachValues, branch, doubleTrack, found, plainWith, signal } from "../../support/findings.js";
import { design, km } from "../../support/project.js";

// The odd edge lies at km 9,997, and a train at the line's 20 m/s needs 876 m.

/** The paths that nothing covers, on the track and in the direction of one approach. */
function uncovered(project, index = 0): string[] {
  const [crossing] = design(project).results.final.crossings;
  const { approach } = crossing.approaches[index];
  return crossing.uncovered
    .filter(({ direction, track }) => direction === approach.direction && track === approach.track)
    .map(({ via, blind, length, required, isDeadEnd, signal: passed }) =>
      [via.join("+") || "straight", blind?.name, passed?.name, `${length} m`, required.km, isDeadEnd && "dead end"]
        .filter(Boolean)
        .join(", "),
    )
    .sort();
}

const BY_3 = "3, 876 m, 9.121";
const branchAt = (at: string) => branch({ from: "8.000" }, at);
const loop = (name: string, from: number, to: number, rest = {}) => ({
  turnouts: [from, to].map((at) => ({ name: `V${at}`, km: km(at) })),
  sidings: [{ name, from: `V${from}`, to: `V${to}`, side: "right", ...rest }],
});
const joined = (...parts) => ({
  turnouts: parts.flatMap(({ turnouts }) => turnouts),
  sidings: parts.flatMap(({ sidings }) => sidings),
});

test("paths are followed toward higher km too", () => {
  const project = plainWith(
    joined(loop("4", 10_100, 10_200), branch({ from: "10.600", leadsTo: undefined }, "10.300")),
  );
  expect(uncovered(project, 1)).toEqual(["3, 876 m, 10.879, dead end", "4+3, 876 m, 10.879, dead end"]);
  expect(uncovered(project, 0)).toEqual([]);
});

describe("an approach speaks for every train that joins its route", () => {
  const held = { signal: "L", speed: 36, start: "9.500" };

  test.each<[string, string, object, string[]]>([
    ["beyond its start, even one that is too near", "9.499", { start: "9.500" }, []],
    ["at that start", "9.500", { start: "9.500" }, []],
    ["but not nearer", "9.501", { start: "9.500" }, [BY_3]],
    ["beyond a start on the track that its `via` names", "9.499", { start: "9.500", via: ["1"] }, []],
    ["where its start is proposed", "9.121", { start: undefined }, []],
    ["but not nearer than that", "9.122", { start: undefined }, [BY_3]],
    ["where its start is measured", "9.497", { start: undefined, measured: { start: 500 } }, []],
    ["but not nearer than measured", "9.498", { start: undefined, measured: { start: 500 } }, [BY_3]],
    ["but not between the signal that holds them and the start", "9.700", { ...held, shortened: true }, [BY_3]],
  ])("%s", (_, at, odd, expected) => {
    expect(uncovered(plainWith({ ...branchAt(at), signals: [signal("L", "main", "9.800")], odd }))).toEqual(expected);
  });
});

test("an approach does not speak for the trains of another track", () => {
  const project = doubleTrack(branch());
  project.crossings[0].approaches[2].start = "9.800";
  expect(uncovered(project)).toEqual(["3, 933 m, 9.064"]);
});

test("an approach does not speak for trains that take only a part of its `via`", () => {
  const odd = { via: ["4", "6"], speed: 36, start: "9.500" };
  const project = plainWith({ ...joined(loop("4", 9700, 9800), loop("6", 9300, 9400)), odd });
  expect([uncovered(project), approachValues(project).margin]).toEqual([[], 497 - 876]);
});

describe("the crossing signal of a path", () => {
  const signalled = (kind: string, at: string, turnout: string, crossing = {}) =>
    uncovered(
      plainWith({
        ...branchAt(turnout),
        crossing,
        signals: [signal("X", kind, at)],
        odd: { signal: "X", start: "8.500" },
      }),
    );

  // A train runs 200 m in trp + 7 s, before the signal or the braking distance of 700 m.
  test.each([
    ["is none that stands beyond its turnout", "crossing-signal", "9.099", BY_3],
    ["may stand at its turnout", "crossing-signal", "9.100", "3, X, 1097 m, 8.900"],
    ["may be a repeater", "crossing-repeater", "9.900", "3, X, 900 m, 9.097"],
    ["is no main signal", "main", "9.197", BY_3],
  ])("%s", (_, kind, at, expected) => {
    expect(signalled(kind, at, "9.100")).toEqual([expected]);
  });

  test("stands at whole metres, rounded down as Lz is", () => {
    // 799,75 m from an edge at 9 996,75 m.
    expect(signalled("crossing-signal", "9.197", "9.100", { road: { width: 6.5 } })).toEqual(["3, X, 999 m, 8.997"]);
  });

  test("is the outermost of those that it passes", () => {
    const project = plainWith({
      ...joined(branchAt("9.100"), loop("4", 8600, 8700)),
      signals: [signal("OX", "crossing-repeater", "9.900"), signal("X", "crossing-signal", "9.197")],
      odd: { signal: "OX", start: "8.500" },
      routes: [{ direction: "odd", via: ["4"], signal: "X", start: "8.500" }],
    });
    expect(uncovered(project)).toEqual(["3, X, 1000 m, 8.997"]);
  });
});

test("a start on the other track is measured from this track's edge", () => {
  // At 45° the odd edge lies at 9 993,76 m on track 1, and 4 m farther from its start on track 2. Lpp = 900 m.
  const crossed = (start: string) => {
    const project = doubleTrack({
      turnouts: [
        { name: "V1", km: "9.600", track: "1" },
        { name: "V2", km: "9.700", track: "2" },
      ],
      sidings: [{ name: "S", from: "V1", to: "V2" }],
      crossing: { angle: 45, times: { tL: 45 } },
    });
    project.crossings[0].approaches[0].start = start;
    return design(project).results.final.crossings[0].approaches[0].runs.map(({ values }) => values.Lps?.value);
  };
  expect(crossed("9.097")).toEqual([896, 900]);
});

test.each(["9.500", "9.100"])("a turnout with no branch at km %s is a path of its own, and no dead end", (at) => {
  const layout = joined(branchAt("9.700"), { turnouts: [{ name: "V2", km: at, track: "3" }], sidings: [] });
  expect(uncovered(plainWith(layout))).toEqual([BY_3, "3, V2, 876 m, 9.121"]);
});

test.each([["K0+K2+K4"], ["K1+K3+K5"], ["K4+K5"]])("of 64 paths, the only one too fast is found: %s", (fast) => {
  const loops = [0, 1, 2, 3, 4, 5].map((index) => {
    const [name, to] = [`K${index}`, 9950 - index * 120];
    const slow = { from: km(to - 80), to: km(to), speed: 36, track: fast.includes(name) ? "1" : name };
    return { ...loop(name, to - 80, to), slow };
  });
  const line = { speedLimits: loops.map(({ slow }) => slow) };
  const [{ message }] = found(plainWith({ ...joined(...loops), line, odd: { start: "9.122", delay: 0 } }));
  expect(message.match(/K\d/g)?.join("+")).toBe(fast);
  expect(message).toContain("875 m long but needs 876 m");
});

test("a track is a dead end only if the longest train does not fit beyond the length needed", () => {
  const ending = (from: string) => uncovered(plainWith(branch({ from, leadsTo: undefined })));
  expect(["8.721", "8.722"].map(ending)).toEqual([[BY_3], [`${BY_3}, dead end`]]);
});

test("of paths that count as one, the straightest is given", () => {
  const { results } = design(
    plainWith({
      turnouts: [
        { name: "V1", km: "9.700" },
        { name: "V2", km: "9.000", track: "3" },
      ],
      sidings: [
        { name: "3", from: "8.000", to: "V1", side: "left", leadsTo: "Ves" },
        { name: "5", from: "8.000", to: "V2", side: "left", leadsTo: "Lom" },
      ],
    }),
  );
  const paths = results.final.crossings[0].uncovered;
  expect(paths.map(({ run }) => run.route.map(({ track }) => track.name))).toEqual([["1", "3"]]);
});
