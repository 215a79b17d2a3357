import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../src/base/package-files.js";

/** A wing may import only those before it, and so may a part within its wing. */
const WINGS = {
  base: "public-types package-files digest lists remembered czech diagnostics law",
  paper: "content typography graphics stationery render",
  input: "source schema survey look",
  railway: "formula model calc checks proposal",
  set: "drawings documents deliverables",
  run: "pipeline diff io",
};
const WAYS_IN = ["editor", "index", "cli", "tools"];
const ORDER = [
  ...Object.entries(WINGS).flatMap(([wing, parts]) => parts.split(" ").map((part) => `${wing}/${part}`)),
  ...WAYS_IN,
];

const modules = readdirSync(packageFile("src"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => {
    const [name, text] = [file.split(sep).join("/").slice(0, -3), readFileSync(packageFile(`src/${file}`), "utf8")];
    const imports = [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => target);
    const own = imports
      .filter((each) => each.startsWith("."))
      .map((each) => posix.join(posix.dirname(name), each).slice(0, -3));
    return { name, text, imports, own };
  });
const partOf = (name) => ORDER.find((part) => `${name}/`.startsWith(`${part}/`)) ?? name;

test("imports run one way along the pipeline", () => {
  expect(new Set(modules.map(({ name }) => partOf(name)))).toEqual(new Set(ORDER));
  const backward = modules.flatMap(({ name, own }) =>
    own
      .filter((target) => ORDER.indexOf(partOf(target)) > ORDER.indexOf(partOf(name)))
      .map((target) => `${name} → ${target}`),
  );
  expect(backward).toEqual([]);
});

test("only the edges write files or start programs, and only the form of a new project reads the clock", () => {
  const inner = modules.filter(({ name }) => !["run/io", "cli", "tools"].includes(partOf(name)));
  expect(
    inner
      .filter(({ text }) => /writeFile|child_process|process\.(exit|std|env)|console\./.test(text))
      .map(({ name }) => name),
  ).toEqual([]);
  expect(
    modules
      .filter(({ text }) => /Date\.now|new Date\(\)|Math\.random|toLocale|localeCompare/.test(text))
      .map(({ name }) => name),
    // That form offers today's date as an answer. No document depends on when it is built.
  ).toEqual(["editor/client/start/wizard"]);
});

test("every export is used by another module", () => {
  const unused = modules
    .filter(({ name }) => !["index", "base/public-types"].includes(name))
    .flatMap(({ name, text }) => {
      const users = modules
        .filter(({ own }) => own.includes(name))
        .map((each) => each.text)
        .join();
      const exported = [...text.matchAll(/^export (?:async )?(?:function|const|class) (\w+)/gm)].map(
        ([, each]) => each,
      );
      return exported.filter((each) => !new RegExp(`\\b${each}\\b`).test(users)).map((each) => `${name}: ${each}`);
    });
  expect(unused).toEqual([]);
});

test("no import runs in a circle, not even of types", () => {
  const left = new Map(modules.map(({ name, own }) => [name, own]));
  for (let before = 0; before !== left.size; ) {
    before = left.size;
    for (const [name, own] of left) if (!own.some((target) => left.has(target))) left.delete(name);
  }
  expect([...left.keys()]).toEqual([]);
});

test("only the model reads the input: no rule or drawing sees it", () => {
  const readers = modules.filter(
    ({ name, own, text }) =>
      ["railway/calc", "railway/checks", "set/drawings"].includes(partOf(name)) &&
      (own.some((target) => /^(input\/schema\/(input|index|keys)|railway\/model\/input)/.test(target)) ||
        /\b(railway|crossing|approach|signal|detector|stage|paperwork)\??\.facts\b/.test(text)),
  );
  expect(readers.map(({ name }) => name)).toEqual([]);
});
