import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import type { Language } from "../../base/public-types.js";
import { downloadOf } from "../documents/downloads.js";
import { movementsView } from "../documents/movements.js";
import { documentView } from "../documents/view.js";
import type { Setup } from "../protocol.js";
import { HEADERS, LOOPBACK, pageFile, sendRefusal, sendResult } from "../server/http.js";
import { refusalOf } from "../session/assess.js";
import { type Saved, showingOf, stateOf } from "./state.js";

export interface Preview {
  readonly address: string;
  /** Replaces what is shown, and tells whoever listens at `/events`. */
  show(saved: Saved): void;
}

/** Serves the editor's page as a view of one project, with none of the routes that write. */
export async function serve(file: string, port: number, language: Language): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  const spec = { key: "", label: "", kind: "group" } as const;
  const setup: Setup = { spec, file, exists: true, folderId: "", files: [], known: {}, isPreview: true };
  let saved: Saved = { file, findings: [], sources: new Map(), isRefused: true };
  let version = 0;
  const run = randomUUID();

  const download = (name: string): unknown => saved.built && downloadOf(saved.built, name);
  const routes = new Map<string, (rest: string) => unknown>([
    ["setup", () => setup],
    ["version", () => `${run}:${version}`],
    ["state", () => stateOf(saved, `${run}:${version}`, language)],
    ["document", (id) => documentView(showingOf(saved), id)],
    ["movements", () => movementsView(showingOf(saved))],
    ["download", download],
    ["files", download],
  ]);

  const answer = async (
    { method, url = "/", headers }: IncomingMessage,
    response: ServerResponse,
  ): Promise<unknown> => {
    // Another site can point a name of its own at this machine, but cannot make the browser send ours.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? "")) return response.writeHead(403).end();
    if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (url === "/events") {
      listeners.add(response.on("close", () => listeners.delete(response)));
      return response
        .writeHead(200, { ...HEADERS, "content-type": "text/event-stream" })
        .write(`retry: 500\ndata: ${version}\n\n`);
    }
    if (!URL.canParse(url, `http://${LOOPBACK}`)) return response.writeHead(404).end();
    const [, name = "", ...parts] = new URL(url, `http://${LOOPBACK}`).pathname.split("/").map(decodeURIComponent);
    const rest = parts.join("/");
    const result = (await routes.get(name)?.(rest)) ?? pageFile(name, rest);
    return result === undefined ? response.writeHead(404).end() : sendResult(response, name, rest, result);
  };

  const server = createServer((request, response) => {
    answer(request, response).catch((thrown) => sendRefusal(response, 400, refusalOf(thrown)));
  });
  await once(server.listen(port, LOOPBACK), "listening").catch(() => refuse(messages.cannotListen(port)));
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    show(next) {
      saved = next;
      version++;
      for (const listener of listeners) listener.write(`data: ${version}\n\n`);
    },
  };
}
