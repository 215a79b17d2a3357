import { cleanText, decode } from "../decode.js";

/** A file's characters exactly as they are stored, and the way back to its bytes. */
export interface Stored {
  readonly raw: string;
  /** Whether the file's encoding has this character. */
  fits(character: string): boolean;
  encode(raw: string): Uint8Array;
}

/** A byte that is no character is carried as a lone surrogate, which no text has, and so comes back as it was. */
const STRAY = 0xdc00;
const UTF8_OR_STRAY =
  /((?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|\xf0[\x90-\xbf][\x80-\xbf]|[\xf1-\xf3][\x80-\xbf]{2}|\xf4[\x80-\x8f][\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;

function utf8(bytes: Buffer): Stored {
  const raw = bytes
    .toString("latin1")
    .replace(UTF8_OR_STRAY, (found, whole?: string) =>
      whole ? Buffer.from(whole, "latin1").toString() : String.fromCharCode(STRAY + found.charCodeAt(0)),
    );
  const encode = (text: string): Uint8Array =>
    Buffer.concat(
      text
        .split(/([\udc80-\udcff])/u)
        .map((part, index) => (index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - STRAY) : Buffer.from(part))),
    );
  return { raw, fits: () => true, encode };
}

function utf16(bytes: Buffer, isBigEndian: boolean): Stored {
  const ordered = (buffer: Buffer): Buffer => (isBigEndian ? Buffer.from(buffer).swap16() : buffer);
  return {
    raw: ordered(bytes).toString("utf16le"),
    fits: () => true,
    encode: (text) => ordered(Buffer.from(text, "utf16le")),
  };
}

function windows1250(bytes: Buffer): Stored {
  const decoder = new TextDecoder("windows-1250");
  const page = decoder.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return {
    raw: decoder.decode(bytes),
    fits: (character) => page.includes(character),
    encode: (text) => Uint8Array.from(text, (character) => page.indexOf(character)),
  };
}

/** The encoding in which the reader takes these bytes. Those that it refuses open as UTF-8, and lose nothing. */
export function storedOf(source: Uint8Array): Stored {
  const [bytes, read] = [Buffer.from(source), decode(source)];
  const usual = utf8(bytes);
  if (cleanText(usual.raw) === read) return usual;
  const wide = bytes.length % 2 === 0 ? [utf16(bytes, false), utf16(bytes, true)] : [];
  return [...wide, windows1250(bytes)].find(({ raw }) => cleanText(raw) === read) ?? usual;
}
