import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, indentWithTab } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Annotation, EditorState } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { typingAt } from "../../form/completion.js";
import { specAt } from "../../form/paths.js";
import { suggestionsFor } from "../../form/suggest.js";
import { isBusy, send } from "../commands.js";
import { endGesture, gesture } from "../gesture.js";
import { store } from "../store.js";

// CodeMirror is most of the page's weight, so this loads only when the tab is opened. Undo is the project's own.

const BURST_MS = 800;
const fromServer = Annotation.define<boolean>();
const COLOURS = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "#0b4fa8" },
  { tag: tags.comment, color: "#5d7a5d", fontStyle: "italic" },
  { tag: [tags.string, tags.special(tags.string)], color: "#8a4b00" },
  { tag: tags.labelName, color: "#8a2fa0" },
]);
const PHRASES = {
  Find: "Najít",
  Replace: "Nahradit",
  next: "další",
  previous: "předchozí",
  all: "vše",
  "match case": "velikost písmen",
  regexp: "regulární výraz",
  "by word": "celá slova",
  replace: "nahradit",
  "replace all": "nahradit vše",
  close: "zavřít",
};

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const typing = typingAt(state.sliceDoc(0, pos));
  const found = typing && specAt(store.setup.spec, typing.path);
  if (!typing || !found || (typing.isKey && typing.typed === "" && !explicit)) return null;
  const spec = found.item && !found.item.fields ? found.item : found;
  const options = spec.fields
    ? (typing.isKey ? spec.fields : []).map(({ key, label, help, unit }) => ({
        label: key,
        apply: `${key}: `,
        detail: unit ? `${label} [${unit}]` : label,
        info: help,
      }))
    : suggestionsFor(store.setup, store.state.values, spec, typing.path).map(({ value, detail }) => ({
        label: value,
        detail,
      }));
  return { from: pos - typing.typed.length, options };
}

/** Puts the text editor into an element, and returns what brings it up to date and what removes it. */
export function mount(parent: HTMLElement): { refresh(): void; destroy(): void } {
  let [lastKey, marked] = [0, ""];
  const typed = EditorView.updateListener.of(({ docChanged, transactions, startState, state }) => {
    if (!docChanged || transactions.some((each) => each.annotation(fromServer))) return;
    if (performance.now() - lastKey > BURST_MS) endGesture();
    lastKey = performance.now();
    send({ kind: "text", text: state.doc.toString(), from: startState.doc.toString(), gesture: gesture() });
  });
  const view = new EditorView({
    parent,
    doc: store.state.text,
    extensions: [
      [
        lineNumbers(),
        lintGutter(),
        drawSelection(),
        highlightActiveLine(),
        EditorView.lineWrapping,
        yaml(),
        syntaxHighlighting(COLOURS),
      ],
      [
        search({ top: true }),
        EditorState.phrases.of(PHRASES),
        autocompletion({ override: [complete], icons: false }),
        typed,
      ],
      keymap.of([{ key: "Tab", run: acceptCompletion }, indentWithTab, ...searchKeymap, ...defaultKeymap]),
      EditorView.contentAttributes.of({ "aria-label": "Soubor projektu v YAML" }),
    ],
  });

  const followText = (text: string): void => {
    const old = view.state.doc.toString();
    if (old === text) return;
    let [start, end] = [0, 0];
    while (start < old.length && old[start] === text[start]) start++;
    while (start + end < Math.min(old.length, text.length) && old.at(-1 - end) === text.at(-1 - end)) end++;
    view.dispatch({
      changes: { from: start, to: old.length - end, insert: text.slice(start, text.length - end) },
      annotations: fromServer.of(true),
    });
  };
  const refresh = (): void => {
    const { text, findings, file, version } = store.state;
    if (isBusy()) return;
    followText(text);
    const lineOf = (number = 1): { from: number; to: number; text: string } =>
      view.state.doc.line(Math.min(number, view.state.doc.lines));
    const diagnostics = findings
      .filter((each) => each.file === file)
      .map(({ severity, literal, line, column = 1 }) => {
        const { from, to, text: words } = lineOf(line);
        const start = Math.min(to, from + column - 1);
        return {
          severity,
          message: literal,
          from: start,
          to: start + (/^.[^\s:}]*(?<!,)/.exec(words.slice(column - 1))?.[0].length ?? 0),
        };
      });
    if (marked !== version) view.dispatch(setDiagnostics(view.state, diagnostics));
    marked = version;
    if (store.line === undefined) return;
    const { from } = lineOf(store.line);
    store.line = undefined;
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    view.focus();
  };
  return { refresh, destroy: () => view.destroy() };
}
