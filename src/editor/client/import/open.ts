import { h, type VNode } from "preact";
import type { Path } from "../../../input/source/paths.js";
import { specAt } from "../../form/paths.js";
import type { Sheet } from "../../protocol.js";
import { complain, post } from "../api.js";
import { settled } from "../commands.js";
import { button, icon } from "../dom.js";
import { store, update } from "../store.js";
import { ImportDialog } from "./dialog.js";

function open(path: Path, sheets: readonly Sheet[] = []): void {
  update({ dialog: () => h(ImportDialog, { path, given: sheets }) as VNode });
}

export function importButton(path: Path): VNode {
  return button([icon("table"), "Vložit z Excelu…"], () => open(path));
}

/** The table whose section has the focus. */
function tableAround(element: Element | null): Path | undefined {
  const section = element?.closest<HTMLElement>("main section[data-path]");
  const path = section?.dataset.path;
  return path !== undefined && specAt(store.setup.spec, path)?.item?.fields ? path : undefined;
}

/** Several cells pasted into a table are shown as they were understood, not put into one field. */
export function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const target =
    event.target instanceof Element && event.target !== document.body ? event.target : document.activeElement;
  const path = tableAround(target);
  if (!path || store.dialog || target instanceof HTMLTextAreaElement || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  settled()
    .then(() => post<Sheet[]>("sheets", { text }))
    .then((sheets) => open(path, sheets), complain);
}
