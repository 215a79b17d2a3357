import { existsSync, readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { extname } from "node:path";
import type { Refusal } from "../../base/diagnostics/diagnostic.js";
import { packageFile } from "../../base/package-files.js";
import { withLabels } from "../../input/schema/in-czech.js";
import type { Problem } from "../protocol.js";

// What the preview and the editor have in common as servers.

export const LOOPBACK = "127.0.0.1";

const TYPES: Readonly<Record<string, string>> = {
  css: "text/css; charset=utf-8",
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  json: "application/json; charset=utf-8",
  md: "text/plain; charset=utf-8",
  pdf: "application/pdf",
  svg: "image/svg+xml",
};

export const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

export function send(response: ServerResponse, status: number, extension: string, body: string | Uint8Array): void {
  const type = (Object.hasOwn(TYPES, extension) && TYPES[extension]) || "application/octet-stream";
  response.writeHead(status, { ...HEADERS, "content-type": type }).end(body);
}

export function problemsOf({ diagnostics }: Refusal): Problem[] {
  return diagnostics.map(withLabels).map(({ code, text, hint, path }) => ({
    code,
    path,
    message: [text.cs, hint?.cs].join(" ").trim(),
  }));
}

export function sendRefusal(response: ServerResponse, status: number, refusal: Refusal): void {
  send(response, status, "json", JSON.stringify({ problems: problemsOf(refusal) }));
}

/** Bytes go out as the file that the address names, and anything else as JSON. Only our own script may run. */
export function sendResult(response: ServerResponse, name: string, rest: string, result: unknown): void {
  const type = name === "" ? "html" : extname(rest || name).slice(1);
  if (result instanceof Uint8Array) send(response, 200, type === "js" && name !== "app" ? "" : type, result);
  else send(response, 200, "json", JSON.stringify(result));
}

/** The page itself, with its scripts and styles. */
export function pageFile(name: string, rest: string): Uint8Array | undefined {
  if (name === "") return readFileSync(packageFile("dist/editor/index.html"));
  if (name === "page.css") return readFileSync(packageFile("templates/page.css"));
  const path = name === "app" && /^[\w-]+\.(js|css)$/.test(rest) && packageFile(`dist/editor/${rest}`);
  return path && existsSync(path) ? readFileSync(path) : undefined;
}
