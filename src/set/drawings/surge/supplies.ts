import { formatNumber } from "../../../base/czech/numbers.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import { LEADING, line, text, wrappedText } from "../../../paper/graphics/shapes.js";
import type { Cable } from "../../../railway/model/cables/cable.js";
import type { GuardedHouse } from "../../../railway/model/cables/surge.js";
import { TEXT } from "../style.js";
import type { Guard, Wiring } from "./symbols.js";
import { batterySymbol, box, junction, TOP, WIRE, X } from "./symbols.js";

/** The heights of the two poles of the direct current. */
const PLUS = TOP - 1;
export const MINUS = TOP + 13;

function cableTitle({ name, type, length }: Cable): string {
  return [name, type?.value, length && `${formatNumber(length)} m`].filter(Boolean).join("\n");
}

/** Outside the wall, from the house downward: its pillar and the source, each at the end of its cable. */
function mainsShapes({ source, pillar, cable }: NonNullable<GuardedHouse["supplies"]>): Shape[] {
  const links = [
    ...(pillar ? [{ words: `Pilíř ${pillar.name}`, cable: pillar.cable }] : []),
    { words: ["Přípojka", source].filter(Boolean).join("\n"), cable },
  ];
  const x = 3;
  const shapes: Shape[] = [line(WIRE, [x, TOP], [X.board, TOP])];
  let y = TOP;
  for (const link of links) {
    const label = link.cable ? wrappedText(cableTitle(link.cable), [x + 2, y + 5], TEXT, X.wall - x - 4) : [];
    const top = y + 4 + label.length * TEXT * LEADING;
    const own = box(link.words, [0, top + 5], X.wall - 4);
    shapes.push(line(WIRE, [x, y], [x, top]), ...label, ...own.shapes);
    y = own.bottom;
  }
  return shapes;
}

/** From the mains to the rack. The board and the charger are earthed at their feet. */
export function supplyWiring({ supplies, crossing: { battery } }: GuardedHouse, guard: Guard): Wiring[] {
  if (!supplies) return [];
  const { source, pillar, cable, charger, mainsArrester, dcArrester } = supplies;
  const rating = battery && [
    battery.voltage && `${formatNumber(battery.voltage)} V`,
    `${formatNumber(battery.capacity)} Ah`,
  ];
  const ofBattery: Shape[] = rating
    ? [
        ...batterySymbol(X.battery, PLUS, MINUS),
        ...wrappedText(`Baterie\n${rating.filter(Boolean).join(", ")}`, [X.battery, MINUS + 5], TEXT, 24, {
          anchor: "middle",
        }),
      ]
    : [];
  const board = box("Rozvaděč RD", [X.board, TOP], 24);
  const rectifier = box(["Dobíječ", charger].filter(Boolean).join("\n"), [X.charger, TOP], 26, MINUS - TOP + 9);
  const shapes = [
    ...mainsShapes(supplies),
    ...board.shapes,
    line(WIRE, [X.board + 24, TOP], [X.charger, TOP]),
    ...rectifier.shapes,
    ...[PLUS, MINUS].flatMap((y) => [
      line(WIRE, [X.charger + 26, y], [X.rack, y]),
      text(y === PLUS ? "L+" : "L−", [X.charger + 28, y - 1.2], TEXT),
      ...(rating ? [junction([X.battery, y])] : []),
    ]),
    ...ofBattery,
  ];
  const item: Item = {
    id: "supplies",
    layer: "supplies",
    label: "napájení",
    facts: JSON.stringify([
      source,
      charger,
      rating,
      ...[pillar?.cable, cable].flatMap((each) => (each ? cableTitle(each) : [])),
    ]),
    shapes,
  };
  return [
    {
      item,
      housings: [
        [X.board + 12, board.bottom],
        [X.charger + 13, rectifier.bottom],
      ],
    },
    ...guard(mainsArrester, "přípojka", X.mains, [TOP]),
    ...guard(dcArrester, "stejnosměrný rozvod", X.dc, [PLUS, MINUS]),
  ];
}
