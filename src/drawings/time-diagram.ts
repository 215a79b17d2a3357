import type { ApproachResult, CrossingResult } from "../calc/results.js";
import type { Drawing, Item, Shape } from "../content/drawing.js";
import { notation } from "../content/spans.js";
import { DIRECTION_NAMES } from "../diagnostics/messages/subjects.js";
import type { Quantity } from "../formula/expression.js";
import { printValue } from "../formula/print.js";
import { line, pen, rectangle, text, WEIGHT } from "../graphics/shapes.js";
import { TEXT, THIN } from "./style.js";

const [WIDTH, AXIS_LEFT, AXIS_RIGHT, ROW, TOP] = [172, 68, 149, 5, 7];
const FILLS = {
  reaction: "#ffffff",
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
  const row = (quantity: Quantity, name: string, from: number, fill: string): Row => ({
    id: `phase ${quantity.symbol}`,
    name,
    value: printValue(quantity),
    bars: [{ from, to: from + quantity.value, fill }],
  });
  const clearing =
    crossing.barriers === "none"
      ? "Vyklizení přejezdu"
      : tzz
        ? "Předzvánění, závory za přejezdem"
        : "Vyklizení přejezdu (předzvánění)";
  const phases: [Quantity | undefined, string, string][] = [
    [tr, "Reakce zařízení", FILLS.reaction],
    [tzz ?? tv, clearing, FILLS.preRing],
    [tu, "Sklápění břeven", FILLS.lowering],
    [tu2 ?? tx, "Doplňková doba", FILLS.lowering],
    [tb1, "Základní bezpečnostní doba", FILLS.safety],
    [tb2, "Přídavná bezpečnostní doba", FILLS.safety],
  ];
  let elapsed = 0;
  return phases.flatMap(([quantity, name, fill]) => {
    if (!quantity?.value) return [];
    const entryBooms = quantity === tzz && tz ? [row(tz, "Předzvánění, závory před přejezdem", elapsed, fill)] : [];
    elapsed += quantity.value;
    return [...entryBooms, row(quantity, name, elapsed - quantity.value, fill)];
  });
}

function trainRows(
  { approach, values: { tArrival, reserve, Lps } }: ApproachResult,
  tL: number,
  namesTrack: boolean,
): Row[] {
  if (!tArrival || !reserve) return [];
  const isLate = reserve.value < -1e-9;
  const bars = [
    { from: 0, to: Math.min(tL, tArrival.value), fill: FILLS.run },
    { from: Math.min(tL, tArrival.value), to: Math.max(tL, tArrival.value), fill: isLate ? FILLS.lack : FILLS.reserve },
  ];
  const name = `Vlak, ${DIRECTION_NAMES[approach.direction].cs} směr${namesTrack ? `, kolej ${approach.track}` : ""}${Lps || approach.shortened ? "" : " (návrh)"}`;
  return [{ id: `train ${approach.direction} ${approach.track}`, name, value: printValue(tArrival), bars }];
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
  const longest = Math.max(tL.value, ...trains.flatMap(({ bars }) => bars.map(({ to }) => to)));
  const step =
    [5, 10, 20, 50, 100, 200, 500, 1000].find((each) => longest / each <= 7) ??
    10 ** Math.ceil(Math.log10(longest / 3));
  const end = Math.ceil(longest / step) * step;
  const x = (seconds: number): number => AXIS_LEFT + (seconds / end) * (AXIS_RIGHT - AXIS_LEFT);

  const rows = [...phases.map((row) => ({ ...row, reserve: undefined })), ...trains].map(
    ({ id, name, value, bars, reserve }, index): Item => {
      const y = TOP + index * ROW + (index >= phases.length ? 2 : 0);
      const shapes: Shape[] = [
        text(name, [0, y + 3.4], TEXT),
        text(value, [AXIS_LEFT - 2, y + 3.4], TEXT, { anchor: "end" }),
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
    line(THIN, [AXIS_LEFT, TOP - 1], [AXIS_LEFT, axisY], [AXIS_RIGHT, axisY]),
    ...ticks,
    text("spuštění výstrahy", [AXIS_LEFT + 1, TOP - 2.4], TEXT, { anchor: "end" }),
    line(pen(WEIGHT.medium, "#000000", [1.5, 0.8]), [x(tL.value), TOP - 1], [x(tL.value), axisY]),
    text(notation(`${tL.symbol} = ${printValue(tL)}`), [Math.max(x(tL.value), AXIS_LEFT + 16), TOP - 2.4], 4.1, {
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
