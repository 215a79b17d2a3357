import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { ownSymbolsOf } from "../../src/input/look/symbols.js";
import { readDxf } from "../../src/input/survey/dxf/index.js";
import { moved } from "../../src/paper/graphics/shapes.js";
import { renderSvg } from "../../src/paper/render/svg.js";
import { fontBytes } from "../../src/paper/typography/font-files.js";
import { pairsOf } from "../railway/model/ground/support.js";
import { launch } from "./chromium.js";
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

describe("a symbol looks as it does in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  const svg = (content) =>
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="-4 -4 8 8" width="8mm">${content}</svg>`;
  const sample = (name) => readFileSync(packageFile(`test/faults/files/${name}.svg`), "utf8");
  const STAR = "M0 -3.5L2 3L-3.3 -1H3.3L-2 3Z";
  const SYMBOLS = {
    "a hole": sample("hole"),
    "a style sheet in defs": sample("css-in-defs"),
    "a hole by winding, and none": svg('<path d="M-4 -2h3v3h-3zm1 1v1h1v-1zM1 -2h3v3h-3zm1 1h1v1h-1z"/>'),
    "a star that crosses itself": svg(`<path d="${STAR}" fill-rule="evenodd" stroke="red" stroke-width=".1"/>`),
    "selectors that compete": svg(
      '<style><![CDATA[rect{fill:blue}g>.a{fill:none;stroke:teal;stroke-width:.3}#b{fill:rgb(255,128,0)}]]></style><g><rect class="a" x="-3" y="-3" width="2" height="2" fill="red"/><rect id="b" class="a" width="3" height="3" rx="1"/></g><rect x="-3" width="25%" height="25%"/>',
    ),
    "hidden and translucent shapes": svg(
      '<rect x="-4" y="-4" width="8" height="8" fill="transparent"/><circle r="3" opacity="0"/><circle r="3" style="fill-opacity:0"/><g visibility="hidden"><circle r="3"/><circle r="1" visibility="visible"/></g><g display="none"><circle r="3"/></g><g opacity=".5"><rect x="2" width="2" height="2"/></g>',
    ),
    "uses, markers and a nested page": svg(
      '<defs><symbol id="s" viewBox="0 0 10 10"><circle cx="5" cy="5" r="6"/></symbol><marker id="m" orient="auto" refY="1.5"><path d="M0 0L3 1.5L0 3z"/></marker></defs><use xlink:href="#s" x="-4" y="-4" width="3" height="3"/><path d="M-3 3L1 1" stroke="currentColor" color="green" stroke-width=".4" marker-end="url(#m)"/><svg x="1" y="-4" width="2" height="2" viewBox="0 0 1 1"><rect width="5" height="5"/></svg>',
    ),
    "a clipping path": svg(
      '<clipPath id="c"><circle r="3" transform="translate(.5)"/></clipPath><g clip-path="url(#c)" transform="rotate(20)"><rect x="-9" width="18" height="9"/><path d="M-9 -1H9V-2H-9z" fill="none" stroke="red" stroke-width=".2"/></g>',
    ),
    "dashes, caps and the order of painting": svg(
      '<g stroke="#000" stroke-width=".6"><path d="M-3 -3h6" stroke-dasharray="1 .5"/><path d="M-3 -2h6" stroke-linecap="square"/><path d="M-3 0h0" stroke-linecap="round"/><circle cy="1.5" r="1.5" fill="yellow" paint-order="stroke"/></g>',
    ),
    text: svg(
      '<text y="1.5" font-size="4" font-family="Arimo" text-anchor="middle">Bř<tspan fill="red">8</tspan></text>',
    ),
  };

  test.each(Object.entries(SYMBOLS))("with %s", async (_, text) => {
    const shapes = ownSymbolsOf(new Map([["symbols/main.svg", { name: "main.svg", text }]])).get("main")!;
    const items = [{ id: "symbol", layer: "signals", shapes: moved(shapes, 4, 4) }];
    const page = await browser.newPage({ viewport: { width: 240, height: 240 } });
    const font = `@font-face{font-family:Arimo;src:url(data:font/ttf;base64,${fontBytes("regular").toString("base64")})}`;
    const picture = async (markup) => {
      await page.setContent(
        `<style>${font}body{margin:0}body>svg{width:240px;height:240px;display:block}</style>${markup}`,
      );
      await page.evaluate("document.fonts.ready");
      return PNG.sync.read(await page.screenshot()).data;
    };
    const theirs = await picture(text);
    const ours = await picture(renderSvg({ title: "", width: 8, height: 8, items } as any).replace(/^<\?xml.*?>/, ""));
    await page.close();
    const inked = theirs.filter((value) => value < 200).length;
    // Edges are smoothed differently, so a pixel may find its like beside it.
    const around = [-960, 0, 960].flatMap((row) => [row - 4, row, row + 4]);
    const lone = (a, b) =>
      a.filter((value, index) => !around.some((by) => Math.abs(value - b[index + by]) < 100)).length;
    expect(inked).toBeGreaterThan(3000);
    expect((lone(ours, theirs) + lone(theirs, ours)) / inked).toBeLessThan(0.01);
  });
});
