import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { digest } from "../../base/digest.js";

export const FONT_FAMILY = "Arimo";
export const FONT_STYLES = ["regular", "bold", "italic", "boldItalic"] as const;
export type FontStyle = (typeof FONT_STYLES)[number];

/** Characters that the font lacks, and what it has in the same shape. */
export const LOOKALIKES: Readonly<Record<string, string>> = { "⌀": "Ø", "∅": "Ø" };

const PACKAGE = "@expo-google-fonts/arimo";

/** Each file with its SHA-256. The bundle knows glyphs by their numbers, which differ between releases of the font. */
const FILES: Readonly<Record<FontStyle, readonly [name: string, digest: string]>> = {
  regular: ["400Regular", "88cc899855d30f9c779b73c3319d0e077b098f927187aafce11ca029add707a6"],
  bold: ["700Bold", "ec96ac9fdd94766f66f6140c1375bf011577558f88d43f76b3b59307d2a6bca3"],
  italic: ["400Regular_Italic", "6bd2c6a6fa87f4566cf0a92c5834884597acbd7be9719e550837865ac4167a42"],
  boldItalic: ["700Bold_Italic", "b42b19c10bf5d526f00068303a643282c3df55a79c6fa2eea80b4a078a4a705a"],
};

const verified = new Map<FontStyle, Buffer>();

function readFont(file: string): Buffer | undefined {
  try {
    return readFileSync(createRequire(import.meta.url).resolve(file));
  } catch {
    return undefined;
  }
}

export function fontBytes(style: FontStyle): Buffer {
  const known = verified.get(style);
  if (known) return known;
  const [name, expected] = FILES[style];
  const file = `${PACKAGE}/${name}/Arimo_${name}.ttf`;
  const bytes = readFont(file);
  if (!bytes || digest(bytes) !== expected) refuse(messages.wrongFont(file));
  verified.set(style, bytes);
  return bytes;
}
