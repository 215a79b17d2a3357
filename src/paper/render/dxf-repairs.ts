// What the DXF library writes wrongly and offers no setting for.

type Group = [code: number, value: string];

/** The flags of a dimension: its block is its own, and its text stands where we put it. */
const [OWN_BLOCK, PLACED_TEXT] = [32, 128];
/** The shape of a CAD program's window, for the opening view. */
const WINDOW_ASPECT = 1.6;

function isHandle([code, value]: Group): boolean {
  return (code === 5 || code === 105 || (code >= 320 && code < 370) || (code >= 390 && code < 400)) && value !== "0";
}

/** The library's handles come from a counter that outlives a drawing; here they start afresh. */
function renumberHandles(groups: readonly Group[]): void {
  const used = groups.filter(isHandle);
  const sorted = [...new Set(used.map(([, handle]) => Number.parseInt(handle, 16)))].sort((a, b) => a - b);
  const handles = new Map(sorted.map((handle, index) => [handle, (index + 1).toString(16).toUpperCase()]));
  for (const group of used) group[1] = handles.get(Number.parseInt(group[1], 16)) ?? group[1];
}

/** Of the sheet, in drawing units. */
export type Limits = readonly [left: number, bottom: number, right: number, top: number];

/** The file opens on the whole sheet. */
export function repaired(dxf: string, [left, bottom, right, top]: Limits): string {
  const [width, height] = [right - left, top - bottom];
  const viewHeight = Math.ceil(Math.max(height, width / WINDOW_ASPECT) * 1.05);
  const view: Readonly<Record<number, number>> = {
    12: left + width / 2,
    22: bottom + height / 2,
    40: viewHeight,
    41: WINDOW_ASPECT,
  };
  const lines = dxf.split("\n");
  const groups: Group[] = [];
  let record = "";
  for (let line = 1; line < lines.length; line += 2) {
    const group: Group = [Number(lines[line - 1]), lines[line] ?? ""];
    const [code, value] = group;
    if (code === 0) record = value;
    if (record === "DIMENSION" && code === 70) group[1] = String(Number(value) | OWN_BLOCK | PLACED_TEXT);
    if (record === "VPORT") group[1] = String(view[code] ?? value);
    // The view names a visual style that the file does not hold.
    if (record !== "VPORT" || code !== 348) groups.push(group);
  }
  renumberHandles(groups);
  return groups.map(([code, value]) => `${code}\n${value}\n`).join("");
}
