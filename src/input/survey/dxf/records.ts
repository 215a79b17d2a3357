import { groundMessages } from "../../../base/diagnostics/messages/ground.js";
import { isCzechPage } from "../../source/decode.js";
import { Unreadable } from "../unreadable.js";

// Our own reader: the libraries hold a whole file as objects, which a survey of 100 MB cannot afford.

/** One entity or table entry: all from a group 0 to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  /** As bytes, one a character. */
  readonly values: string[] = [];
  /** The vertices of a polyline, or the attributes of an insertion. */
  readonly children: DxfRecord[] = [];
  /** What follows a group 101, such as the MTEXT of an attribute with several lines. */
  embedded?: DxfRecord;
  readonly type: string;
  readonly #file: string;
  readonly #line: number;

  constructor(type: string, file: string, line: number) {
    this.type = type;
    this.#file = file;
    this.#line = line;
  }

  numberAt(index: number): number {
    const typed = this.values[index] ?? "";
    const value = typed.trim() === "" ? Number.NaN : Number(typed);
    if (!Number.isFinite(value))
      throw new Unreadable(groundMessages.dxfDamaged(this.#file, this.#line + 2 * index + 2));
    return value;
  }

  number(code: number, otherwise = 0): number {
    const index = this.codes.indexOf(code);
    return index < 0 ? otherwise : this.numberAt(index);
  }

  /** A number that matters little in a plan. Some programs write rubbish for a height that they do not know. */
  tolerant(code: number): number {
    const index = this.codes.indexOf(code);
    const value = index < 0 ? 0 : Number(this.values[index]);
    return Number.isFinite(value) ? value : 0;
  }

  radians(code: number): number {
    return (this.number(code) * Math.PI) / 180;
  }

  /** A record for each group of a code, with all that follows it up to the next. Any of `ends` ends the last. */
  split(code: number, ends: readonly number[] = []): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (let index = 0; index < this.codes.length; index++) {
      const each = this.codes[index] ?? 0;
      if (parts.length > 0 && ends.includes(each)) break;
      if (each === code) parts.push(new DxfRecord(this.type, this.#file, this.#line + 2 * index));
      parts.at(-1)?.codes.push(each);
      parts.at(-1)?.values.push(this.values[index] ?? "");
    }
    return parts;
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((each, index) => (each === code ? [this.numberAt(index)] : []));
  }

  name(code: number): string {
    return decoded(this.values[this.codes.indexOf(code)] ?? "").trim();
  }

  /** The values of some codes, joined. */
  text(...codes: number[]): string {
    return decoded(this.values.filter((_, index) => codes.includes(this.codes[index] ?? -1)).join(""));
  }
}

let decoders: readonly [utf8: TextDecoder, czech: TextDecoder] | undefined;

/** Headers often name the wrong code page, so the bytes decide. */
export function decoded(raw: string): string {
  let text = raw;
  if (/[\x80-\xff]/.test(raw)) {
    decoders ??= [new TextDecoder(), new TextDecoder("windows-1250")];
    const bytes = Buffer.from(raw, "latin1");
    text = decoders[0].decode(bytes);
    if (text.includes("\ufffd") || isCzechPage(raw)) text = decoders[1].decode(bytes);
  }
  return text.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function* recordsOf(bytes: Uint8Array, file: string): Generator<DxfRecord> {
  const saved = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Notepad and PowerShell may save it as UTF-16.
  const source = (saved[0] === 0xff && saved[1] === 0xfe ? Buffer.from(saved.toString("utf16le")) : saved).toString(
    "latin1",
  );
  if (/^(AutoCAD Binary DXF|AC10\d\d)/.test(source.slice(0, 20))) throw new Unreadable(groundMessages.dxfBinary(file));
  let at = source.startsWith("\xef\xbb\xbf") ? 3 : 0;
  const nextLine = (): string => {
    const found = source.indexOf("\n", at);
    const end = found < 0 ? source.length : found;
    const text = source.slice(at, source.charCodeAt(end - 1) === 13 ? end - 1 : end);
    at = end + 1;
    return text;
  };
  let record: DxfRecord | undefined;
  for (let line = 1; at < source.length; line += 2) {
    const typed = nextLine();
    const value = nextLine();
    const code = typed === "" ? Number.NaN : Number(typed);
    if (!Number.isInteger(code) || (!record && code !== 0 && code !== 999))
      throw new Unreadable(record ? groundMessages.dxfDamaged(file, line) : groundMessages.notDxf(file));
    if (code === 0) {
      if (record) yield record;
      record = new DxfRecord(value.trim(), file, line + 1);
      if (record.type === "EOF") return;
    } else if (code === 101 && record) record.embedded = new DxfRecord("MTEXT", file, line + 1);
    else {
      const open = record?.embedded ?? record;
      open?.codes.push(code);
      open?.values.push(value);
    }
  }
  throw new Unreadable(record ? groundMessages.dxfCutShort(file) : groundMessages.notDxf(file));
}

const CHILDREN: ReadonlyMap<string, string> = new Map([
  ["POLYLINE", "VERTEX"],
  ["INSERT", "ATTRIB"],
]);

/** The records, with vertices and attributes put into the entity that they follow. */
export function* entitiesOf(bytes: Uint8Array, file: string): Generator<DxfRecord> {
  let last: DxfRecord | undefined;
  for (const record of recordsOf(bytes, file)) {
    if (last && CHILDREN.get(last.type) === record.type) last.children.push(record);
    else {
      if (last) yield last;
      last = record;
    }
  }
  if (last) yield last;
}
