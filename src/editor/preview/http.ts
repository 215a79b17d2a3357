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
    "default-src 'self'; style-src 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

export function contentType(extension: string): string {
  return (Object.hasOwn(TYPES, extension) && TYPES[extension]) || "application/octet-stream";
}
