import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { capitalise } from "../../base/czech/words.js";
import { type Path, parentPath } from "../../input/source/paths.js";
import { specAt } from "../form/paths.js";
import { hasSuggestions, suggestionsFor } from "../form/suggest.js";
import type { Answers, Problem, Spec } from "../protocol.js";
import { treeOf } from "../start/questions.js";
import { problemsIn } from "./api.js";
import { el, icon } from "./dom.js";
import { input, labelOf, typedValue } from "./form/input.js";
import { store } from "./store.js";

/** A form whose answers are sent all at once. */
export interface Questions {
  readonly answers: Readonly<Record<Path, string>>;
  readonly focus?: Path;
  readonly isSending: boolean;
  /** What was refused, apart from single answers. */
  readonly complaints: VNode[];
  /** The answers to these questions, as the server takes them. */
  given(paths: readonly Path[]): Answers;
  ask(path: Path, spec?: Spec): VNode | undefined;
  submit(send: () => Promise<unknown>): Promise<void>;
}

const note = ({ message }: Problem): VNode =>
  el("p.note.error", { role: "alert" }, icon("error"), el("span", {}, message));

/** Asked away from its group, a „Název“ or a „Typ“ must say whose it is. */
export function named(path: Path, owner?: string): Spec | undefined {
  const spec = specAt(store.setup.spec, path);
  const isVague =
    /\.(name|type|length|address|ico|protection|state|issuer|commission|steps)$|present\.barriers$|^cable/.test(path);
  const whose =
    owner ?? (isVague && !/^(project|line)\./.test(path) && specAt(store.setup.spec, parentPath(path))?.label);
  return spec && whose
    ? { ...spec, label: `${whose}: ${spec.label.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())}` }
    : spec;
}

export function useQuestions(initial: Questions["answers"]): Questions {
  const [answers, setAnswers] = useState(initial);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [focus, setFocus] = useState<Path>();
  const [isSending, setSending] = useState(false);
  return {
    answers,
    focus,
    isSending,
    given: (paths) =>
      Object.fromEntries(
        paths.map((path) => {
          const spec = specAt(store.setup.spec, path);
          return [path, spec ? (typedValue(spec, answers[path] ?? "") as Answers[Path]) : ""];
        }),
      ),
    complaints: problems.filter(({ path }) => !path).map(note),
    ask(path, spec = specAt(store.setup.spec, path)) {
      if (!spec) return undefined;
      const [id, own] = [`question-${path}`, problems.filter((each) => each.path === path)];
      const control = input({
        spec: spec.kind === "prose" ? { ...spec, kind: "text" } : spec,
        text: answers[path] ?? "",
        suggest:
          !spec.choices && hasSuggestions(store.setup, spec, path)
            ? () => suggestionsFor(store.setup, store.state?.values ?? treeOf(answers), spec, path)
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
          const first = document.getElementById(`question-${problemsIn(thrown)[0]?.path}`);
          first?.closest("details")?.setAttribute("open", "");
          first?.focus();
        },
      );
      setSending(false);
    },
  };
}
