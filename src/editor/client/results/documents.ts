import { h, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { DocumentView } from "../../protocol.js";
import { addressOf, get } from "../api.js";
import { el, valueIn } from "../dom.js";
import { useFetched } from "../fetched.js";
import { store } from "../store.js";
import { standingNote } from "./margins.js";
import { Paper } from "./paper.js";

/** The server's own HTML of a document, apart from the page's styles. All of the user's text in it is escaped. */
function Article({ html }: { readonly html: string }): VNode {
  const holder = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const root = holder.current?.shadowRoot ?? holder.current?.attachShadow({ mode: "open" });
    if (root && !root.firstChild) root.innerHTML = '<link rel="stylesheet" href="page.css"><div></div>';
    if (root?.lastElementChild) root.lastElementChild.innerHTML = html;
  }, [html]);
  // A link within a document must not replace the address, which names a field.
  const onClick = (event: MouseEvent): void => {
    const target = (event.composedPath()[0] as Element).closest("a")?.getAttribute("href");
    event.preventDefault();
    if (target) holder.current?.shadowRoot?.getElementById(target.slice(1))?.scrollIntoView();
  };
  return el(".article", { ref: holder, onClick });
}

let lastChosen = "schema";

export function Documents(): VNode {
  const { documents, version } = store.state;
  const [wanted, setWanted] = useState(lastChosen);
  const { id } =
    documents.find((each) => each.id === wanted) ??
    documents.find((each) => each.id.endsWith(`/${wanted}`)) ??
    documents[0] ??
    {};
  const { value: view, problem } = useFetched(() => (id ? get<DocumentView>("document", id) : undefined), version, id);
  if (!id) return el("p.help.lead", {}, "Dokumenty se ukážou, jakmile bude zadání úplné.");

  const onChange = (event: Event): void => {
    lastChosen = valueIn(event);
    setWanted(lastChosen);
  };
  const options = documents.map((each) => el("option", { value: each.id }, each.title));
  const isDrawing = view !== undefined && view.sheets.length > 0;
  const article = view?.html && h(Article, { html: view.html });
  return el(
    ".documents",
    {},
    problem && el("p.note.error", {}, problem),
    standingNote(),
    el(".toolbar", {}, el("select", { "aria-label": "Dokument", value: id, onChange }, options)),
    isDrawing
      ? h(Paper, { key: view.id, sheets: view.sheets })
      : el(".paper", { key: view?.id, tabIndex: 0, "aria-label": "Náhled dokumentu" }, article),
    el(
      ".downloads",
      {},
      el("span", {}, isDrawing && "Výkres posunete tažením. Kliknutím na prvek přejdete k jeho údajům."),
      view?.downloads.map((name) =>
        el("a", { href: addressOf("download", name), target: "_blank" }, name.split(".").at(-1)?.toUpperCase()),
      ),
    ),
  );
}
