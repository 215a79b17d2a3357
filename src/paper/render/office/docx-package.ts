import type { Image } from "../../content/image.js";
import type { TitleBlock } from "../../content/title-block.js";
import { withoutMetadata } from "../image-metadata.js";
import { dateOf, fullTitle } from "../metadata.js";
import { tag, xmlText } from "../xml.js";
import { pack } from "./zip.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = {
  "xmlns:w": `${SCHEMAS}/wordprocessingml/2006/main`,
  "xmlns:r": RELATIONS,
  "xmlns:wp": `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  "xmlns:a": `${SCHEMAS}/drawingml/2006/main`,
  "xmlns:pic": `${SCHEMAS}/drawingml/2006/picture`,
};
/** The root element of each part. The document finds the others under these names. */
const ROOTS = {
  document: "document",
  styles: "styles",
  numbering: "numbering",
  settings: "settings",
  header: "hdr",
  footer: "ftr",
};

type Part = keyof typeof ROOTS;
type Relation = readonly [id: string, type: string, target: string];

const file = (root: string): Buffer => Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${root}`);

function relations(all: readonly Relation[]): Buffer {
  const items = all.map(([Id, Type, Target]) => tag("Relationship", { Id, Type, Target }));
  return file(tag("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, items.join("")));
}

function properties(titleBlock: TitleBlock): Buffer {
  const author = xmlText(titleBlock.designer.split("\n")[0] || "pzsdoc");
  const dated = (name: string): string => tag(name, { "xsi:type": "dcterms:W3CDTF" }, dateOf(titleBlock).toISOString());
  const namespaces = {
    "xmlns:cp": `${SCHEMAS}/package/2006/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:dcterms": "http://purl.org/dc/terms/",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  };
  const facts = [
    tag("dc:title", {}, xmlText(fullTitle(titleBlock))),
    tag("dc:creator", {}, author),
    tag("cp:lastModifiedBy", {}, author),
    dated("dcterms:created"),
    dated("dcterms:modified"),
  ];
  return file(tag("cp:coreProperties", namespaces, facts.join("")));
}

function contentTypes(parts: readonly Part[]): Buffer {
  const type = (name: string): string => `application/vnd.openxmlformats-${name}+xml`;
  const byExtension = {
    rels: type("package.relationships"),
    xml: "application/xml",
    png: "image/png",
    jpg: "image/jpeg",
  };
  const items = [
    ...Object.entries(byExtension).map(([Extension, ContentType]) => tag("Default", { Extension, ContentType })),
    tag("Override", { PartName: "/docProps/core.xml", ContentType: type("package.core-properties") }),
    ...parts.map((part) =>
      tag("Override", {
        PartName: `/word/${part}.xml`,
        ContentType: type(`officedocument.wordprocessingml.${part === "document" ? "document.main" : part}`),
      }),
    ),
  ];
  return file(tag("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, items.join("")));
}

/** A DOCX file from what is inside each part's root element, and the pictures that the document names. */
export function docxPackage(
  contents: Readonly<Record<Part, string>>,
  images: readonly Image[],
  titleBlock: TitleBlock,
): Uint8Array {
  const parts = Object.keys(ROOTS) as Part[];
  const media = images.map((image, index) => ({
    id: `image${index + 1}`,
    name: `media/image${index + 1}.${image.type}`,
    // Office programs disagree on whether to obey EXIF, so the turn is in the document instead.
    bytes: withoutMetadata({ ...image, orientation: 1 }),
  }));
  return pack({
    "[Content_Types].xml": contentTypes(parts),
    "_rels/.rels": relations([
      ["document", `${RELATIONS}/officeDocument`, "word/document.xml"],
      ["core", `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    "docProps/core.xml": properties(titleBlock),
    "word/_rels/document.xml.rels": relations([
      ...parts.slice(1).map((part): Relation => [part, `${RELATIONS}/${part}`, `${part}.xml`]),
      ...media.map(({ id, name }): Relation => [id, `${RELATIONS}/image`, name]),
    ]),
    ...Object.fromEntries([
      ...parts.map((part) => [`word/${part}.xml`, file(tag(`w:${ROOTS[part]}`, NAMESPACES, contents[part]))]),
      ...media.map(({ name, bytes }) => [`word/${name}`, bytes]),
    ]),
  });
}
