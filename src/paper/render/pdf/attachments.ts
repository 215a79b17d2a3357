import type { Attachment } from "../../content/document.js";

interface Attaching {
  file(bytes: Uint8Array, options: object): unknown;
  addNamedEmbeddedFile(key: string, file: unknown): void;
}

/**
 * The tree of names must be sorted by bytes, which pdfkit gets right only for ASCII. So the tree's keys are ASCII, and
 * unique; viewers show each file's own name.
 */
export function attach(document: PDFKit.PDFDocument, attachments: readonly Attachment[], date: Date): void {
  const pdf = document as unknown as Attaching;
  const keys = new Set<string>();
  for (const { name, bytes } of attachments) {
    let key = name.normalize("NFD").replace(/[^ -~]/g, "");
    while (keys.has(key)) key += "_";
    keys.add(key);
    const file = pdf.file(bytes, {
      name,
      type: "application/yaml",
      relationship: "Source",
      description: "Zdrojový soubor projektu",
      creationDate: date,
      modifiedDate: date,
      hidden: true,
    });
    pdf.addNamedEmbeddedFile(key, file);
  }
}
