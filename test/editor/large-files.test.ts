import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { assess } from "../../src/editor/session/assess.js";
import { disk } from "../../src/run/io/disk.js";
import { dxf, dxfLine, groups } from "../railway/model/cables/support.js";
import { workFolder } from "../support/cli.js";

const sample = (name) => readFileSync(packageFile(`test/faults/files/${name}`));

test("a large map is read once for all keystrokes, and again when it changes", () => {
  const folder = workFolder({ "osa.geojson": String(sample("osa.geojson")) });
  const line = dxfLine([-700_000, -1_050_000], [-700_001, -1_050_000]);
  const draw = (lines) =>
    writeFileSync(join(folder, "mapa.dxf"), dxf(line.repeat(lines) + groups(999, "x".repeat(2 ** 20))));
  const drawn = () =>
    assess(join(folder, "p.yaml"), sample("project.yaml"), new Set()).design!.project.ground!.baseMap!.lines;
  const read = vi.spyOn(disk, "read");
  onTestFinished(() => read.mockRestore());
  draw(1);
  expect(drawn()).toBe(drawn());
  expect(read.mock.calls.filter(([path]) => path.endsWith("mapa.dxf"))).toHaveLength(1);
  draw(2);
  expect(drawn()).toHaveLength(2);
});
