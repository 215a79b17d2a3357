import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import { boundsOf, line, pen, rectangle, text, WEIGHT, wrappedText } from "../../../paper/graphics/shapes.js";
import type { Arrester, Circuit, GuardedHouse } from "../../../railway/model/cables/surge.js";
import type { Block } from "../folded/sheets.js";
import { TEXT } from "../style.js";
import { arresterSymbol, BOND, batterySymbol, box, EARTH, earthSymbol, WIRE } from "./symbols.js";

const NAMES: Readonly<Record<Circuit["service"], string>> = {
  light: "Výstražníky",
  boom: "Pohony závor",
  signal: "Návěstidla",
  detector: "Prvky detekce",
  device: "Další zařízení",
};
/** Millimetres from the left at which the parts of the diagram stand. */
const X = {
  wall: 42,
  mains: 48,
  board: 80,
  charger: 112,
  battery: 152,
  dc: 178,
  rack: 212,
  cables: 240,
  outside: 274,
  objects: 286,
};
const [TOP, RACK_WIDTH, OBJECTS_WIDTH] = [18, 22, 66];

type Guard = (arrester: Arrester | undefined, what: string, x: number, y: number) => Item[];

function supplyItems({ supplies, crossing: { battery } }: GuardedHouse, guard: Guard): Item[] {
  if (!supplies) return [];
  const { source, charger, mainsArrester, dcArrester } = supplies;
  const rating = battery && [
    battery.voltage && `${formatNumber(battery.voltage)} V`,
    `${formatNumber(battery.capacity)} Ah`,
  ];
  const ofBattery: Shape[] = rating
    ? [
        line(WIRE, [X.battery, TOP], [X.battery, TOP + 12]),
        ...batterySymbol([X.battery, TOP + 12]),
        ...wrappedText(`Baterie\n${rating.filter(Boolean).join(", ")}`, [X.battery, TOP + 19], TEXT, 30, {
          anchor: "middle",
        }),
      ]
    : [];
  const shapes = [
    line(WIRE, [0, TOP], [X.board, TOP]),
    text([{ text: "Přípojka", bold: true }], [0, TOP - 2], TEXT),
    ...(source ? wrappedText(source, [0, TOP + 4.5], TEXT, X.wall - 3).slice(0, 20) : []),
    ...box("Rozvaděč RD", [X.board, TOP], 24).shapes,
    line(WIRE, [X.board + 24, TOP], [X.charger, TOP]),
    ...box(charger ? `Dobíječ\n${charger}` : "Dobíječ", [X.charger, TOP], 28).shapes,
    line(WIRE, [X.charger + 28, TOP], [X.rack, TOP]),
    text("Stejnosměrný rozvod", [X.battery, TOP - 2], TEXT),
    ...ofBattery,
  ];
  return [
    { id: "supplies", layer: "supplies", label: "napájení", facts: JSON.stringify([source, charger, rating]), shapes },
    ...guard(mainsArrester, "přípojka", X.mains, TOP),
    ...guard(dcArrester, "stejnosměrný rozvod", X.dc, TOP),
  ];
}

function circuitItem({ service, objects, isEarthed, isBonded }: Circuit, y: number, isShared: boolean): Item {
  const names = objects.map((each) => (each.kind === "post" && !isShared ? each.post.name : each.label)).join(", ");
  const areHeads = objects.every((each) => each.kind === "detector" && each.detector.kind === "axle-counter");
  const title = areHeads ? "Počítací body" : NAMES[service];
  const right = X.objects + OBJECTS_WIDTH;
  const earth = [
    line(EARTH, [right, y - 2], [right + 8, y - 2], [right + 8, y - 1]),
    ...earthSymbol([right + 8, y - 1]),
    text(service === "detector" ? "uzemnění kolejnic" : "uzemnění", [right + 13, y + 1], TEXT),
  ];
  const bondY = isEarthed ? y + 7 : y;
  const bond = [
    line(BOND, [right, Math.min(bondY, y + 4)], [right + 3, bondY], [right + 11, bondY]),
    text("pospojování", [right + 13, bondY + 1], TEXT),
  ];
  return {
    id: `circuit ${service}`,
    layer: "outdoor",
    label: title.toLowerCase(),
    facts: JSON.stringify([names, isEarthed, isBonded]),
    shapes: [
      line(WIRE, [X.rack + RACK_WIDTH, y], [X.objects, y]),
      ...box(`${title}\n${names}`, [X.objects, y], OBJECTS_WIDTH).shapes,
      ...(isEarthed ? earth : []),
      ...(isBonded ? bond : []),
    ],
  };
}

/** The one-line diagram of a house: from the mains, through the rack, to the outdoor objects. */
export function circuitBlock(house: GuardedHouse): Block {
  const isShared = house.housed.length > 1;
  let count = 0;
  const guard: Guard = (arrester, what, x, y) =>
    arrester
      ? [
          {
            id: `arrester ${arrester.at}`,
            layer: "arresters",
            label: `přepěťová ochrana (${what})`,
            facts: arrester.type ?? "",
            shapes: arresterSymbol([x, y], [`FV${++count}`, arrester.type].filter(Boolean).join("\n")),
          },
        ]
      : [];
  const bottomOf = (some: readonly Item[]): number => boundsOf(some.flatMap(({ shapes }) => shapes)).bottom;
  const items = supplyItems(house, guard);
  let [y, last] = [TOP, TOP];
  for (const circuit of house.circuits) {
    const own = [
      circuitItem(circuit, y, isShared),
      ...guard(circuit.arrester, NAMES[circuit.service].toLowerCase(), X.cables, y),
    ];
    items.push(...own);
    [last, y] = [y, Math.max(y + 22, bottomOf(own) + 9)];
  }
  items.push({
    id: "rack",
    layer: "supplies",
    shapes: box(isShared ? "Stojany PZS" : "Stojan PZS", [X.rack, TOP], RACK_WIDTH, last - TOP + 10).shapes,
  });
  const left = house.supplies ? X.wall : X.rack - 30;
  const walls = rectangle(
    { pen: pen(WEIGHT.thin, "#000000", [4, 1.5]) },
    left,
    0,
    X.outside - left,
    bottomOf(items) + 6,
  );
  const whose = `${isShared ? "přejezdů" : "přejezdu"} ${listOf(house.housed.map((each) => each.name))}`;
  const name = text([{ text: `Reléový domek ${whose}`, bold: true }], [left + 3, 6], 3.5);
  return [{ id: "house", layer: "houses", shapes: [walls, name] }, ...items];
}
