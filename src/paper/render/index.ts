import { isDeepStrictEqual } from "node:util";
import type { Format, OutputFile } from "../../base/public-types.js";
import type { Drawing } from "../content/drawing.js";
import { type Content, type DrawingSet, isDrawingSet } from "../content/output.js";

export const FORMATS: readonly Format[] = ["pdf", "svg", "md", "docx", "xlsx", "dxf"];

/** A format with no pages gets one file a sheet. */
export function sheetFileName(name: string, index: number, format: Format): string {
  return `${name}${index > 0 ? `-${index + 1}` : ""}.${format}`;
}

function eachSheet(
  { sheets }: DrawingSet,
  name: string,
  format: Format,
  write: (drawing: Drawing) => string,
): OutputFile[] {
  return sheets.map((sheet, index) => ({ name: sheetFileName(name, index, format), bytes: Buffer.from(write(sheet)) }));
}

/** The files of one document in one format. Each writer loads only when it is asked for. */
export async function render(content: Content, name: string, format: Format): Promise<OutputFile[]> {
  const one = (bytes: Uint8Array): OutputFile[] => [{ name: `${name}.${format}`, bytes }];
  if (format === "pdf") return one(await (await import("./pdf/index.js")).renderPdf(content));
  if (isDrawingSet(content)) {
    if (format === "svg") return eachSheet(content, name, format, (await import("./svg.js")).renderSvg);
    if (format === "dxf") return eachSheet(content, name, format, (await import("./dxf.js")).renderDxf);
  } else {
    if (format === "md") return (await import("./markdown.js")).renderMarkdown(content, name);
    if (format === "docx") return one(await (await import("./office/docx.js")).renderDocx(content));
    if (format === "xlsx") return one(await (await import("./office/xlsx.js")).renderXlsx(content));
  }
  throw new TypeError(`${name} cannot be written as ${format}`);
}

export type Renderer = typeof render;

/** A renderer for one project that is built again and again. It writes anew only what has changed. */
export function rememberingRenderer(): Renderer {
  const last = new Map<string, { readonly content: Content; readonly files: OutputFile[] }>();
  return async (content, name, format) => {
    const known = last.get(`${name}.${format}`);
    if (known && isDeepStrictEqual(known.content, content)) return known.files;
    const files = await render(content, name, format);
    last.set(`${name}.${format}`, { content, files });
    return files;
  };
}
