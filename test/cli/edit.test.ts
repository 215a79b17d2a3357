import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesIn, PATIENCE, put, pzsdoc, start, workFolder } from "../support/cli.js";
import { simple } from "../support/project.js";

async function editor(files = { "p.yaml": simple() }) {
  const folder = workFolder(files);
  const { output } = start(folder, "edit p.yaml --no-open");
  await expect.poll(output, PATIENCE).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\w{32}\/\n/);
  const address = new URL(/http:\S+/.exec(output())![0]);
  const ours = { origin: address.origin, "content-type": "application/json" };
  const ask = (path, body?, headers = {}, method = body ? "POST" : "GET") =>
    new Promise<any>((resolve, reject) => {
      const target = path.startsWith("/")
        ? path
        : `${address.pathname}${path}${path.includes("?") ? "" : "?file=p.yaml"}`;
      const sent = Object.fromEntries(Object.entries({ ...ours, ...headers }).filter(([, value]) => value));
      request({ host: address.hostname, port: address.port, path: target, method, headers: sent }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        const json = response.headers["content-type"]?.includes("json") ? JSON.parse(text) : {};
        resolve({ status: response.statusCode, headers: response.headers, text, ...json });
      })
        .on("error", reject)
        .end(typeof body === "object" ? JSON.stringify(body) : body);
    });
  const batch = (...commands) => ({
    author: "page",
    seen: "",
    commands: commands.map((each) => ({ ...each, name: each.path })),
  });
  return { folder, address, ask, batch, set: (path, value) => ask("commands", batch({ kind: "set", path, value })) };
}

test("only our own page, with the secret, is answered", async () => {
  const { folder, address, ask, batch } = await editor();
  const before = filesIn(folder);
  const write = batch({ kind: "set", path: "line.speed", value: "1" }, { kind: "save" });
  const huge = JSON.stringify({ ...write, pad: "x".repeat(9e6) });
  const statuses = {
    "no secret": [403, () => ask("/")],
    "no secret, writing": [403, () => ask("/commands?file=p.yaml", write)],
    "a wrong secret": [403, () => ask(`/${"0".repeat(32)}/commands?file=p.yaml`, write)],
    "another host": [
      403,
      () =>
        ask("commands", write, {
          host: `other.invalid:${address.port}`,
          origin: `http://other.invalid:${address.port}`,
        }),
    ],
    "another origin": [403, () => ask("commands", write, { origin: "http://other.invalid" })],
    "another origin, reading": [403, () => ask("state", undefined, { origin: "http://other.invalid" })],
    "no origin": [403, () => ask("commands", write, { origin: "" })],
    "a form": [415, () => ask("commands", write, { "content-type": "text/plain" })],
    "another method": [405, () => ask("commands", write, {}, "PUT")],
    "too much, in chunks": [413, () => ask("commands", huge, { "transfer-encoding": "chunked" })],
    "too much": [413, () => ask("commands", huge)],
    "not JSON": [400, () => ask("commands", "{")],
    "no such route": [404, () => ask("constructor")],
    "the page": [200, () => ask("")],
  } as const;
  for (const [name, [status, send]] of Object.entries(statuses)) expect((await send()).status, name).toBe(status);
  expect(filesIn(folder)).toEqual(before);
  expect((await ask("")).headers["content-security-policy"]).toMatch(/^default-src 'self';/);
  expect(pzsdoc(folder, `edit p.yaml --no-open --port ${address.port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot-listen"),
  });
});

test("nothing outside the folder is opened, handed out or written", async () => {
  const outside = workFolder({ "other.yaml": simple() });
  const { folder, ask, batch } = await editor({ "p.yaml": simple(), "secret.txt": "x" } as any);
  symlinkSync(outside, join(folder, "out"));
  for (const path of [
    `state?file=${encodeURIComponent(join(outside, "other.yaml"))}`,
    "state?file=out/other.yaml",
    "state?file=secret.txt",
    "shelf/secret.txt",
    "shelf/out%2f..%2fsecret.txt",
    "shelf/out/other.yaml",
    "app/..%2fcli.js",
  ])
    expect((await ask(path)).status, path).toBeGreaterThanOrEqual(400);
  expect((await ask("issue", {})).problems).toMatchObject([{ code: "outside-folder" }]);
  expect((await ask("commands", batch({ kind: "set", path: "line.__proto__", value: "1" }))).problems).toMatchObject([
    { code: "bad-request" },
  ]);
  expect(readdirSync(outside)).toEqual(["other.yaml"]);
});

test("the other commands load nothing of the editor", () => {
  const spy =
    'process.on("exit", () => console.log(Object.keys(require.cache).some((file) => require("fs").readFileSync(file, "utf8").includes("pzsdoc-" + "unsaved"))))';
  const folder = workFolder({ "p.yaml": simple(), "spy.cjs": spy });
  const isLoadedBy = (words) =>
    pzsdoc(folder, words, { NODE_OPTIONS: "--require ./spy.cjs" }).stdout.trim().split("\n").at(-1);
  expect(["check p.yaml", "build p.yaml --only table", "edit --port none"].map(isLoadedBy)).toEqual([
    "false",
    "false",
    "true",
  ]);
});

describe("issuing", () => {
  const revision = { mark: "B", date: "1. 6. 2026", description: "Rychlost" };
  const project = () => ({
    "p.yaml": simple((each) => (each.revisions = [{ mark: "A", date: "2026-05-01", description: "První" }])),
  });

  test("keeps what was issued, whatever was edited since, and compares the next revision with it", async () => {
    const { folder, ask, set } = await editor(project());
    expect((await ask("issue", {})).status).toBe(200);
    const [issued, source] = [filesIn(join(folder, "out/p")), readFileSync(join(folder, "p.yaml"))];
    expect(await ask("issue")).toMatchObject({ standing: "current", nextMark: "B", kept: [] });
    await set("line.speed", "60");
    expect((await ask("issue")).standing).toBe("outdated");

    expect((await ask("revise", { ...revision, mark: "A" })).status).toBe(400);
    expect((await ask("revise", revision)).status).toBe(200);
    const kept = filesIn(join(folder, "vydano/p/01-revize-A"));
    expect([kept["0001-technicka-zprava.pdf"], kept["p.yaml"]]).toEqual([issued["0001-technicka-zprava.pdf"], source]);
    expect(await ask("issue")).toMatchObject({
      standing: "earlier",
      changes: { inputs: [["Traťová rychlost Vt", "72 km/h", "60 km/h"]] },
    });

    await ask("issue", {});
    expect(readdirSync(join(folder, "out/p"))).toContain("zmenovy-list.pdf");
    expect(JSON.parse(pzsdoc(folder, "diff vydano/p/01-revize-A out/p --json").stdout).inputs).toContainEqual({
      path: "line.speed",
      old: 72,
      new: 60,
    });
    expect(readdirSync(join(folder, "vydano/p"))).toEqual(["01-revize-A"]);
  });

  test("keeps the issued set also when the revision was added by hand", async () => {
    const { folder, ask } = await editor(project());
    await ask("issue", {});
    put(folder, { "p.yaml": { ...project()["p.yaml"], revisions: [...project()["p.yaml"].revisions, revision] } });
    await ask("issue", {});
    expect(
      ["vydano/p/01-revize-A/results.json", "out/p/zmenovy-list.pdf"].filter((name) => !existsSync(join(folder, name))),
    ).toEqual([]);
  });

  test("refuses a design with errors, whose draft lies apart", async () => {
    const { folder, ask, set } = await editor(project());
    await set("line.speed", "120");
    for (const [route, body] of [
      ["issue", {}],
      ["revise", revision],
    ])
      expect((await ask(route, body)).problems).toMatchObject([{ code: "design-errors" }]);
    await ask("issue", { draft: true });
    expect([readdirSync(join(folder, "out")), existsSync(join(folder, "vydano"))]).toEqual([["p-koncept"], false]);
  });
});
