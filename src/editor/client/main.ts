import { h, render } from "preact";
import type { Setup, StartView } from "../protocol.js";
import { get, problemsIn } from "./api.js";
import { app, previewApp } from "./app.js";
import { connect } from "./commands.js";
import { onPaste } from "./import/open.js";
import { onKey } from "./keys.js";
import { followAddress } from "./navigate.js";
import { Start } from "./start/index.js";
import { drawWith, store } from "./store.js";

// Runs in the browser. `?file=` names the project; without it, the one that the command was given opens.

async function showStart(problem?: string): Promise<void> {
  render(h(Start, { view: await get<StartView>("start"), problem }), document.body);
}

async function showProject(): Promise<void> {
  await connect();
  if (store.setup.isPreview) {
    store.side = "documents";
    return drawWith(() => render(previewApp(), document.body));
  }
  drawWith(() => render(app(), document.body));
  followAddress();
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", onKey);
  addEventListener("paste", onPaste);
}

const asked = new URLSearchParams(location.search).get("file");
store.file = asked ?? "";
store.setup = await get<Setup>("setup");
store.file = asked ?? (store.setup.exists ? (store.setup.file ?? "") : "");
if (store.file) await showProject().catch((thrown) => showStart(problemsIn(thrown)[0]?.message));
else await showStart();
