import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { projectFile } from "../../src/input/schema/index.js";
import { readValues } from "../../src/input/schema/read.js";
import { readWithExtends } from "../../src/input/source/extend.js";
import { ProjectFiles } from "../../src/input/source/files.js";
import { disk } from "../../src/run/io/disk.js";
import { SEED } from "../support/project.js";
import { ALL_EXAMPLES, examplesFolder, openIn } from "./support.js";

// The saved file is read by the commands' own reader, and compared with the same edit made to a plain object.

const EDITS = Number(process.env.RUNS ?? 24);
const TEXTS = [
  "prostý text",
  "a: b",
  "x # y",
  "čárka, která",
  "[a]",
  "'a' \"b\"",
  "null",
  "*a",
  "- b",
  "007",
  "α ≥ 1 🚂",
  "dva\nřádky",
  "a\\b",
  "%",
];
const STORES = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  (text) => Buffer.from(`\ufeff${text.normalize("NFD")}`, "utf16le"),
];

function read(path) {
  const { tree, errors } = readWithExtends(new ProjectFiles(path, disk), readValues);
  expect(errors).toEqual([]);
  return pruned(tree);
}

/** An empty group or list says the same here as none. */
function pruned(value) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(pruned);
  const entries = Object.entries(value).map(([key, each]) => [key, pruned(each)]);
  return Object.fromEntries(entries.filter(([, each]) => typeof each !== "object" || Object.keys(each).length > 0));
}

/** Every key that the tree's groups and items could have. Names are left out, since references follow them. */
function slotsOf(tree, schema, keys: any[] = []): any[] {
  return Object.entries<any>(schema.properties).flatMap(([key, field]) => {
    const at = [...keys, key];
    if (
      ["format", "extends"].includes(at.join()) ||
      /^crossings,\d+,km$|(posts|cabinets|cables|sideRoads),\d+,name$/.test(at.join())
    )
      return [];
    if (field.properties) return slotsOf(tree?.[key], field, at);
    const inner = field.items?.properties
      ? (tree?.[key] ?? []).flatMap((item, index) => slotsOf(item, field.items, [...at, index]))
      : [];
    return [{ keys: at, field, old: tree?.[key] }, ...inner];
  });
}

/** What is typed into a field, and what that means. */
function sample(field, pick): [any, any] | undefined {
  const reading = field["x-read"];
  const digits = pick([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  const same = (value): [any, any] => [value, value];
  if (reading.as === "text") return same(pick(TEXTS));
  if (reading.as === "number")
    return reading.whole ? [`${digits}`, digits] : [`${digits}${pick([",", "."])}5`, digits + 0.5];
  if (reading.as === "km") return [`${digits},25`, `${digits}.250`];
  if (reading.as === "date") return [`${digits}. 3. 2027`, `2027-03-0${digits}`];
  if (reading.as === "flag")
    return pick([
      ["true", true],
      ["false", false],
    ]);
  return reading.as === "choice" ? same(pick(Object.keys(reading.words))) : undefined;
}

function randomEdit({ keys, field, old }, isInherited, pick): [any, any] | undefined {
  const path = keys.join(".");
  const index = pick([...((old ?? []).keys?.() ?? [0])]);
  if (field.items?.properties) {
    const kind = old?.length > 0 ? pick(["add", "remove", "duplicate", "raise"]) : "add";
    if (kind === "add") return [{ kind, path, item: {} }, [...(old ?? []), {}]];
    if (kind === "raise" && index === 0) return undefined;
    const list = {
      remove: () => old.toSpliced(index, 1),
      duplicate: () => old.toSpliced(index, 0, structuredClone(old[index])),
      raise: () => old.toSpliced(index - 1, 2, old[index], old[index - 1]),
    }[kind]();
    return [{ kind, path: `${path}.${index}` }, list];
  }
  if (old !== undefined && !isInherited && (field.items ?? field)["x-read"].as !== "name" && pick([0, 0, 1]))
    return [{ kind: "set", path, value: "" }, undefined];
  const [typed, meant] = sample(field.items ?? field, pick) ?? [];
  if (typed === undefined) return undefined;
  if (!field.items) return [{ kind: "set", path, value: typed }, meant];
  const dropped = pick([0, 1]);
  return [
    { kind: "set", path, value: (old ?? []).map(String).toSpliced(index ?? 0, dropped, typed) },
    (old ?? []).toSpliced(index ?? 0, dropped, meant),
  ];
}

test.each(ALL_EXAMPLES.map((name, index) => [name, index] as const))(
  "random edits to %s read as intended, and undo gives the same bytes",
  (name, number) => {
    const folder = examplesFolder();
    const original = STORES[number % STORES.length](readFileSync(join(folder, name), "utf8"));
    writeFileSync(join(folder, name), original);
    const { path, session, run, text } = openIn(folder, name);
    const dice = fc.sample(fc.noBias(fc.nat()), { seed: SEED + number, numRuns: EDITS * 40 });
    const pick = (list) => list[dice.pop()! % list.length];
    const comments = () => text().match(/ # (?!y).*|^#.*/gm)?.length;

    let tree = read(path);
    for (let done = 0; done < EDITS; ) {
      const slots = slotsOf(tree, projectFile);
      const slot = pick(pick([true, true, false]) ? slots.filter(({ old }) => old !== undefined) : slots);
      const inherited = slot.keys.reduce((value, key) => value?.[key], session.drafting().layers.inherited);
      const [command, meant] = randomEdit(slot, inherited !== undefined, pick) ?? [];
      if (!command) continue;
      done++;
      const holder = slot.keys.slice(0, -1).reduce((value, key) => (value[key] ??= {}), tree);
      holder[slot.keys.at(-1)] = meant;
      const before = comments();
      expect(run(command, { kind: "save" }), JSON.stringify(command)).toEqual([]);
      const expected = pruned(JSON.parse(JSON.stringify(tree)));
      tree = read(path);
      expect(tree, JSON.stringify(command)).toEqual(expected);
      if (command.kind !== "remove" && !Array.isArray(command.value))
        expect(comments(), JSON.stringify(command)).toBe(before);
      if (done % 100 === 0 || done === EDITS) {
        while (session.file.history.canUndo) run({ kind: "undo" });
        run({ kind: "save" });
        expect(readFileSync(path).equals(original)).toBe(true);
        tree = read(path);
      }
    }
  },
);
