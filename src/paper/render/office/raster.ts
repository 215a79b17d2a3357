import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Drawing } from "../../content/drawing.js";
import type { Image } from "../../content/image.js";
import { FONT_FAMILY, FONT_STYLES, fontBytes } from "../../typography/font-files.js";
import { withLookalikes } from "../../typography/glyphs.js";
import { styleOf } from "../../typography/measure.js";
import { renderSvg } from "../svg.js";

/** Word itself reduces pictures to 220 dots an inch when it saves. */
const DOTS_PER_MM = 220 / 25.4;
let rasteriser: Promise<void> | undefined;

/** Word wants a bitmap of a drawing. */
export async function rasterise(drawing: Drawing): Promise<Image> {
  rasteriser ??= initWasm(readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await rasteriser;
  const spans = drawing.items.flatMap(({ shapes }) =>
    shapes.flatMap((each) => (each.kind === "text" ? each.spans : [])),
  );
  const used = new Set(spans.map(styleOf));
  const renderer = new Resvg(withLookalikes(renderSvg(drawing)), {
    font: {
      fontBuffers: FONT_STYLES.filter((style) => used.has(style)).map(fontBytes),
      defaultFontFamily: FONT_FAMILY,
    },
    fitTo: { mode: "width", value: Math.round(drawing.width * DOTS_PER_MM) },
  });
  const bitmap = renderer.render();
  const { width, height } = bitmap;
  const bytes = bitmap.asPng();
  bitmap.free();
  renderer.free();
  return { type: "png", bytes, width, height, orientation: 1 };
}
