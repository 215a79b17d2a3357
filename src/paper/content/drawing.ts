import type { Image } from "./image.js";
import type { Spans } from "./spans.js";

/** Millimetres on the paper, from its top left corner. */
export type Point = readonly [x: number, y: number];

export interface Pen {
  readonly colour: string;
  readonly width: number;
  readonly dash?: readonly number[];
}

export interface Paint {
  readonly pen?: Pen;
  readonly fill?: string;
}

export interface PathShape extends Paint {
  readonly kind: "path";
  readonly points: readonly Point[];
  readonly closed?: boolean;
  /** Of a filled area that has no pen and may have holes: how many of the points each of its outlines takes. */
  readonly area?: { readonly rings: readonly number[]; readonly isEvenOdd: boolean };
}

export interface CircleShape extends Paint {
  readonly kind: "circle";
  readonly centre: Point;
  readonly radius: number;
}

export interface TextShape {
  readonly kind: "text";
  /** A point of the baseline: its start, middle or end, as `anchor` says. */
  readonly at: Point;
  readonly spans: Spans;
  /** The font size. Capitals are `CAP_HEIGHT` times as high. */
  readonly size: number;
  readonly anchor?: "start" | "middle" | "end";
  /** Degrees anticlockwise. */
  readonly angle?: number;
  readonly colour?: string;
  /** Added to every space of a justified line. */
  readonly wordSpacing?: number;
}

export interface ImageShape {
  readonly kind: "image";
  readonly at: Point;
  readonly width: number;
  readonly height: number;
  readonly image: Image;
}

export type Shape = PathShape | CircleShape | TextShape | ImageShape;

/** What a dimension line measures, for formats that have real dimensions. */
export interface Measure {
  readonly from: Point;
  readonly to: Point;
  /** The end of the dimension line that belongs to `to`. */
  readonly line: Point;
}

/** The shapes that show one object. */
export interface Item {
  /** Unique in the drawing, and the same in every revision. */
  readonly id: string;
  /** The path of the value that it is drawn from. It is neither written nor compared. */
  readonly source?: string;
  readonly layer: string;
  readonly shapes: readonly Shape[];
  /** The object's name for a reader. Frames, legends and other furniture have none and are not compared. */
  readonly label?: string;
  /** Where the object really is. Automatic layout may shift it on the paper without changing this. */
  readonly place?: string;
  /** Whatever else the item states about its object. */
  readonly facts?: string;
  readonly measure?: Measure;
}

/** Where a sheet lies in S-JTSK, in metres east and north. */
export interface Georeference {
  /** Of its top left corner. */
  readonly origin: readonly [east: number, north: number];
  /** The direction of its top edge. */
  readonly along: readonly [east: number, north: number];
}

/** The layer of someone else's survey. A DXF drops onto that survey and a stored revision names it, so both omit it. */
export const SURVEY_LAYER = "base-map";

export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** The n of 1:n, when the drawing is to scale. */
  readonly scale?: number;
  readonly georeference?: Georeference;
  readonly items: readonly Item[];
}

/** The runs of points that a path consists of. */
export function ringsOf({ points, area }: PathShape): (readonly Point[])[] {
  let end = 0;
  const ring = (length: number): readonly Point[] => {
    end += length;
    return points.slice(end - length, end);
  };
  return area?.rings.map(ring) ?? [points];
}
