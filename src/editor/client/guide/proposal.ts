import { h, type VNode } from "preact";
import { useState } from "preact/hooks";
import { GUIDE } from "../../form/layout.js";
import type { Finding, ProposalView } from "../../protocol.js";
import { sayDone } from "../actions.js";
import { post } from "../api.js";
import { send, settled } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { el, icon, type View, valueIn } from "../dom.js";
import { useFetched } from "../fetched.js";
import { endGesture } from "../gesture.js";
import { go, pageAddress } from "../navigate.js";
import { findingItem } from "../results/findings.js";
import { Paper } from "../results/paper.js";
import { store, update } from "../store.js";

type Item = ProposalView["items"][number];

/** A click on one leads to the fact, which the dialog would hide. */
function inTheWay(findings: readonly Finding[]): View {
  const items = findings.map((each) => findingItem({ ...each, cure: undefined, waiver: undefined }));
  return (
    items.length > 0 && el("", {}, el("h3", {}, "Co návrhu brání"), el("ul", { onClickCapture: closeDialog }, items))
  );
}

function ProposalDialog(): VNode {
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const [drawing, setDrawing] = useState("");
  // A declined part is not in the answer, but must stay in the list.
  const [seen] = useState(new Map<string, Item>());
  const subject = JSON.stringify([declined, drawing]);
  const fetch = async (): Promise<ProposalView & { readonly subject: string }> => ({
    ...(await post<ProposalView>("proposal", { declined, drawing })),
    subject,
  });
  const { value: view, problem } = useFetched(fetch, store.state.text, subject);
  const { items = [], obstacles = [], drawings = [] } = view ?? {};
  for (const item of items) seen.set(item.id, item);
  const isCurrent = view?.subject === subject && view.from === store.state.text;

  const row = ({ id, title, figures, isRequired }: Item): View => {
    const checked = !declined.includes(id);
    const onChange = (): void => setDeclined(checked ? [...declined, id] : declined.filter((each) => each !== id));
    const box = el("input", { type: "checkbox", checked, disabled: isRequired, onChange });
    const isGone = checked && isCurrent && !items.some((each) => each.id === id);
    const lines = figures.map((each) => [el("br", {}), el("small", {}, each)]);
    const words = el("span", {}, title, isRequired && el("small", {}, " – nutné pro výpočet"), lines);
    return !isGone && el("label", {}, box, words);
  };
  const onSubmit = async (): Promise<void> => {
    if (!view) return;
    closeDialog();
    await send({ kind: "text", from: view.from, text: view.text });
    if (store.page === GUIDE.site) go(pageAddress(GUIDE.questions));
    if (store.state.text !== view.from) sayDone("Návrh je přijat.");
  };
  const errors = store.state.findings.filter(({ severity, isProposable }) => severity === "error" && !isProposable);
  const list = el(
    ".parts",
    {},
    !view && !problem && el("p.help", {}, "Návrh se počítá…"),
    problem && (inTheWay(errors) || el("p.note.error", {}, problem)),
    inTheWay(obstacles),
    view && seen.size === 0 && el("p.fine", {}, icon("check"), "Není co doplnit."),
    seen.size > 0 && [el("h3", {}, "Co se doplní"), [...seen.values()].map(row)],
    seen.size > 0 && el("p.help", {}, "Navržené prvky jsou ve výkresu zelené. Co nechcete, odškrtněte."),
  );
  const choice = el(
    "select",
    { "aria-label": "Výkres", value: view?.drawing?.id, onChange: (event: Event) => setDrawing(valueIn(event)) },
    drawings.map(({ id, title }) => el("option", { value: id }, title)),
  );
  const proposed = items.flatMap(({ paths }) => paths);
  const paper = view?.drawing && h(Paper, { key: view.drawing.id, sheets: view.drawing.sheets, proposed });
  const buttons = el(
    "button.primary",
    { type: "submit", disabled: !isCurrent || items.length === 0 },
    "Přijmout návrh",
  );
  return h(
    Dialog,
    { title: "Návrh", isWide: true, buttons, onSubmit },
    el(".proposal", {}, list, paper && el(".documents", {}, el(".toolbar", {}, choice), paper)),
  ) as VNode;
}

export async function askToPropose(): Promise<void> {
  endGesture();
  await settled();
  update({ dialog: () => h(ProposalDialog, {}) as VNode });
}
