import { formatNumber } from "../../../base/czech/numbers.js";
import { listOf } from "../../../base/czech/words.js";
import type { Item, Point, Shape } from "../../../paper/content/drawing.js";
import { line, pen, text, WEIGHT, wrappedText } from "../../../paper/graphics/shapes.js";
import type { Surge } from "../../../railway/model/cables/surge.js";
import { TEXT } from "../style.js";
import { EARTH, earthSymbol, junction, X } from "./symbols.js";

function figuresOf({ earthing = {}, earthedBy }: Surge): string[] {
  const { connects = [], wire, board, conductor, resistance, maxResistance } = earthing;
  return [
    connects.length > 0 && `Na svorkovnici se připojí: ${listOf(connects)}`,
    wire && `Vodiče ${wire}`,
    conductor && `Uzemňovací přívod Cu nejméně ${formatNumber(conductor)} mm²`,
    board && `Zemnič společný s rozvaděčem ${board}`,
    resistance && `Zemní odpor nejvýše ${formatNumber(resistance)} Ω`,
    maxResistance && `Zemní odpor v nepříznivých podmínkách nejvýše ${formatNumber(maxResistance)} Ω`,
    earthedBy && `Zemnič je součástí ${earthedBy}`,
  ].filter((each) => typeof each === "string");
}

/** The earth bar at a height, with a conductor from each foot, and the electrode below the wall. */
export function earthingItem(surge: Surge, isNew: boolean, feet: readonly Point[], bar: number, wall: number): Item {
  const xs = feet.map(([x]) => x);
  const left = Math.min(X.rack - 29, ...xs) - 3;
  const down = left + 8;
  const figures = isNew ? figuresOf(surge) : ["Stávající uzemnění domku"];
  const shapes: Shape[] = [
    ...feet.flatMap((foot) => [line(EARTH, foot, [foot[0], bar]), junction([foot[0], bar], EARTH)]),
    line(pen(WEIGHT.frame, EARTH.colour), [left, bar], [Math.max(X.rack, ...xs) + 3, bar]),
    text("Uzemňovací svorkovnice", [down + 3, bar + 4.5], TEXT),
    junction([down, bar], EARTH),
    line(EARTH, [down, bar], [down, wall + 5]),
    ...earthSymbol([down, wall + 5]),
    ...(figures.length > 0 ? wrappedText(figures.join("\n"), [down + 6, wall + 6], TEXT, 150) : []),
  ];
  return { id: "earthing", layer: "earthing", label: "uzemnění domku", facts: JSON.stringify(figures), shapes };
}
