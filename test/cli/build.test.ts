import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { FORMATS } from "../../src/paper/render/index.js";
import { filesIn, PATIENCE, put, pzsdoc, start, workFolder } from "../support/cli.js";
import { longLine } from "../support/generated.js";
import { png } from "../support/images.js";
import { outputs, simple } from "../support/project.js";

const visible = (folder) =>
  readdirSync(folder)
    .filter((name) => !name.startsWith(".") && !name.includes("-zaloha-"))
    .sort();
const tooFast = simple(({ line }) => (line.speed = 100));

test("every format has the same bytes whatever the folder, day, time zone and locale", () => {
  const [first, second] = [
    workFolder(),
    workFolder({
      "clock.cjs":
        "const Real = Date; globalThis.Date = class extends Real { constructor(...a) { super(...(a.length ? a : [4e12])); } static now() { return 4e12; } };",
    }),
  ];
  cpSync(packageFile("projects"), join(second, "jinde"), { recursive: true });
  pzsdoc(packageFile(""), ["build", "projects/p7881.yaml", "--format", "all", "--out", first], {
    TZ: "Pacific/Kiritimati",
  });
  pzsdoc(second, "build jinde/p7881.yaml --format all", {
    TZ: "America/Adak",
    LC_ALL: "cs_CZ.UTF-8",
    NODE_OPTIONS: "--require ./clock.cjs",
  });
  const [a, b] = [filesIn(first), filesIn(join(second, "out/p7881"))];
  expect(new Set(Object.keys(a).map((name) => name.split(".").at(-1)))).toEqual(new Set([...FORMATS, "json"]));
  expect(Object.keys(a).filter((name) => !a[name].equals(b[name]))).toEqual([]);
});

test("the bundle writes what the source does, also on a second run in one process", async () => {
  const folder = workFolder({ "p.yaml": simple() });
  pzsdoc(folder, "build p.yaml --format all --out o");
  await outputs(simple(), { formats: FORMATS });
  const [bundled, direct] = [filesIn(join(folder, "o")), await outputs(simple(), { formats: FORMATS })];
  expect(Object.keys(direct).filter((name) => !direct[name].equals(bundled[name]))).toEqual([]);
});

test("names, --only and --format", () => {
  const folder = workFolder({ "p.yaml": simple((project) => (project.documents = { table: "0310" })) });
  expect(pzsdoc(folder, "build p.yaml --only table,schema --format pdf,dxf").status).toBe(0);
  expect(visible(join(folder, "out/p"))).toEqual([
    "0200-situacni-schema.dxf",
    "0200-situacni-schema.pdf",
    "0310-tabulka-prejezdu.pdf",
    "results.json",
  ]);
});

test("a design error writes nothing, unless a draft is asked for", () => {
  const folder = workFolder({ "p.yaml": tooFast });
  expect(pzsdoc(folder, "build p.yaml")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("approach-too-short"),
  });
  expect(existsSync(join(folder, "out"))).toBe(false);
  expect(pzsdoc(folder, "build p.yaml --draft --format md").status).toBe(0);
  expect(readFileSync(join(folder, "out/p/0001-technicka-zprava.md"), "utf8")).toMatch(/KONCEPT.*Návrh nevyhovuje/s);
});

describe("the output folder", () => {
  const built = (words = "") => {
    const folder = workFolder({ "p.yaml": longLine(2), "o/moje.pdf": "mine" });
    pzsdoc(folder, `build p.yaml --out o --only table ${words}`);
    return {
      folder,
      out: join(folder, "o"),
      again: (source, more = "") =>
        put(folder, { "p.yaml": source }) ?? pzsdoc(folder, `build p.yaml --out o --only table ${more}`),
    };
  };

  test("loses what the project no longer has, and nothing of the user's", () => {
    const { out, again } = built();
    again(longLine(1));
    expect(visible(out)).toEqual(["0300-tabulka-prejezdu.pdf", "moje.pdf", "results.json"]);
  });

  test("is untouched by bad input, a design error, or a file that cannot be replaced", () => {
    const { out, again } = built();
    rmSync(join(out, "results.json"));
    mkdirSync(join(out, "results.json"));
    const before = filesIn(out);
    expect([again("format: [").status, again(tooFast).status]).toEqual([2, 1]);
    expect(again(simple(({ line }) => (line.speed = 50)))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("results.json"),
    });
    expect(filesIn(out)).toEqual(before);
  });

  test("warns of other formats that are now out of date, and keeps a copy of one edited by hand", () => {
    const { folder, out, again } = built("--format xlsx");
    expect(again(longLine(2)).stderr).toBe("");
    const slower = { ...longLine(2), line: { ...simple().line, speed: 50 } };
    expect(again(slower).stderr).toMatch(/stale-output.*0300-tabulka-prejezdu\.xlsx/);
    put(folder, { "o/0300-tabulka-prejezdu.xlsx": "edited" });
    again(slower, "--format xlsx");
    expect(readFileSync(join(out, "0300-tabulka-prejezdu-zaloha-1.xlsx"), "utf8")).toBe("edited");
  });
});

describe("a batch", () => {
  test("carries on past failing projects, and sums up", () => {
    const names = Array.from({ length: 9 }, (_, index) => `p${index}`);
    const folder = workFolder({
      ...Object.fromEntries(names.map((name) => [`${name}.yaml`, simple()])),
      "p2.yaml": "x: [",
      "p5.yaml": tooFast,
    });
    const { status, stdout } = pzsdoc(folder, "build *.yaml --out o --only table");
    expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([
      2,
      "Projects built: 7, failed: 2 (p2.yaml, p5.yaml)",
    ]);
    expect(visible(join(folder, "o"))).toEqual(names.filter((name) => !["p2", "p5"].includes(name)));
    expect(filesIn(join(folder, "o/p8"))["0300-tabulka-prejezdu.pdf"]).toEqual(
      filesIn(join(folder, "o/p0"))["0300-tabulka-prejezdu.pdf"],
    );
  });

  test("refuses two projects with one folder", () => {
    expect(pzsdoc(workFolder({ "a/p.yaml": simple(), "b/p.yaml": simple() }), "build a/p.yaml b/p.yaml")).toMatchObject(
      { status: 2, stderr: expect.stringContaining("same folder") },
    );
  });
});

test("--watch follows the project, its includes, templates and pictures, through errors and renames", async () => {
  const project = simple((each) =>
    Object.assign(each, { extends: "base/b.yaml", report: { photos: [{ file: "f.png", caption: "F" }] } }),
  );
  const folder = workFolder({ "p.yaml": project, "base/b.yaml": "project: { region: První }", "f.png": png(2, 2, 0) });
  const watcher = start(folder, "build p.yaml --watch --out o --format md");
  const report = () => expect.poll(() => readFileSync(join(folder, "o/0001-technicka-zprava.md"), "utf8"), PATIENCE);
  await report().toContain("První");

  put(folder, { "base/b.yaml": "project: { regoin: x }" });
  await expect.poll(watcher.output, PATIENCE).toContain("unknown-key");
  put(folder, { "base/new.tmp": "project: { region: Druhý }" });
  renameSync(join(folder, "base/new.tmp"), join(folder, "base/b.yaml"));
  await report().toContain("Druhý");
  put(folder, { "templates/report/conditions.hbs": "# Nová\n\nTřetí" });
  await report().toContain("Třetí");
  put(folder, { "f.png": png(2, 2, 255) });
  await expect
    .poll(() => readFileSync(join(folder, "o/0001-technicka-zprava-obr-1.png")), PATIENCE)
    .toEqual(png(2, 2, 255));
});
