import { isWithin, type Path, parentPath } from "../../input/source/paths.js";
import { pageOf, pagesOf, type Sight } from "../form/arrange.js";
import { GUIDE, SITE_BLOCKS } from "../form/layout.js";
import { fieldPath, nameOfPath, pathOfName, patternOf } from "../form/paths.js";
import type { Finding } from "../protocol.js";
import { store, update } from "./store.js";

// The address ends in `#` and a field's name, or in `#/` and a page.

const CONTROLS = "input, select, textarea";

export function sight(): Sight {
  const { state, current } = store;
  return {
    values: state.values,
    wanted: [current, ...state.findings.map(({ path }) => path)].filter((path) => path !== undefined),
  };
}

function elementOf(path: Path): HTMLElement | undefined {
  const own = document.querySelector<HTMLElement>(`main [data-path="${CSS.escape(path)}"]`);
  return own ?? (path === "" ? undefined : elementOf(parentPath(path)));
}

/** Notes the field in the address, so that a reload comes back to it. */
export function visited(path: Path): void {
  store.current = path;
  history.replaceState(null, "", `#${nameOfPath(store.state.names, path)}`);
}

/** Opens whatever hides a field, and gives it the focus. For a group or an item, its first field gets it. */
export function showField(wanted: Path): void {
  const path = fieldPath(store.setup.spec, wanted);
  const page = pageOf(pagesOf(store.setup.spec), path);
  if (!page) return;
  for (const [fold, isOpen] of store.folds) if (!isOpen && isWithin(path, fold)) store.folds.delete(fold);
  const crossing = Number(/^crossings\.(\d+)/.exec(path)?.[1] ?? store.crossing);
  const staysInGuide = store.page === GUIDE.site && SITE_BLOCKS.some((block) => isWithin(patternOf(path), block));
  update({ page: staysInGuide ? store.page : page.id, crossing, current: path, isYaml: false, isWide: false });
  const element = elementOf(path);
  const control = element?.matches(CONTROLS) ? element : element?.querySelector<HTMLElement>(CONTROLS);
  (control ?? element?.querySelector("button"))?.focus({ preventScroll: true });
  const row = element?.closest<HTMLElement>(".field, tr, section") ?? element;
  row?.scrollIntoView({ block: row.offsetHeight > innerHeight / 2 ? "start" : "center", inline: "nearest" });
  control?.scrollIntoView({ block: "nearest", inline: "nearest" });
  row?.animate({ backgroundColor: ["#ffe9a8", "transparent"] }, 1400);
}

export function showFinding({ path, file, line }: Finding): void {
  if (path && store.state.values) showField(path);
  else if (file === store.state.file && !store.setup.isPreview) update({ isYaml: true, isWide: false, line });
}

export function pageAddress(page: string, crossing?: number): string {
  return `#/${page}${crossing ? `/${crossing + 1}` : ""}`;
}

export function followAddress(): void {
  const typed = location.hash.slice(1);
  // A name may hold a per cent sign of its own.
  const name = typed.replace(/(%[\da-f]{2})+/gi, (code) => new URLSearchParams(`a=${code}`).get("a") ?? code);
  const [, page, crossing] = /^\/(\w+)(?:\/(\d+))?/.exec(name) ?? [];
  if (page === "yaml" || !store.state.values) update({ isYaml: true, isWide: false });
  else if (page === undefined) showField(pathOfName(store.state.names, name));
  else showPage(page, Number(crossing ?? 1) - 1);
}

function showPage(page: string, crossing: number): void {
  update({ page, crossing, current: undefined, isYaml: false, isWide: false });
  document.querySelector("main")?.scrollTo(0, 0);
}

/** Unlike a link, this works also when the address is already there. */
export function go(address: string): void {
  history.pushState(null, "", address);
  followAddress();
}
