import { escapeXml } from "./metadata.js";

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Its attributes are escaped here; its `content` is XML already. */
export function tag(name: string, attributes: Attributes = {}, content?: string): string {
  let head = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) head += ` ${key}="${typeof value === "number" ? value : xmlText(value)}"`;
  }
  return content === undefined ? `<${head}/>` : `<${head}>${content}</${name}>`;
}

/** XML cannot hold control characters, not even escaped. */
export function xmlText(text: string): string {
  return escapeXml(text).replace(/[^\t\n\r -\ufffd]/g, "\ufffd");
}
