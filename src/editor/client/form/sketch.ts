import type { VNode } from "preact";
import { el } from "../dom.js";

type Point = readonly [x: number, y: number];

/** In pixels. Only the angle is true, and even that only within what fits. */
const SIZE = { zone: 24, lane: 34, d2: 38, d9: 20, d3: 26, reach: 270, height: 126 };
const ANGLES = { least: 42, most: 138, usual: 70 };

/** The crossing from above, with α and the distances that the form asks for. The field in focus is picked out. */
export function sketch(answer: (key: string) => unknown, focus = ""): VNode {
  const typed = Number.parseFloat(String(answer("angle")).replace(",", "."));
  const alpha = (Math.min(ANGLES.most, Math.max(ANGLES.least, typed || ANGLES.usual)) * Math.PI) / 180;
  const [sin, cos] = [Math.sin(alpha), Math.cos(alpha)];
  /** `along` runs with the driver from the track, and `across` to the driver's right. */
  const at = (along: number, across: number): Point => [-cos * along + sin * across, -sin * along - cos * across];
  const line = (kind: string, ...points: Point[]): VNode => el("polyline", { class: kind, points: points.join(" ") });
  const text = ([x, y]: Point, words: string, anchor = "middle"): VNode =>
    el("text", { x, y: y + 4, "text-anchor": anchor }, words);
  const marked = (key: string, ...parts: VNode[]): VNode =>
    el("g.measure", { class: focus.endsWith(key) && "focus" }, parts);
  const named = (symbol: string, key: string, unit = " m"): string =>
    answer(key) ? `${symbol} = ${answer(key)}${unit}` : symbol;

  const { zone, lane, reach, height } = SIZE;
  const [near, far] = [(-zone - lane * cos) / sin, (zone - lane * cos) / sin];
  const distance = (symbol: string, from: number, to: number, out: number): VNode =>
    marked(
      `.${symbol}`,
      ...[from, to].map((end) => line("thin", at(end, lane), at(end, out + Math.sign(out - lane) * 4))),
      line("arrow", at(from, out), at(to, out)),
      text(
        at((from + to) / 2, out + Math.sign(out - lane) * 8),
        named(symbol, `dimensions.${symbol}`),
        out > lane ? "start" : "end",
      ),
    );
  const barriers = answer("barriers");
  const hasBooms = barriers !== "none";
  const [end, radius, post] = [(height + lane) / sin, 62, at(near - SIZE.d2, lane + 6)];
  const width = (height - 38) / sin;
  const arc = `M${at(radius, 0)}A${radius} ${radius} 0 0 0 ${-radius} 0`;
  const arrowHead = el(
    "marker",
    { id: "tip", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 7, markerHeight: 7, orient: "auto-start-reverse" },
    el("path", { d: "M0 1L8 4 0 7z" }),
  );

  return el(
    "svg.sketch",
    {
      viewBox: `${-reach} ${-height} ${2 * reach} ${2 * height}`,
      role: "img",
      "aria-label": "Náčrt úhlu křížení a vzdáleností",
    },
    arrowHead,
    el("polygon.road", { points: [at(-end, -lane), at(end, -lane), at(end, lane), at(-end, lane)].join(" ") }),
    el("rect.zone", { x: -reach, y: -zone, width: 2 * reach, height: 2 * zone }),
    line("axis", at(-end, 0), at(end, 0)),
    line("track", [-reach, 0], [reach, 0]),
    text([reach - 6, -12], "kolej", "end"),
    text([6 - reach, 12], "nebezpečné pásmo", "start"),
    line("driver", at(near - 62, lane / 2), at(near - 36, lane / 2)),
    hasBooms && line("boom", at(near - SIZE.d9, lane), at(near - SIZE.d9, 0)),
    hasBooms &&
      barriers !== "half" && [
        line("boom", at(far + SIZE.d3, lane), at(far + SIZE.d3, 0)),
        distance("d3", far, far + SIZE.d3, lane + 22),
      ],
    hasBooms &&
      (focus.endsWith(".d9") || answer("dimensions.d9") !== undefined) &&
      distance("d9", near - SIZE.d9, near, lane - 8),
    distance("d2", near - SIZE.d2, near, lane + 22),
    el("circle.post", { cx: post[0], cy: post[1], r: 4.5 }),
    marked(
      "road.width",
      line("arrow", at(width, -lane), at(width, lane)),
      text(at(width, -lane - 8), named("šs", "road.width"), "end"),
    ),
    marked("angle", el("path.arc", { d: arc }), text([-radius - 8, -12], named("α", "angle", "°"), "end")),
    el(
      "g.legend",
      {},
      el("circle.post", { cx: 14 - reach, cy: height - 44, r: 4 }),
      text([26 - reach, height - 44], "výstražník", "start"),
      line("boom", [8 - reach, height - 28], [20 - reach, height - 28]),
      text([26 - reach, height - 28], "závora", "start"),
      line("driver", [8 - reach, height - 12], [21 - reach, height - 12]),
      text([26 - reach, height - 12], "směr jízdy", "start"),
    ),
  );
}
