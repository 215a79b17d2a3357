import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { put, pzsdoc, workFolder } from "../support/cli.js";
import { divided } from "../support/contract.js";
import { longLine } from "../support/generated.js";
import { outputs } from "../support/project.js";

test("a contract that is built on several cores has the bytes that one core gives", async () => {
  const project = divided(longLine(8));
  const folder = workFolder({ "p.yaml": project });
  expect(pzsdoc(folder, "build p.yaml --format md,svg --out o").status).toBe(0);
  const expected = await outputs(project, { formats: ["md", "svg"] });
  expect(Object.keys(expected)).toContain("PS8/0200-situacni-schema.svg");
  for (const [name, bytes] of Object.entries(expected))
    expect(readFileSync(join(folder, "o", name)).equals(bytes), name).toBe(true);

  put(folder, { "p.yaml": { ...project, parts: project.parts.slice(1) } });
  const { status, stderr } = pzsdoc(folder, "build p.yaml --out o");
  expect(status).toBe(2);
  expect(stderr).toMatch(/p\.yaml:\d+:\d+: error .*P1 is in no part/);
});

test("a fault in one part's text is told once, whichever thread meets it, and nothing is written", () => {
  const project = divided(longLine(8));
  project.parts[0].report = { sections: [{ id: "nikde", action: "append", text: "Text" }] };
  const folder = workFolder({ "p.yaml": project });
  const { status, stderr } = pzsdoc(folder, "build p.yaml --format md --out o");
  expect([status, stderr.match(/error \[/g)?.length]).toEqual([2, 1]);
  expect(() => readFileSync(join(folder, "o/results.json"))).toThrow();
});
