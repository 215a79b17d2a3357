import { readFileSync } from "node:fs";
import { packageFile } from "../../base/package-files.js";
import type { Language } from "../../base/public-types.js";
import { escapeXml } from "./metadata.js";

/** Text that is HTML already. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function write(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(write).join("");
  return part === false || part === undefined ? "" : escapeXml(String(part));
}

/** Builds HTML in which every value is escaped unless it is `Markup`. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.reduce((text, piece, index) => text + write(parts[index - 1]) + piece));
}

export function table(heads: readonly Part[], rows: readonly Markup[]): Markup {
  return html`<table class="grid"><thead><tr>${heads.map((head) => html`<th>${head}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** A whole page, with its style inside it. */
export function page(title: string, language: Language, body: Markup): string {
  return html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(readFileSync(packageFile("templates/page.css"), "utf8"))}</style>
</head>
<body>${body}</body>
</html>
`.text;
}
