import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { PATIENCE, put, pzsdoc, start, workFolder } from "../support/cli.js";
import { PAGES, samples, samplesIn } from "../support/manual.js";

/** A folder with the examples, as a checkout has them. */
function checkout() {
  const folder = workFolder();
  cpSync(packageFile("projects"), join(folder, "projects"), { recursive: true });
  for (const words of [
    "init",
    "add .",
    "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m examples",
  ])
    execFileSync("git", words.split(" "), { cwd: folder, stdio: "pipe" });
  return folder;
}

// `npm ci`, `npm start` and `npm test` are run by the install suite and by CI itself.
test.each(PAGES.filter((page) => samplesIn(page, "sh").length > 0))("commands in %s", async (page) => {
  const folder = checkout();
  const commands = samplesIn(page, "sh").flatMap((text) =>
    [...text.matchAll(/^pzsdoc ([^#\n]*)/gm)].map(([, words]) => words.trim()),
  );
  expect(commands.length).toBeGreaterThan(0);
  for (const words of commands) {
    if (words.startsWith("preview"))
      await expect.poll(start(folder, words).output, PATIENCE).toMatch(/0 errors.*http:/s);
    else {
      const { stderr, status } = pzsdoc(folder, words);
      expect(status, words).toBe(words.includes("diff") && !words.includes("--rev") ? 1 : 0);
      // Revision B raises the line speed, and keeps the protocol of the earlier site visit.
      if (/^build .*rev-b/.test(words))
        expect(new Set(stderr.match(/(?<=\[)[a-z-]{4,}(?=\])/g))).toEqual(new Set(["protocol-outdated"]));
      // The project goes to the standard output, so the list goes here. The starter lacks nothing.
      else if (words === "propose projekt.yaml")
        expect(stderr).toMatch(
          /^projekt\.yaml: there is nothing to add\.\nStated facts in the way: 0\. Open questions: 0/,
        );
      else expect(stderr, words).toBe("");
    }
  }
});

test.each(samples("console"))("a transcript in %s", (_, text) => {
  const [, words, output] = /^\$ pzsdoc (.*?)\n(.*)/s.exec(text)!;
  expect(pzsdoc(checkout(), words).stdout).toBe(output);
});

test.each(samples("js"))("the API in %s", (_, text) => {
  const folder = checkout();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(packageFile(""), join(folder, "node_modules/pzsdoc"), "junction");
  put(folder, { "sample.mjs": text });
  expect(text).toContain(
    `\n// ${execFileSync(process.execPath, ["sample.mjs"], { cwd: folder, env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined } })}`,
  );
});
