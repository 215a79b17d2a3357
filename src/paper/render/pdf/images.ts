import type { Image } from "../../content/image.js";
import { withoutMetadata } from "../image-metadata.js";

/** What pdfkit's `image` paints. */
export type PdfImage = object;

/** pdfkit copies these as they are. Of the PNGs that it has to unpack, it garbles most depths. */
function needsNoUnpacking({ type }: Image, file: Buffer): boolean {
  if (type === "jpg") return true;
  const [hasAlpha, isInterlaced] = [file.readUInt8(25) >= 4, file.readUInt8(28) === 1];
  return !hasAlpha && !isInterlaced && !file.subarray(0, file.indexOf("IDAT")).includes("tRNS");
}

/** Eight bits for each of red, green, blue and alpha; nothing for a file that bends the standard. */
async function pixelsOf(file: Buffer): Promise<Uint8Array | undefined> {
  const { PNG } = (await import("pngjs")).default;
  try {
    return PNG.sync.read(file, { checkCRC: false }).data;
  } catch {
    return undefined;
  }
}

function maskedImage(pdf: PDFKit.PDFDocument, { width, height }: Image, pixels: Uint8Array, label: string): PdfImage {
  const [colours, alpha] = [new Uint8Array(width * height * 3), new Uint8Array(width * height)];
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    for (let channel = 0; channel < 3; channel++) colours[pixel * 3 + channel] = pixels[pixel * 4 + channel] as number;
    alpha[pixel] = pixels[pixel * 4 + 3] as number;
  }
  const stream = (data: Uint8Array, entries: object): unknown => {
    const size = { Width: width, Height: height, BitsPerComponent: 8 };
    const reference = pdf.ref({ Type: "XObject", Subtype: "Image", ...size, ...entries });
    reference.end(data);
    return reference;
  };
  const SMask = alpha.some((each) => each < 255) ? stream(alpha, { ColorSpace: "DeviceGray" }) : undefined;
  return { label, width, height, obj: stream(colours, { ColorSpace: "DeviceRGB", SMask }) };
}

/** Makes each picture ready for painting, once however often it is shown. */
export async function openImages(pdf: PDFKit.PDFDocument, images: readonly Image[]): Promise<Map<Image, PdfImage>> {
  const opened = new Map<Image, PdfImage>();
  for (const image of new Set(images)) {
    const file = withoutMetadata(image);
    const pixels = needsNoUnpacking(image, file) ? undefined : await pixelsOf(file);
    opened.set(
      image,
      pixels
        ? maskedImage(pdf, image, pixels, `P${opened.size + 1}`)
        : (pdf as unknown as { openImage(bytes: Buffer): PdfImage }).openImage(file),
    );
  }
  return opened;
}
