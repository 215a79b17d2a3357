import { groupBy } from "../../../base/lists.js";
import type { Item, Pen } from "../../../paper/content/drawing.js";
import { notation, plainText, type Span, type Spans } from "../../../paper/content/spans.js";
import { line, text, wrappedText } from "../../../paper/graphics/shapes.js";
import { BINDING } from "../../../paper/stationery/frame.js";
import { breakLines } from "../../../paper/typography/lines.js";
import { textWidth } from "../../../paper/typography/measure.js";
import type { ApproachResult, CrossingResult, Movement, StateResults } from "../../../railway/calc/results.js";
import type { Quantity } from "../../../railway/formula/expression.js";
import { printValue } from "../../../railway/formula/print.js";
import { type Crossing, routeTitle } from "../../../railway/model/crossing.js";
import type { Railway } from "../../../railway/model/railway.js";
import type { Boundary, Section } from "../../../railway/model/track/lineside.js";
import { PROPOSED_PEN } from "../legend.js";
import { colourOf, layerOf, penOf, SYMBOL_TEXT, TEXT, THIN } from "../style.js";
import { tick } from "../symbols.js";
import type { Ruler } from "./columns.js";
import { startId } from "./marks.js";
import type { Rows } from "./rows.js";
import { edgeOnTrack } from "./ways.js";

/** Millimetres that a label may take on a line that is shorter still, and its leading. */
const LEAST_LABEL = 28;
const LINE = 1.35;

/** A labelled stretch of the line, drawn below the tracks. */
interface Stretch extends Omit<Item, "shapes"> {
  /** It runs between the outer ones. */
  readonly ends: readonly number[];
  readonly spans: Spans;
  readonly size: number;
  readonly pen: Pen;
  readonly isRemoved?: boolean;
}

/** A band below the tracks. `drops` are the lines to draw down to it from the tracks. */
export interface Band {
  readonly items: readonly Item[];
  readonly drops: readonly { readonly x: number; readonly y: number }[];
  readonly bottom: number;
}

export function bandCaption(id: string, words: string, y: number): Item {
  return { id, layer: "captions", shapes: wrappedText(words, [BINDING + 3, y], TEXT, 33) };
}

/** A label within the ends of its line, on as many lines as that takes. */
function labelLines({ spans, size }: Stretch, length: number): Spans[] {
  const widest = Math.max(LEAST_LABEL, length - 3);
  if (textWidth(spans, size) <= widest) return [spans];
  const bound = spans.map((span) => ({ ...span, text: span.text.replaceAll(" = ", "\u00a0=\u00a0") }));
  return breakLines(bound, size, widest).map((each) => each.spans);
}

/** Packs stretches into as few lanes as keep their lines and labels apart; the shortest lie nearest the tracks. */
function pack(stretches: readonly Stretch[], ruler: Ruler, top: number, title: Item): Band {
  const visible = stretches.flatMap((stretch) => {
    const clipped = ruler.clip(Math.min(...stretch.ends), Math.max(...stretch.ends));
    if (!clipped) return [];
    const [low, high] = clipped;
    const lines = labelLines(stretch, high - low);
    const half = Math.max(...lines.map((each) => textWidth(each, stretch.size))) / 2 + 1.5;
    const centre = Math.max(ruler.start + half, Math.min((low + high) / 2, ruler.end - half));
    return [
      { stretch, low, high, lines, centre, from: Math.min(low, centre - half), to: Math.max(high, centre + half) },
    ];
  });
  const lanes: (typeof visible)[] = [];
  for (const each of visible.sort((a, b) => a.high - a.low - (b.high - b.low))) {
    const free = lanes.find((lane) => lane.every(({ from, to }) => to <= each.from || each.to <= from));
    if (free) free.push(each);
    else lanes.push([each]);
  }
  const items: Item[] = [];
  const drops: { x: number; y: number }[] = [];
  let y = top;
  for (const lane of lanes) {
    y += 3.4 + Math.max(...lane.map(({ lines, stretch: { size } }) => size + (lines.length - 1) * size * LINE));
    for (const { stretch, low, high, lines, centre } of lane) {
      const { ends, spans: _written, size, pen, isRemoved, ...item } = stretch;
      const own = ends.filter(Number.isFinite);
      const marks = own.flatMap((x) => [tick([x, y], [1, 0]), ...(isRemoved ? [tick([x, y], [0, 1])] : [])]);
      const colour = isRemoved ? colourOf("removed") : pen.colour;
      const label = lines.map((spans, index) =>
        text(spans, [centre, y - 1.9 - (lines.length - 1 - index) * size * LINE], size, { anchor: "middle", colour }),
      );
      items.push({ ...item, shapes: [line(pen, [low, y], [high, y]), ...marks, ...label] });
      drops.push(...own.map((x) => ({ x, y })));
    }
  }
  return {
    items: items.length > 0 ? [title, ...items] : [],
    drops,
    bottom: lanes.length > 0 ? Math.max(y, top + 9) + 2 : top,
  };
}

/** The mark of a place that is given as a detector's name or a km. */
function markAt({ detector, km }: Boundary): string {
  return detector ? `detector ${detector.name}` : `km ${km}`;
}

function withRemarks(name: string, remarks: readonly (string | false | undefined)[]): string {
  const words = remarks.filter(Boolean).join("; ");
  return words ? `${name} (${words})` : name;
}

/** The stations, in a band of their own above the tracks. */
export function stationBand({ stations }: Railway, ruler: Ruler, top: number): Band {
  const stretches = stations.map(
    ({ name, path, ends, interlocking }): Stretch => ({
      id: `station ${name}`,
      source: path,
      layer: "captions",
      label: `dopravna ${name}`,
      facts: JSON.stringify([ends.map(({ km }) => km), interlocking]),
      ends: ends.map(({ km }) => ruler.x(`km ${km}`)),
      spans: [{ text: name, bold: true }, ...(interlocking ? [{ text: ` (${interlocking})` }] : [])].map((span) => ({
        ...span,
        text: span.text.replaceAll("\n", " "),
      })),
      size: SYMBOL_TEXT,
      pen: THIN,
    }),
  );
  return pack(stretches, ruler, top, bandCaption("caption stations", "Dopravny", top + 6));
}

/** The track whose rows a section stands in. One that runs over turnouts or joins two tracks has none. */
function trackOf({ track, ends, enclosure }: Section): string | undefined {
  if (enclosure || track !== undefined) return enclosure ? undefined : track;
  const [first = [], ...others] = ends.flatMap(({ detector }) => (detector ? [detector.tracks] : []));
  const shared = first.filter((name) => others.every((own) => own.includes(name)));
  return shared.length === 1 ? shared[0] : undefined;
}

/** Each track's sections in rows of their own, in the order in which the tracks are drawn. */
export function sectionBand(railway: Railway, rows: Rows, ruler: Ruler, top: number): Band {
  const hasSeveral = railway.network.tracks.length > 1;
  const heightOf = (track: string): number => (track === "" ? rows.bottom + 1 : rows.y(track));
  const groups = groupBy(railway.sections, (section) => (hasSeveral && trackOf(section)) || "");
  let band: Band = { items: [], drops: [], bottom: top };
  for (const [track, sections] of groups.sort(([a], [b]) => heightOf(a) - heightOf(b))) {
    const words = track ? `Úseky koleje ${track}` : groups.length > 1 ? "Ostatní úseky" : "Kolejové úseky";
    const title = bandCaption(`caption sections ${track}`.trim(), words, band.bottom + 6);
    const own = pack(sectionStretches(sections, ruler), ruler, band.bottom, title);
    band = { items: [...band.items, ...own.items], drops: [...band.drops, ...own.drops], bottom: own.bottom };
  }
  return band;
}

function sectionStretches(sections: readonly Section[], ruler: Ruler): Stretch[] {
  return sections.map(
    ({ name, path, ends, track, state, isChanged, enclosure }): Stretch => ({
      id: `section ${name}`,
      source: path,
      layer: layerOf("sections", state),
      label: `úsek ${name}`,
      facts: JSON.stringify([
        ...ends.map(({ detector, km }) => detector?.name ?? km),
        track,
        isChanged ? "changed" : state,
      ]),
      ends: ends.map((end) => ruler.x(markAt(end))),
      spans: [
        {
          text: withRemarks(name, [enclosure && ends.map((end) => end.name).join(", "), isChanged && "upravovaný"]),
          bold: state === "new",
          italic: state === "temporary",
        },
      ],
      size: TEXT,
      pen: penOf(isChanged ? "changed" : state),
      isRemoved: state === "removed",
    }),
  );
}

function equation(quantity: Quantity): Span[] {
  return notation(`${quantity.symbol} = ${printValue(quantity)}${quantity.replaces ? " (změřeno)" : ""}`);
}

/** As much as tells a dimension from the others. */
function ownerOf(railway: Railway, crossing: Crossing, { track, via }: Pick<Movement, "track" | "via">): string[] {
  return [
    ...(railway.crossings.some((each) => each !== crossing && !each.isManual) ? [crossing.name] : []),
    ...(crossing.site.frame.tracks.length > 1 ? [`kolej ${track}`] : []),
    ...(via.length > 0 ? [`přes kol. ${via.join(", ")}`] : []),
  ];
}

function approachStretches(
  railway: Railway,
  { crossing }: CrossingResult,
  result: ApproachResult,
  ruler: Ruler,
): Stretch[] {
  const { approach, values } = result;
  const { start, signal, trigger } = approach;
  const name = crossing.name;
  const edge = ruler.x(`crossing ${name}`) + edgeOnTrack(crossing, approach.edge.outward);
  const owner = ownerOf(railway, crossing, approach).join(", ");
  const stretch = (key: string, markId: string, spans: Spans, pen: Pen): Stretch => ({
    id: `${key} ${name} ${approach.id}`,
    source: approach.path,
    layer: "dimensions",
    label: `kóta ${key}, ${name}, ${routeTitle(crossing, approach).cs}`,
    facts: plainText(spans),
    ends: [edge, ruler.x(markId)],
    spans: owner ? [{ text: `${owner}: ` }, ...spans] : spans,
    size: SYMBOL_TEXT,
    pen,
  });
  const startMark = start?.detector ? `detector ${start.detector.name}` : startId(crossing, approach);
  const { Lps, Lpp, Lz, tRoad } = values;
  const delay = values.delay ? [{ text: `; odklad ${printValue(values.delay)}` }] : [];
  const length = Lps
    ? [...equation(Lps), { text: approach.shortened ? ", zkrácený úsek; " : "; " }, ...equation(Lpp)]
    : equation(Lpp);
  return [
    ...(Lps || !approach.shortened
      ? [stretch("Lps", startMark, [...length, ...delay], Lps ? THIN : PROPOSED_PEN)]
      : []),
    ...(tRoad && trigger
      ? [
          {
            ...stretch("tRoad", startMark, equation(tRoad), THIN),
            ends: [ruler.x(startMark), ruler.x(markAt(trigger))] as const,
          },
        ]
      : []),
    ...(Lz && signal ? [stretch("Lz", `signal ${signal.name}`, equation(Lz), THIN)] : []),
  ];
}

/** From each signal that a movement sets off from, unless an approach has that dimension already. */
function departureStretches(
  railway: Railway,
  { crossing, approaches, departures }: CrossingResult,
  ruler: Ruler,
): Stretch[] {
  return departures.flatMap(({ signal, track, via, edge, values: { Lz, tns } }): Stretch[] => {
    const isDrawn = approaches.some(
      ({ approach, values }) => approach.signal === signal && values.Lz?.value === Lz?.value,
    );
    if (!Lz || isDrawn) return [];
    const route = [...ownerOf(railway, crossing, { track, via }), `od ${signal.name}`].join(", ");
    const spans = [...equation(Lz), ...(tns ? [{ text: "; " }, ...equation(tns)] : [])];
    return [
      {
        id: `departure ${crossing.name} ${route}`,
        source: signal.path,
        layer: "dimensions",
        label: `kóta Lz, ${route}`,
        facts: plainText(spans),
        ends: [
          ruler.x(`crossing ${crossing.name}`) + edgeOnTrack(crossing, edge.outward),
          ruler.x(`signal ${signal.name}`),
        ],
        spans: [{ text: `${route}: ` }, ...spans],
        size: SYMBOL_TEXT,
        pen: THIN,
      },
    ];
  });
}

export function dimensionBand({ railway, crossings }: StateResults, ruler: Ruler, top: number): Band {
  const stretches = crossings.flatMap((crossing) => [
    ...crossing.approaches.flatMap((approach) => approachStretches(railway, crossing, approach, ruler)),
    ...departureStretches(railway, crossing, ruler),
  ]);
  return pack(stretches, ruler, top, bandCaption("caption dimensions", "Vzdálenosti od okraje přejezdu", top + 6));
}
