import { createRequire } from "node:module";
import type { MessagePort, Worker } from "node:worker_threads";
import { FONT_FAMILY, FONT_STYLES, fontBytes } from "../../paper/typography/font-files.js";

// resvg can only be started asynchronously, and loading a project is synchronous, so it runs in a thread that we wait
// for. As WebAssembly, it can reach neither the disk nor the network.

const PATIENCE_MS = 30_000;
const THREAD = `
  const { library, binary, port } = require("node:worker_threads").workerData;
  const started = (async () => {
    await require(library).initWasm(require("node:fs").readFileSync(binary));
    return require(library).Resvg;
  })();
  port.on("message", async ({ svg, font, done }) => {
    try {
      const tree = new (await started)(svg, { font });
      port.postMessage(tree.toString());
      tree.free();
    } catch {}
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });`;

let resolver: { readonly worker: Worker; readonly port: MessagePort } | undefined;

/** An SVG as groups of plain paths, with its styles, references, units and text resolved. None if resvg gives up. */
export function resolved(svg: string): string | undefined {
  const require = createRequire(import.meta.url);
  const threads = require("node:worker_threads") as typeof import("node:worker_threads");
  if (!resolver) {
    const { port1, port2: port } = new threads.MessageChannel();
    const library = require.resolve("@resvg/resvg-wasm");
    const workerData = { library, binary: require.resolve("@resvg/resvg-wasm/index_bg.wasm"), port };
    const worker = new threads.Worker(THREAD, { eval: true, execArgv: [], workerData, transferList: [port] });
    worker.unref();
    resolver = { worker, port: port1 };
  }
  const done = new Int32Array(new SharedArrayBuffer(4));
  const fontBuffers = svg.includes("<text") ? FONT_STYLES.map(fontBytes) : [];
  resolver.port.postMessage({ svg, font: { fontBuffers, defaultFontFamily: FONT_FAMILY }, done });
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  const plain: string | undefined = threads.receiveMessageOnPort(resolver.port)?.message;
  if (plain === undefined) {
    resolver.worker.terminate();
    resolver = undefined;
  }
  return plain;
}
