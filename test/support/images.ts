import { zlibSync } from "fflate";

function crc(bytes) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

const word = (value) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);

export function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc(body))]);
}

/** A grey PNG. `claimed` is the size that its header states. */
export function png(width, height, shade = 128, claimed = [width, height]) {
  const rows = Buffer.concat(Array.from({ length: height }, () => Buffer.from([0, ...Array(width).fill(shade)])));
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    pngChunk("IHDR", Buffer.concat([...claimed.map(word), Buffer.from([8, 0, 0, 0, 0])])),
    pngChunk("IDAT", Buffer.from(zlibSync(rows))),
    pngChunk("IEND", Buffer.alloc(0)),
  ]);
}

/** A grey JPEG of 16 × 8 stored pixels, with the EXIF orientation that a phone would write. */
export function jpeg(orientation) {
  const segment = (marker, hex) => `ff${marker}${(hex.length / 2 + 2).toString(16).padStart(4, "0")}${hex}`;
  const oneCode = (table) => segment("c4", `${table}01${"00".repeat(16)}`);
  const parts = [
    "ffd8",
    segment("e1", `4578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`),
    segment("db", `00${"01".repeat(64)}`),
    segment("c0", "080008001001011100"),
    oneCode("00"),
    oneCode("10"),
    segment("da", "010100003f00"),
    "0fffd9",
  ];
  return Buffer.from(parts.join(""), "hex");
}
