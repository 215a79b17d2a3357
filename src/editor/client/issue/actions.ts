import { h, type VNode } from "preact";
import { capitalise } from "../../../base/czech/words.js";
import type { Finding, IssueView } from "../../protocol.js";
import { complain, post } from "../api.js";
import { settled } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { button, el, icon, type View, valueIn } from "../dom.js";
import { endGesture } from "../gesture.js";
import { go, pageAddress, showField, showFinding } from "../navigate.js";
import { useQuestions } from "../questions.js";
import { say, store, update } from "../store.js";

/** What would go out unresolved with the set: its open warnings, and the places that it leaves blank. */
function openMatters(): View[] {
  const warnings = store.state.findings.filter(({ severity }) => severity === "warning");
  const item = (finding: Finding): VNode => {
    const show = (): void => {
      closeDialog();
      showFinding(finding);
    };
    return el("li.finding.warning", {}, icon("warning"), button(capitalise(finding.message), show, { class: "jump" }));
  };
  const part = (title: string, areBlanks: boolean): View => {
    const own = warnings.filter(({ code }) => (code === "missing-data") === areBlanks);
    return own.length > 0 && el(".open", {}, el("h3", {}, `${title} (${own.length})`), el("ul", {}, own.map(item)));
  };
  return [part("Neodůvodněná upozornění", false), part("Prázdná místa v dokumentech", true)];
}

function unstated(): View {
  const items = store.state.unstated.map(({ message, path }) => {
    const show = (): void => {
      closeDialog();
      showField(path);
    };
    return el("li.finding", {}, button(message, show, { class: "jump" }));
  });
  return items.length > 0 && el(".open", {}, el("h3", {}, `Neuvedené údaje (${items.length})`), el("ul", {}, items));
}

/** The id of the one part to issue. Empty for all. */
let chosenPart = "";

function partChoice(): View {
  const { parts } = store.state;
  const options = [{ id: "", name: "Všechny části" }, ...parts].map(({ id, name }) =>
    el("option", { value: id }, name),
  );
  const onChange = (event: Event): void => {
    chosenPart = valueIn(event);
  };
  return (
    parts.length > 0 && el("p", {}, el("select", { "aria-label": "Část stavby", value: chosenPart, onChange }, options))
  );
}

function issueDialog(): VNode {
  const matters = openMatters().filter(Boolean);
  const onSubmit = (): unknown => {
    closeDialog();
    return issueSet(false, chosenPart);
  };
  const buttons = el("button.primary", { type: "submit" }, matters.length > 0 ? "Přesto vydat" : "Vydat");
  return h(
    Dialog,
    { title: "Vydat dokumentaci?", buttons, onSubmit },
    el("p.lead", {}, "Projekt se uloží a dokumenty se zapíší do složky out. Jsou-li tam starší, nahradí se."),
    partChoice(),
    matters.length > 0 ? matters : el("p.fine", {}, icon("check"), "Nezbývá žádné upozornění."),
    unstated(),
  ) as VNode;
}

/** With errors there is nothing to ask: the page says so, and offers a draft. */
export async function askToIssue(): Promise<void> {
  endGesture();
  await settled();
  go(pageAddress("vydani"));
  chosenPart = "";
  const isBlocked = store.state.isRefused || store.state.findings.some(({ severity }) => severity === "error");
  update(isBlocked ? { side: "results" } : { dialog: issueDialog });
}

/** Saves the project and writes its documents. */
export async function issueSet(draft: boolean, part = ""): Promise<void> {
  endGesture();
  await settled();
  update({ isIssuing: true, toast: undefined });
  await post<{ notice: string }>("issue", { draft, part }).then(
    ({ notice }) =>
      say(
        notice
          ? { text: notice, isProblem: true }
          : { text: draft ? "Koncept je připraven." : part ? `Část ${part} je vydána.` : "Dokumentace je vydána." },
      ),
    complain,
  );
  update({ isIssuing: false, issues: store.issues + 1 });
}

export function RevisionDialog({ view: { mark, nextMark, standing } }: { readonly view: IssueView }): VNode {
  const { answers, ask, submit, complaints, isSending } = useQuestions({ "revisions.0.mark": nextMark });
  const keys = ["mark", "date", "description"];
  const present = mark === undefined ? "Dosavadní stav" : `Revize ${mark}`;
  const fate = {
    current: `${present} se uchová ve složce vydano.`,
    outdated: `${present} se uchová ve složce vydano v podobě z posledního vydání. Pozdější úpravy už patří do nové revize.`,
    none: `${present} se nejprve vydá a uchová ve složce vydano.`,
  }[standing === "earlier" ? "none" : standing];
  const onSubmit = (): unknown =>
    submit(async () => {
      await settled();
      await post("revise", Object.fromEntries(keys.map((key) => [key, answers[`revisions.0.${key}`]])));
      closeDialog();
      update({ issues: store.issues + 1 });
      say({ text: `Revize ${answers["revisions.0.mark"]} je založena. Upravte projekt a vydejte jej znovu.` });
    });
  const buttons = el(
    "button.primary",
    { type: "submit", disabled: isSending },
    isSending ? "Zakládá se…" : "Založit revizi",
  );
  return h(
    Dialog,
    { title: "Nová revize", buttons, onSubmit },
    el("p.lead", {}, `${fate} Změnový list pak uvede vše, co se od té doby změnilo.`),
    keys.map((key) => ask(`revisions.0.${key}`)),
    complaints,
    ["none", "earlier"].includes(standing) && [openMatters(), unstated()],
  ) as VNode;
}
