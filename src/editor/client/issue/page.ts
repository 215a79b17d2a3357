import { type ComponentChildren, h, type VNode } from "preact";
import type { Folder, IssueView } from "../../protocol.js";
import { addressOf, complain, get, post } from "../api.js";
import { button, el, icon, type View } from "../dom.js";
import { useFetched } from "../fetched.js";
import { store, update } from "../store.js";
import { issueSet, RevisionDialog } from "./actions.js";

const STANDINGS = {
  none: "Dokumentace zatím nebyla vydána.",
  current: "Vydaná dokumentace odpovídá projektu.",
  outdated: "Projekt se od posledního vydání změnil.",
  earlier: "Tato revize zatím nebyla vydána. Ve složce je ještě předchozí.",
};
const PARTS_OUTDATED = "Dokumentace některých částí není vydána v dnešní podobě.";

function card(title: string, tools: ComponentChildren, ...body: ComponentChildren[]): VNode {
  return el(".card.issue", {}, el("header", {}, el("h2", {}, title), tools), ...body);
}

/** One line a document, with a link for each of its formats. */
function files({ path, documents }: Folder): View {
  const link = (name: string): VNode =>
    el(
      "a",
      { href: addressOf("shelf", `${path}/${name}`), target: "_blank", title: name },
      name.split(".").at(-1)?.toUpperCase(),
    );
  const rows = documents.map(({ title, files: names }) =>
    el("li", {}, icon("file"), el("span", {}, title), names.map(link)),
  );
  const reveal = button([icon("folder"), `Otevřít složku ${path}`], () => post("reveal", { path }).catch(complain), {
    class: "link",
  });
  return rows.length > 0 && el(".shelf", {}, el("ul", {}, rows), reveal);
}

function changesCard({ since, inputs, results, parts, documents }: NonNullable<IssueView["changes"]>): VNode {
  const grid = (heads: readonly string[], rows: readonly (readonly (string | boolean)[])[], mark = ""): View =>
    rows.length > 0 &&
    el(
      "table.changes",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          heads.map((head) => el("th", {}, head)),
        ),
      ),
      el(
        "tbody",
        {},
        rows.map((row) =>
          el(
            "tr",
            { class: row.at(-1) === true && mark },
            row.slice(0, heads.length).map((cell) => el("td", {}, cell)),
          ),
        ),
      ),
    );
  const link = (name: string, label: string): VNode =>
    el("a.button", { href: addressOf("comparison", name), target: "_blank" }, label);
  return card(
    "Změny",
    [link("zmenovy-list.pdf", "Změnový list"), link("porovnani.html", "Podrobné porovnání")],
    el("p.help.lead", {}, `Proti stavu: ${since}`),
    grid(["Vstupní údaj", "Dříve", "Nyní"], inputs) || el("p", {}, "Vstupní údaje se zatím nezměnily."),
    grid(["Výsledek", "Dříve", "Nyní"], results, "shrinking"),
    grid(["Část stavby", "Co s ní"], parts, "differs"),
    grid(["Dokument", "Co s ním"], documents, "differs"),
  );
}

export function Issue(): View {
  const { state, isIssuing, issues } = store;
  const { value: view, problem } = useFetched(
    () => (state.isRefused ? undefined : get<IssueView>("issue")),
    state.version,
    issues,
  );
  if (state.isShared) return undefined;
  const hasErrors = state.findings.some(({ severity }) => severity === "error");
  const blocked = state.isRefused
    ? "Zadání není úplné nebo má chyby. Co je třeba opravit, ukazují nálezy vpravo."
    : (problem ??
      (hasErrors &&
        "Návrh má chyby, a proto jej nelze vydat. Můžete vytisknout koncept; každá jeho strana ponese nápis KONCEPT."));
  const tools = [
    button("Koncept", () => issueSet(true), {
      disabled: state.isRefused || isIssuing,
      title: "PDF s nápisem KONCEPT, i pro návrh s chybami",
    }),
    button("Nová revize", () => view && update({ dialog: () => h(RevisionDialog, { view }) as VNode }), {
      disabled: state.isRefused || isIssuing || !view,
    }),
  ];
  return el(
    ".stack",
    {},
    card(
      view?.mark === undefined ? "Dokumentace" : `Dokumentace, revize ${view.mark}`,
      tools,
      blocked && el("p.note.error", {}, icon("error"), el("span", {}, blocked)),
      isIssuing
        ? el("p.standing.busy", { role: "status" }, "Dokumenty se sestavují…")
        : view &&
            el(
              "p.standing",
              { class: view.standing, role: "status" },
              view.standing === "current" && icon("check"),
              view.standing === "outdated" && state.parts.length > 0 ? PARTS_OUTDATED : STANDINGS[view.standing],
              view.standing !== "current" && !blocked && " Vydáte ji tlačítkem vpravo nahoře.",
            ),
      view && files(view.set),
    ),
    view &&
      view.draft.documents.length > 0 &&
      view.standing !== "current" &&
      card("Poslední koncept", undefined, files(view.draft)),
    view?.changes && changesCard(view.changes),
    view &&
      view.kept.length > 0 &&
      card(
        "Uchovaná vydání",
        undefined,
        view.kept.map((each) => el("details", {}, el("summary", {}, each.title), files(each))),
      ),
  );
}
