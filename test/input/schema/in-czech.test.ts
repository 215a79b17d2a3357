import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { legendOf } from "../../../src/base/diagnostics/diagnostic.js";
import { WARNING_NAMES } from "../../../src/base/diagnostics/messages/warnings.js";
import { packageFile } from "../../../src/base/package-files.js";
import { Session } from "../../../src/editor/session/index.js";
import { labelled, OF_THE_TEXT } from "../../../src/input/schema/in-czech.js";
import { projectFile } from "../../../src/input/schema/index.js";
import { fieldsCalled, labelAt } from "../../../src/input/schema/labels.js";
import { CHECKS } from "../../../src/railway/checks/table.js";
import { disk } from "../../../src/run/io/disk.js";
import { analyse } from "../../../src/run/pipeline/index.js";
import { loadProject } from "../../../src/run/pipeline/load.js";
import { simple, yamlOf } from "../../support/project.js";

const filesBelow = (folder, ending) =>
  readdirSync(packageFile(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => packageFile(`${folder}/${name}`));

/** Every key and every choice of the schema, but for the standard's symbols and what is Czech too. */
function englishIn(schema: any, owner = ""): string[] {
  const { properties = {}, "x-read": reading } = schema.items ?? schema;
  const choices = Object.entries<string[]>(reading?.words ?? {}).filter(([word, [czech = word]]) => czech !== word);
  const keys = ["dimensions", "times"].includes(owner) ? [] : Object.keys(properties);
  return [
    ...[...keys, ...choices.map(([word]) => word)].filter((word) => !/^(.{1,2}|text|logo|program)$/.test(word)),
    ...Object.entries(properties).flatMap(([key, field]) => englishIn(field, key)),
  ];
}
const ENGLISH = new Set([...englishIn(projectFile), ...CHECKS.map(({ code }) => code)]);

/** What a designer who has never seen the file would not understand in a Czech text. */
function foreignIn(text: string): string[] {
  const ours = text.replace(/\S+\.(ya?ml|md|png|jpe?g|dxf|json|svg|hbs)\b|--\w+|\{\{.*?\}\}/g, "");
  const words = ours.match(/[\p{L}\d-]+/gu) ?? [];
  const yaml = ours.match(/[Kk]líč\p{L}*|- \{|\b[a-z]+[A-Z][a-z]\w*|\b[a-z]\w+\.[a-z]\w+/gu) ?? [];
  return [...words.filter((word) => ENGLISH.has(word)), ...yaml];
}

function findingsOf(file, text?) {
  const host = { ...disk, read: (path, most) => (text && path === file ? Buffer.from(text) : disk.read(path, most)) };
  try {
    const { findings, waived } = analyse(loadProject(file, host)).review;
    return [...findings, ...waived.map(({ finding }) => finding)];
  } catch (thrown: any) {
    return thrown.diagnostics.filter(({ code }) => !OF_THE_TEXT.test(code));
  }
}
const faultsIn = (findings) =>
  findings.flatMap(({ text, hint }) => [text.cs, hint?.cs ?? ""]).filter((each) => foreignIn(each).length > 0);

/** The strings of a line of source, the innermost first, with X for what is put into them. */
function stringsIn(line: string): string[] {
  const plain = line.replace(/\$\{[^{}`"]*\}|\(\{[^{}]*\}\)/g, "X");
  const [string] = /(?<=[\s[(])(`[^`$]*`|"[^"]*")/.exec(plain) ?? [];
  if (string)
    return [string.replaceAll("\\n", " ").replace(/(?<=\w)\.X/g, ""), ...stringsIn(plain.replace(string, "X"))];
  return plain === line ? [] : stringsIn(plain);
}

describe("every Czech message", () => {
  /** These speak of a command line, a template or the writing of the file itself. */
  const NOT_OF_FIELDS = /messages[/\\](commands|help|labels|outputs|templates|look|files)\.ts$/;
  const texts = filesBelow("src/base/diagnostics/messages", ".ts")
    .filter((file) => !NOT_OF_FIELDS.test(file))
    .flatMap((file) => readFileSync(file, "utf8").split("\n"))
    .filter((line) => !/^\s*(\/\*|\*|\/\/)/.test(line))
    .flatMap(stringsIn)
    .filter((text) => /[áéíýčřšžěůú]/.test(text) && !/\b(the|of|is)\b/i.test(text));

  test("shows no key, no English choice and no YAML", () => {
    expect(texts.length).toBeGreaterThan(300);
    expect(texts.map((text) => labelled(text)).filter((text) => foreignIn(text).length > 0)).toEqual([]);
  });

  test("says what to choose in a field, rather than `key: value`", () => {
    expect(texts.filter((text) => /“: (ano|ne|X|„)/.test(labelled(text.replace(/„[^“]*“/g, "X"))))).toEqual([]);
  });

  test("names a key that several fields have with its group, as in `approaches.signal`", () => {
    const vague = texts.flatMap((text) => {
      const named: any[] = [];
      labelled(text, "", named);
      return named.filter(({ key }) => new Set(fieldsCalled(key).map(labelAt)).size > 1).map(({ key }) => [key, text]);
    });
    expect(vague).toEqual([]);
  });
});

test("every warning has a Czech name", () => {
  const warnings = CHECKS.filter(({ severity }) => severity === "warning").map(({ code }) => code);
  expect(warnings.filter((code) => !WARNING_NAMES.has(code))).toEqual([]);
});

test("nor do the keys that messages are given show, in any faulty sample", () => {
  const findings = filesBelow("test/faults", ".yaml").flatMap((file) => findingsOf(file));
  expect(findings.length).toBeGreaterThan(50);
  expect([...new Set(faultsIn(findings))]).toEqual([]);
});

test("nor does the form of any of their waivers", () => {
  const labels = filesBelow("test/faults", ".yaml").flatMap((file) => {
    const { choices } = new Session(file).state.waivers;
    return Object.values(choices).flatMap((each) => each.map(([, label]) => label));
  });
  expect(labels).toEqual(expect.arrayContaining(["Nepokrytá jízdní cesta", "P1 lichý směr, kolej 1"]));
  expect([...new Set(labels)].filter((label) => foreignIn(label).length > 0)).toEqual([]);
});

test("nor when an example loses one of its parts", () => {
  const file = packageFile("projects/p7881.yaml");
  const project = parse(readFileSync(file, "utf8"), { schema: "failsafe", merge: true });
  const findings = [project, project.line, project.crossings[0]].flatMap((group) =>
    Object.keys(group).flatMap((key) => {
      const value = group[key];
      delete group[key];
      const text = yamlOf(project);
      group[key] = value;
      return findingsOf(file, text);
    }),
  );
  expect(findings.length).toBeGreaterThan(50);
  expect([...new Set(faultsIn(findings))]).toEqual([]);
});

test.each([
  ["Chybí údaj crossings[2].road.width.", "", "Chybí údaj „Šířka komunikace šs“."],
  ["Doplňte client.name.", "project", "Doplňte „Objednatel (investor) › Název“."],
  ["údaj A.beam nemá vliv", "crossings.0.posts.0.beam", "údaj „Vyzařovací úhel světel“ (A) nemá vliv"],
  ["údaj distance", "cableRoutes.1.from", "údaj „Vzdálenost od osy krajní koleje“"],
  ["kryje upozornění input-unused", "", "kryje upozornění „Údaj bez vlivu“"],
  ["„via“ v souboru signals.png, tzz a text", "", "„via“ v souboru signals.png, tzz a text"],
])("%s is labelled", (text, around, expected) => expect(labelled(text, around)).toBe(expected));

test("English keeps the keys, and whoever edits the file in Czech is told them", () => {
  const [finding] = findingsOf("/p.yaml", yamlOf(simple((each) => delete each.line.speed)));
  expect(finding.text).toEqual({ cs: "Chybí údaj „Traťová rychlost Vt“.", en: "line.speed is missing." });
  expect(legendOf(finding)).toBe("V souboru: „Traťová rychlost Vt“ je line.speed.");
});
