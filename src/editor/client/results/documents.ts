import { h, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { DocumentView } from "../../protocol.js";
import { addressOf, get } from "../api.js";
import { el, iconButton, valueIn } from "../dom.js";
import { useFetched } from "../fetched.js";
import { store, update } from "../store.js";
import { Drawing } from "./drawing.js";

const ZOOM = { step: 1.4, least: 1, most: 16 };
/** A pointer that has moved further than this many pixels was dragging, not clicking. */
const DRAG = 5;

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
  const { documents, isRefused, version } = store.state;
  const [wanted, setWanted] = useState(lastChosen);
  const [paper, zoom, dragged] = [useRef<HTMLElement>(null), useRef(1), useRef(0)];
  const { id } = documents.find((each) => each.id === wanted) ?? documents[0] ?? {};
  const { value: view, problem } = useFetched(() => (id ? get<DocumentView>("document", id) : undefined), version, id);
  if (!id) return el("p.help.lead", {}, "Dokumenty se ukážou, jakmile bude zadání úplné.");

  /** The point under the pointer, or else the middle, stays where it is. */
  const zoomTo = (next: number, pointer?: MouseEvent): void => {
    const box = paper.current;
    if (!box) return;
    const { left, top, width, height } = box.getBoundingClientRect();
    const [x, y, before] = [
      pointer ? pointer.clientX - left : width / 2,
      pointer ? pointer.clientY - top : height / 2,
      zoom.current,
    ];
    const [along, down] = [box.scrollLeft + x, box.scrollTop + y];
    zoom.current = Math.min(ZOOM.most, Math.max(ZOOM.least, next));
    box.style.setProperty("--zoom", String(zoom.current));
    box.scrollTo((along * zoom.current) / before - x, (down * zoom.current) / before - y);
  };
  const isDrawing = view !== undefined && view.sheets.length > 0;
  const panning = isDrawing && {
    onWheel: (event: WheelEvent) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomTo(zoom.current * ZOOM.step ** -Math.sign(event.deltaY), event);
    },
    onPointerDown: () => Object.assign(dragged, { current: 0 }),
    onPointerMove: ({ buttons, movementX, movementY }: PointerEvent) => {
      if (buttons !== 1) return;
      dragged.current += Math.hypot(movementX, movementY);
      paper.current?.scrollBy(-movementX, -movementY);
    },
    onClickCapture: (event: Event) => void (dragged.current > DRAG && event.stopPropagation()),
  };
  const onChange = (event: Event): void => {
    lastChosen = valueIn(event);
    zoomTo(1);
    setWanted(lastChosen);
  };
  return el(
    ".documents",
    {},
    el(
      ".toolbar",
      {},
      el(
        "select",
        { "aria-label": "Dokument", value: id, onChange },
        documents.map((each) => el("option", { value: each.id }, each.title)),
      ),
      isDrawing && [
        iconButton("minus", "Oddálit", () => zoomTo(zoom.current / ZOOM.step)),
        iconButton("add", "Přiblížit (Ctrl + kolečko)", () => zoomTo(zoom.current * ZOOM.step)),
        iconButton("fit", "Celý list", () => zoomTo(1)),
      ],
      iconButton("widen", store.isWide ? "Zpět k formuláři" : "Na celou šířku", () =>
        update({ isWide: !store.isWide }),
      ),
    ),
    problem && el("p.note.error", {}, problem),
    isRefused && el("p.note.warning", {}, "Zadání má chyby. Zobrazen je poslední úplný stav."),
    el(
      ".paper",
      { key: id, ref: paper, tabIndex: 0, "aria-label": "Náhled dokumentu", class: isDrawing && "drawn", ...panning },
      view?.html && h(Article, { html: view.html }),
      view?.sheets.map((sheet) => h(Drawing, { sheet })),
    ),
    el(
      ".downloads",
      {},
      el("span", {}, isDrawing && "Kliknutím na prvek přejdete k jeho údajům."),
      view?.downloads.map((name) =>
        el("a", { href: addressOf("download", name), target: "_blank" }, name.split(".").at(-1)?.toUpperCase()),
      ),
    ),
  );
}
