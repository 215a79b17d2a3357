import { expect, test } from "vitest";
import { contract, divided } from "../../../support/contract.js";
import { png } from "../../../support/images.js";
import { contents, outputs, refusal, result, yamlOf } from "../../../support/project.js";

const three = (edit, sites = [{ at: 10_000 }, { at: 13_000 }, { at: 16_000 }]) => {
  const project = divided(contract(sites));
  edit(project);
  return project;
};
const reports = async (project, others?) => {
  const files = await outputs(project, { formats: ["md"], only: ["report"] }, others);
  return project.parts.map(({ id }) => String(files[`${id}/0001-technicka-zprava.md`]).replaceAll("\u00a0", " "));
};

test.each([
  ["in no part", (p) => p.parts.pop(), "Crossing P1600 is in no part", "id: P1600"],
  ["in two parts", (p) => p.parts[2].crossings.push("10.000"), "already in part PS1", "10.000"],
  ["that is unknown", (p) => p.parts[0].crossings.push("P7"), "P7", "- P7"],
])("a crossing %s is refused at its place", (_, edit, words, line) => {
  const project = three(edit);
  const found = refusal(project);
  expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  expect(String(yamlOf(project)).split("\n")[found[0].line! - 1]).toContain(line);
});

test.each(["..", "../x", "a/b", "a\\b", "C:x", "/x", ".skrytá", "x.", "NUL", "com1.2", "results.json", "ps1"])(
  "the id %s is refused",
  (id) => {
    expect(refusal(three((p) => (p.parts[1].id = id)))).toHaveLength(1);
  },
);

test("a revision must name parts that exist", () => {
  const revisions = [{ mark: "A", date: "2026-06-01", description: "Změna", parts: ["PS9"] }];
  expect(refusal(three((p) => (p.revisions = revisions)))[0].message).toContain("PS9");
});

test("a part's texts replace the project's, and its entries add to them", async () => {
  const project = three((p) => {
    Object.assign(p.report, {
      purpose: "Společný účel.",
      waste: [{ code: "17 05 04", quantity: 777 }],
      sections: [{ id: "calculation P1600", action: "append", text: "Poznámka k výpočtu." }],
    });
    p.parts[0].report = { photos: [{ file: "a.png", caption: "První pohled" }] };
    p.parts[1].report = {
      purpose: "Vlastní účel.",
      waste: [{ code: "17 05 04", quantity: 555 }],
      photos: [{ file: "b.png", caption: "Druhý pohled" }],
      sections: [{ id: "cabling", action: "append", text: 'Soused leží v {{position "P1000"}}.' }],
    };
  });
  const all = await reports(project, { "a.png": png(2, 2), "b.png": png(3, 3) });
  const having = (words) => all.flatMap((report, index) => (report.includes(words) ? index + 1 : []));
  expect(["Společný účel", "Vlastní účel", "777", "555", "První pohled", "Druhý pohled"].map(having)).toEqual([
    [1, 3],
    [2],
    // The other parts cite what is common.
    [1, 2, 3],
    [2],
    [1],
    [2],
  ]);
  expect(["Soused leží v km 10,000", "Poznámka k výpočtu"].map(having)).toEqual([[2], [3]]);
  const files = await outputs(
    project,
    { formats: ["md"], only: ["report"] },
    { "a.png": png(2, 2), "b.png": png(3, 3) },
  );
  expect(files["PS2/0001-technicka-zprava-obr-1.png"].readUInt32BE(16)).toBe(3);
  expect(all[1]).toContain("![](0001-technicka-zprava-obr-1.png)");
});

test("a fault in a part's own entry is reported where it is written", () => {
  for (const report of [
    { waste: [{ code: "99 99 99", quantity: 1 }] },
    { sections: [{ id: "nikde", action: "append", text: "Text" }] },
  ]) {
    const project = three((p) => (p.parts[2].report = report));
    const lines = String(yamlOf(project)).split("\n");
    expect(refusal(project)[0].line).toBeGreaterThan(lines.findIndex((line) => line.includes("id: PS3")));
  }
});

test("an item of the report is answered when every part answers it", () => {
  const isAsked = (count) =>
    result(
      three((p) => p.parts.slice(0, count).forEach((part) => void (part.report = { purpose: "Účel." }))),
    ).findings.some(({ about }) => about === "purpose");
  expect([2, 3].map(isAsked)).toEqual([true, false]);
});

test("a shared house is billed with the crossing that has it, and the other part depends on it", async () => {
  const project = divided(contract([{ at: 10_000 }, { at: 10_300, isFed: true }]), [[1], [0]]);
  const houses = result(project).quantities.filter(({ kind }) => ["house", "battery"].includes(kind));
  expect(houses.map(({ part }) => part)).toEqual(["PS2", "PS2"]);
  const [guest] = await reports(project);
  expect(guest).toContain("v reléovém domku přejezdu P1000 v km 10,000");
  expect(guest).toMatch(/\*\*Část 2\*\*.*\| Reléový domek \| 1 \(P1000\)/s);
});

test("a stage is told only by the parts that it concerns", async () => {
  const stages = [
    { name: "Objížďka", crossings: [{ crossing: "P1300", closedLane: "low" }] },
    { name: "Pomalá jízda", speedLimits: [{ from: "15.500", to: "16.200", speed: 30 }] },
  ];
  const all = await reports(
    three((p) => {
      p.stages = stages;
      p.report.sections = [{ id: "stage Objížďka", action: "append", text: "Poznámka." }];
    }),
  );
  expect(all.map((report) => stages.flatMap(({ name }) => (report.includes(name) ? name : [])))).toEqual([
    [],
    ["Objížďka"],
    ["Pomalá jízda"],
  ]);
});

test("a longer approach and route at one end leave the other parts as they were", () => {
  const others = (project) =>
    contents(project).flatMap(({ entry, content }) =>
      entry.part && entry.part.id !== "PS3" ? { ...content, attachments: [] } : [],
    );
  const limited = (p) => (p.report.cabling = { trackDistance: 2.35 });
  const longer = three((p) => {
    limited(p);
    p.detectors.at(-1).km = "17.100";
    p.cableRoutes[0].to = "17.100";
    p.crossings[2].angle = 70;
  });
  expect(others(longer)).toEqual(others(three(limited)));
});
