import { describe, expect, test } from "vitest";
import { titleBlockOf } from "../../../src/railway/model/paperwork.js";
import { sourceTexts } from "../../../src/railway/model/project.js";
import { protocolsOf } from "../../../src/railway/model/protocols.js";
import { branch, plainWith, signal } from "../../support/findings.js";
import { design, load, yamlOf } from "../../support/project.js";

const projectOf = (changes = {}, others?) => design(plainWith(changes), others).project;

describe("the title block", () => {
  test("has the parties with their addresses, the project's facts, and the revisions with Czech dates", () => {
    const project = plainWith({
      client: { name: "Objednatel", address: "Nádražní 1" },
      revisions: [{ mark: "A", date: "2026-06-02", description: "Oprava" }],
    });
    project.project.copy = "3";
    const block = titleBlockOf(design(project).project.paperwork, { title: "Zpráva", number: "0001" }, true);
    expect(block).toMatchObject({
      client: "Objednatel\nNádražní 1",
      designer: "Kancelář",
      project: "Zkouška",
      part: "PS 01",
      stage: "DSP",
      jobNumber: "1",
      drawnBy: "projektant",
      checkedBy: "kontrolor",
      copy: "3",
      title: "Zpráva",
      number: "0001",
      draft: true,
      layout: { isOwn: false },
      revisions: [{ mark: "A", date: expect.stringMatching(/^2\.\s6\.\s2026$/) }],
    });
  });

  test("is blank where the project says nothing, with a dash for no number", () => {
    const { paperwork } = projectOf({ project: { name: "Zkouška", date: "2026-05-01" }, client: undefined });
    const blank = ["client", "part", "stage", "jobNumber", "drawnBy", "checkedBy", "copy"].map((key) => [key, ""]);
    expect(titleBlockOf(paperwork, { title: "Zpráva", number: "" }, false)).toMatchObject({
      ...Object.fromEntries(blank),
      number: "–",
      revisions: [],
    });
  });
});

test("text can cite the km of every object, and of a crossing its real one", () => {
  const project = plainWith({
    ...branch(),
    signals: [signal("L", "main", "9.500")],
    detectors: [{ name: "PB1", km: "9.000" }],
    otherCrossings: [{ km: "12.000" }],
    crossing: { actualKm: "10.002" },
  });
  project.crossings.push({ ...project.crossings[0], id: "P2", km: "11.500", actualKm: undefined, state: "removed" });
  const { positions, crossingNames } = design(project).project.paperwork;
  expect(positions.map((each) => each.join(" at "))).toEqual([
    "L at 9.500",
    "PB1 at 9.000",
    "V1 at 9.700",
    "P1 at 10.002",
    "P2 at 11.500",
    "km 12,000 at 12.000",
  ]);
  expect(crossingNames).toEqual(["P1"]);
});

test("attachments and waivers keep their paths, apart from the numbers of our own documents", () => {
  const attachment = { number: "0500", title: "Posudek" };
  const waiver = { code: "signal-name", reason: "Stávající název" };
  const { paperwork, waivers } = projectOf({
    documents: { report: "A1", attachments: [attachment] },
    waivers: [waiver],
  });
  expect([paperwork.numbers, paperwork.attachments, waivers]).toEqual([
    { report: "A1" },
    [{ ...attachment, path: "documents.attachments.0" }],
    [{ ...waiver, path: "waivers.0" }],
  ]);
});

describe("the protocols", () => {
  const signals = ["new", "existing", "removed", undefined].map((state, index) => ({ name: `L${index}`, state }));

  test("are one for all the signals that are to be placed, or none", () => {
    expect(protocolsOf({ signals, protocols: { speed: 50 } } as any)).toEqual([
      {
        signals: [
          { signal: "L0", speed: 50, path: "signals.0" },
          { signal: "L3", speed: 50, path: "signals.3" },
        ],
      },
    ]);
    expect(protocolsOf({ signals: signals.slice(1, 3) } as any)).toEqual([]);
  });

  test("are the project's groups, where a signal's own speed replaces the common one", () => {
    const groups = [{ location: "Ves", signals: [{ signal: "L1" }, { signal: "L0", speed: 40 }] }];
    expect(protocolsOf({ signals, protocols: { speed: 50, groups } } as any)).toEqual([
      {
        location: "Ves",
        signals: [
          { signal: "L1", speed: 50, path: "protocols.groups.0.signals.0" },
          { signal: "L0", speed: 40, path: "protocols.groups.0.signals.1" },
        ],
      },
    ]);
  });
});

test("a project lists its texts and names, and the citations in those that are not templates", () => {
  const text = '{{value "P1" "tL"}}';
  const { texts, citations } = projectOf({
    line: { notes: [text] },
    report: { sections: [{ action: "add", id: "vlastni", title: "Vlastní", text }] },
  });
  const textAt = (wanted: string) => texts.find(({ path }) => path === wanted)?.value;
  const paths = ["line.lowEnd", "crossings.0.id", "report.sections.0.text", "line.speed", "crossings.0.km"];
  expect(paths.map(textAt)).toEqual(["Dolní", "P1", text, undefined, undefined]);
  expect(citations.map(({ path }) => path)).toEqual(["line.notes.0"]);
});

test("a project knows which paths have a value, and the text of its file", () => {
  const project = projectOf();
  expect(["line.speed", "line.name"].map(project.states)).toEqual([true, false]);
  expect([...sourceTexts(project).values()]).toEqual([yamlOf(plainWith())]);
});

test("an office's title block replaces ours, and a refusal of it comes with the text that it points into", () => {
  const others = (text: string) => ({ "templates/title-block.yaml": text });
  const { paperwork } = projectOf({}, others("rows:\n  - fields: [{ value: title }]\n"));
  expect(titleBlockOf(paperwork, { title: "Zpráva", number: "1" }, false).layout.isOwn).toBe(true);
  let sources: string[] = [];
  try {
    load(plainWith(), others("rows: 5\n"));
  } catch (thrown) {
    sources = [...thrown.sources.values()];
  }
  expect(sources).toEqual([yamlOf(plainWith()), "rows: 5\n"]);
});
