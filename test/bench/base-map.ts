import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../../src/base/package-files.js";
import { LIMITS } from "../../src/input/source/limits.js";
import { sample } from "./measure.js";
import { writeMapped } from "./survey.js";

// P7881 on base maps of 5 and 50 MB. All of a map lies on the plan, which is the worst case.

const TARGET = { ratio: 15, megabytes: 1024 };

const folder = mkdtempSync(join(tmpdir(), "pzsdoc-base-map-"));
try {
  const command = [process.execPath, packageFile("dist/cli.js"), "build", "p.yaml", "--format", "all", "--out", "out"];

  console.log(`${cpus()[0].model}, Node ${process.version}; pzsdoc build --format all, one run each`);
  const [small, large] = [5, 50].map((size) => {
    writeMapped(folder, size);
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
