import { formatNumber } from "../../../base/czech/numbers.js";
import type { Point, TextShape } from "../../../paper/content/drawing.js";
import { notation, plainText, type Spans } from "../../../paper/content/spans.js";
import { line, text } from "../../../paper/graphics/shapes.js";
import { heading, middle, plus, readingAngle, rightOf, scaled, unitFrom } from "../../../paper/graphics/vectors.js";
import { textWidth } from "../../../paper/typography/measure.js";
import { DEFINITIONS, type Key } from "../../../railway/formula/definitions.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printValue } from "../../../railway/formula/print.js";
import { input } from "../../../railway/formula/quantity.js";
import { halfOf } from "../../../railway/model/site/posts.js";
import type { Half } from "../../../railway/model/site/road.js";
import { handOf } from "../../../railway/model/site/ways.js";
import { isInUse } from "../../../railway/model/terms.js";
import { LEADER, SYMBOL_TEXT, TEXT, THIN } from "../style.js";
import { tick } from "../symbols.js";
import type { Draft } from "./draft.js";
import type { ScaledSite } from "./site.js";

/** Millimetres between parallel dimension lines. */
const ROW = 14;

function labelOf({ symbol, value, unit }: Quantity): Spans {
  return notation(`${symbol} = ${unit === "°" ? `${formatNumber(value)}°` : formatNumber(value, 2)}`);
}

/** Dimensions the distance between two points, on a line moved from them by `offset`. */
export function dimension(
  id: string,
  quantity: Quantity,
  from: Point,
  to: Point,
  offset: Point,
  size = SYMBOL_TEXT,
): Draft {
  const [start, end, along] = [plus(from, offset), plus(to, offset), unitFrom(from, to)];
  const beyond = scaled(unitFrom([0, 0], offset), 1.5);
  const shapes = [
    line(THIN, start, end),
    tick(start, along),
    tick(end, along),
    line(LEADER, from, plus(start, beyond)),
    line(LEADER, to, plus(end, beyond)),
  ];
  const [spans, angle, centre] = [labelOf(quantity), readingAngle(along), middle(start, end)];
  const [forward, down] = [heading(angle), rightOf(heading(angle))];
  const [length, width] = [Math.hypot(end[0] - start[0], end[1] - start[1]), textWidth(spans, size)];
  const spot = (words: Spans, shift: number, drop: number): TextShape =>
    text(words, plus(plus(centre, forward, shift), down, drop), size, { anchor: "middle", angle });
  const slides = Array.from({ length: Math.max(0, Math.min(40, Math.floor((length - width) / 4))) }, (_, step) => [
    2 * (step + 1),
    -2 * (step + 1),
  ]).flat();
  // On a short line the symbol stands over the figure. On a shorter one still, the label stands level nearby.
  const [symbol, figure] = [notation(quantity.symbol), notation(formatNumber(quantity.value, 2))];
  const fits = (words: Spans): boolean => length > textWidth(words, size) + 1.5;
  const inscriptions = [
    ...(fits(spans) ? [0, ...slides].map((shift) => [spot(spans, shift, -2)]) : []),
    ...(fits(figure) && fits(symbol) ? [[spot(symbol, 0, -2.4), spot(figure, 0, 4.8)]] : []),
  ];
  const level = text(spans, plus(centre, [0, 1.4]), size, { anchor: "middle" });
  return {
    id: `dimension ${id}`,
    source: quantity.inputs.length === 1 ? quantity.inputs[0] : undefined,
    layer: "dimensions",
    label: `kóta ${plainText(notation(quantity.symbol))}`,
    facts: printValue(quantity),
    shapes,
    measure: { from, to, line: end },
    inscriptions,
    caption: { spots: [level], target: centre },
  };
}

function angleMark(site: ScaledSite): Draft {
  const { alpha, sp } = site.values;
  const radius = Math.max(14, Math.min(sp.value / 2, 2.2) * site.unit);
  // The vertex is where the road's axis meets the uppermost track.
  const vertex = scaled(
    heading(180 - alpha.value),
    (site.frame.spread * site.unit) / Math.sin((alpha.value * Math.PI) / 180),
  );
  const at = (share: number, distance: number): Point => plus(vertex, heading(180 - alpha.value * share), distance);
  const arc = Array.from({ length: 25 }, (_, step) => at(step / 24, radius));
  const inside = at(0.5, radius);
  const spots = [
    text(labelOf(alpha), plus(at(0.5, radius * 1.05), [-1, -0.6]), SYMBOL_TEXT, { anchor: "end" }),
  ] as const;
  const shapes = [line(THIN, ...arc), line(THIN, vertex, at(1, radius + 2))];
  return {
    id: "dimension alpha",
    source: alpha.inputs[0],
    layer: "dimensions",
    label: "úhel křížení",
    facts: printValue(alpha),
    shapes,
    inscriptions: [
      spots,
      [
        text(labelOf(alpha), plus(at(0.8, radius + 2), [0, -1.5]), SYMBOL_TEXT, {
          anchor: alpha.value > 100 ? "middle" : "end",
        }),
      ],
    ],
    caption: { spots, target: inside },
  };
}

/** Each post that the project places, from the outer track's axis and from the road's edge. */
export function postDimensions(site: ScaledSite): Draft[] {
  const { frame, crossing } = site;
  const across = rightOf(frame.road("right").forward);
  return crossing.site.posts.filter(isInUse).flatMap((post) => {
    const { name, side, distance, offset, path } = post;
    const at = site.paper(post.at);
    const hand = handOf(halfOf(post));
    const own = (key: "postDistance" | "postOffset", value: number, from: Point, shift: Point): Draft => ({
      ...dimension(`${key} ${name}`, input(DEFINITIONS[key], value), from, at, shift, TEXT),
      label: `kóta stožáru ${name}`,
      source: `${path}.${key === "postOffset" ? "offset" : "distance"}`,
    });
    const onTrack: Point = [at[0], frame.beside(side, 0) * site.unit];
    const onEdge = plus(at, across, -hand * (offset ?? 0) * site.unit);
    return [
      ...(distance ? [own("postDistance", distance, onTrack, [hand * 6, 0])] : []),
      ...(offset ? [own("postOffset", offset, onEdge, scaled(frame.road(side).forward, -7))] : []),
    ];
  });
}

/** Whether the given d11 would have a vehicle wait behind its boom, so that nothing measured from there has a place. */
export function stopsBehindBoom({ d8, d9, d11 }: ScaledSite["values"]): boolean {
  return d9 !== undefined && d11 !== undefined && d11.value + d8.value < d9.value;
}

/** Every length that the calculation uses and the project places, each drawn exactly as long as its value. */
export function dimensions(site: ScaledSite, roadReach: number): Draft[] {
  const { values, unit } = site;
  const { entry, exit, edge } = site.frame;
  const stop = stopsBehindBoom(values) ? undefined : site.frame.stop;
  const road = site.road("right");
  const right = rightOf(road.forward);
  const length = (key: Key): number => values[key]?.value ?? 0;
  const offsetsOn = (half: Half): number[] =>
    site.crossing.site.posts.flatMap((post) => (halfOf(post) === half && post.offset) || []);
  const firstRow = Math.max(
    Math.max(2.2, site.verge("high") + 1.4) * unit + 8,
    ...offsetsOn("high").map((each) => each * unit + 22),
  );

  const chains: (readonly [Key, number | undefined])[][] = [
    [
      ["d2", entry - length("d2")],
      ["d7", entry - length("d2") - length("d7")],
    ],
    [
      ["d9", entry - length("d9")],
      ["d4", values.d9 && entry - length("d9") - length("d4")],
    ],
    [
      ["d8", stop],
      ["d11", stop === undefined ? undefined : entry - length("d11")],
      ["d1", entry],
      ["d3", exit],
      ["d5", values.d3 && exit + length("d3")],
      ["d6", exit],
    ],
    [["dp", stop]],
  ];
  const alongRoad = chains
    .map((chain) => chain.filter(([key, start]) => start !== undefined && length(key) > 0))
    .filter((chain) => chain.length > 0)
    .flatMap((chain, row) =>
      chain.flatMap(([key, start = 0]) => {
        const quantity = values[key];
        return quantity
          ? [
              {
                ...dimension(
                  key,
                  quantity,
                  road.at(start, edge),
                  road.at(start + quantity.value, edge),
                  scaled(right, firstRow + row * ROW),
                ),
                source: `${site.crossing.path}.dimensions.${key}`,
              },
            ]
          : [];
      }),
    );

  const across = (key: "ss" | "sj", row: number): Draft =>
    dimension(
      key,
      values[key],
      road.at(-roadReach, edge - length(key)),
      road.at(-roadReach, edge),
      scaled(road.forward, -ROW * row),
    );
  const hasLanes = !site.crossing.site.isForPedestrians && length("sj") < length("ss");
  const footways = site.crossing.site.footways.flatMap(({ kind, toward, gap, width }, _, all) => {
    const at = (metres: number): Point => road.at(-roadReach, handOf(toward) * (edge + metres));
    const [id, row] = [`${kind} ${toward}`, hasLanes ? 2 : 1];
    // The gap of an outer way spans the inner ones, so it needs a row of its own.
    const gapRow = row + all.filter((each) => each.toward === toward && each.gap.value < gap.value).length;
    return [
      ...(gap.value > 0
        ? [dimension(`gap ${id}`, gap, at(0), at(gap.value), scaled(road.forward, -ROW * gapRow))]
        : []),
      dimension(`width ${id}`, width, at(gap.value), at(gap.value + width.value), scaled(road.forward, -ROW * row)),
    ];
  });
  const [halfWidth, halfZone] = [(length("sp") / 2) * unit, (length("dn") / 2) * unit];
  // The road's chains lie to the right of the crossing, so the zone is dimensioned to its left.
  const zoneX =
    -halfWidth -
    (Math.max(site.verge("low"), ...offsetsOn("low")) * unit) / Math.abs(road.forward[1]) -
    Math.abs(halfZone * (road.forward[0] / road.forward[1])) -
    22;
  const spacing =
    values.trackSpacing &&
    dimension(
      "a",
      values.trackSpacing,
      [zoneX, site.frame.spread * unit],
      [zoneX, -site.frame.spread * unit],
      [-0.01, 0],
    );
  return [
    ...alongRoad,
    ...(hasLanes ? [across("sj", 1)] : []),
    across("ss", hasLanes ? 2 : 1),
    ...footways,
    dimension("sp", values.sp, [-halfWidth, 0], [halfWidth, 0], [0, Math.max(7, Math.min(halfZone / 2, 12))]),
    dimension("dn", values.dn, [zoneX, halfZone], [zoneX, -halfZone], [spacing ? -ROW : -0.01, 0]),
    ...(spacing ? [spacing] : []),
    angleMark(site),
  ];
}
