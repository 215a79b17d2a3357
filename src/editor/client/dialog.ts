import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { button, el } from "./dom.js";
import { update } from "./store.js";

interface Props {
  readonly title: string;
  readonly isWide?: boolean;
  readonly buttons: ComponentChildren;
  readonly children?: ComponentChildren;
  onSubmit?(): unknown;
}

export function closeDialog(): void {
  document.querySelector("dialog")?.close();
  update({ dialog: undefined });
}

/** The browser's own modal dialog, which keeps the focus within and closes on Escape. */
export function Dialog({ title, isWide, buttons, children, onSubmit }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit?.();
  };
  return el(
    "dialog",
    { ref: dialog, class: isWide && "wide", "aria-label": title, onCancel: closeDialog },
    el(
      "form",
      { onSubmit: submit },
      el("h2", {}, title),
      el(".content", {}, children),
      el("footer", {}, button("Zrušit", closeDialog), buttons),
    ),
  );
}
