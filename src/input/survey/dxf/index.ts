import { groundMessages } from "../../../base/diagnostics/messages/ground.js";
import { LIMITS } from "../../source/limits.js";
import type { GridPoint } from "../grid.js";
import { fromSurvey } from "../grid.js";
import { Unreadable } from "../unreadable.js";
import type { XY } from "./curves.js";
import { curveOf, isFlipped, pointOf } from "./curves.js";
import type { Lettering } from "./lettering.js";
import { letteringOf } from "./lettering.js";
import type { DxfRecord } from "./records.js";
import { recordsOf } from "./records.js";

/** Takes what a survey draws, in S-JTSK. */
export interface Sink {
  line(points: GridPoint[], entity: DxfRecord): void;
  text?(lettering: Lettering): void;
}

/** How many entities of each type were left out. */
export interface Omissions {
  readonly unsupported: ReadonlyMap<string, number>;
  /** Those whose coordinates are not S-JTSK, such as a legend at the origin. */
  readonly outside: ReadonlyMap<string, number>;
}

interface Block {
  readonly base: XY;
  readonly isExternal: boolean;
  readonly entities: DxfRecord[];
}

type Placing = (point: XY) => XY;

/** They draw nothing themselves. */
const SILENT = ["SEQEND", "ATTDEF", "VIEWPORT"];
const [FROZEN, EXTERNAL] = [1, 4];
const MAX_NESTING = 16;

class Reader implements Omissions {
  readonly unsupported = new Map<string, number>();
  readonly outside = new Map<string, number>();
  readonly blocks = new Map<string, Block>();
  readonly hiddenLayers = new Set<string>();
  drawn = 0;
  #points = 0;
  readonly #file: string;
  readonly #sink: Sink;

  constructor(file: string, sink: Sink) {
    this.#file = file;
    this.#sink = sink;
  }

  draw(entity: DxfRecord, outer: Placing, depth: number): void {
    this.#spend(1);
    const isUnseen = entity.number(67) === 1 || entity.number(60) === 1 || SILENT.includes(entity.type);
    if (isUnseen || (this.hiddenLayers.size > 0 && this.hiddenLayers.has(entity.text(8).toUpperCase()))) return;
    const place: Placing = isFlipped(entity) ? ([x, y]) => outer([-x, y]) : outer;
    if (entity.type === "INSERT") {
      this.#insert(entity, place, depth);
      return;
    }
    const onGrid = (points: readonly XY[]): GridPoint[] | undefined => {
      this.#spend(points.length);
      const placed = points.map((point) => fromSurvey(...place(point)));
      if (placed.every((point) => point !== undefined)) {
        this.drawn++;
        return placed;
      }
      this.#count(this.outside, entity.type);
      return undefined;
    };
    const curve = curveOf(entity);
    const lines = curve ? [] : letteringOf(entity);
    if (!lines || curve?.length === 0) this.#count(this.unsupported, entity.type);
    const points = curve?.length ? onGrid(curve) : undefined;
    if (points) this.#sink.line(points, entity);
    for (const each of lines ?? []) {
      const [at, onward] = onGrid([each.at, each.onward]) ?? [];
      if (at && onward) this.#sink.text?.({ ...each, at, onward });
    }
  }

  #insert(entity: DxfRecord, outer: Placing, depth: number): void {
    const name = entity.text(2);
    const block = this.blocks.get(name.toUpperCase());
    if (depth > MAX_NESTING) throw new Unreadable(groundMessages.blockInItself(this.#file, name));
    if (!block || block.isExternal) {
      this.#count(this.unsupported, `INSERT ${name}`);
      return;
    }
    const [[x, y], angle] = [pointOf(entity), (entity.number(50) * Math.PI) / 180];
    const [cos, sin, wide, high] = [Math.cos(angle), Math.sin(angle), entity.number(41, 1), entity.number(42, 1)];
    const [columns, rows] = [Math.max(1, entity.number(70)), Math.max(1, entity.number(71))];
    this.#spend(columns * rows);
    for (let copy = 0; copy < columns * rows; copy++) {
      const [dx, dy] = [(copy % columns) * entity.number(44), Math.floor(copy / columns) * entity.number(45)];
      const place: Placing = (point) => {
        const [u, v] = [(point[0] - block.base[0]) * wide + dx, (point[1] - block.base[1]) * high + dy];
        return outer([x + u * cos - v * sin, y + u * sin + v * cos]);
      };
      for (const inner of block.entities) this.draw(inner, place, depth + 1);
    }
  }

  /** Blocks in blocks can make a small file draw without end. */
  #spend(points: number): void {
    this.#points += points;
    if (this.#points > LIMITS.surveyPoints)
      throw new Unreadable(groundMessages.tooManyPoints(this.#file, LIMITS.surveyPoints));
  }

  #count(counts: Map<string, number>, type: string): void {
    counts.set(type, (counts.get(type) ?? 0) + 1);
  }
}

/** Reads the model space of a DXF in one pass, keeping only its blocks. Layers that are off or frozen stay unseen. */
export function readDxf(bytes: Uint8Array, file: string, sink: Sink): Omissions {
  const reader = new Reader(file, sink);
  let [section, block, polyline]: [string, Block?, DxfRecord?] = [""];
  const take = (entity: DxfRecord): void => {
    if (section === "ENTITIES") reader.draw(entity, (point) => point, 0);
    else block?.entities.push(entity);
  };
  for (const record of recordsOf(bytes, file)) {
    const { type } = record;
    if (polyline && type === "VERTEX") {
      polyline.children.push(record);
      continue;
    }
    if (polyline) take(polyline);
    polyline = undefined;
    if (type === "SECTION") section = record.text(2).trim();
    else if (type === "ENDSEC") section = "";
    else if (type === "ENDBLK") block = undefined;
    else if (type === "LAYER" && (record.number(62) < 0 || record.number(70) & FROZEN))
      reader.hiddenLayers.add(record.text(2).toUpperCase());
    else if (type === "BLOCK") {
      block = { base: pointOf(record), isExternal: (record.number(70) & EXTERNAL) !== 0, entities: [] };
      reader.blocks.set(record.text(2).toUpperCase(), block);
    } else if (type === "POLYLINE") polyline = record;
    else take(record);
  }
  if (reader.drawn === 0 && reader.outside.size > 0) throw new Unreadable(groundMessages.notInGrid(file));
  return { unsupported: reader.unsupported, outside: reader.outside };
}
