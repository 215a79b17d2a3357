import { command, nextFinding } from "./actions.js";
import { store } from "./store.js";

const PANES = ["nav", "main", "aside"];

function nextPane(): void {
  const index = PANES.findIndex((pane) => document.activeElement?.closest(pane));
  const pane = document.querySelector(PANES[(index + 1) % PANES.length] ?? "");
  const first = pane?.querySelector<HTMLElement>(
    "[aria-current=page], [aria-selected=true], input, select, textarea, .cm-content",
  );
  (first ?? pane?.querySelector<HTMLElement>("button, a"))?.focus();
}

const SHORTCUTS: Readonly<Record<string, () => unknown>> = {
  "ctrl+s": () => command("save"),
  "ctrl+z": () => command("undo"),
  "ctrl+y": () => command("redo"),
  "ctrl+shift+z": () => command("redo"),
  f8: nextFinding,
  f6: nextPane,
};

/** Undo is the project's, not a field's, except in a dialog. Czech keyboards type some signs with Ctrl and Alt together. */
export function onKey(event: KeyboardEvent): void {
  const { ctrlKey, metaKey, shiftKey, altKey, key = "" } = event;
  const run =
    SHORTCUTS[[(ctrlKey || metaKey) && "ctrl", shiftKey && "shift", key.toLowerCase()].filter(Boolean).join("+")];
  if (!run || altKey || (store.dialog && key.toLowerCase() !== "s")) return;
  event.preventDefault();
  run();
}
