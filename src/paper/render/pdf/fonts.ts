import { create, type Font } from "fontkit";
import { type FontStyle, fontBytes } from "../../typography/font-files.js";
import { glyphOf } from "../../typography/font-tables.js";
import { kerning, UNITS_PER_EM } from "../../typography/measure.js";

/** The part of pdfkit's embedded font that painting needs. Its own `text` would shape and measure every word again. */
interface EmbeddedFont {
  readonly id: string;
  ref(): unknown;
  encode(text: string): [string[], unknown];
}

export interface PdfFont {
  /** Makes the font available on the current page, and gives its name there. */
  use(): string;
  /** A text as the hexadecimal codes of its glyphs in the embedded subset, with its kerning between them. */
  codes(text: string): string;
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
  const [glyphs, texts] = [new Map<number, string>(), new Map<string, string>()];
  const encode = (text: string): string => {
    let codes = "";
    for (let at = 0, previous = 0; at < text.length; at += previous > 0xffff ? 2 : 1) {
      const codePoint = text.codePointAt(at) as number;
      const kern = kerning(style, previous, codePoint);
      if (kern) codes += `>${Math.round((-kern * 1000) / UNITS_PER_EM)}<`;
      if (!glyphs.has(codePoint)) glyphs.set(codePoint, font.encode(String.fromCodePoint(codePoint))[0].join(""));
      codes += glyphs.get(codePoint);
      previous = codePoint;
    }
    return codes;
  };
  return {
    use: () => {
      pdf.page.fonts[font.id] ??= font.ref();
      return font.id;
    },
    codes: (text) => {
      const codes = texts.get(text) ?? encode(text);
      texts.set(text, codes);
      return codes;
    },
  };
}
