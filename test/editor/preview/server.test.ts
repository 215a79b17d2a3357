import { get } from "node:http";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { PATIENCE, pzsdoc, start, workFolder } from "../../support/cli.js";
import { simple } from "../../support/project.js";

test("the preview serves this project's outputs on loopback, and nothing else", async () => {
  const folder = workFolder({ "p.yaml": simple(), "secret.pdf": "x" });
  const preview = start(folder, "preview p.yaml");
  await expect.poll(preview.output, PATIENCE).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const address = new URL(/http:\S+/.exec(preview.output())![0]);
  const statusOf = (path, headers = {}) =>
    new Promise((resolve) =>
      get({ host: address.hostname, port: address.port, path, headers }, (response) =>
        resolve(response.destroy().statusCode),
      ),
    );

  for (const path of [
    "/",
    "/events",
    "/files/0300-tabulka-prejezdu.xlsx",
    "/files/0200-situacni-schema.svg",
    "/files/results.json",
  ])
    expect(await statusOf(path), path).toBe(200);
  for (const path of ["/p.yaml", "/files/p.yaml", "/files/secret.pdf", "/files/../p.yaml", "/files/..%2fp.yaml", "//"])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf("/", { host: "other.invalid" })).toBe(403);
  expect((await fetch(new URL("commands", address), { method: "POST", body: "{}" })).status).toBe(405);
  expect(await (await fetch(new URL("state?file=other.yaml", address))).json()).toMatchObject({
    file: "p.yaml",
    text: "",
    margins: [{ required: "876" }, { required: "876" }],
  });
  const archive = unzipSync(
    new Uint8Array(await (await fetch(new URL("files/dokumentace.zip", address))).arrayBuffer()),
  );
  expect(Object.keys(archive)).toContain("0001-technicka-zprava.pdf");
  expect(pzsdoc(folder, `preview p.yaml --port ${address.port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot-listen"),
  });
});
