import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export const FONT_FAMILY = "Arimo";
export const FONT_STYLES = ["regular", "bold", "italic", "boldItalic"] as const;
export type FontStyle = (typeof FONT_STYLES)[number];

const FILES: Readonly<Record<FontStyle, string>> = {
  regular: "400Regular",
  bold: "700Bold",
  italic: "400Regular_Italic",
  boldItalic: "700Bold_Italic",
};

export function fontBytes(style: FontStyle): Buffer {
  const file = `@expo-google-fonts/arimo/${FILES[style]}/Arimo_${FILES[style]}.ttf`;
  return readFileSync(createRequire(import.meta.url).resolve(file));
}
