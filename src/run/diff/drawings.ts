import type { DocumentChange } from "../../base/public-types.js";
import type { Item } from "../../paper/content/drawing.js";
import type { Sheet } from "../../paper/content/output.js";
import { latest, type Pair, pairUp } from "./pairs.js";

export interface Placed {
  readonly item: Item;
  readonly sheet: Sheet;
  /** The drawing that the sheet is a part of. */
  readonly drawing: string;
}

export interface ObjectChange extends Pair<Placed> {
  readonly id: string;
  readonly change: DocumentChange["objects"][number]["change"];
  /** It came or went with its whole drawing. */
  readonly withDrawing: boolean;
}

export function drawingOf({ id }: Sheet): string {
  return id.replace(/#\d+$/, "");
}

/** An object that runs over several sheets of one drawing counts once. */
function objectsOf(sheets: readonly Sheet[], renamed: ReadonlyMap<string, string> = new Map()): Placed[] {
  const all = sheets.flatMap((sheet) => {
    const drawing = renamed.get(drawingOf(sheet)) ?? drawingOf(sheet);
    return sheet.items.filter(({ label }) => label !== undefined).map((item) => ({ item, sheet, drawing }));
  });
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}

function keyOf({ drawing, item }: Placed): string {
  return `${drawing}\n${item.id}`;
}

/** Objects are matched by id and judged by what they state, so a shift that layout alone made is no change. */
export function compareObjects(old: readonly Sheet[], current: readonly Sheet[]): ObjectChange[] {
  const drawings = (sheets: readonly Sheet[]): string[] => [...new Set(sheets.map(drawingOf))];
  const renamed = new Map(
    pairUp(drawings(old), drawings(current), String, () => "").flatMap(({ before, after }) =>
      before !== undefined && after !== undefined ? [[before, after] as const] : [],
    ),
  );
  const kept = new Set(renamed.values());
  return pairUp(objectsOf(old, renamed), objectsOf(current), keyOf).flatMap((pair): ObjectChange[] => {
    const [before, after] = [pair.before?.item, pair.after?.item];
    const isRestated = before?.facts !== after?.facts || before?.layer !== after?.layer;
    const change = !before
      ? "added"
      : !after
        ? "removed"
        : before.place !== after.place
          ? "moved"
          : isRestated && "changed";
    return change ? [{ ...pair, id: latest(pair).item.id, change, withDrawing: !kept.has(latest(pair).drawing) }] : [];
  });
}
