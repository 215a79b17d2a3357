import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deliver, prepare } from "../../src/cli/build-one.js";
import { documentFile, documentView } from "../../src/editor/documents/view.js";
import { issue, revise } from "../../src/editor/issue/index.js";
import { issueView } from "../../src/editor/issue/view.js";
import { disk } from "../../src/run/io/disk.js";
import { divided } from "../support/contract.js";
import { longLine } from "../support/generated.js";
import { open } from "./support.js";

async function build(order) {
  const job = { ...order, formats: ["xlsx"], voice: { language: "en", colour: false } };
  expect(deliver(job, await prepare(job, disk)).status).toBe(0);
  return "";
}

test("the editor shows each part's documents, and a new name follows into the parts", async () => {
  const { session, set, text } = open(divided(longLine(2)));
  const titles = session.state.documents.map(({ title }) => title);
  expect(titles).toContain("PS2: 0001 Technická zpráva");
  expect(titles.at(-1)).toBe("0003 Souhrnný soupis prací, dodávek a služeb");
  const { html, downloads } = await documentView(session, "PS2/quantities");
  expect(html).toContain("Část 2");
  expect((await documentFile(session.design, downloads[1]))?.length).toBeGreaterThan(1000);
  set("crossings.1.id", "P77");
  expect(text().match(/P77/g)).toHaveLength(2);
  expect(session.state.isRefused).toBe(false);
});

test("one part is issued alone, and the folder is current only once all are", async () => {
  const { session, folder, set } = open(divided(longLine(2)));
  const foldersIn = (path) => readdirSync(join(folder, path)).filter((name) => name.startsWith("PS"));
  await issue(session, build, false, "PS2");
  expect([foldersIn("out/p"), (await issueView(session)).standing]).toEqual([["PS2"], "outdated"]);
  await issue(session, build, false, "PS1");
  expect([foldersIn("out/p"), (await issueView(session)).standing]).toEqual([["PS1", "PS2"], "current"]);
  await expect(issue(session, build, false, "../PS3")).rejects.toThrow();

  await revise(session, build, { mark: "A", date: "2026-07-01", description: "Delší úsek" });
  expect(readdirSync(join(folder, "vydano/p/01-prvni-vydani/PS2"))).toContain("0003-soupis.xlsx");
  set("revisions.0.parts", ["PS2"]);
  set("crossings.1.approaches.1.start", "12.990");
  const { changes, set: listed } = await issueView(session);
  expect(changes?.parts.map(([, status]) => status)).toEqual(["beze změny", "vydat znovu"]);
  expect(listed.documents.map(({ title }) => title)).toContain("PS1: 0003 Soupis prací, dodávek a služeb");
  await issue(session, build, false, "PS2");
  expect((await issueView(session)).standing).toBe("current");
});
