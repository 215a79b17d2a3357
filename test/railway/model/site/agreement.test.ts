import { describe, expect, test } from "vitest";
import { contents, exampleText, markdown, result } from "../../../support/project.js";

// The report, the plan and the bill are each read as a checker would, and held against one count made from the file.

const COLOURS = {
  "#d40000": "new",
  "#b88700": "removed",
  "#8a6500": "removed",
  "#0050d0": "temporary",
  "#858585": "disconnected",
};
const KINDS = ["post", "light", "drive", "boom", "sign"];

function tally(pieces) {
  const counts = {};
  for (const [state, kind, count = 1] of pieces) {
    if (state && KINDS.includes(kind)) counts[`${state} ${kind}`] = (counts[`${state} ${kind}`] ?? 0) + count;
  }
  return counts;
}

/** By the colour of each lamp, drive and boom that is drawn. */
function onPlan(source) {
  const items = contents(source)
    .find(({ entry }) => entry.kind === "plan")
    .content.sheets.flatMap((sheet) => sheet.items);
  const stateOf = (layer) => Object.values(COLOURS).find((state) => layer.endsWith(`-${state}`));
  const parts = (shapes) =>
    shapes.flatMap(({ kind, closed, fill, pen, radius }) => {
      if (kind === "circle") return radius < 0.8 ? [[COLOURS[fill], "light", 0.5]] : [];
      return closed ? [[COLOURS[pen.colour], fill === "#ffffff" ? "boom" : "drive"]] : [];
    });
  return tally(
    items.flatMap(({ id, layer, shapes }) => {
      if (id.startsWith("post ")) return [[stateOf(layer), "post"], ...parts(shapes)];
      return id.startsWith("sign ") ? [[stateOf(layer), "sign"]] : [];
    }),
  );
}

const NOUNS = { stož: "post", výst: "light", poho: "drive", břev: "boom", dopr: "sign" };
const rowsOf = (text) =>
  text
    .split("\n")
    .filter((row) => row.startsWith("| "))
    .map((row) => row.slice(2, -2).split(" | "));

/** By its sentences and its table of signs. */
function inReport(text) {
  const sentences = {
    new: /Nově bud\S+ osazen\S* ([^.]*)/g,
    removed: /Demontován\S* bud\S+ (\d[^.]*)/g,
    temporary: /Na přechodnou dobu bud\S+ osazen\S* ([^.]*)/g,
    disconnected: /bud\S+ odpojen\S* (\d[^;]*)/g,
  };
  const measures = { osadit: "new", odstranit: "removed", "osadit dočasně": "temporary" };
  return tally([
    ...Object.entries(sentences).flatMap(([state, sentence]) =>
      [...text.matchAll(sentence)].flatMap(([, things]) =>
        [...things.matchAll(/(?:^| )(\d+) (\p{L}{4})/gu)].map(([, count, noun]) => [state, NOUNS[noun], Number(count)]),
      ),
    ),
    ...rowsOf(text).map(([, , count, measure]) => [measures[measure], "sign", Number(count)]),
  ]);
}

function inDismantling(text) {
  const table = text.split("Demontované zařízení")[1]?.split("\n\n")[1] ?? "";
  return tally(rowsOf(table).map(([name, count]) => ["removed", NOUNS[name.slice(0, 4).toLowerCase()], Number(count)]));
}

const each = (state, counts) =>
  Object.fromEntries(counts.map((count, index) => [`${state} ${KINDS[index]}`, count]).filter(([, count]) => count));

describe.each([
  // C to F are new, B gains a light, and all six gain booms. A 30 gives way to A 29 on three roads; E and F get crosses. V3 goes.
  ["retrofit", { ...each("new", [4, 3, 6, 6, 5]), ...each("removed", [1, 1, 0, 0, 4]) }, {}],
  ["halt", { ...each("new", [2, 2, 2, 2, 2]), "removed sign": 2 }, {}],
  // BP stands in for B, and is taken down afterwards.
  [
    "p2600",
    { ...each("temporary", [1, 1, 1, 1, 1]), ...each("disconnected", [1, 1, 1, 1, 0]) },
    each("removed", [1, 1, 1, 1, 1]),
  ],
])("%s", (name, expected, afterwards) => {
  const source = exampleText(name);
  const takenDown = {
    ...Object.fromEntries(Object.entries(expected).filter(([key]) => key.startsWith("removed"))),
    ...afterwards,
  };

  test("the plan colours each piece", () => expect(onPlan(source)).toEqual(expected));
  test("the report names each piece, and lists those that are taken down", async () => {
    const text = await markdown(source);
    expect(inReport(text)).toEqual(expected);
    expect(inDismantling(text)).toEqual(takenDown);
  });
  test("the bill counts each piece", () =>
    expect(tally(result(source).quantities.map(({ state, kind, quantity }) => [state, kind, quantity]))).toEqual({
      ...expected,
      ...afterwards,
    }));
});

test("what the plan does not show is in both the report and the bill", async () => {
  const source = exampleText("retrofit");
  const rows = result(source).quantities.map(({ state, kind, quantity }) => `${state} ${kind} ${quantity}`);
  expect(rows).toEqual(
    expect.arrayContaining(["new blind-signal 1", "new battery 1", "removed battery 1", "moved detector 2"]),
  );
  const text = await markdown(source);
  for (const words of [
    "a zvuková signalizace pro nevidomé.",
    "Vyměněna bude baterie.",
    "| Baterie 60 Ah | 1 |",
    "budou přemístěny 2 počítací body (PB1, PB4)",
  ])
    expect(text).toContain(words);
  const { items } = contents(source).find(({ entry }) => entry.kind === "schema").content.sheets[0];
  expect(items.filter(({ layer }) => layer === "detectors-moved").map(({ label }) => label)).toEqual(["PB1", "PB4"]);
});

test("a post that a stage disconnects is nowhere called removed", async () => {
  const source = exampleText("p2600");
  expect(await markdown(source)).toMatch(/\| B \|.*\| odpojený \|/);
  expect(await markdown(source)).not.toContain("rušený");
  expect(JSON.stringify(contents(source).flatMap(({ content }) => content.sheets ?? []))).not.toContain("rušené");
});
