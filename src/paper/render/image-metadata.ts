import type { Image } from "../content/image.js";

const [START_OF_SCAN, END_OF_IMAGE] = [0xda, 0xd9];
const PNG_NOTES = ["eXIf", "tEXt", "zTXt", "iTXt", "tIME"];

/** Of the application segments only these bear on the colours: JFIF, the colour profile and Adobe's transform. */
function isJpegNote(marker: number, segment: Buffer): boolean {
  const isApplication = marker >= 0xe0 && marker <= 0xef;
  return marker === 0xfe || (isApplication && !/^(JFIF|ICC_|Adob)/.test(segment.toString("latin1", 4, 8)));
}

/** Where the coded pixels that start at `from` end. Within them FF is followed by zero or by a restart marker. */
function endOfScan(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const next = file[at + 1] ?? 0;
    if (next !== 0 && next !== 0xff && (next < 0xd0 || next > 0xd7)) return at;
  }
  return file.length;
}

function exifOf(orientation: number): Buffer {
  return Buffer.from(`ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`, "hex");
}

function bareJpeg(file: Buffer, orientation: number): Buffer {
  const parts = [file.subarray(0, 2), ...(orientation === 1 ? [] : [exifOf(orientation)])];
  let at = 2;
  while (file[at] === 0xff && file[at + 1] !== END_OF_IMAGE && at + 4 <= file.length) {
    const marker = file.readUInt8(at + 1);
    const headEnd = marker === 0xff ? at + 1 : at + 2 + file.readUInt16BE(at + 2);
    const segment = file.subarray(at, marker === START_OF_SCAN ? endOfScan(file, headEnd) : headEnd);
    if (!isJpegNote(marker, segment)) parts.push(segment);
    at += segment.length;
  }
  // Phones append further pictures and films after the end.
  return Buffer.concat([...parts, file.subarray(at, file[at + 1] === END_OF_IMAGE ? at + 2 : undefined)]);
}

function barePng(file: Buffer): Buffer {
  const parts = [file.subarray(0, 8)];
  for (let at = 8, type = ""; type !== "IEND"; at += file.readUInt32BE(at) + 12) {
    type = file.toString("latin1", at + 4, at + 8);
    if (!PNG_NOTES.includes(type)) parts.push(file.subarray(at, at + file.readUInt32BE(at) + 12));
  }
  return Buffer.concat(parts);
}

/** A picture's file without what a camera notes in it, such as the place and the owner. Only the orientation stays. */
export function withoutMetadata({ type, bytes, orientation }: Image): Buffer {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return type === "png" ? barePng(file) : bareJpeg(file, orientation);
}
