import { describe, expect, test } from "vitest";
import { cured, found, plainWith, rows, signal } from "../../support/findings.js";
import { simple } from "../../support/project.js";
import { postsWith } from "../model/site/reading.js";
import { lines, waivedBy } from "./finding-lines.js";

const CODE = "missing-data";
const inCzech = (project) => lines(project, CODE, undefined, "cs");

test("the title block names every fact that it lacks", () => {
  const project = simple((each) => {
    Object.assign(each, { project: { name: "Zkouška", date: "2026-05-01" }, client: undefined, designer: undefined });
  });
  const [{ subject, about, path, text, hint }] = found(project);
  expect([subject, about, path]).toEqual(["project", "project", "project"]);
  expect([text.cs, hint.cs]).toEqual([
    "V rohovém razítku zůstává prázdné místo, chybí objednatel, projektant, provozní soubor, stupeň, číslo zakázky, zpracovatel a kontrolující.",
    "Doplňte „Objednatel (investor) › Název“, „Projektant › Název“, „Provozní soubor“, „Stupeň dokumentace“, „Číslo zakázky“, „Vypracoval“, „Kontroloval“.",
  ]);
});

describe("a protocol", () => {
  const signals = ["L1", "L2", "L3"].map((name, index) => signal(name, "main", `8.${index}00`, { state: "new" }));
  const HEAD = { issuer: "OŘ", place: "Brno", date: "2026-04-02", visitDate: "2026-04-01", commission: "SSZT" };
  const recording = (...entries) => plainWith({ signals, protocols: { ...HEAD, groups: [{ signals: entries }] } });

  test("that is not described is asked for at the signals", () => {
    expect(inCzech(plainWith({ signals: signals.slice(0, 1) }))).toEqual([
      "protocols | protocols | signals | V zápisu o situování zůstává prázdné místo, chybí vydavatel, místo sepsání, datum zápisu, datum místního šetření, složení komise a vzdálenost od osy koleje (L1).",
    ]);
  });

  test("names the signals that lack a distance, and needs one to a crossing only outside the project", () => {
    const project = recording(
      { signal: "L1", edgeOf: "P9", edgeDistance: 0 },
      { signal: "L2" },
      { signal: "L3", axisDistance: 3000, edgeOf: "P9" },
    );
    expect(lines(project, CODE)).toEqual([
      "protocols | protocols | protocols | The protocol has a blank for lack of axisDistance (L1, L2), edgeDistance (L3).",
    ]);
    expect(inCzech(project)[0]).toContain("od osy koleje (L1, L2) a vzdálenost od přejezdu (L3).");
  });

  test("that is whole has no blank", () => {
    expect(lines(recording({ signal: "L1", axisDistance: 3000 }), CODE)).toEqual([]);
  });
});

describe("the pre-ring time", () => {
  const TITLE = "Sklopení břeven před příjezdem vlaku";
  const half = (dimensions, rest = {}) => plainWith({ crossing: { barriers: "half", dimensions, ...rest } });
  const lacking = (keys: string) => [
    `P1 | tz | crossings.0.dimensions | P1, tz: the crossing table has a blank for lack of ${keys}.`,
  ];

  test.each<[string, object, string[]]>([
    ["d9 and d10", half({ d2: 2 }), lacking("dimensions.d9, dimensions.d10")],
    ["d11 under a given dp", half({ dp: 9, d9: 2, d10: 1 }), lacking("dimensions.d11")],
    [
      "d9 where only one boom is placed",
      half({ d2: 2, d10: 1 }, { posts: postsWith({ B: { distance: undefined } }).slice(0, 2) }),
      lacking("dimensions.d9"),
    ],
    ["nothing once they are given", half({ d2: 2, d9: 2, d10: 1 }), []],
    ["nothing without barriers", half({ d2: 2 }, { barriers: "none", category: "3SBI" }), []],
  ])("asks for %s", (_, project, expected) => expect(lines(project, CODE)).toEqual(expected));

  test("leaves tL unjudged with half barriers, but not with sequential lowering", () => {
    expect(rows(half({ d2: 2 }), TITLE)).toEqual(["P1 | t_{L} ≥ t_{r} + t_{z} + t_{u} | neurčena | not judged"]);
    const sequential = plainWith({ crossing: { sequential: true, pedestrians: false } });
    expect(lines(sequential, CODE)).toEqual(lacking("dimensions.d9, dimensions.d10"));
    expect(rows(sequential, TITLE)).toEqual([]);
  });

  test.each(["d10", "dimensions.d10"])("is waived by the lacking key, as %s", (about) => {
    expect(waivedBy(half({ d2: 2, d9: 2 }), { code: CODE, about })).toEqual(["tz"]);
  });
});

describe("an approach", () => {
  // The edges lie at km 9,997 and 10,003, and Lpp = 876 m.
  test.each([
    ["odd", 0, "9,121", "9.100"],
    ["even", 1, "10,879", "10.900"],
  ])("in the %s direction with no start is cured by one with the reserve", (direction, index, nearest, km) => {
    const project = plainWith({ [direction]: { start: undefined } });
    const [finding] = found(project, CODE);
    const path = `crossings.0.approaches.${index}`;
    expect(finding).toMatchObject({ about: "start", path, cure: { path: `${path}.start`, value: km } });
    expect(finding.message).toContain(`at least 876 m from the crossing, at km ${nearest} or farther`);
    expect(found(cured(project, finding))).toEqual([]);
  });

  test("that is shortened must start at the farther of its signal's measured and chained places", () => {
    const odd = { start: undefined, shortened: true, signal: "L", measured: { signal: 195 } };
    const [{ message }] = found(plainWith({ signals: [signal("L", "main", "9.800")], odd }), CODE);
    expect(message).toContain("at least 197 m from the crossing, at km 9,800");
  });

  test("that is shortened, with no signal and no white light, has no start to propose", () => {
    const project = plainWith({ crossing: { category: "3ZNI" }, odd: { start: undefined, shortened: true } });
    expect(found(project, CODE)).toMatchObject([
      { cure: undefined, text: { cs: expect.stringMatching(/v tabulce přejezdu .* chybí začátek úseku\.$/) } },
    ]);
  });

  test("needs a trigger where there are road lights", () => {
    const project = plainWith({ crossing: { roadLights: { clearingTime: 35 } }, odd: { roadLightsTrigger: "8.000" } });
    expect(inCzech(project)).toEqual([
      expect.stringMatching(
        /^P1 even 1 \| roadLightsTrigger \| crossings.0.approaches.1 \| .* v technické zprávě .* chybí místo povelu pro silniční signalizaci\.$/,
      ),
    ]);
  });
});
