import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { readDxf } from "../../src/input/survey/dxf/index.js";
import { pairsOf } from "../railway/model/ground/support.js";
import { workshop } from "./examples.js";
import { run } from "./tools.js";

// Our readers against other people's. Needs Chromium, and ezdxf for the Python that PYTHON names.

const folder = workshop();

/** The points of some lines that lie farther than `most` from all of the others. */
function strays(lines, others, most) {
  const cell = (x, y) => `${Math.floor(x / 2)} ${Math.floor(y / 2)}`;
  const cells = new Map<string, Set<number[]>>();
  for (const line of others)
    for (const [index, [x, y]] of line.entries()) {
      const [toX, toY] = line[index + 1] ?? [x, y];
      const segment = [x, y, toX - x, toY - y];
      const steps = Math.ceil(Math.hypot(toX - x, toY - y) * 2) + 1;
      for (let step = 0; step <= steps; step++)
        for (const dx of [-0.5, 0.5])
          for (const dy of [-0.5, 0.5]) {
            const key = cell(x + dx + ((toX - x) * step) / steps, y + dy + ((toY - y) * step) / steps);
            cells.set(key, (cells.get(key) ?? new Set()).add(segment));
          }
    }
  const isNear = ([east, north], [x, y, dx, dy]: number[]) => {
    const share = Math.max(0, Math.min(1, ((east - x) * dx + (north - y) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x + share * dx - east, y + share * dy - north) <= most;
  };
  return lines
    .flat()
    .filter((point) => ![...(cells.get(cell(point[0], point[1])) ?? [])].some((each) => isNear(point, each)));
}

describe("a survey that ezdxf wrote", () => {
  const seeds = Array.from({ length: Number(process.env.RUNS ?? 12) }, (_, seed) => seed);
  beforeAll(async () => {
    const script = packageFile("test/external/write-surveys.py");
    const { status, stderr } = await run(process.env.PYTHON ?? "/usr/bin/python3", [script, folder, `${seeds.length}`]);
    expect(status, stderr).toBe(0);
  });

  test.each(seeds)("has the lines, within 8 cm, and the words that ezdxf sees: seed %d", (seed) => {
    const theirs = JSON.parse(readFileSync(join(folder, `${seed}.json`), "utf8"));
    const { lines, texts, unsupported, outside } = readDxf(readFileSync(join(folder, `${seed}.dxf`)), "m.dxf");
    const ours = lines.map(pairsOf);
    expect([...unsupported, ...outside]).toEqual([]);
    expect(theirs.lines.length).toBeGreaterThan(3);
    expect(strays(ours, theirs.lines, 0.08).slice(0, 3)).toEqual([]);
    expect(strays(theirs.lines, ours, 0.08).slice(0, 3)).toEqual([]);
    const words = texts.flatMap(({ text }) => text.replaceAll("⌀", "Ø").split(" ")).filter(Boolean);
    expect(words.sort()).toEqual(theirs.words.sort());
    // A mirrored text starts at its upper corner.
    const isStart = ([east, north]) => texts.some(({ at }) => Math.hypot(at[0] - east, at[1] - north) < 0.001);
    expect(theirs.starts.filter((corners) => !corners.some(isStart))).toEqual([]);
  });
});
