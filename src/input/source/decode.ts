const CZECH_IN_UTF8 = /\xc3[\xa1\xa9\xad\xbd]|\xc4[\x8d\x9b]|\xc5[\x99\xa1\xaf\xbe]/;
/** What š, ž and ť of ISO 8859-2, or the accents of the DOS code page, turn into when read as Windows-1250. */
const OTHER_CODE_PAGE = /[a-z][ą˘ˇ§ź¬][a-z]|[a-z]‚[a-z]|[©®][a-zá-ž]/;

/** A byte that is no Czech letter of Windows-1250, or the ring of a decomposed ů in UTF-8. */
const NOT_CZECH_LETTERS = /(?![\x8a\x8d\x8e\x9a\x9d\x9eÁÈÉÌÍÏÒÓØÙÚÝáèéìíïòóøùúý])[\x80-\xff]|[uU]\xcc\x8a/;

/** Whether bytes, one a character, are Windows-1250 even if they are valid UTF-8, as those of VÝŠKA or plášť are. */
export const isCzechPage = (raw: string): boolean => /[\x80-\xff]/.test(raw) && !NOT_CZECH_LETTERS.test(raw);

function utf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decodeBytes(bytes: Uint8Array): string | undefined {
  const wide = utf16(bytes);
  const raw = wide ? "" : Buffer.from(bytes).toString("latin1");
  try {
    return new TextDecoder(wide ?? (isCzechPage(raw) ? "windows-1250" : "utf-8"), { fatal: true }).decode(bytes);
  } catch {
    if (wide || CZECH_IN_UTF8.test(raw)) return undefined;
    const text = new TextDecoder("windows-1250").decode(bytes);
    return OTHER_CODE_PAGE.test(text) ? undefined : text;
  }
}

/** Undoes what Word and the clipboard add to text without showing it. A no-break space stays. */
export function cleanText(text: string): string {
  if (!/[^\n -~á-žÁ-Ý–„“]/.test(text)) return text;
  return text
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[\u2007\u202f]/g, "\u00a0")
    .replace(/[\u2000-\u200a]/g, " ")
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/[\u2010\u2011]/g, "-")
    .normalize("NFC");
}

/** The text of a file in UTF-8, UTF-16 or Windows-1250; nothing if it is in none of them. */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeBytes(bytes);
  return text === undefined || text.includes("\0") ? undefined : cleanText(text);
}

/** A file that `decode` gave up on, as far as it reads, and the offset of the first thing in it that is no character. */
export function damageIn(bytes: Uint8Array): { readonly text: string; readonly offset: number } {
  const wide = utf16(bytes);
  const raw = Buffer.from(bytes).toString("latin1");
  const isLegacy = !wide && !CZECH_IN_UTF8.test(raw) && !raw.includes("\0");
  // A replacement character that was typed is no damage.
  const marked = wide || isLegacy ? bytes : Buffer.from(raw.replaceAll("\xef\xbf\xbd", "?"), "latin1");
  const text = cleanText(new TextDecoder(wide ?? (isLegacy ? "windows-1250" : "utf-8")).decode(marked));
  const shown = text.replace(/[^\n\t -\uffff]/g, "\ufffd");
  const offset = isLegacy ? text.search(OTHER_CODE_PAGE) : text.replaceAll("\0", "\ufffd").indexOf("\ufffd");
  return { text: shown, offset: Math.max(0, offset) };
}
