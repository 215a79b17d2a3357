import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

export const MAX_REQUEST_BYTES = 8 * 1024 * 1024;
export const UPLOAD = "upload";

function isSecret(given: string, secret: string): boolean {
  const a = Buffer.from(given);
  const b = Buffer.from(secret);
  return a.length === b.length && timingSafeEqual(a, b);
}

/** The status with which a request is turned away; nothing if it comes from our own page. */
export function rejectionOf(
  { method, url = "", headers, socket }: IncomingMessage,
  secret: string,
): number | undefined {
  // Another site can point a name of its own at this machine, but cannot make the browser send ours.
  const isOurHost = ["127.0.0.1", "localhost"].some((name) => headers.host === `${name}:${socket.localPort}`);
  const isOurOrigin = headers.origin === `http://${headers.host}`;
  if (!isOurHost || !isSecret(url.split(/[/?]/)[1] ?? "", secret)) return 403;
  if (method === "GET" || method === "HEAD") return headers.origin === undefined || isOurOrigin ? undefined : 403;
  if (method !== "POST") return 405;
  if (!isOurOrigin) return 403;
  // An upload has the limit of its kind of file.
  if (url.split(/[/?]/)[2] === UPLOAD) return headers["content-type"] === "application/octet-stream" ? undefined : 415;
  if (Number(headers["content-length"]) > MAX_REQUEST_BYTES) return 413;
  return headers["content-type"]?.startsWith("application/json") ? undefined : 415;
}

/** A request's body; nothing if it is over the limit, in which case the rest is read but not kept. */
export async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  }
  return size > MAX_REQUEST_BYTES ? undefined : Buffer.concat(chunks).toString();
}
