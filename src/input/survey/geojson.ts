import { groundMessages } from "../../base/diagnostics/messages/ground.js";
import { isTree } from "../source/paths.js";
import type { GridPoint } from "./grid.js";
import { fromDegrees, fromSurvey } from "./grid.js";
import { Unreadable } from "./unreadable.js";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function parsed(bytes: Uint8Array, file: string): unknown {
  try {
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch {
    throw new Unreadable(groundMessages.notGeoJson(file));
  }
}

/** Every line of a GeoJSON file, whether it is in WGS 84 or, as Czech GIS often writes it, in S-JTSK. */
export function geoJsonLines(bytes: Uint8Array, file: string): GridPoint[][] {
  const pointOf = (position: unknown): GridPoint => {
    const [a, b] = listOf(position);
    if (typeof a !== "number" || typeof b !== "number") throw new Unreadable(groundMessages.notGeoJson(file));
    const point = fromSurvey(a, b) ?? fromDegrees(a, b);
    if (!point) throw new Unreadable(groundMessages.pointAbroad(`${file}: ${a}; ${b}`));
    return point;
  };
  const lines: GridPoint[][] = [];
  const nodes = [parsed(bytes, file)];
  for (const node of nodes) {
    if (!isTree(node)) continue;
    const own =
      node.type === "LineString" ? [node.coordinates] : node.type === "MultiLineString" ? listOf(node.coordinates) : [];
    for (const line of own) lines.push(listOf(line).map(pointOf));
    for (const inner of [...listOf(node.features), ...listOf(node.geometries), node.geometry]) nodes.push(inner);
  }
  return lines;
}
