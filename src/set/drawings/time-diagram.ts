import { capitalise } from "../../base/czech/words.js";
import { DIRECTION_NAMES } from "../../base/diagnostics/messages/subjects.js";
import type { Drawing, Item, Shape } from "../../paper/content/drawing.js";
import { notation } from "../../paper/content/spans.js";
import { line, pen, rectangle, text, WEIGHT } from "../../paper/graphics/shapes.js";
import { textWidth } from "../../paper/typography/measure.js";
import type { ApproachResult, CrossingResult } from "../../railway/calc/results.js";
import type { Quantity } from "../../railway/formula/expression.js";
import { printValue } from "../../railway/formula/print.js";
import { TEXT, THIN } from "./style.js";

const [WIDTH, AXIS_RIGHT, ROW, TOP] = [172, 149, 5, 7];
/** Room for the names, which long routes may widen within these bounds, and for the values beside them. */
const [NAMES, VALUES] = [{ least: 50, most: 95 }, 18];
const FILLS = {
  reaction: "#ffffff",
  clearing: "#e8e2c8",
  preRing: "#f3d27a",
  lowering: "#d98f6c",
  safety: "#b9cfe8",
  run: "#d0d0d0",
  reserve: "#5aa86b",
  lack: "#d40000",
};

interface Bar {
  readonly from: number;
  readonly to: number;
  readonly fill: string;
}

interface Row {
  readonly id: string;
  readonly name: string;
  readonly value: string;
  readonly bars: readonly Bar[];
}

function phaseRows({ values, crossing }: CrossingResult): Row[] {
  const { tr, tv, tz, tzz, tu, tu2, tx, tb1, tb2 } = values;
  const rows: Row[] = [];
  /** Adds a phase, and gives the moment when it ends. */
  const phase = (quantity: Quantity | undefined, name: string, from: number, fill: string): number => {
    if (!quantity?.value) return from;
    rows.push({
      id: `phase ${name}`,
      name,
      value: printValue(quantity),
      bars: [{ from, to: from + quantity.value, fill }],
    });
    return from + quantity.value;
  };
  const warned = phase(tr, "Reakce zařízení", 0, FILLS.reaction);
  const lower = (wait: Quantity | undefined, which = ""): number =>
    wait
      ? phase(tu, `Sklápění břeven${which}`, phase(wait, `Předzvánění${which}`, warned, FILLS.preRing), FILLS.lowering)
      : warned;
  const cleared = phase(tv, "Vyklizení přejezdu", warned, FILLS.clearing);
  const lowered = tzz ? Math.max(lower(tz, " před přejezdem"), lower(tzz, " za přejezdem")) : lower(tz);
  // Full barriers must be down before the safety times start. Half ones come down alongside them.
  const closed = crossing.barriers === "full" ? Math.max(lowered, tzz ? 0 : cleared + (tu?.value ?? 0)) : cleared;
  const safe = phase(tu2 ?? tx, "Doplňková doba", closed, FILLS.lowering);
  phase(tb2, "Přídavná bezpečnostní doba", phase(tb1, "Základní bezpečnostní doba", safe, FILLS.safety), FILLS.safety);
  return rows;
}

function trainRows(
  { approach, values: { tArrival, reserve, delay, Lps } }: ApproachResult,
  tL: number,
  namesTrack: boolean,
): Row[] {
  if (!tArrival || !reserve) return [];
  const arrival = Math.max(0, tArrival.value);
  const bars = [
    { from: 0, to: Math.min(tL, arrival), fill: FILLS.run },
    {
      from: Math.min(tL, arrival),
      to: Math.max(tL, arrival),
      fill: reserve.value < -1e-9 ? FILLS.lack : FILLS.reserve,
    },
  ];
  const { direction, track, via, shortened } = approach;
  const route = [
    `${capitalise(DIRECTION_NAMES[direction].cs)} vlak`,
    namesTrack && `kolej ${track}`,
    via.length > 0 && `přes ${via.length > 1 ? "koleje" : "kolej"} ${via.join(", ")}`,
  ];
  const remarks = [!Lps && !shortened && "návrh", delay?.value && `odklad ${printValue(delay)}`].filter(Boolean);
  const name = route.filter(Boolean).join(", ") + (remarks.length > 0 ? ` (${remarks.join(", ")})` : "");
  return [{ id: `train ${approach.id}`, name, value: printValue(tArrival), bars }];
}

/** The phases of the warning against the fastest train from each direction, from the moment the warning starts. */
export function timeDiagram(result: CrossingResult): Drawing {
  const { tL } = result.values;
  const phases = phaseRows(result);
  const trains = result.approaches.flatMap((each) =>
    trainRows(each, tL.value, result.crossing.site.frame.tracks.length > 1).map((row) => ({
      ...row,
      reserve: each.values.reserve,
    })),
  );
  const longest = Math.max(tL.value, ...[...phases, ...trains].flatMap(({ bars }) => bars.map(({ to }) => to)));
  const widthOf = (name: string): number => textWidth([{ text: name }], TEXT);
  const names = Math.min(NAMES.most, Math.max(NAMES.least, ...trains.map(({ name }) => widthOf(name) + 1)));
  const axisLeft = names + VALUES;
  const step =
    [5, 10, 20, 50, 100, 200, 500, 1000].find((each) => longest / each <= 7) ??
    10 ** Math.ceil(Math.log10(longest / 3));
  const end = Math.ceil(longest / step) * step;
  const x = (seconds: number): number => axisLeft + (seconds / end) * (AXIS_RIGHT - axisLeft);

  const rows = [...phases.map((row) => ({ ...row, reserve: undefined })), ...trains].map(
    ({ id, name, value, bars, reserve }, index): Item => {
      const y = TOP + index * ROW + (index >= phases.length ? 2 : 0);
      const shapes: Shape[] = [
        text(name, [0, y + 3.4], TEXT * Math.min(1, names / widthOf(name))),
        text(value, [axisLeft - 2, y + 3.4], TEXT, { anchor: "end" }),
        ...bars
          .filter(({ from, to }) => to > from)
          .map(({ from, to, fill }) => rectangle({ pen: THIN, fill }, x(from), y + 0.7, x(to) - x(from), ROW - 1.4)),
        ...(reserve
          ? [text([{ text: printValue(reserve), bold: true }], [WIDTH - 0.5, y + 3.4], TEXT, { anchor: "end" })]
          : []),
      ];
      return { id, layer: "bars", label: name, facts: value, shapes };
    },
  );
  const axisY = TOP + rows.length * ROW + 3;
  const ticks = Array.from({ length: end / step + 1 }, (_, index) => index * step).flatMap((seconds) => [
    line(THIN, [x(seconds), axisY], [x(seconds), axisY + 1.2]),
    text(seconds === end ? `${seconds} s` : String(seconds), [x(seconds), axisY + 4.6], TEXT, { anchor: "middle" }),
  ]);
  const axis = [
    line(THIN, [axisLeft, TOP - 1], [axisLeft, axisY], [AXIS_RIGHT, axisY]),
    ...ticks,
    text("spuštění výstrahy", [axisLeft + 1, TOP - 2.4], TEXT, { anchor: "end" }),
    line(pen(WEIGHT.medium, "#000000", [1.5, 0.8]), [x(tL.value), TOP - 1], [x(tL.value), axisY]),
    text(notation(`${tL.symbol} = ${printValue(tL)}`), [Math.max(x(tL.value), axisLeft + 16), TOP - 2.4], 4.1, {
      anchor: "middle",
    }),
    ...(trains.length > 0
      ? [text("rezerva", [WIDTH - 0.5, TOP + phases.length * ROW + 0.6], TEXT, { anchor: "end" })]
      : []),
  ];
  return {
    title: `Časový diagram, ${result.crossing.name}`,
    width: WIDTH,
    height: axisY + 6,
    items: [...rows, { id: "axis", layer: "axis", shapes: axis }],
  };
}
