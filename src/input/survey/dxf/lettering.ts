import type { XY } from "./curves.js";
import { pointOf } from "./curves.js";
import type { DxfRecord } from "./records.js";

/** One line of text. */
export interface Lettering {
  readonly text: string;
  /** On its baseline. */
  readonly at: XY;
  /** One height of its capitals further along the baseline. */
  readonly onward: XY;
  readonly anchor: "start" | "middle" | "end";
}

const ANCHORS = ["start", "middle", "end"] as const;
const SIGNS: Readonly<Record<string, string>> = { d: "°", p: "±", c: "⌀", "%": "%" };
const LINE_SPACING = 5 / 3;

function withSigns(text: string): string {
  return text
    .replace(/%%([dpcuok%])/gi, (_, letter: string) => SIGNS[letter.toLowerCase()] ?? "")
    .replace(/\p{Cc}/gu, " ");
}

/** The lines of an MTEXT without their formatting. */
function linesOf(formatted: string): string[] {
  const plain = formatted.replace(
    /\\([\\{}])|\\S([^;]*);|\\[ACFHQTWcfp][^;\\]*;|\\[LlOoKk]|[{}]|\\([PX~])/g,
    (_, literal, stack, mark) => {
      if (mark) return mark === "~" ? " " : "\n";
      return literal ?? stack?.replace(/[#^]/, "/") ?? "";
    },
  );
  return plain.split("\n");
}

/** None for an entity that is no text. */
export function letteringOf(record: DxfRecord): Lettering[] | undefined {
  const { type } = record;
  if (type !== "TEXT" && type !== "ATTRIB" && type !== "MTEXT") return undefined;
  const height = record.number(40, 1);
  const [dx, dy] = pointOf(record, 11);
  const angle = type === "MTEXT" && (dx || dy) ? Math.atan2(dy, dx) : (record.number(50) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle) * height, Math.sin(angle) * height];
  const line = (text: string, [x, y]: XY, drop: number, column: number): Lettering[] => {
    const at: XY = [x + sin * drop, y - cos * drop];
    const anchor = ANCHORS[column] ?? "start";
    return text.trim() === "" ? [] : [{ text: withSigns(text), at, onward: [at[0] + cos, at[1] + sin], anchor }];
  };
  if (type === "MTEXT") {
    const lines = linesOf(record.text(3, 1));
    const corner = record.number(71, 1) - 1;
    const rise = (Math.floor(corner / 3) * (1 + (lines.length - 1) * LINE_SPACING)) / 2;
    return lines.flatMap((text, index) => line(text, pointOf(record), 1 + index * LINE_SPACING - rise, corner % 3));
  }
  if (type === "ATTRIB" && record.number(70) & 1) return [];
  const [across, down] = [record.number(72), record.number(type === "TEXT" ? 73 : 74)];
  const isAligned = (across > 0 || down > 0) && across !== 3 && across !== 5 && record.codes.includes(11);
  if (!isAligned) return line(record.text(1), pointOf(record), 0, 0);
  return across === 4
    ? line(record.text(1), [dx, dy], 0.5, 1)
    : line(record.text(1), [dx, dy], Math.max(0, down - 1) / 2, across);
}
