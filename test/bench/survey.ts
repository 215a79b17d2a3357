import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";
import { exampleText } from "../support/project.js";

const MEGABYTE = 2 ** 20;
const EAST = -600_000;
const NORTH = -1_100_000;
const groups = (...pairs) => pairs.map((each) => `${each}\r\n`).join("");

/** Polylines, lines, arcs, blocks and Czech texts, scattered evenly along the 2,2 km of the works. */
function survey(bytes: number): Buffer {
  const tree = groups(0, "BLOCK", 2, "STROM", 10, 0, 20, 0, 0, "CIRCLE", 10, 0, 20, 0, 40, 0.5, 0, "ENDBLK");
  const parts = [groups(0, "SECTION", 2, "BLOCKS") + tree + groups(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")];
  for (let [index, size] = [0, 0]; size < bytes; index++) {
    const [x, y] = [EAST + ((index * 0.7548777) % 1) * 2200, NORTH - 130 + ((index * 0.5698403) % 1) * 260];
    const at = (code, dx = 0, dy = 0) => groups(code, (x + dx).toFixed(3), code + 10, (y + dy).toFixed(3));
    const head = (type) => groups(0, type, 5, index.toString(16), 100, "AcDbEntity", 8, "POLOHOPIS");
    const entity = [
      () =>
        head("LWPOLYLINE") + groups(90, 8) + [0, 1, 2, 3, 4, 5, 6, 7].map((step) => at(10, step, step % 2)).join(""),
      () => head("LINE") + at(10) + at(11, 2, 3),
      () => head("ARC") + at(10) + groups(40, 2, 50, 10, 51, 100),
      () => head("INSERT") + groups(2, "STROM") + at(10),
      () => head("TEXT") + at(10) + groups(40, 1.5, 1, `p\xf8\xedkop ${index % 1000}`),
    ][index % 5]();
    size += entity.length;
    parts.push(entity);
  }
  return Buffer.from(parts.join("") + groups(0, "ENDSEC", 0, "EOF"), "latin1");
}

/** Writes p.yaml, which is P7881 on a base map of this size, with its surveys. */
export function writeMapped(folder, megabytes) {
  const axis = groups(
    0,
    "SECTION",
    2,
    "ENTITIES",
    0,
    "LINE",
    10,
    EAST - 500,
    20,
    NORTH,
    11,
    EAST + 3000,
    21,
    NORTH,
    0,
    "ENDSEC",
    0,
    "EOF",
  );
  const ties = [0, 2000].map((metres) => ({ km: ((5850 + metres) / 1000).toFixed(3), Y: -EAST - metres, X: -NORTH }));
  const alignment = { file: "osa.dxf", ties };
  cpSync(packageFile("projects"), folder, { recursive: true });
  writeFileSync(join(folder, "osa.dxf"), axis);
  const mapped = `line:\n  alignment: ${JSON.stringify(alignment)}\n  baseMap: mapa.dxf\n`;
  writeFileSync(join(folder, "p.yaml"), exampleText("p7881").replace(/^line:\n/m, mapped));
  writeFileSync(join(folder, "mapa.dxf"), survey(megabytes * MEGABYTE));
}
