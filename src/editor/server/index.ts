import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { error, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { digest } from "../../base/digest.js";
import { megabytes } from "../../input/source/limits.js";
import { isTree, type Tree } from "../../input/source/paths.js";
import { contentType, HEADERS, LOOPBACK } from "../preview/http.js";
import { refusalOf } from "../session/assess.js";
import { bodyOf, MAX_REQUEST_BYTES, rejectionOf, UPLOAD } from "./guard.js";
import { problemsOf, READS, WRITES } from "./routes.js";
import { upload } from "./upload.js";
import { type Options, Workspace } from "./workspace.js";

const USUAL_PORTS = { first: 20_000, count: 10_000 };
const OWN_HEADERS = {
  ...HEADERS,
  "content-security-policy":
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
};

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { ...OWN_HEADERS, "content-type": contentType(type) }).end(body);
}

function sendRefusal(response: ServerResponse, status: number, refusal: Refusal): void {
  send(response, status, "json", JSON.stringify({ problems: problemsOf(refusal) }));
}

function turnAway(response: ServerResponse, status: number): void {
  if (status === 413)
    sendRefusal(response, status, new Refusal([error(editorMessages.requestTooLarge(megabytes(MAX_REQUEST_BYTES)))]));
  else send(response, status, "md", "Použijte celou adresu, kterou editor vypsal při spuštění.\n");
}

function treeOf(text: string): Tree {
  try {
    const body: unknown = JSON.parse(text);
    if (isTree(body)) return body;
  } catch {
    // Refused below, as is any other body that is not an object.
  }
  return refuse(editorMessages.badRequest());
}

async function answer(workspace: Workspace, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { pathname, search, searchParams } = new URL(request.url ?? "", `http://${LOOPBACK}`);
  const [, , name, ...parts] = pathname.split("/").map(decodeURIComponent);
  if (name === undefined) return response.writeHead(302, { location: `${pathname}/${search}` }).end();
  const file = searchParams.get("file") ?? "";
  const rest = parts.join("/");
  if (name === UPLOAD && request.method === "POST") {
    const stored = await upload(workspace.session(file).file.path, searchParams, request);
    return send(response, 200, "json", JSON.stringify(stored));
  }
  const routes = request.method === "POST" ? WRITES : READS;
  const text = request.method === "POST" ? await bodyOf(request) : "{}";
  if (text === undefined) return turnAway(response, 413);
  const result = Object.hasOwn(routes, name)
    ? await routes[name]?.({ workspace, file, rest, body: treeOf(text) })
    : undefined;
  if (result === undefined) return turnAway(response, 404);
  if (!(result instanceof Uint8Array)) return send(response, 200, "json", JSON.stringify(result));
  // Of all that is served, only our own script may run.
  const type = extname(rest || name).slice(1) || (name === "" ? "html" : "");
  return send(response, 200, type === "js" && name !== "app" ? "" : type, result);
}

/** A folder gets the same port each time if it is free, so that the browser finds again what it could not send. */
async function listen(server: Server, folder: string, port: number | undefined): Promise<void> {
  const at = (number: number): Promise<unknown> => once(server.listen(number, LOOPBACK), "listening");
  const usual = USUAL_PORTS.first + (Number.parseInt(digest(folder).slice(0, 8), 16) % USUAL_PORTS.count);
  await at(port ?? usual).catch(() => (port === undefined ? at(0) : refuse(messages.cannotListen(port))));
}

/** Serves the editor until the process ends, and returns its address with the secret in it. */
export async function serveEditor(options: Options, port?: number): Promise<string> {
  const workspace = new Workspace(options);
  const secret = randomBytes(16).toString("hex");
  const server = createServer((request, response) => {
    const rejection = rejectionOf(request, secret);
    if (rejection) return turnAway(response, rejection);
    answer(workspace, request, response).catch((thrown) => sendRefusal(response, 400, refusalOf(thrown)));
  });
  await listen(server, options.folder, port);
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`;
}
