import { groundMessages } from "../../../base/diagnostics/messages/ground.js";
import { LIMITS } from "../../source/limits.js";
import type { GridPoint } from "../grid.js";
import { fromSurvey, unitOf } from "../grid.js";
import { Unreadable } from "../unreadable.js";
import { curvesOf } from "./curves.js";
import type { Label } from "./lettering.js";
import { labelsOf } from "./lettering.js";
import type { DxfRecord } from "./records.js";
import { entitiesOf } from "./records.js";
import type { Placing, XYZ } from "./space.js";
import { moved, normalOf, placingOf, planeOf, pointOf } from "./space.js";

/** One line of text on the ground. */
export interface Lettering extends Pick<Label, "text" | "anchor"> {
  /** On its baseline. */
  readonly at: GridPoint;
  /** One height of its capitals further along the baseline. */
  readonly onward: GridPoint;
}

export interface SurveyLine {
  /** East, north, east, north..., which takes a fraction of the memory of pairs. A point has one pair. */
  readonly flat: readonly number[];
  /** The layer that it shows on. */
  readonly layer: string;
  /** The layer that it was drawn on. None for a part of a hatch or a dimension, which is no thing on the ground. */
  readonly ownLayer?: string;
}

/** What a survey draws, in S-JTSK, and how many entities of each type were left out. */
export interface SurveyDrawing {
  readonly lines: readonly SurveyLine[];
  readonly texts: readonly Lettering[];
  readonly unsupported: ReadonlyMap<string, number>;
  /** Those whose coordinates are not S-JTSK, such as a legend at the origin. */
  readonly outside: ReadonlyMap<string, number>;
}

interface Block {
  readonly base: XYZ;
  readonly isExternal: boolean;
  readonly entities: DxfRecord[];
}

/** What an entity takes from the insertions that it lies in. */
interface Setting {
  readonly place: Placing;
  readonly scale: number;
  readonly depth: number;
  /** What layer 0 stands for. */
  readonly layer: string;
  readonly isDimension?: boolean;
}

const MODEL_SPACE: Setting = { place: (point) => point, scale: 1, depth: 0, layer: "0" };
/** They draw nothing themselves. */
const SILENT = ["SEQEND", "VIEWPORT"];
const DIMENSIONS = ["DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"];
const FROZEN = 1;
const EXTERNAL = 4;
const MAX_NESTING = 16;
/** Metres, by the value of $INSUNITS. */
const UNITS: Readonly<Record<number, number>> = {
  1: 0.0254,
  2: 0.3048,
  5: 0.01,
  7: 1000,
  10: 0.9144,
  14: 0.1,
  15: 10,
  16: 100,
};

function count(counts: Map<string, number>, type: string): void {
  counts.set(type, (counts.get(type) ?? 0) + 1);
}

class Reader {
  readonly lines: SurveyLine[] = [];
  readonly texts: Lettering[] = [];
  readonly unsupported = new Map<string, number>();
  readonly outside = new Map<string, number>();
  readonly blocks = new Map<string, Block>();
  readonly hiddenLayers = new Map<string, "off" | "frozen">();
  declaredUnit?: number;
  attributeMode?: number;
  /** That of the last curve, since only a place on the ground tells whether the header is right. */
  #unit = 1;
  #points = 0;
  /** One copy of each name. A piece cut from the file's text would keep all of that in memory. */
  readonly #layers = new Map<string, string>();
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  draw(entity: DxfRecord, outer: Setting): void {
    this.#spend(1);
    const { type } = entity;
    if (entity.number(67) === 1 || entity.number(60) === 1 || SILENT.includes(type)) return;
    const own = this.#layerOf(entity);
    const layer = own === "0" ? outer.layer : own;
    const hidden = this.hiddenLayers.get(layer.toUpperCase());
    // A layer that is off hides only what lies on it; a frozen one hides the whole of a block.
    if (hidden === "frozen" || (hidden && type !== "INSERT")) return;
    if (type === "INSERT") this.#insert(entity, { ...outer, layer });
    else if (DIMENSIONS.includes(type)) this.#dimension(entity, { ...outer, layer, isDimension: true });
    else if (type !== "POINT" || !outer.isDimension) {
      const labels = labelsOf(entity, outer.place, outer.depth > 0, this.attributeMode);
      const ownLayer = outer.isDimension || type === "HATCH" ? undefined : own;
      if (labels) for (const label of labels) this.#label(label, type);
      else this.#curves(entity, outer, layer, ownLayer);
    }
  }

  #layerOf(entity: DxfRecord): string {
    const name = entity.name(8) || "0";
    if (!this.#layers.has(name)) this.#layers.set(name, structuredClone(name));
    return this.#layers.get(name) ?? name;
  }

  #curves(entity: DxfRecord, outer: Setting, layer: string, ownLayer: string | undefined): void {
    const place = placingOf(entity, outer.place);
    const flattened = (): XYZ[][] => curvesOf(entity, outer.scale * this.#unit).map((curve) => curve.map(place));
    let curves = flattened();
    const [x = 0, y = 0] = curves[0]?.[0] ?? [];
    const unit = unitOf(x, y, this.declaredUnit) ?? this.#unit;
    if (unit !== this.#unit) {
      this.#unit = unit;
      curves = flattened();
    }
    const placed = curves.map((curve) => this.#onGrid(curve)).filter((points) => points !== undefined);
    for (const points of placed) {
      const flat: number[] = [];
      for (const point of points) flat.push(point[0], point[1]);
      this.lines.push({ flat: flat.slice(), layer, ownLayer });
    }
    if (curves.length === 0) count(this.unsupported, entity.type);
    if (placed.length < curves.length) count(this.outside, entity.type);
  }

  #label({ text, anchor, frame }: Label, type: string): void {
    const [at, onward, above] = this.#onGrid(frame) ?? [];
    if (!at || !onward || !above) {
      count(this.outside, type);
      return;
    }
    const along = moved(onward, at, -1);
    const up = moved(above, at, -1);
    // Mirrored letters are written the right way round, over the same spot.
    const isMirrored = along[0] * up[1] < along[1] * up[0];
    const shifted: GridPoint = [onward[0] + up[0], onward[1] + up[1]];
    this.texts.push({
      text: structuredClone(text),
      anchor,
      at: isMirrored ? above : at,
      onward: isMirrored ? shifted : onward,
    });
  }

  #onGrid(points: readonly XYZ[]): GridPoint[] | undefined {
    this.#spend(points.length);
    const placed = points.map((point) => fromSurvey(point[0], point[1], this.declaredUnit));
    return placed.every((point) => point !== undefined) ? placed : undefined;
  }

  #blockOf(entity: DxfRecord, { depth }: Setting): Block | undefined {
    const name = entity.name(2);
    const block = this.blocks.get(name.toUpperCase());
    if (depth > MAX_NESTING) throw new Unreadable(groundMessages.blockInItself(this.#file, name));
    if (block && !block.isExternal) return block;
    count(this.unsupported, entity.type === "INSERT" ? `INSERT ${name}` : entity.type);
    return undefined;
  }

  /** CAD stores its picture as a block that already lies in its place, or as far from it as group 12 says. */
  #dimension(entity: DxfRecord, outer: Setting): void {
    const shift = planeOf(normalOf(entity))(pointOf(entity, 12));
    const inner: Setting = { ...outer, place: (point) => outer.place(moved(point, shift)), depth: outer.depth + 1 };
    for (const each of this.#blockOf(entity, outer)?.entities ?? []) this.draw(each, inner);
  }

  #insert(entity: DxfRecord, outer: Setting): void {
    const { base = [0, 0], entities = [] } = this.#blockOf(entity, outer) ?? {};
    const inPlane = placingOf(entity, outer.place);
    const cos = Math.cos(entity.radians(50));
    const sin = Math.sin(entity.radians(50));
    const turned = ([u, v, w]: XYZ): XYZ => [u * cos - v * sin, u * sin + v * cos, w];
    const wide = entity.number(41, 1);
    const high = entity.number(42, 1);
    const deep = entity.tolerant(43) || 1;
    const scale = outer.scale * Math.max(Math.abs(wide), Math.abs(high));
    const columns = Math.max(1, entity.number(70));
    const copies = columns * Math.max(1, entity.number(71));
    this.#spend(copies);
    for (let copy = 0; copy < copies; copy++) {
      const step = turned([(copy % columns) * entity.number(44), Math.floor(copy / columns) * entity.number(45)]);
      const origin = moved(pointOf(entity), step);
      const place: Placing = (point) => {
        const [u, v, w = 0] = moved(point, base, -1);
        return inPlane(moved(origin, turned([u * wide, v * high, w * deep])));
      };
      const inner: Setting = { ...outer, place, scale, depth: outer.depth + 1 };
      for (const each of entities) this.draw(each, inner);
      // Attributes are stored where they stand at the first copy.
      for (const attribute of entity.children) {
        const shift = planeOf(normalOf(entity))(step);
        this.draw(attribute, { ...outer, place: (point) => outer.place(moved(point, shift)) });
      }
    }
  }

  /** Blocks in blocks can make a small file draw without end. */
  #spend(points: number): void {
    this.#points += points;
    if (this.#points > LIMITS.surveyPoints)
      throw new Unreadable(groundMessages.tooManyPoints(this.#file, LIMITS.surveyPoints));
  }
}

/** Reads the model space of a DXF in one pass, as CAD shows it. */
export function readDxf(bytes: Uint8Array, file: string): SurveyDrawing {
  const reader = new Reader(file);
  let section = "";
  let block: Block | undefined;
  for (const record of entitiesOf(bytes, file)) {
    const { type } = record;
    if (type === "SECTION") {
      section = record.name(2);
      for (const variable of record.split(9)) {
        if (variable.name(9) === "$INSUNITS") reader.declaredUnit = UNITS[variable.tolerant(70)];
        if (variable.name(9) === "$ATTMODE") reader.attributeMode = variable.tolerant(70);
      }
    } else if (type === "ENDSEC") section = "";
    else if (type === "ENDBLK") block = undefined;
    else if (type === "LAYER" && (record.number(62) < 0 || record.number(70) & FROZEN))
      reader.hiddenLayers.set(record.name(2).toUpperCase(), record.number(70) & FROZEN ? "frozen" : "off");
    else if (type === "BLOCK") {
      block = { base: pointOf(record), isExternal: (record.number(70) & EXTERNAL) !== 0, entities: [] };
      reader.blocks.set(record.name(2).toUpperCase(), block);
    } else if (section === "ENTITIES") reader.draw(record, MODEL_SPACE);
    else block?.entities.push(record);
  }
  const { lines, texts, unsupported, outside } = reader;
  if (lines.length + texts.length === 0 && outside.size > 0) throw new Unreadable(groundMessages.notInGrid(file));
  return { lines, texts, unsupported, outside };
}
