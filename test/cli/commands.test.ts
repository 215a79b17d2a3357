import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesIn, put, pzsdoc, workFolder } from "../support/cli.js";
import { png } from "../support/images.js";
import { simple, yamlOf } from "../support/project.js";

const atSpeed = (speed) => simple(({ line }) => (line.speed = speed));

describe("check", () => {
  const files = {
    "a/ok.yaml": simple(),
    "fast.yaml": atSpeed(100),
    "warned.yaml": simple((each) => delete each.client),
    "a/bad.yaml": String(yamlOf(simple())).replace("speed: 72", "sped: 72"),
  };

  test("prints required, actual and margin, and writes nothing", () => {
    const folder = workFolder(files);
    const { status, stdout } = pzsdoc(folder, "check a/ok.yaml");
    expect([status, Object.keys(filesIn(folder)).length]).toEqual([0, 2]);
    expect(stdout).toMatch(/P1 +odd +1 +43,76 +876 +997 +\+121\n/);
  });

  test("exit statuses", () => {
    const folder = workFolder(files);
    const statuses = [
      "fast.yaml",
      "warned.yaml",
      "warned.yaml --strict",
      "a/bad.yaml",
      "none.yaml",
      "a",
      "a/ok.yaml fast.yaml",
    ].map((words) => pzsdoc(folder, `check ${words}`).status);
    expect(statuses).toEqual([1, 0, 1, 2, 2, 2, 1]);
  });

  test("a refusal has its place and a code frame, in the locale's language or the chosen one", () => {
    const folder = workFolder(files);
    const { stderr } = pzsdoc(folder, "check a/bad.yaml");
    expect(stderr).toMatch(
      /bad\.yaml:18:3: error \[unknown-key\].*\n.*\n +18 \| {3}sped: 72\n +\| {3}\^\n +Did you mean "speed"/,
    );
    expect(pzsdoc(folder, "check a/bad.yaml", { LANG: "cs_CZ.UTF-8" }).stderr).toContain("Nemá to být „speed“?");
    expect(pzsdoc(folder, "check a/bad.yaml --lang cs").stderr).toContain("chyba");
    expect(pzsdoc(folder, "--lang=en check a/bad.yaml", { LANG: "cs_CZ.UTF-8" }).stderr).toBe(stderr);
  });

  test("--json, also for a refused file and for several", () => {
    const folder = workFolder(files);
    const json = (words) => JSON.parse(pzsdoc(folder, `check --json ${words}`).stdout);
    expect(json("a/ok.yaml")).toMatchObject({
      format: 1,
      crossings: [
        { id: "P1", values: { tL: 43.76 }, approaches: [{ direction: "odd", track: "1", values: { Lpp: 876 } }, {}] },
      ],
      findings: [],
    });
    expect(json("a/bad.yaml")).toMatchObject({
      crossings: [],
      findings: [{ severity: "error", file: join("a", "bad.yaml"), line: 18, column: 3 }],
    });
    expect(json("a/ok.yaml fast.yaml").map(({ file }) => file)).toEqual(["a/ok.yaml", "fast.yaml"]);
  });
});

test.each([
  ["", "Usage"],
  ["biuld", 'Did you mean "build"'],
  ["check --strickt", 'Did you mean "--strict"'],
  ["build --out", "needs a value"],
  ["build --format png", "docx"],
  ["check --lang de", "cs, en"],
  ["diff a.yaml", "--rev"],
  ["init a b", "Usage"],
  ["preview --port x", "--port"],
])("wrong usage %j is told so, with status 2", (words, advice) => {
  expect(pzsdoc(workFolder(), words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(advice) });
});

test("help and version", () => {
  expect(pzsdoc(".", "build --help --lang cs")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Použití:.*KONCEPT/s),
  });
  expect(pzsdoc(".", "--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("init writes a starter that builds at once and links its schema, and never overwrites", () => {
  const folder = workFolder();
  expect([
    pzsdoc(folder, "init").status,
    pzsdoc(folder, "check --strict").status,
    pzsdoc(folder, "build").status,
  ]).toEqual([0, 0, 0]);
  const starter = readFileSync(join(folder, "projekt.yaml"), "utf8");
  expect(JSON.parse(readFileSync(join(folder, /\$schema=(\S+)/.exec(starter)![1]), "utf8")).title).toBe("pzsdoc");

  // Every line that the starter offers as a comment works when switched on.
  const switchedOn = starter.replace(/^( *)# (?= *(- |[a-z]\w+:))/gm, (line, indent, _, at) =>
    at > starter.indexOf("format: 1") ? indent : line,
  );
  put(folder, { "projekt.yaml": switchedOn, "logo.png": png(4, 2) });
  expect(pzsdoc(folder, "check --strict")).toMatchObject({ status: 0, stderr: "" });
  expect(pzsdoc(folder, "init").status).toBe(2);
  expect(readFileSync(join(folder, "projekt.yaml"), "utf8")).toBe(switchedOn);
});

describe("diff", () => {
  test("two files and their two folders give the same answer", () => {
    const folder = workFolder({ "a.yaml": atSpeed(72), "b.yaml": atSpeed(90) });
    pzsdoc(folder, "build a.yaml b.yaml --draft --format md");
    const { status, stdout } = pzsdoc(folder, "diff a.yaml b.yaml --out d");
    expect(status).toBe(1);
    expect(stdout).toContain("Lpp 876 → 1094 m, because line speed Vt 72 → 90 km/h");
    expect(Object.keys(filesIn(join(folder, "d")))).toEqual(
      expect.arrayContaining(["porovnani.html", "zmenovy-list.pdf"]),
    );
    const [files, folders] = ["a.yaml b.yaml", "out/a out/b"].map((words) =>
      JSON.parse(pzsdoc(folder, `diff ${words} --json`).stdout),
    );
    expect(files.inputs).toEqual([{ path: "line.speed", old: 72, new: 90 }]);
    expect(folders).toEqual(files);
    expect([pzsdoc(folder, "diff a.yaml a.yaml").status, pzsdoc(folder, "diff out/a out/a").status]).toEqual([0, 0]);
  });

  test("a folder that is not ours, or is damaged", () => {
    const folder = workFolder({ "a/x.txt": "", "b/.pzsdoc-snapshot.json": '{"format":1,"sha256":"0"}\n{}\n' });
    const { status, stderr } = pzsdoc(folder, "diff a b");
    expect([status, stderr.match(/not-an-output-folder/g)?.length]).toEqual([2, 2]);
  });

  test("a git revision is read with its files as they were, and the work tree is left alone", () => {
    const project = simple(
      (each) => Object.assign(each, { extends: "../base.yaml" }) && (each.designer.logo = "logo č.png"),
    );
    const folder = workFolder({
      "sub/p.yaml": project,
      "base.yaml": "project: { region: A }",
      "sub/logo č.png": png(2, 2, 0),
      "sub/templates/report/waste.hbs": "# A\n\nx",
    });
    const git = (...words) =>
      execFileSync(
        "git",
        ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", ...words],
        { cwd: folder, stdio: "pipe" },
      ).toString();
    const failure = (words, env?) => {
      const { status, stderr } = pzsdoc(folder, `diff ${words}`, env);
      return [status, /\[(.*?)\]/.exec(stderr)?.[1]];
    };
    expect(failure("sub/p.yaml --rev HEAD")).toEqual([2, "no-git"]);
    for (const words of [["init"], ["add", "."], ["commit", "-m", "first"]]) git(...words);
    expect(pzsdoc(folder, "diff sub/p.yaml --rev HEAD").status).toBe(0);

    put(folder, {
      "base.yaml": "project: { region: B }",
      "sub/logo č.png": png(2, 2, 9),
      "sub/templates/report/waste.hbs": "# A\n\ny",
      "new.yaml": simple(),
    });
    const before = git("status", "--porcelain");
    const { inputs } = JSON.parse(pzsdoc(folder, "diff sub/p.yaml --rev HEAD --json").stdout);
    expect(inputs.map(({ path }) => path)).toEqual(["project.region", "designer.logo", "templates[report/waste]"]);
    expect(git("status", "--porcelain")).toBe(before);
    expect([
      failure("sub/p.yaml --rev v9"),
      failure("new.yaml --rev HEAD"),
      failure("sub/p.yaml --rev HEAD", { PATH: "" }),
    ]).toEqual([
      [2, "unknown-revision"],
      [2, "unknown-revision"],
      [2, "no-git"],
    ]);
  });
});
