import { h, type VNode } from "preact";
import { isWithin } from "../../../input/source/paths.js";
import { isShown, pageOf, pagesOf } from "../../form/arrange.js";
import type { PageLayout } from "../../form/layout.js";
import { isPlain, itemTitle, specAt } from "../../form/paths.js";
import { addItem, changeItem, listAt } from "../actions.js";
import { button, el, icon, iconButton, once, type View, valueIn } from "../dom.js";
import { Issue } from "../issue/page.js";
import { go, pageAddress, sight } from "../navigate.js";
import { store } from "../store.js";
import { notes, provenance } from "./field.js";
import { block, fieldsOf } from "./group.js";
import { badge } from "./section.js";

/** More crossings than this are chosen from a list. */
const MAX_TABS = 10;
const NEW_CROSSING = { approaches: [{ direction: "odd" }, { direction: "even" }] };

function crossingTabs(page: PageLayout, chosen: number): VNode {
  const { spec } = store.setup;
  const titles = listAt("crossings").map((crossing, index) =>
    itemTitle(specAt(spec, "crossings") ?? spec, crossing, index),
  );
  const tabs = titles.map((title, index) => {
    const findings = store.state.findings.filter(
      ({ path = "" }) => isWithin(path, `crossings.${index}`) && pageOf(pagesOf(spec), path)?.id === page.id,
    );
    return el(
      "a",
      { href: pageAddress(page.id, index), "aria-current": index === chosen || undefined },
      title,
      badge(findings),
    );
  });
  const onChange = (event: Event): void => go(pageAddress(page.id, Number(valueIn(event))));
  const options = titles.map((each, value) => el("option", { value }, each));
  const list = titles.length > MAX_TABS && el("select", { "aria-label": "Přejezd", value: chosen, onChange }, options);
  const title = titles[chosen];
  const tools = page.blocks.includes("crossings.*") && [
    button([icon("add"), "Přidat přejezd"], () => addItem("crossings", NEW_CROSSING), { class: "link" }),
    title &&
      iconButton(
        "trash",
        `Odebrat přejezd ${title}`,
        once(() => changeItem("remove", "crossings", chosen, title)),
      ),
  ];
  return el(".crossings", {}, el(".chips", {}, list || tabs), tools);
}

function blockOn(page: PageLayout, pattern: string, crossing: number): View {
  const path = pattern.replace("*", String(crossing));
  const spec = specAt(store.setup.spec, path);
  if (!spec || (pattern.includes("*") && crossing < 0) || !isShown(sight(), spec, path)) return undefined;
  if (pattern === "crossings.*") {
    const list = specAt(store.setup.spec, "crossings") ?? spec;
    return el(
      ".card",
      { key: path, "data-path": path },
      provenance(list, "crossings"),
      notes(path),
      fieldsOf(spec, path),
    );
  }
  const drawn = block(spec, path, page.blocks.indexOf(pattern) === 0 || page.id === "prvky");
  return isPlain(spec) ? el(".card", { key: path }, drawn) : drawn;
}

export function currentPage(): PageLayout | undefined {
  const pages = pagesOf(store.setup.spec);
  return pages.find(({ id }) => id === store.page) ?? pages[0];
}

export function formPage(): View {
  const [pages, page] = [pagesOf(store.setup.spec), currentPage()];
  if (!page) return undefined;
  if (!store.state.values)
    return el(
      ".empty",
      {},
      el("h1", {}, "Soubor má chybu v zápisu"),
      el("p", {}, "Formulář se vrátí, jakmile ji opravíte."),
      button("Otevřít kartu YAML", () => go("#/yaml"), { class: "primary" }),
    );
  const crossing = Math.min(store.crossing, listAt("crossings").length - 1);
  const next = pages[pages.findIndex(({ id }) => id === page.id) + 1];
  return el(
    ".page",
    { key: page.id },
    el("h1", {}, page.title),
    page.isPerCrossing && crossingTabs(page, crossing),
    page.isPerCrossing && notes("crossings"),
    page.id === "vydani" && h(Issue, {}),
    page.blocks.map((pattern) => blockOn(page, pattern, crossing)),
    next &&
      el(
        "a.next",
        { href: pageAddress(next.id, next.isPerCrossing ? crossing : 0) },
        `Dále: ${next.title}`,
        icon("right"),
      ),
  );
}
