import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import type { SymbolFault } from "../../base/diagnostics/messages/look.js";

export class SvgProblem extends Error {
  readonly fault: SymbolFault;
  readonly line: number;

  constructor(fault: SymbolFault, detail = "", line = 1) {
    super(detail);
    this.fault = fault;
    this.line = line;
  }
}

/** An SVG as an office saved it, made fit for resvg. */
export interface SvgSource {
  readonly svg: string;
  /** The millimetres in a unit of its coordinates. */
  readonly scale: number;
  /** Whether it has a page, and the point 0,0 is at that page's corner or off it, as drawing programs have it. */
  readonly lacksOrigin: boolean;
}

const MILLIMETRES: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: 25.4 };
export const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function rootOf(text: string): XmlElement {
  // Illustrator declares entities of its own.
  const declared = [...text.matchAll(/<!ENTITY\s+(\S+)\s+(["'])(.{0,1000}?)\2/g)];
  const entities = new Map(declared.map(([, name, , value]) => [`&${name};`, value]));
  try {
    const { root } = parseXml(text, { includeOffsets: true, resolveUndefinedEntity: (name) => entities.get(name) });
    if (root && /^(\w+:)?svg$/.test(root.name)) return root;
  } catch (thrown) {
    if (thrown instanceof XmlError) throw new SvgProblem("syntax", "", thrown.line);
  }
  throw new SvgProblem("syntax");
}

export function sourceOf(text: string): SvgSource {
  const root = rootOf(text);
  const { width = "", height = "", viewBox = "", ...rest } = root.attributes;
  const [, size, unit = ""] = /^([\d.]+)(\w*)$/.exec(width) ?? [];
  const box = viewBox.trim()
    ? viewBox
        .trim()
        .split(/[\s,]+/)
        .map(Number)
    : [];
  const stated = (Number(size) * (MILLIMETRES[unit] ?? Number.NaN)) / Number(box[2]);
  const page = box.length > 0 ? box : [0, 0, Number.parseFloat(width), Number.parseFloat(height)];
  const [left = 0, top = 0, wide = 0, high = 0] = page;
  const isInMillimetres = stated ? Math.abs(stated - 1) < 1e-6 : true;

  const attributesOf = (attributes: Record<string, string>): string[] =>
    Object.entries(attributes).flatMap(([key, typed]) => {
      const name = key.replace(/^\w+:href$/, "href");
      const isOwn = /^(xml:space|(?!xmlns)[^:]+)$/.test(name) && (name === key || !("href" in attributes));
      const spelt = typed.replace(/currentcolor/gi, "currentColor").replace(/\bnone\b/gi, "none");
      const value = isInMillimetres ? spelt.replace(/(?<=\d)mm\b/g, "") : spelt;
      return isOwn ? ` ${name}="${escaped(/^(id|class|href)$/.test(name) ? typed : value)}"` : [];
    });
  // Other programs' elements are left out, so no namespace needs to have been declared.
  const contentOf = (parent: XmlElement, isShown: boolean): string[] =>
    parent.children.flatMap((node) => {
      if (node instanceof XmlText) return escaped(node.text);
      if (!(node instanceof XmlElement)) return [];
      const name = node.name.replace(root.name.slice(0, -3), "");
      const { display, style = "" } = node.attributes;
      const shows = isShown && !/^(defs|metadata)$/.test(name) && display !== "none" && !/display:\s*none/.test(style);
      if (name === "image" && shows)
        throw new SvgProblem("element", "<image>", text.slice(0, node.start).split("\n").length);
      if (/:|^(image|feImage|foreignObject|script)$/.test(name)) return [];
      return `<${name}${attributesOf(node.attributes).join("")}>${contentOf(node, shows).join("")}</${name}>`;
    });
  const { transform = "", ...style } = rest;
  const hasPage = wide > 0 && high > 0;
  const head = attributesOf(hasPage ? { ...style, viewBox: page.join(" ") } : style).join("");
  const content = contentOf(root, true).join("");
  const body = transform ? `<g transform="${escaped(transform)}">${content}</g>` : content;
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg"${head}>${body}</svg>`,
    scale: stated || 1,
    lacksOrigin: hasPage && ((left >= 0 && top >= 0) || left > 0 || top > 0 || left + wide < 0 || top + high < 0),
  };
}
