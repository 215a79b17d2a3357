import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { ImageRun } from "docx";
import type { Drawing } from "../../content/drawing.js";
import type { Image } from "../../content/image.js";
import { FONT_FAMILY, FONT_STYLES, fontBytes } from "../../typography/font-files.js";
import { renderSvg } from "../svg.js";

const PIXELS_PER_MM = 96 / 25.4;
const RASTER_DOTS_PER_MM = 12;
let rasteriser: Promise<void> | undefined;

/** Word wants a bitmap of a drawing. */
export async function rasterise(drawing: Drawing): Promise<Image> {
  rasteriser ??= initWasm(readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await rasteriser;
  const font = { fontBuffers: FONT_STYLES.map(fontBytes), defaultFontFamily: FONT_FAMILY };
  const renderer = new Resvg(renderSvg(drawing), {
    font,
    fitTo: { mode: "width", value: Math.round(drawing.width * RASTER_DOTS_PER_MM) },
  });
  const bitmap = renderer.render();
  const image: Image = {
    type: "png",
    bytes: bitmap.asPng(),
    width: bitmap.width,
    height: bitmap.height,
    orientation: 1,
  };
  bitmap.free();
  renderer.free();
  return image;
}

/** Office programs disagree on whether to obey EXIF, so it is taken out and the turn is made explicit. */
function withoutExif(bytes: Uint8Array): Uint8Array {
  const file = Buffer.from(bytes);
  for (let at = 2; file[at] === 0xff && file[at + 1] !== 0xda; at += 2 + file.readUInt16BE(at + 2)) {
    const isExif = file[at + 1] === 0xe1 && file.toString("latin1", at + 4, at + 8) === "Exif";
    if (isExif) return Buffer.concat([file.subarray(0, at), file.subarray(at + 2 + file.readUInt16BE(at + 2))]);
  }
  return bytes;
}

/** Degrees clockwise, after a mirroring, for each EXIF orientation. */
const TURNS: Readonly<Record<number, readonly [rotation: number, mirrored: boolean]>> = {
  2: [0, true],
  3: [180, false],
  4: [180, true],
  5: [270, true],
  6: [90, false],
  7: [90, true],
  8: [270, false],
};

/** A picture, upright, as large as fits the given millimetres. */
export function pictureRun(image: Image, maxWidth: number, maxHeight: number, description: string): ImageRun {
  const scale = Math.min(maxWidth / image.width, maxHeight / image.height) * PIXELS_PER_MM;
  const [rotation, mirrored] = TURNS[image.orientation] ?? [0, false];
  const [width, height] = (rotation % 180 ? [image.height, image.width] : [image.width, image.height]).map((each) =>
    Math.round(each * scale),
  );
  return new ImageRun({
    type: image.type,
    data: image.orientation === 1 ? image.bytes : withoutExif(image.bytes),
    transformation: {
      width: width ?? 1,
      height: height ?? 1,
      rotation,
      ...(mirrored && { flip: { horizontal: true } }),
    },
    altText: { name: "Obrázek", description },
  });
}

/** A turned picture takes the room of its turned outline, which Word must be told. */
export function makeRoomForTurns(xml: string): string {
  return xml.replace(/<wp:inline\b.*?<\/wp:inline>/gs, (inline) => {
    const [, cx, cy] = /<wp:extent cx="(\d+)" cy="(\d+)"/.exec(inline) ?? [];
    if (!/ rot="(5400000|16200000)"/.test(inline)) return inline;
    const more = Math.round((Number(cx) - Number(cy)) / 2);
    return inline.replace(
      /<wp:effectExtent [^>]*\/>/,
      `<wp:effectExtent l="${-more}" t="${more}" r="${-more}" b="${more}"/>`,
    );
  });
}
