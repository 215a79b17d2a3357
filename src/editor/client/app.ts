import { h, type VNode } from "preact";
import { valueAt } from "../../input/source/paths.js";
import { pageOf, pagesOf } from "../form/arrange.js";
import { GUIDE } from "../form/layout.js";
import { command } from "./actions.js";
import { addressOf } from "./api.js";
import { banners, toast } from "./banners.js";
import { isBusy } from "./commands.js";
import { button, el, icon, iconButton, logo } from "./dom.js";
import { currentPage, formPage } from "./form/page.js";
import { badge } from "./form/section.js";
import { Guide, isBare, isInGuide } from "./guide/index.js";
import { askToPropose } from "./guide/proposal.js";
import { askToIssue } from "./issue/actions.js";
import { pageAddress } from "./navigate.js";
import { Documents } from "./results/documents.js";
import { findingList } from "./results/findings.js";
import { marginTable } from "./results/margins.js";
import { Movements } from "./results/movements.js";
import { store, update } from "./store.js";
import { YamlTab } from "./yaml/tab.js";

function topBar(): VNode {
  const { values, file, canUndo, canRedo, isShared } = store.state;
  const isDirty = store.state.isDirty || isBusy();
  document.title = `${isDirty ? "● " : ""}${file} – pzsdoc`;
  return el(
    "header.top",
    {},
    logo(),
    el(
      "a.button",
      { href: addressOf("", "", ""), title: "Projekty ve složce a nový projekt" },
      icon("folder"),
      "Projekty",
    ),
    el("span.title", {}, el("b", {}, String(valueAt(values, "project.name") ?? "")), el("small", {}, file)),
    el("span.saved", { class: isDirty && "dirty", role: "status" }, isDirty ? "Neuložené změny" : "Uloženo"),
    iconButton("undo", "Zpět (Ctrl+Z)", () => command("undo"), { disabled: !canUndo }),
    iconButton("redo", "Znovu (Ctrl+Y)", () => command("redo"), { disabled: !canRedo }),
    button("Uložit", () => command("save"), { title: "Ctrl+S" }),
    !isShared && button("Navrhnout", askToPropose, { title: "Ukáže, co lze do projektu doplnit" }),
    !isShared &&
      button("Vydat dokumentaci", askToIssue, {
        class: "primary",
        disabled: store.isIssuing,
        title: "Uloží projekt a zapíše všechny dokumenty do složky",
      }),
  );
}

function navigation(): VNode {
  const { state, isYaml, crossing } = store;
  const pages = pagesOf(store.setup.spec);
  const owners = state.findings.map(({ path }) => (path ? pageOf(pages, path)?.id : "yaml"));
  const link = (id: string, title: string, isCurrent: boolean, index?: number): VNode =>
    el(
      "a",
      { href: pageAddress(id, index), class: `to-${id}`, "aria-current": isCurrent ? "page" : undefined },
      el("span", {}, title),
      badge(state.findings.filter((_, at) => owners[at] === id)),
    );
  return el(
    "nav",
    { "aria-label": "Části projektu" },
    !state.isShared && link(isBare() ? GUIDE.site : GUIDE.questions, "Průvodce", !isYaml && isInGuide()),
    pages.map(({ id, title, isPerCrossing }) =>
      link(id, title, !isYaml && !isInGuide() && id === currentPage()?.id, isPerCrossing ? crossing : 0),
    ),
    link("yaml", "YAML", isYaml),
    el(
      "dl.keys",
      {},
      [
        ["Ctrl+S", "uložit"],
        ["Ctrl+Z", "zpět"],
        ["F8", "další nález"],
        ["F6", "další panel"],
      ].map(([key, does]) => [el("dt", {}, el("kbd", {}, key)), el("dd", {}, does)]),
    ),
  );
}

const results = (): VNode => el(".results", {}, marginTable(), findingList());

function sidePanel(): VNode {
  const { isPreview } = store.setup;
  const tab = (side: typeof store.side, label: unknown): VNode =>
    button(label as string, () => update({ side, isWide: side !== "results" }), {
      role: "tab",
      "aria-selected": store.side === side,
    });
  const width = (label: string, isWide: boolean): VNode =>
    button(label, () => update({ isWide }), { "aria-pressed": Boolean(store.isWide) === isWide });
  return el(
    "aside",
    { "aria-label": "Výsledky a dokumenty" },
    el(
      ".tabs",
      { role: "tablist" },
      !isPreview && tab("results", ["Výsledky", badge(store.state.findings)]),
      tab("movements", "Jízdy"),
      tab("documents", "Dokumenty"),
      !isPreview &&
        store.side !== "results" &&
        el(".widths", {}, width("Vedle formuláře", false), width("Na celou šířku", true)),
    ),
    store.side === "results" ? results() : h(store.side === "movements" ? Movements : Documents, {}),
  );
}

export function app(): VNode {
  return el(
    ".app",
    { class: [`with-${store.side}`, store.isWide && "wide"] },
    topBar(),
    banners(),
    el(
      ".panes",
      {},
      navigation(),
      el("main", {}, store.isYaml ? h(YamlTab, {}) : isInGuide() ? h(Guide, {}) : formPage()),
      sidePanel(),
    ),
    toast(),
    store.dialog?.(),
  );
}

/** The same results and documents for a file that is edited elsewhere. */
export function previewApp(): VNode {
  const { state, isOffline } = store;
  document.title = `${state.file} – pzsdoc`;
  const archive = state.documents.length > 0 && el("a.button", { href: "files/dokumentace.zip" }, "Stáhnout vše (ZIP)");
  return el(
    ".app.read-only",
    {},
    el("header.top", {}, logo(), el("span.title", {}, el("b", {}, state.file)), archive),
    isOffline && el("p.banner.error", { role: "alert" }, "Náhled neběží."),
    el(".panes", {}, results(), sidePanel()),
  );
}
