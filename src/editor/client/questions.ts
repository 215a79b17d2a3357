import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { capitalise } from "../../base/czech/words.js";
import type { Path } from "../../input/source/paths.js";
import { specAt } from "../form/paths.js";
import { hasSuggestions, suggestionsFor } from "../form/suggest.js";
import type { Problem, Spec } from "../protocol.js";
import { problemsIn } from "./api.js";
import { el, icon } from "./dom.js";
import { input, labelOf } from "./form/input.js";
import { store } from "./store.js";

/** A form whose answers are sent all at once. */
export interface Questions {
  readonly answers: Readonly<Record<Path, string>>;
  readonly focus?: Path;
  readonly isSending: boolean;
  /** What was refused, apart from single answers. */
  readonly complaints: VNode[];
  ask(path: Path, spec?: Spec): VNode | undefined;
  submit(send: () => Promise<unknown>): Promise<void>;
}

const note = ({ message }: Problem): VNode =>
  el("p.note.error", { role: "alert" }, icon("error"), el("span", {}, message));

export function useQuestions(initial: Questions["answers"]): Questions {
  const [answers, setAnswers] = useState(initial);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [focus, setFocus] = useState<Path>();
  const [isSending, setSending] = useState(false);
  return {
    answers,
    focus,
    isSending,
    complaints: problems.filter(({ path }) => !path).map(note),
    ask(path, spec = specAt(store.setup.spec, path)) {
      if (!spec) return undefined;
      const [id, own] = [`question-${path}`, problems.filter((each) => each.path === path)];
      const control = input({
        spec: spec.kind === "prose" ? { ...spec, kind: "text" } : spec,
        text: answers[path] ?? "",
        suggest:
          !spec.choices && hasSuggestions(store.setup, spec, path)
            ? () => suggestionsFor(store.setup, {}, spec, path)
            : undefined,
        attributes: {
          id,
          name: path,
          class: own.length > 0 && "error",
          "aria-invalid": own.length > 0 || undefined,
          onFocus: () => setFocus(path),
        },
        onType: (text) => setAnswers((before) => ({ ...before, [path]: text })),
      });
      return el(
        ".field",
        { key: path },
        labelOf(spec, id),
        el(".value", {}, control, spec.help && el("p.help", {}, capitalise(spec.help)), own.map(note)),
      );
    },
    async submit(send) {
      setSending(true);
      await send().then(
        () => setProblems([]),
        (thrown) => {
          setProblems(problemsIn(thrown));
          document.getElementById(`question-${problemsIn(thrown)[0]?.path}`)?.focus();
        },
      );
      setSending(false);
    },
  };
}
