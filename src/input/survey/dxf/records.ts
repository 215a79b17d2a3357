import { groundMessages } from "../../../base/diagnostics/messages/ground.js";
import { Unreadable } from "../unreadable.js";

// Our own reader: the libraries hold a whole file as objects, which a survey of 100 MB cannot afford.

/** One entity or table entry: all from a group 0 to the next. */
export class DxfRecord {
  readonly codes: number[] = [];
  /** As bytes, one a character. */
  readonly values: string[] = [];
  /** The vertices of a polyline. */
  readonly children: DxfRecord[] = [];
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

  numbers(code: number): number[] {
    return this.codes.flatMap((each, index) => (each === code ? [this.numberAt(index)] : []));
  }

  /** The values of some codes, joined. */
  text(...codes: number[]): string {
    return decoded(this.values.filter((_, index) => codes.includes(this.codes[index] ?? -1)).join(""));
  }
}

let decoders: readonly [utf8: TextDecoder, czech: TextDecoder] | undefined;

/** Headers often name the wrong code page, but Czech in Windows-1250 is hardly ever valid UTF-8. */
function decoded(raw: string): string {
  let text = raw;
  if (/[\x80-\xff]/.test(raw)) {
    decoders ??= [new TextDecoder(), new TextDecoder("windows-1250")];
    const bytes = Buffer.from(raw, "latin1");
    text = decoders[0].decode(bytes);
    if (text.includes("\ufffd")) text = decoders[1].decode(bytes);
  }
  return text.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function* recordsOf(bytes: Uint8Array, file: string): Generator<DxfRecord> {
  const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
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
    const [typed, value] = [nextLine(), nextLine()];
    const code = typed === "" ? Number.NaN : Number(typed);
    if (!Number.isInteger(code) || (!record && code !== 0 && code !== 999))
      throw new Unreadable(record ? groundMessages.dxfDamaged(file, line) : groundMessages.notDxf(file));
    if (code === 0) {
      if (record) yield record;
      record = new DxfRecord(value.trim(), file, line + 1);
      if (record.type === "EOF") return;
    } else {
      record?.codes.push(code);
      record?.values.push(value);
    }
  }
  throw new Unreadable(record ? groundMessages.dxfCutShort(file) : groundMessages.notDxf(file));
}
