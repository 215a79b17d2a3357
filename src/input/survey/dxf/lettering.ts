import type { DxfRecord } from "./records.js";
import type { Placing, XYZ } from "./space.js";
import { cross, lengthOf, moved, normalOf, placingOf, planeOf, pointOf, withLength } from "./space.js";
import { linesOf, withSigns } from "./text-codes.js";

const ANCHORS = ["start", "middle", "end"] as const;

/** One line of text. */
export interface Label {
  readonly text: string;
  readonly anchor: (typeof ANCHORS)[number];
  /** A point of its baseline, and those one height of its capitals further along and above. */
  readonly frame: readonly XYZ[];
}

const LINE_SPACING = 5 / 3;
const ATTRIBUTE = { invisible: 1, constant: 2 };
/** The values of $ATTMODE that overrule an attribute's own flag. */
const SHOWN = { none: 0, all: 2 };
const WRITTEN = { backward: 2, upsideDown: 4 };

function label(text: string, column: number, at: XYZ, along: XYZ, up: XYZ, place: Placing): Label[] {
  const frame = [at, moved(at, along), moved(at, up)].map(place);
  return text.trim() === "" ? [] : [{ text, anchor: ANCHORS[column] ?? "start", frame }];
}

/** Its point and direction are the world's, but an angle is measured in its plane. */
function paragraph(record: DxfRecord, normal: XYZ, outer: Placing): Label[] {
  const direction = pointOf(record, 11);
  const angle = record.radians(50);
  const along = lengthOf(direction) > 0 ? direction : planeOf(normal)([Math.cos(angle), Math.sin(angle)]);
  const up = withLength(cross(normal, along), 1);
  const lines = linesOf(record.text(3, 1), record.number(40, 1), record.tolerant(41));
  const spacing = LINE_SPACING * (record.tolerant(44) || 1);
  let depth = 0;
  const drops = lines.map(({ height }, index) => {
    depth += height * (index === 0 ? 1 : spacing);
    return depth;
  });
  const corner = record.number(71, 1) - 1;
  const top = moved(pointOf(record), up, (Math.floor(corner / 3) * depth) / 2);
  return lines.flatMap(({ text, height }, index) => {
    const at = moved(top, up, -(drops[index] ?? 0));
    return label(text, corner % 3, at, withLength(along, height), withLength(up, height), outer);
  });
}

function singleLine(record: DxfRecord, text: string, outer: Placing): Label[] {
  const height = record.number(40, 1);
  const across = record.number(72);
  const isBetween = (across === 3 || across === 5) && record.codes.includes(11);
  const [east, north] = isBetween ? moved(pointOf(record, 11), pointOf(record), -1) : [0, 0];
  const heading: XYZ = east || north ? [east, north] : [Math.cos(record.radians(50)), Math.sin(record.radians(50))];
  const written = record.tolerant(71);
  const along = withLength(heading, written & WRITTEN.backward ? -height : height);
  const up = withLength([-heading[1], heading[0]], written & WRITTEN.upsideDown ? -height : height);
  const down = record.number(record.type === "TEXT" ? 73 : 74);
  const isAligned = (across > 0 || down > 0) && across !== 3 && across !== 5 && record.codes.includes(11);
  const drop = across === 4 ? 0.5 : Math.max(0, down - 1) / 2;
  const at = isAligned ? moved(pointOf(record, 11), up, -drop) : pointOf(record);
  const column = across === 4 ? 1 : across;
  return label(withSigns(text).trimEnd(), isAligned ? column : 0, at, along, up, placingOf(record, outer));
}

/** None for an entity that is no text. An attribute's definition shows in a block only if it is constant. */
export function labelsOf(record: DxfRecord, outer: Placing, isInBlock: boolean, shown?: number): Label[] | undefined {
  const { type, embedded } = record;
  if (type === "MTEXT") return paragraph(record, normalOf(record), outer);
  if (type === "TEXT") return singleLine(record, record.text(1), outer);
  if (type !== "ATTRIB" && type !== "ATTDEF") return undefined;
  if (type === "ATTDEF" && !isInBlock) return singleLine(record, record.text(2), outer);
  const flags = record.number(70);
  const isHidden = shown === SHOWN.none || (shown !== SHOWN.all && flags & ATTRIBUTE.invisible);
  if (isHidden || (type === "ATTDEF" && !(flags & ATTRIBUTE.constant))) return [];
  if (!embedded) return singleLine(record, record.text(1), outer);
  return paragraph(embedded, normalOf(embedded.codes.includes(230) ? embedded : record), outer);
}
