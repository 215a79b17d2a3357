import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { error, Refusal, refuse } from "../../base/diagnostics/diagnostic.js";
import { editorMessages } from "../../base/diagnostics/messages/editor.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { digest } from "../../base/digest.js";
import { megabytes } from "../../input/source/limits.js";
import { isTree, type Tree } from "../../input/source/paths.js";
import { refusalOf } from "../session/assess.js";
import { bodyOf, MAX_REQUEST_BYTES, rejectionOf, UPLOAD } from "./guard.js";
import { LOOPBACK, pageFile, send, sendRefusal, sendResult } from "./http.js";
import { READS, WRITES } from "./routes.js";
import { upload } from "./upload.js";
import { type Options, Workspace } from "./workspace.js";

const USUAL_PORTS = { first: 20_000, count: 10_000 };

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
    : pageFile(name, rest);
  return result === undefined ? turnAway(response, 404) : sendResult(response, name, rest, result);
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
