import { inflateSync } from "node:zlib";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Image } from "../../paper/content/image.js";
import type { Read } from "./files.js";
import { LIMITS } from "./limits.js";

type Header = Omit<Image, "bytes"> & { readonly intact: () => boolean };

const PNG_CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

function pngHeader(file: Buffer): Header | undefined {
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const channels = PNG_CHANNELS[file.readUInt8(25)];
  if (channels === undefined) return undefined;
  // The PDF writer unpacks a PNG where its failure cannot be caught, so the data is tried here first.
  const intact = (): boolean => {
    const parts: Buffer[] = [];
    for (let at = 8; file.toString("latin1", at + 4, at + 8) !== "IEND"; at += file.readUInt32BE(at) + 12) {
      if (file.toString("latin1", at + 4, at + 8) === "IDAT")
        parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    }
    const row = 1 + Math.ceil((width * channels * file.readUInt8(24)) / 8);
    const pixels = inflateSync(Buffer.concat(parts), { maxOutputLength: (row + 16) * (height + 16) * 2 });
    const interlaced = file.readUInt8(28) === 1;
    if (!interlaced) for (let at = 0; at < pixels.length; at += row) if (pixels.readUInt8(at) > 4) return false;
    return pixels.length >= row * height;
  };
  return { type: "png", width, height, orientation: 1, intact };
}

function exifOrientation(tiff: Buffer): number {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const little = tiff.toString("latin1", 0, 2) === "II";
  const directory = view.getUint32(4, little);
  for (let entry = 0; entry < view.getUint16(directory, little); entry++) {
    const at = directory + 2 + entry * 12;
    const value = view.getUint16(at + 8, little);
    if (view.getUint16(at, little) === 0x0112 && value >= 1 && value <= 8) return value;
  }
  return 1;
}

function jpegHeader(file: Buffer): Header | undefined {
  let orientation = 1;
  for (let at = 2; file.readUInt8(at) === 0xff; at += 2 + file.readUInt16BE(at + 2)) {
    const marker = file.readUInt8(at + 1);
    if (marker === 0xe1 && file.toString("latin1", at + 4, at + 8) === "Exif")
      orientation = exifOrientation(file.subarray(at + 10));
    if (marker < 0xc0 || marker > 0xc2) continue;
    const [high, wide] = [file.readUInt16BE(at + 5), file.readUInt16BE(at + 7)];
    const [width, height] = orientation > 4 ? [high, wide] : [wide, high];
    // Four channels are CMYK, which the sRGB output intent of our PDF/A files does not allow.
    const intact = (): boolean => file.readUInt8(at + 9) !== 4 && file.includes(Buffer.from([0xff, 0xd9]), at);
    return { type: "jpg", width, height, orientation, intact };
  }
  return undefined;
}

export function readImage(bytes: Uint8Array, name: string): Read<Image> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const isPng = file.toString("latin1", 1, 4) === "PNG";
    const header = isPng ? pngHeader(file) : file.readUInt16BE(0) === 0xffd8 ? jpegHeader(file) : undefined;
    if (header && header.width > 0 && header.height > 0) {
      const { intact, ...image } = header;
      const limit = isPng ? LIMITS.pngPixels : LIMITS.imagePixels;
      if (image.width * image.height > limit) return { problem: messages.imageTooLarge(name, limit / 1e6) };
      if (intact()) return { value: { ...image, bytes } };
    }
  } catch {
    // Reading past the end, or data that will not unpack: the file is damaged.
  }
  return { problem: messages.badImage(name) };
}
