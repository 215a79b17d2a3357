import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { replaceOutputs } from "../../src/io/output-folder.js";
import { changeFolder } from "../../src/io/transaction.js";
import { filesIn, put, workFolder } from "../support/cli.js";

const file = (name, text) => ({ name, bytes: Buffer.from(text) });

/** Makes one call fail as it does on Windows when a viewer holds the file. */
function failCall(name, failing) {
  const real = fs[name];
  let calls = 0;
  fs[name] = (...args) => {
    if (++calls === failing) throw Object.assign(new Error("busy"), { code: "EBUSY", syscall: name });
    return real(...args);
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    fs[name] = real;
    syncBuiltinESMExports();
  });
}

test.each([...[1, 2, 3, 4, 5, 6].map((step) => ["renameSync", step]), ["writeFileSync", 2]])(
  "when %s fails at call %d, the previous set stays whole",
  (name, step) => {
    const folder = workFolder({ "a.pdf": "old a", "b.pdf": "old b", "gone.pdf": "old" });
    const before = filesIn(folder);
    failCall(name, step);
    expect(() =>
      changeFolder(folder, {
        write: ["a.pdf", "b.pdf", "c.pdf"].map((each) => file(each, "new")),
        remove: ["gone.pdf"],
      }),
    ).toThrow(/\.pdf" cannot be written \(EBUSY\)/);
    expect(filesIn(folder)).toEqual(before);
    expect(fs.readdirSync(folder).length).toBe(3);
  },
);

test("a manifest cannot claim a file outside its folder, or one that was changed", () => {
  const folder = workFolder();
  replaceOutputs(`${folder}/out`, [file("a.md", "a"), file("b.md", "b")]);
  const manifest = fs.readFileSync(`${folder}/out/.pzsdoc-files.json`, "utf8");
  put(folder, { "a.md": "a", "out/b.md": "edited", "out/.pzsdoc-files.json": manifest.replace("a.md", "../a.md") });
  replaceOutputs(`${folder}/out`, []);
  expect([fs.existsSync(`${folder}/a.md`), fs.existsSync(`${folder}/out/b.md`)]).toEqual([true, true]);
});
