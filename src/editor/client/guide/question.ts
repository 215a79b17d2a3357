import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { capitalise } from "../../../base/czech/words.js";
import type { Finding } from "../../protocol.js";
import { post } from "../api.js";
import { send } from "../commands.js";
import { button, el, once } from "../dom.js";
import { named, useQuestions } from "../questions.js";
import { cureButton, findingItem } from "../results/findings.js";

interface Props {
  readonly finding: Finding;
  readonly left: number;
  skip(): void;
}

/** One finding as a question. Nothing is written until it is answered, so skipping it leaves no trace. */
export function Question({ finding, left, skip }: Props): VNode {
  const { asks = [], instead, message, hint, path = "" } = finding;
  const form = useRef<HTMLElement>(null);
  const { given, ask, submit, complaints, isSending } = useQuestions(
    Object.fromEntries(asks.map((each) => [each.path, each.prefilled ?? ""])),
  );
  useEffect(() => form.current?.querySelector<HTMLElement>("input, select, textarea")?.focus(), []);
  const typed = given(asks.map((each) => each.path));
  const answered = asks.filter((each) => String(typed[each.path]).trim() !== "");
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const answers = Object.assign({}, ...answered.map(({ along }) => along), typed);
    submit(async () => {
      await post("answers", answers);
      await send({ kind: "answer", path, answers });
    });
  };
  const isAsked = asks.length > 0;
  return el(
    "form.card.question",
    { ref: form, onSubmit },
    el("h2", {}, `Zbývá otázek: ${left}`),
    el("p.help", {}, "Odpověď může otevřít další otázku, počet proto nemusí klesnout."),
    isAsked ? el("p.quoted", {}, capitalise(message), " ", !instead && hint) : el("ul", {}, findingItem(finding)),
    isAsked
      ? asks.map((each) => ask(each.path, named(each.path, each.of)))
      : el("p.help", {}, "Kliknutím na nález přejdete k údaji. Zpět vás dovede odkaz Průvodce vlevo."),
    complaints,
    el(
      ".actions",
      {},
      isAsked && el("button.primary", { type: "submit", disabled: isSending || answered.length === 0 }, "Potvrdit"),
      isAsked && finding.cure && cureButton(finding),
      instead &&
        button(
          instead[0],
          once(() => send(instead[1])),
        ),
      button("Přeskočit", once(skip), { class: "link" }),
    ),
  );
}
