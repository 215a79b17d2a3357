import { create, type Font } from "fontkit";
import { type FontStyle, fontBytes } from "../../typography/font-files.js";
import { glyphOf } from "../../typography/font-tables.js";

/** The part of pdfkit's embedded font that painting needs. Its own `text` would shape and measure every word again. */
interface EmbeddedFont {
  readonly id: string;
  ref(): unknown;
  encode(text: string): [string[], unknown];
}

export interface PdfFont {
  /** Makes the font available on the current page, and gives its name there. */
  use(): string;
  /** A character as the hexadecimal code of its glyph in the embedded subset. */
  code(character: string): string;
}

const opened = new Map<FontStyle, Font>();

/** The font with shaping switched off: kerning is ours, and each glyph stands for exactly one character. */
function plainFont(style: FontStyle): Font {
  const layout = (text: string): unknown => {
    const glyphs = [...text].map((character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      const glyph = glyphOf(style, codePoint);
      return { id: glyph?.id ?? 0, advanceWidth: glyph?.advance ?? 0, codePoints: [codePoint] };
    });
    return { glyphs, positions: [], advanceWidth: 0 };
  };
  const font = opened.get(style) ?? Object.assign(create(fontBytes(style)) as Font, { layout });
  opened.set(style, font);
  return font;
}

export function embedFont(pdf: PDFKit.PDFDocument, style: FontStyle): PdfFont {
  pdf.font(plainFont(style) as unknown as Buffer);
  const font = (pdf as unknown as { _font: EmbeddedFont })._font;
  const codes = new Map<string, string>();
  return {
    use: () => {
      pdf.page.fonts[font.id] ??= font.ref();
      return font.id;
    },
    code: (character) => {
      const code = codes.get(character) ?? font.encode(character)[0].join("");
      codes.set(character, code);
      return code;
    },
  };
}
