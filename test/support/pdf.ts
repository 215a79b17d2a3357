import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

/** A PDF as a viewer reads it. */
export async function readPdf(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages: any[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items: any[] = (await page.getTextContent()).items;
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? " " : "")).join("");
    pages.push({ page, items, text: text.replace(/\s+/g, " ") });
  }
  return { pdf, pages, text: pages.map(({ text }) => text).join(" ") };
}
