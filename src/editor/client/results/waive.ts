import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import { capitalise } from "../../../base/czech/words.js";
import type { Finding } from "../../protocol.js";
import { sayDone } from "../actions.js";
import { send } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { el, valueIn } from "../dom.js";
import { store } from "../store.js";

/** Shows a warning and asks why it stands. All else that a waiver says comes from the finding. */
export function WaiverDialog({ finding: { message, waiver } }: { readonly finding: Finding }): VNode {
  const [reason, setReason] = useState("");
  const onSubmit = async (): Promise<void> => {
    const { text } = store.state;
    closeDialog();
    await send({ kind: "add", path: "waivers", item: { ...waiver, reason: reason.trim() } });
    if (store.state.text !== text) sayDone("Upozornění je odůvodněno.");
  };
  const scope = [
    "Důvod se vytiskne ve zprávě.",
    waiver?.stage && `Platí jen pro stav „${waiver.stage}“.`,
    waiver?.upTo && "Zhorší-li se hodnota, upozornění se vrátí.",
  ];
  const buttons = el("button.primary", { type: "submit", disabled: reason.trim() === "" }, "Odůvodnit");
  return h(
    Dialog,
    { title: "Odůvodnit upozornění", buttons, onSubmit },
    el("p.quoted", {}, capitalise(message)),
    el("label", { for: "reason" }, "Důvod"),
    el("textarea", { id: "reason", name: "reason", rows: 4, onInput: (event: Event) => setReason(valueIn(event)) }),
    el("p.help", {}, scope.filter(Boolean).join(" ")),
  ) as VNode;
}
