import { formatNumber } from "../../../base/czech/numbers.js";
import { capitalise } from "../../../base/czech/words.js";
import type { Shape } from "../../../paper/content/drawing.js";
import { line, pen, text, WEIGHT, wrappedText } from "../../../paper/graphics/shapes.js";
import type { Surge } from "../../../railway/model/cables/surge.js";
import type { Block } from "../folded/sheets.js";
import { TEXT } from "../style.js";
import { box, EARTH, earthSymbol } from "./symbols.js";

const [BOX, PITCH] = [38, 42];

/** What the house's earthing connects, its conductor and its resistance. Empty where the project says nothing of it. */
export function earthingBlock({ earthing, earthedBy }: Surge): Block {
  if (!earthing) return [];
  const { connects = [], conductor, resistance, maxResistance } = earthing;
  const boxes = connects.map((name, index) => box(capitalise(name), [index * PITCH, 13], BOX, 12));
  const bar = Math.max(8, ...boxes.map(({ bottom }) => bottom)) + 8;
  const drops = boxes.map(({ bottom }, index) =>
    line(EARTH, [index * PITCH + BOX / 2, bottom], [index * PITCH + BOX / 2, bar]),
  );
  const [right, foot] = [Math.max(1, boxes.length) * PITCH - 12, BOX / 2];
  const figures = [
    conductor && `Uzemňovací přívod Cu nejméně ${formatNumber(conductor)} mm²`,
    resistance && `Zemní odpor nejvýše ${formatNumber(resistance)} Ω`,
    maxResistance && `Zemní odpor v nepříznivých podmínkách nejvýše ${formatNumber(maxResistance)} Ω`,
    earthedBy && `Zemnič je součástí ${earthedBy}`,
  ].filter(Boolean);
  const shapes: Shape[] = [
    text([{ text: "Uzemnění reléového domku", bold: true }], [0, 4], 3.5),
    ...boxes.flatMap((each) => each.shapes),
    ...drops,
    line(pen(WEIGHT.frame, EARTH.colour), [foot - 7, bar], [right, bar]),
    text("Uzemňovací svorkovnice", [right + 2, bar + 1], TEXT),
    line(EARTH, [foot, bar], [foot, bar + 14]),
    ...earthSymbol([foot, bar + 14]),
    ...(figures.length > 0 ? wrappedText(figures.join("\n"), [foot + 6, bar + 7], TEXT, 150) : []),
  ];
  return [
    { id: "earthing", layer: "earthing", label: "uzemnění domku", facts: JSON.stringify([connects, figures]), shapes },
  ];
}
