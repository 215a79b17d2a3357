import { h, type VNode } from "preact";
import type { IssueView } from "../../protocol.js";
import { complain, post } from "../api.js";
import { settled } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { el } from "../dom.js";
import { endGesture } from "../gesture.js";
import { go, pageAddress } from "../navigate.js";
import { useQuestions } from "../questions.js";
import { say, store, update } from "../store.js";

/** Saves the project and writes its documents. With design errors, only a draft is offered. */
export async function issueSet(draft = false): Promise<void> {
  endGesture();
  await settled();
  const { findings, isRefused } = store.state;
  go(pageAddress("vydani"));
  if (isRefused || (!draft && findings.some(({ severity }) => severity === "error")))
    return update({ side: "results" });
  update({ isIssuing: true, toast: undefined });
  await post<{ notice: string }>("issue", { draft }).then(
    ({ notice }) =>
      say(
        notice
          ? { text: notice, isProblem: true }
          : { text: draft ? "Koncept je připraven." : "Dokumentace je vydána." },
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
  ) as VNode;
}
