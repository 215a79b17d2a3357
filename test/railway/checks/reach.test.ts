import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { liesBeside, otherHost } from "../../../src/input/source/reach.js";
import { pictureOutside } from "../../../src/railway/checks/reach.js";
import { analyse } from "../../../src/run/pipeline/index.js";
import { checkJson } from "../../../src/run/pipeline/json.js";
import { loadProject } from "../../../src/run/pipeline/load.js";
import { png } from "../../support/images.js";
import { refusal, simple, yamlOf } from "../../support/project.js";

/** Every file is in memory, found by its last name, so no disk or host is asked. */
function findings(project, office = "project: { region: A }") {
  const read = (path) =>
    path.endsWith(".png") ? png(2, 2) : Buffer.from(path.endsWith("office.yaml") ? office : yamlOf(project));
  return checkJson(analyse(loadProject("/jobs/2026/one/p.yaml", { read, list: () => [] })), "en").findings;
}
const withPhoto = (file, rest = {}) => ({ ...rest, ...simple(), report: { photos: [{ file, caption: "Pohled" }] } });
const codes = (...args: Parameters<typeof findings>) => findings(...args).map(({ code }) => code);

test.each([
  ["foto/a.png", []],
  ["../one/a.png", []],
  ["/jobs/2026/one/a.png", []],
  ["..foto/a.png", []],
  ["../../office/logo/a.png", []],
  ["../a.png", ["picture-outside"]],
  ["foto\\..\\..\\one-old\\a.png", ["picture-outside"]],
  ["/home/a.png", ["picture-outside"]],
  ["\\\\files.invalid\\share\\a.png", ["picture-outside", "network-share"]],
])("the picture %s gives %j", (file, expected) => {
  expect(codes(withPhoto(file, { extends: "../../office/office.yaml" })).sort()).toEqual(expected.sort());
});

test("a base map from elsewhere is warned of like a picture", () => {
  const at = { file: "p.yaml", line: 1, column: 1 };
  const references = ["mapa.dxf", "../mapa.dxf"].map((name) => ({ kind: "survey", typed: name, name, at }));
  const state: any = { project: { references, sources: [{ name: "p.yaml" }] }, railway: {} };
  expect(pictureOutside(state, {} as any).map(({ about }) => about)).toEqual(["../mapa.dxf"]);
});

test("an extended file on a share is warned of where it is named, and its own logo is not", () => {
  const project = { extends: "//files.invalid/share/office.yaml", ...simple() };
  expect(findings(project, "designer: { logo: logo.png }")).toMatchObject([
    { severity: "warning", code: "network-share", file: "p.yaml", line: 1 },
  ]);
  expect(
    codes({ ...project, waivers: [{ code: "network-share", about: "files.invalid", reason: "Náš server." }] }),
  ).toEqual([]);
});

test("a share is warned of even when its file is not there", () => {
  expect(refusal(withPhoto("//files.invalid/share/a.png")).map(({ code }) => code)).toEqual([
    "file-missing",
    "network-share",
  ]);
});

test.each([
  ["\\\\Other\\s\\a", "C:\\jobs", "other"],
  ["/\\other/s/a", "C:\\jobs", "other"],
  ["\\\\?\\UNC\\other\\s\\a", "C:\\jobs", "other"],
  ["\\\\.\\unc\\other\\s\\a", "\\\\office\\jobs", "other"],
  ["\\\\?\\GLOBALROOT\\Device\\Mup\\other\\s\\a", "C:\\jobs", "other"],
  ["\\\\other@SSL\\s\\a", "C:\\jobs", "other@ssl"],
  ["\\\\OFFICE\\logos\\a", "\\\\office\\jobs", undefined],
  ["\\\\localhost\\c$\\a", "C:\\jobs", undefined],
  ["\\\\?\\C:\\a", "C:\\jobs", undefined],
  ["foto\\a", "\\\\office\\jobs", undefined],
])("%s from %s is on the host %s", (typed, folder, host) => expect(otherHost(typed, folder)).toBe(host));

test("folders are compared as each system does", () => {
  const own = ["p.yaml", "D:/Office/office.yaml", "../shared/a.yaml"];
  const names = ["d:/office/logo.png", "../SHARED/a.png", "D:/a.png", "E:/Office/a.png", "//other/s/a.png"];
  expect(names.map((name) => liesBeside(name, own, win32))).toEqual([true, true, false, false, false]);
  expect(liesBeside("../SHARED/a.png", own, posix)).toBe(false);
  expect(liesBeside("../../a.png", ["p.yaml", "../a.yaml"], posix)).toBe(false);
  expect(liesBeside("../b/a.png", ["p.yaml", "../../a.yaml"], posix)).toBe(true);
});
