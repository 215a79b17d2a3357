import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";
import { LIMITS } from "../../src/input/source/limits.js";
import { sample } from "./measure.js";

// P7881 on base maps of 5 and 50 MB. All of a map lies on the plan, which is the worst case.

const MEGABYTE = 2 ** 20;
const TARGET = { ratio: 15, megabytes: 1024 };
const [EAST, NORTH] = [-600_000, -1_100_000];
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

const folder = mkdtempSync(join(tmpdir(), "pzsdoc-base-map-"));
try {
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
  const line = { alignment: { file: "osa.dxf", ties }, baseMap: "mapa.dxf" };
  writeFileSync(join(folder, "osa.dxf"), axis);
  writeFileSync(join(folder, "p.yaml"), JSON.stringify({ extends: packageFile("projects/p7881.yaml"), line }));
  const command = [process.execPath, packageFile("dist/cli.js"), "build", "p.yaml", "--format", "all", "--out", "out"];

  console.log(`${cpus()[0].model}, Node ${process.version}; pzsdoc build --format all, one run each`);
  const [small, large] = [5, 50].map((size) => {
    writeFileSync(join(folder, "mapa.dxf"), survey(size * MEGABYTE));
    const found = sample(folder, command);
    console.log(
      `base map of ${size} MB: ${found.seconds.toFixed(1)} s (${(found.seconds * (found.cores ?? 1)).toFixed(1)} s of CPU), ${found.megabytes?.toFixed(0) ?? "?"} MB`,
    );
    return found;
  });
  truncateSync(join(folder, "mapa.dxf"), LIMITS.surveyBytes + 1);
  const started = performance.now();
  const { status } = spawnSync(command[0], command.slice(1), { cwd: folder });
  console.log(`past the limit: exit status ${status} after ${((performance.now() - started) / 1000).toFixed(2)} s`);

  const ratio = large.seconds / small.seconds;
  console.log(`ratio ${ratio.toFixed(1)}; the targets are ${TARGET.ratio} and ${TARGET.megabytes} MB`);
  if (ratio > TARGET.ratio || (large.megabytes ?? 0) >= TARGET.megabytes || status !== 2) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
