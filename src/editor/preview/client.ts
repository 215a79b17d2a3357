// Runs in the browser. It swaps the page's parts on every save, and keeps the reader's place and zoom.

export {};

const ZOOM_STEP = 1.4;
const MAX_ZOOM = 16;

interface Place {
  readonly zoom: number;
  /** Of the content, then of each sheet in it. */
  readonly scrolls: readonly (readonly [left: number, top: number])[];
}

const content = document.getElementById("content") as HTMLElement;
const places = new Map<string, Place>();
const lastParts = new Map<string, string>();
let shown = "";
let zoom = 1;
let requests = 0;

function scrollers(): HTMLElement[] {
  return [content, ...content.querySelectorAll<HTMLElement>(".paper")];
}

function selected(): string {
  return location.hash.startsWith("#/") ? location.hash.slice(2) : shown;
}

async function refresh(): Promise<void> {
  const [wanted, request] = [selected(), ++requests];
  const response = await fetch(`view?document=${wanted}`).catch(() => undefined);
  const parts: Record<string, string> | undefined = response?.ok ? await response.json() : undefined;
  if (!parts || request !== requests) return;

  places.set(shown, { zoom, scrolls: scrollers().map(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]) });
  for (const [id, markup] of Object.entries(parts)) {
    const element = document.getElementById(id);
    if (element && lastParts.get(id) !== markup) element.innerHTML = markup;
    lastParts.set(id, markup);
  }
  shown = wanted;
  const place = places.get(shown);
  setZoom(place?.zoom ?? 1);
  for (const [index, element] of scrollers().entries()) element.scrollTo(...(place?.scrolls[index] ?? [0, 0]));
}

function setZoom(next: number): void {
  zoom = Math.min(MAX_ZOOM, Math.max(1, next));
  content.style.setProperty("--zoom", String(zoom));
}

/** Zooms so that the point under the pointer, or else the middle of each sheet, stays where it is. */
function zoomTo(next: number, pointer?: MouseEvent): void {
  const before = zoom;
  const anchors = scrollers()
    .slice(1)
    .map((paper) => {
      const { left, top, width, height } = paper.getBoundingClientRect();
      const [x, y] = pointer ? [pointer.clientX - left, pointer.clientY - top] : [width / 2, height / 2];
      return { paper, x, y, along: paper.scrollLeft + x, down: paper.scrollTop + y };
    });
  setZoom(next);
  for (const { paper, x, y, along, down } of anchors)
    paper.scrollTo((along * zoom) / before - x, (down * zoom) / before - y);
}

function paperOf({ target }: Event): Element | null {
  return (target as Element).closest(".paper");
}

content.addEventListener("click", (event) => {
  const target = event.target as HTMLElement;
  const next = { in: zoom * ZOOM_STEP, out: zoom / ZOOM_STEP, fit: 1 }[target.dataset.zoom ?? ""];
  if (next !== undefined) zoomTo(next);
  // A link within a document must not replace the address, which names the document.
  const anchor = target.closest("a[href^='#']")?.getAttribute("href");
  if (!anchor) return;
  event.preventDefault();
  document.getElementById(anchor.slice(1))?.scrollIntoView();
});
content.addEventListener(
  "wheel",
  (event) => {
    if (!event.ctrlKey || !paperOf(event)) return;
    event.preventDefault();
    zoomTo(event.deltaY < 0 ? zoom * ZOOM_STEP : zoom / ZOOM_STEP, event);
  },
  { passive: false },
);
content.addEventListener("pointermove", (event) => {
  if (event.buttons === 1 && event.target instanceof HTMLImageElement)
    paperOf(event)?.scrollBy(-event.movementX, -event.movementY);
});
window.addEventListener("hashchange", refresh);

const events = new EventSource("events");
const offline = document.getElementById("offline") as HTMLElement;
events.addEventListener("message", refresh);
for (const type of ["open", "error"])
  events.addEventListener(type, () => offline.toggleAttribute("hidden", type === "open"));
