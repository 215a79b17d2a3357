import type { ComponentChildren, VNode } from "preact";
import { capitalise } from "../../../base/czech/words.js";
import { isWithin, type Path } from "../../../input/source/paths.js";
import type { Finding } from "../../protocol.js";
import { button, el, icon, type View } from "../dom.js";
import { store, update } from "../store.js";
import { notes } from "./field.js";

export interface Section {
  readonly path: Path;
  readonly title: string;
  readonly help?: string;
  readonly count?: number;
  /** Whether it is open until the user says otherwise. */
  readonly isOpen: boolean;
  readonly tools?: ComponentChildren;
  body(): ComponentChildren;
}

export function badge(findings: readonly Finding[]): View {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const title = errors > 0 ? "Počet chyb" : "Počet upozornění";
  return (
    findings.length > 0 &&
    el("span.badge", { class: errors > 0 ? "error" : "warning", title }, errors || findings.length)
  );
}

/** What has once opened by itself stays open, so that nothing folds away under the user's hands. */
export function isUnfolded(key: string, byDefault: boolean): boolean {
  if (byDefault && !store.folds.has(key)) store.folds.set(key, true);
  return store.folds.get(key) ?? false;
}

export function toggle(key: string): void {
  store.folds.set(key, !store.folds.get(key));
  update();
}

export function section({ path, title, help, count, isOpen: byDefault, tools, body }: Section): VNode {
  const isOpen = isUnfolded(path, byDefault);
  const within = isOpen ? [] : store.state.findings.filter((each) => isWithin(each.path ?? "", path));
  const label = [
    icon(isOpen ? "down" : "right"),
    el("span", {}, title),
    count ? el("span.count", {}, count) : undefined,
    badge(within),
  ];
  return el(
    "section",
    { key: path, "data-path": path, class: isOpen && "open" },
    el(
      "header",
      {},
      el(
        "h2",
        {},
        button(label, () => toggle(path), { "aria-expanded": isOpen }),
      ),
      tools,
    ),
    isOpen && el(".body", {}, help && el("p.help.lead", {}, capitalise(help)), notes(path), body()),
  );
}
