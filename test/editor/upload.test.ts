import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { rejectionOf } from "../../src/editor/server/guard.js";
import { upload } from "../../src/editor/server/upload.js";
import { workFolder } from "../support/cli.js";

const LOGO = { path: "designer.logo", name: "logo.png" };
const megabytes = (count) => new Array(count).fill(Buffer.alloc(2 ** 20));

/** The stored name, or the code of the refusal. */
const send = (folder, query, chunks: Iterable<Buffer> = [Buffer.from("new")], headers = {}) =>
  upload(
    join(folder, "p.yaml"),
    new URLSearchParams(query),
    Object.assign(Readable.from(chunks), { headers }) as any,
  ).catch((thrown) => thrown.diagnostics?.[0].code ?? thrown.message);

test("each kind of file has the limit up to which it is read", async () => {
  const folder = workFolder();
  expect(await send(folder, LOGO, megabytes(31))).toBe("limit-exceeded");
  expect(await send(folder, LOGO, [], { "content-length": 31 * 2 ** 20 })).toBe("limit-exceeded");
  expect(await send(folder, { path: "line.baseMap", name: "Mapa.DXF" }, megabytes(31))).toBe("Mapa.DXF");
  expect(readdirSync(folder)).toEqual(["Mapa.DXF"]);
});

test("a file is replaced only when asked, even one that comes meanwhile, and never by half", async () => {
  const folder = workFolder();
  const text = () => readFileSync(join(folder, "logo.png"), "utf8");
  function* meanwhile(happen) {
    yield Buffer.from("new");
    happen();
  }
  const colleague = meanwhile(() => writeFileSync(join(folder, "logo.png"), "old"));
  expect([await send(folder, LOGO, colleague), await send(folder, LOGO)]).toEqual(["file-exists", "file-exists"]);
  const broken = meanwhile(() => expect.unreachable("aborted"));
  expect(await send(folder, { ...LOGO, replace: true }, broken)).toContain("aborted");
  expect([text(), readdirSync(folder)]).toEqual(["old", ["logo.png"]]);
  expect([await send(folder, { ...LOGO, replace: true }), text()]).toEqual(["logo.png", "new"]);
});

test("only a picture or a survey is taken, and only into the project's folder", async () => {
  const outside = workFolder({ "a.png": "old" });
  const folder = workFolder();
  symlinkSync(join(outside, "a.png"), join(folder, "link.png"));
  for (const name of ["p.yaml", "mapa.dxf", "../a.png", "a\\b.png", ".a.png", "con.png", "a:b.png"])
    expect(await send(folder, { ...LOGO, name }), name).toBe("bad-file-name");
  expect(await send(folder, { path: "extends.0", name: "o.yaml" })).toBe("bad-request");
  expect(await send(folder, { ...LOGO, name: "link.png", replace: true })).toBe("outside-folder");
  expect([readdirSync(folder), readFileSync(join(outside, "a.png"), "utf8")]).toEqual([["link.png"], "old"]);
});

test("an upload passes the same guard as any other request", () => {
  const ours = { host: "127.0.0.1:1", origin: "http://127.0.0.1:1", "content-type": "application/octet-stream" };
  const status = (url, headers = {}) =>
    rejectionOf({ method: "POST", url, headers: { ...ours, ...headers }, socket: { localPort: 1 } } as any, "secret");
  expect([
    status("/secret/upload?name=a.png", { "content-length": 9e7 }),
    status("/other/upload"),
    status("/secret/upload", { origin: "http://other.invalid" }),
    status("/secret/upload", { "content-type": "text/plain" }),
    status("/secret/commands"),
  ]).toEqual([undefined, 403, 403, 415, 415]);
});
