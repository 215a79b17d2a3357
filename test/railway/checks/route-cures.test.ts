import { describe, expect, test } from "vitest";
import { branch, doubleTrack, found, plainWith, rows, signal } from "../../support/findings.js";

const LENGTH = "Délka přibližovacího úseku";
const PATH = "crossings.0.approaches";
const lineOf = ({ message }) => message.slice(message.indexOf("- {"));

test("a missing approach is added with its track only where there are several", () => {
  const [single, double] = [plainWith(), doubleTrack()];
  for (const { crossings } of [single, double]) crossings[0].approaches.shift();
  expect([single, double].map((project) => found(project)[0].cure)).toEqual([
    { path: PATH, value: { direction: "odd" }, append: true },
    { path: PATH, value: { direction: "odd", track: "1" }, append: true },
  ]);
  expect(rows(single, LENGTH).at(-1)).toBe("P1, lichý směr | L_{ps} ≥ L_{pp} | neurčena | not judged");
});

test("the line to add is YAML, with quotes around the names that need them", () => {
  const project = plainWith({
    turnouts: [
      { name: "V1", km: "9.700" },
      { name: "V2", km: "9.600", track: "3a" },
    ],
    sidings: [
      { name: "3a", from: "9.400", to: "V1", side: "left", leadsTo: "Ves" },
      { name: "V, lom", from: "9.400", to: "V2", side: "left", leadsTo: "Lom" },
    ],
    routes: [{ direction: "odd", via: ["3a"], start: "9.000" }],
  });
  expect(found(project).map(lineOf)).toEqual(['- { direction: odd, via: [3a, "V, lom"], start: 9.100 }']);
  const waived = (waiver) => found({ ...project, waivers: [{ code: "route-uncovered", reason: "důvod", ...waiver }] });
  // The finding is about the last track of its route; the first is shared with other routes.
  expect([{ for: "3a" }, { about: "V, lom" }, { about: "3a" }].map((each) => waived(each).length)).toEqual([0, 0, 2]);
});

test("the line for a straight path has no via", () => {
  expect(found(plainWith({ ...branch(), odd: { via: ["3"] } })).map(lineOf)).toEqual([
    "- { direction: odd, start: 9.100 }",
  ]);
});

test("a turnout with no branch asks for the siding first, and has no cure", () => {
  const project = plainWith({ turnouts: [{ name: "V1", km: "10.300" }] });
  const findings = found(project, "route-uncovered");
  expect(findings).toMatchObject([{ subject: "P1 even 1", about: "even 1 turnout V1", path: PATH, cure: undefined }]);
  expect(findings[0].message).toMatch(/branch of turnout V1 .* 876 m from the crossing, at km 10,879 or/);
  expect(rows(project, LENGTH).at(-1)).toBe("od výhybky V1 | P1, sudý směr | L_{ps} ≥ 876 m | neurčena | not judged");
});

test("a branch that leads somewhere gets a start, though a main signal stands on it", () => {
  const project = plainWith({ ...branch(), signals: [signal("L3", "main", "9.650", { track: "3" })] });
  expect(found(project).map(({ cure }) => cure.value)).toEqual([{ direction: "odd", via: ["3"], start: "9.100" }]);
});

describe("a dead end", () => {
  const deadEnd = (signals, siding = {}, km?: string) =>
    found(plainWith({ ...branch({ leadsTo: undefined, ...siding }, km), signals }), "route-uncovered")[0];
  const main = (name: string, km: string, track = "3") => signal(name, "main", km, { track });

  test("with a main signal is shown the whole line to add", () => {
    expect(deadEnd([main("L3", "9.650")]).message).toContain(
      "otherwise add to approaches: - { direction: odd, via: [3], shortened: true, signal: L3, start: 9.650 }",
    );
  });

  test("is held at the outermost signal that its track reaches", () => {
    const { cure } = deadEnd([main("beyond", "9.300"), main("L3", "9.650"), main("L1", "9.800", "1")]);
    expect(cure.value).toMatchObject({ signal: "L3", start: "9.650" });
  });

  test("is not held by a signal at the crossing's edge", () => {
    expect(deadEnd([main("L1", "9.997", "1")]).cure).toBeUndefined();
  });

  test("has no cure if it ends within the 60 m of the white light", () => {
    expect(deadEnd([main("L3", "9.960")], { from: "9.938" }, "9.980").cure).toBeUndefined();
  });
});

test("no path is sought from a track over the road that carries no trains", () => {
  const beside = (trains: boolean) =>
    plainWith({
      turnouts: [{ name: "V1", km: "9.950", track: "3" }],
      sidings: [{ name: "3", from: "9.900", to: "10.100", side: "left", trains }],
      crossing: { trackSpacing: 5 },
      routes: [{ direction: "odd", track: "3", start: "9.910" }],
    });
  expect([true, false].map((trains) => found(beside(trains), "route-uncovered").map(({ about }) => about))).toEqual([
    ["odd 3 turnout V1", "odd 3", "even 3"],
    [],
  ]);
});
