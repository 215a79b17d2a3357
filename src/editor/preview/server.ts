import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { refuse } from "../../base/diagnostics/diagnostic.js";
import { messages } from "../../base/diagnostics/messages/index.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { packageFile } from "../../base/package-files.js";
import type { Language } from "../../base/public-types.js";
import { html, page } from "../../paper/render/page.js";
import { downloadOf } from "./downloads.js";
import { contentType, HEADERS, LOOPBACK } from "./http.js";
import { type Showing, viewOf } from "./view.js";

export interface Preview {
  readonly address: string;
  /** Replaces what is shown, and tells every open page. */
  show(showing: Showing): void;
}

function shell(language: Language): string {
  const body = html`<div class="preview"><nav id="nav"></nav><div class="stage">
<p id="offline" class="finding error" hidden>${labels.disconnected[language]}</p>
<div id="alert" role="alert"></div><main id="content"></main></div></div><script src="client.js"></script>`;
  return page("pzsdoc", language, body);
}

export async function serve(port: number, language: Language): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  let showing: Showing | undefined;
  let version = 0;

  const bodyOf = async ({ pathname, searchParams }: URL): Promise<[type: string, body?: Uint8Array | string]> => {
    if (pathname === "/") return ["html", shell(language)];
    if (pathname === "/client.js") return ["js", readFileSync(packageFile("dist/preview-client.js"))];
    if (pathname === "/view")
      return [
        "json",
        JSON.stringify(showing ? viewOf(showing, searchParams.get("document") ?? "", version, language) : {}),
      ];
    const [, name, extension = ""] = /^\/files\/([\w.-]+\.(\w+))$/.exec(pathname) ?? [];
    return [extension, name && showing?.built ? await downloadOf(showing.built, name) : undefined];
  };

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
    const [type, body] = URL.canParse(url, `http://${LOOPBACK}`)
      ? await bodyOf(new URL(url, `http://${LOOPBACK}`))
      : [""];
    if (body === undefined) return response.writeHead(404).end();
    return response.writeHead(200, { ...HEADERS, "content-type": contentType(type) }).end(body);
  };

  const server = createServer((request, response) => {
    answer(request, response).catch((thrown) => {
      const { text } = messages.internalError(String(thrown));
      response.writeHead(500, { ...HEADERS, "content-type": contentType("md") }).end(text[language]);
    });
  });
  await once(server.listen(port, LOOPBACK), "listening").catch(() => refuse(messages.cannotListen(port)));
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    show(next) {
      showing = next;
      version++;
      for (const listener of listeners) listener.write(`data: ${version}\n\n`);
    },
  };
}
