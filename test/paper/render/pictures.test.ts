import { unzipSync } from "fflate";
import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { beforeAll, expect, test } from "vitest";
import { readImage } from "../../../src/input/source/images.js";
import { withoutMetadata } from "../../../src/paper/render/image-metadata.js";
import { FORMATS } from "../../../src/paper/render/index.js";
import { jpeg } from "../../support/images.js";
import { readPdf } from "../../support/pdf.js";
import { outputs, simple } from "../../support/project.js";
import { HEIGHT, PNG_SAMPLES, WIDTH } from "./png-samples.js";

const withPhotos = (files) =>
  simple((each) => (each.report = { photos: files.map((file) => ({ file, caption: file })) }));
const onWhite = ([red, green, blue, alpha]) => [red, green, blue].map((each) => 255 - ((255 - each) * alpha) / 255);

/** pdf.js gives one bit, three bytes or four bytes a pixel. */
function pixelOf({ kind, data }, index) {
  if (kind > 1) return [...data.slice(index * (kind + 1), (index + 1) * (kind + 1)), 255].slice(0, 4);
  const [x, y] = [index % WIDTH, Math.floor(index / WIDTH)];
  const level = (data[y * Math.ceil(WIDTH / 8) + (x >> 3)] >> (7 - (x % 8))) & 1 ? 255 : 0;
  return [level, level, level, 255];
}

const painted: any[] = [];
beforeAll(async () => {
  const others = Object.fromEntries(PNG_SAMPLES.map(({ bytes }, index) => [`${index}.png`, bytes]));
  const files = await outputs(withPhotos(Object.keys(others)), { formats: ["pdf"], only: ["report"] }, others);
  for (const { page } of (await readPdf(files["0001-technicka-zprava.pdf"])).pages) {
    const { fnArray, argsArray } = await page.getOperatorList();
    for (const [id] of argsArray.filter((_, index) => fnArray[index] === OPS.paintImageXObject))
      painted.push(await new Promise((resolve) => page.objs.get(id, resolve)));
  }
});

test.each(PNG_SAMPLES.map(({ name, rgba }, index) => [name, rgba, index] as const))(
  "a PNG of %s has every pixel in the PDF",
  (_name, rgba, index) => {
    expect(painted[index]).toMatchObject({ width: WIDTH, height: HEIGHT });
    const errors = rgba.flatMap((expected: any, at) => {
      const shown = onWhite(pixelOf(painted[index], at) as any);
      return onWhite(expected).map((level, channel) => Math.abs(level - shown[channel]));
    });
    expect(Math.max(...errors)).toBeLessThan(1.5);
  },
);

function phonePhoto(orientation) {
  const note = (marker) => Buffer.concat([Buffer.from([0xff, marker, 0, 14]), Buffer.from("private note")]);
  const plain = jpeg(orientation);
  return Buffer.concat([plain.subarray(0, 2), ...[0xe1, 0xed, 0xfe].map(note), plain.subarray(2), note(0xe1)]);
}

test("a photo keeps its pixels and its orientation, and nothing else", () => {
  const { value }: any = readImage(phonePhoto(6), "a.jpg");
  expect(withoutMetadata(value)).toEqual(jpeg(6));
});

test("what a camera notes in a picture reaches no output", async () => {
  const project = withPhotos(["a.jpg", "b.png"]);
  project.designer.logo = "a.jpg";
  const files = await outputs(project, { formats: FORMATS }, { "a.jpg": phonePhoto(6), "b.png": PNG_SAMPLES[0].bytes });
  const pictures = Object.entries(files).flatMap(([name, bytes]) => {
    if (name.endsWith(".docx")) return Object.values(unzipSync(bytes)).map((part) => Buffer.from(part));
    return [bytes, ...[...String(bytes).matchAll(/base64,([^"]*)/g)].map(([, data]) => Buffer.from(data, "base64"))];
  });
  expect(pictures.filter((bytes) => bytes.includes(jpeg(6).subarray(-60))).length).toBeGreaterThan(4);
  expect(pictures.filter((bytes) => bytes.includes("private note"))).toEqual([]);
});
