import { describe, expect, test } from "vitest";
import { cleanText } from "../../src/input/source/decode.js";
import { storedOf } from "../../src/input/source/edit/encoding.js";
import { edited } from "../../src/input/source/edit/index.js";
import { merge } from "../../src/input/source/edit/merge.js";
import { rewrite } from "../../src/input/source/edit/rewrite.js";

const set = (path, value) => ({ kind: "set", path, value });
const remove = (path) => ({ kind: "remove", path });
const insert = (path, index, ...items) => ({ kind: "insert", path, index, items });
const swap = (path, index) => ({ kind: "swap", path, index });

test.each<[string, string, any, string]>([
  ["a value keeps its spaces and comment", "a:   1   # x\nb: 2\n", set("a", "5"), "a:   5   # x\nb: 2\n"],
  ["quotes stay", "a: 'x'\n", set("a", "it's"), "a: 'it''s'\n"],
  ["a colon is quoted", "a: x\n", set("a", "b: c #d"), 'a: "b: c #d"\n'],
  ["a comma is quoted only within brackets", "a: { b: x }\n", set("a.b", "c, d"), 'a: { b: "c, d" }\n'],
  ["the word null stays text", "a: x\n", set("a", "null"), 'a: "null"\n'],
  ["an empty key is filled in place", "a: # x\nb: 1\n", set("a", "2"), "a: 2 # x\nb: 1\n"],
  ["a new key follows its siblings", "a:\n    b: 1 # x\nc: 2", set("a.d", "3"), "a:\n    b: 1 # x\n    d: 3\nc: 2"],
  ["new groups are made", "a: 1", set("b.c.d", "2"), "a: 1\n\nb:\n  c:\n    d: 2"],
  ["an empty file is begun", "# x\n", set("a", "1"), "# x\na: 1\n"],
  ["a row grows", "- { a: 1 } # x\n".replace(/^/, "l:\n"), set("l.0.b", "2"), "l:\n- { a: 1, b: 2 } # x\n"],
  [
    "a folded text keeps its breaks",
    "a: >-\n  one two\n  three\n",
    set("a", "one two thrice"),
    "a: >-\n  one two\n  thrice\n",
  ],
  ["lines become a block", "a: x # c\nb: 1\n", set("a", "p\nq"), "a: |- # c\n  p\n  q\nb: 1\n"],
  ["a key goes with its line", "a: 1\nb: 2\nc: 3\n", remove("b"), "a: 1\nc: 3\n"],
  ["a key with a comment is only emptied", "a: 1 # x\nb: 2\n", remove("a"), "a: # x\nb: 2\n"],
  ["a group leaves its comments", "a: # x\n  b: 1 # y\nc: 2\n", remove("a"), "# x\n# y\nc: 2\n"],
  ["the next key takes the dash", "l:\n  - a: 1\n    b: 2\n", remove("l.0.a"), "l:\n  - b: 2\n"],
  [
    "an item leaves the comment above it",
    "l:\n  - a\n  # x\n  - b # y\n  - c\n",
    remove("l.1"),
    "l:\n  - a\n  # x\n  - c\n",
  ],
  ["an item leaves a row", "l: [a,  b,  c]\n", remove("l.2"), "l: [a,  b]\n"],
  ["empty items are not counted", "l:\n  -\n  - a\n", set("l.0", "b"), "l:\n  -\n  - b\n"],
  ["an item is a row among rows", "l:\n  - { a: 1 }\n", insert("l", 1, { a: "2" }), "l:\n  - { a: 1 }\n  - { a: 2 }\n"],
  [
    "and a block among blocks",
    "l:\n  - a: 1\n",
    insert("l", 0, { a: "2", b: "3" }),
    "l:\n  - a: 2\n    b: 3\n  - a: 1\n",
  ],
  ["items change places with their comments", "l:\n  - a # x\n  - b\n", swap("l", 0), "l:\n  - b\n  - a # x\n"],
  ["an alias gets its own value", "a: &v 1\nb: *v\n", set("b", "2"), "a: &v 1\nb: 2\n"],
  ["an anchor passes to its next user", "a: &v 1\nb: *v\nc: *v\n", set("a", "2"), "a: 2\nb: &v 1\nc: *v\n"],
  ["an unused anchor stays", "a: &v 1\n", set("a", "2"), "a: &v 2\n"],
  [
    "an aliased group is overridden",
    "a: &v { x: 1, y: 1 }\nb: *v\n",
    set("b.x", "2"),
    "a: &v { x: 1, y: 1 }\nb: { <<: *v, x: 2 }\n",
  ],
  [
    "a merged key is hidden",
    "a: &v { x: 1, y: 1 }\nb: { <<: *v }\n",
    remove("b.x"),
    "a: &v { x: 1, y: 1 }\nb: { <<: *v, x: ~ }\n",
  ],
  [
    "an anchored group is changed alone",
    "a: &v\n  x: 1\nb:\n  <<: *v\n",
    set("a.x", "2"),
    "a:\n  x: 2\nb:\n  <<: &v { x: 1 }\n",
  ],
  ["a removed item leaves its anchor", "l:\n  - &v { x: 1 }\n  - *v\n", remove("l.0"), "l:\n  - &v { x: 1 }\n"],
])("%s", (_, before, edit, after) => {
  expect(edited(before, [edit])).toBe(after);
});

test("a text that is not sound YAML, or has another shape, is left alone", () => {
  expect(() => edited("a: [1\n", [set("a", "2")] as any)).toThrow(/syntax is broken/);
  expect(() => edited("a: text\n", [set("a.b", "2")] as any)).toThrow(/cannot be made/);
});

describe("the stored bytes", () => {
  const changed = (bytes, edit) => {
    const stored = storedOf(bytes);
    return Buffer.from(rewrite(stored, edited(cleanText(stored.raw), [edit], stored.fits)));
  };
  const utf8 = (text) => Buffer.from(text);
  const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

  test.each<[string, (text: string) => Buffer]>([
    ["a byte-order mark and CRLF", (text) => utf8(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", wide],
    ["big-endian UTF-16", (text) => wide(text).swap16()],
    ["decomposed accents", (text) => utf8(text.normalize("NFD"))],
    ["no-break spaces", (text) => utf8(text.replace(/(?<=[:#]) /g, "\u00a0"))],
    ["Windows-1250", (text) => Buffer.from(text.replaceAll("ř", "\xf8"), "latin1")],
    ["a stray byte", (text) => Buffer.concat([utf8(text), Buffer.of(0x23, 0x20, 0xf8)])],
  ])("keep %s", (_, store) => {
    expect(changed(store("a: přejezd 1 # přes\nb: 2\n"), set("a", "přejezd 15"))).toEqual(
      store("a: přejezd 15 # přes\nb: 2\n"),
    );
  });

  test("keep mixed line ends, and give a new line the first one's", () => {
    expect(changed(utf8("a: 1\r\nb: 2\nc: 3"), set("d", "4")).toString()).toBe("a: 1\r\nb: 2\nc: 3\r\nd: 4");
  });

  test("take as an escape what Windows-1250 lacks", () => {
    expect(changed(Buffer.from("a: \xf8\n", "latin1"), set("a", "ř α")).toString("latin1")).toBe('a: "\xf8 \\u03b1"\n');
  });
});

test("two texts merge unless they change one line differently", () => {
  expect(merge("a\nb\nc", "A\nb\nc", "a\nB\nc\nd")).toEqual({ text: "A\nB\nc\nd", clashes: [] });
  expect(merge("a\nb", "A\nb", "A\nb")).toEqual({ text: "A\nb", clashes: [] });
  expect(merge("a\nb\nc", "x\nb\nc", "y\nb\nC")).toEqual({ text: "x\nb\nC", clashes: [{ mine: "x", theirs: "y" }] });
  expect(merge("a\nb\nc", "a\nB\nc", "a\nc").clashes).toEqual([{ mine: "B", theirs: "" }]);
});
