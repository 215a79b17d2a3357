import { listOf } from "../../../base/czech/words.js";
import type { Item, Point } from "../../../paper/content/drawing.js";
import { boundsOf, line, pen, rectangle, text, WEIGHT, wrappedText } from "../../../paper/graphics/shapes.js";
import type { Circuit, GuardedHouse, Surge } from "../../../railway/model/cables/surge.js";
import type { Block } from "../folded/sheets.js";
import { TEXT } from "../style.js";
import { earthingItem } from "./earthing.js";
import { MINUS, supplyWiring } from "./supplies.js";
import type { Guard, Wiring } from "./symbols.js";
import { arresterSymbol, BOND, box, EARTH, earthSymbol, junction, TOP, WIRE, X } from "./symbols.js";

const NAMES: Readonly<Record<Circuit["service"], string>> = {
  light: "Výstražníky",
  boom: "Pohony závor",
  signal: "Návěstidla",
  detector: "Prvky detekce",
  device: "Další zařízení",
};
const RACK_WIDTH = 22;
const OBJECTS_WIDTH = 56;

function circuitItem({ service, objects, isEarthed, isBonded }: Circuit, y: number, isShared: boolean): Item {
  const names = objects.map((each) => (each.kind === "post" && !isShared ? each.post.name : each.label)).join(", ");
  const areHeads = objects.every((each) => each.kind === "detector" && each.detector.kind === "axle-counter");
  const title = areHeads ? "Počítací body" : NAMES[service];
  const right = X.objects + OBJECTS_WIDTH;
  const { shapes, bottom } = box(`${title}\n${names}`, [X.objects, y], OBJECTS_WIDTH);
  const earth = [
    line(EARTH, [right, y - 2], [right + 6, y - 2], [right + 6, y - 1]),
    ...earthSymbol([right + 6, y - 1]),
    ...wrappedText(service === "detector" ? "uzemnění kolejnic" : "uzemnění", [right + 10, y + 1], TEXT, 16),
  ];
  const x = X.objects + 4;
  const bond = [
    line(BOND, [x, bottom], [x, bottom + 4], [x + 10, bottom + 4], [x + 10, bottom]),
    text("vzájemné pospojování", [X.objects + 17, bottom + 4], TEXT),
  ];
  return {
    id: `circuit ${service}`,
    source: "surgeProtection",
    layer: "outdoor",
    label: title.toLowerCase(),
    facts: JSON.stringify([names, isEarthed, isBonded]),
    shapes: [
      line(WIRE, [X.rack + RACK_WIDTH, y], [X.objects, y]),
      ...shapes,
      ...(isEarthed ? earth : []),
      ...(isBonded ? bond : []),
    ],
  };
}

/** The one-line diagram of a house: from the mains, through the rack, to the outdoor objects, over its earth bar. */
export function circuitBlock(surge: Surge, house: GuardedHouse): Block {
  const isShared = house.housed.length > 1;
  let count = 0;
  const guard: Guard = (arrester, what, x, poles) => {
    if (!arrester) return [];
    const { shapes, foot } = arresterSymbol(x, poles, `FV${++count}\n${arrester.type ?? "typ ………"}`);
    // The arresters of the cables stand above each other, and share a conductor beside them.
    const end: Point = x === X.cables ? [X.outside - 5, foot[1]] : foot;
    const item = {
      id: `arrester ${arrester.at}`,
      source: "surgeProtection",
      layer: "arresters",
      label: `přepěťová ochrana (${what})`,
      facts: arrester.type ?? "",
      shapes: end === foot ? shapes : [...shapes, line(EARTH, foot, end), junction(end, EARTH)],
    };
    return [{ item, feet: [end] }];
  };
  const bottomOf = (some: readonly Wiring[]): number => boundsOf(some.flatMap(({ item }) => item.shapes)).bottom;
  const parts = supplyWiring(house, guard);
  let y = TOP;
  let last = house.supplies ? MINUS : TOP;
  for (const circuit of house.circuits) {
    const own = [
      { item: circuitItem(circuit, y, isShared) },
      ...guard(circuit.arrester, NAMES[circuit.service].toLowerCase(), X.cables, [y]),
    ];
    parts.push(...own);
    last = Math.max(last, y);
    y = bottomOf(own) + 9;
  }
  const rack = box(isShared ? "Stojany PZS" : "Stojan PZS", [X.rack, TOP], RACK_WIDTH, last - TOP + 10);
  parts.push({
    item: { id: "rack", layer: "supplies", shapes: rack.shapes },
    housings: [[X.rack + RACK_WIDTH / 2, rack.bottom]],
  });
  const feet = parts.flatMap((part) => [...(part.feet ?? []), ...((surge.earthing && part.housings) || [])]);
  const bar = bottomOf(parts) + 5;
  const floor = bar + (feet.length > 0 ? 8 : 0);
  const items = [
    ...parts.map(({ item }) => item),
    ...(feet.length > 0 ? [earthingItem(surge, house.supplies !== undefined, feet, bar, floor)] : []),
  ];
  const left = house.supplies ? X.wall : X.rack - 36;
  const walls = rectangle({ pen: pen(WEIGHT.thin, "#000000", [4, 1.5]) }, left, 0, X.outside - left, floor);
  const whose = `${isShared ? "přejezdů" : "přejezdu"} ${listOf(house.housed.map((each) => each.name))}`;
  const name = wrappedText(
    [{ text: `Reléový domek ${whose}`, bold: true }],
    [left + 3, 5.5],
    3.5,
    X.outside - left - 6,
  );
  return [{ id: "house", layer: "houses", shapes: [walls, ...name] }, ...items];
}
