import { zlibSync } from "fflate";
import { pngChunk } from "../../support/images.js";

// Every kind of PNG that the standard has, encoded here from known pixels.

export const [WIDTH, HEIGHT] = [13, 11];
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The first column and row of each pass, and its steps. */
const ADAM7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((pass) => [...pass].map(Number));
const range = (from, to, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, at) => from + at * step);

function sample({ type, depth, isInterlaced, hasKey }) {
  const top = 2 ** depth - 1;
  const samplesAt = (x, y) =>
    range(0, CHANNELS[type]).map((channel) => Math.round((((x + 2 * y + channel) % 4) * top) / 3));
  const colourOf = (index) => [(index * 40) % 256, 255 - index, (index * 7) % 256];
  const alphaOf = (index) => (index * 85) % 256;
  const key = samplesAt(1, 0);

  const rows = (isInterlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, first, across, down]) =>
    range(first, HEIGHT, down).map((y) => {
      const samples = range(left, WIDTH, across).flatMap((x) => samplesAt(x, y));
      const bits = samples.map((each) => each.toString(2).padStart(depth, "0")).join("");
      return Buffer.from([0, ...bits.match(/.{1,8}/g)!.map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2))]);
    }),
  );
  const indices = range(0, top + 1);
  const transparency = () => (type === 3 ? indices.map(alphaOf) : key.flatMap((each) => [each >> 8, each & 255]));
  const bytes = Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    pngChunk("IHDR", Buffer.from([0, 0, 0, WIDTH, 0, 0, 0, HEIGHT, depth, type, 0, 0, Number(isInterlaced)])),
    ...(type === 3 ? [pngChunk("PLTE", Buffer.from(indices.flatMap(colourOf)))] : []),
    ...(hasKey ? [pngChunk("tRNS", Buffer.from(transparency()))] : []),
    pngChunk("tEXt", Buffer.from("Comment\0private note")),
    pngChunk("IDAT", Buffer.from(zlibSync(Buffer.concat(rows)))),
    pngChunk("IEND", Buffer.alloc(0)),
    Buffer.from("trailing bytes"),
  ]);

  const rgbaAt = (x, y) => {
    const samples = samplesAt(x, y);
    if (type === 3) return [...colourOf(samples[0]), hasKey ? alphaOf(samples[0]) : 255];
    const levels = samples.map((each) => Math.round((each * 255) / top));
    const alpha = type >= 4 ? levels.at(-1) : hasKey && String(samples) === String(key) ? 0 : 255;
    return [...(type & 2 ? levels.slice(0, 3) : Array(3).fill(levels[0])), alpha];
  };
  const name = `type ${type}, ${depth} bits${isInterlaced ? ", interlaced" : ""}${hasKey ? ", with tRNS" : ""}`;
  return { name, bytes, rgba: range(0, HEIGHT).flatMap((y) => range(0, WIDTH).map((x) => rgbaAt(x, y))) };
}

export const PNG_SAMPLES = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) =>
    [false, true].flatMap((isInterlaced) =>
      (Number(type) < 4 ? [false, true] : [false]).map((hasKey) =>
        sample({ type: Number(type), depth, isInterlaced, hasKey }),
      ),
    ),
  ),
);
