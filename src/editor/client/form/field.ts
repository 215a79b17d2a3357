import type { VNode } from "preact";
import { capitalise } from "../../../base/czech/words.js";
import type { Plain } from "../../../input/source/edit/written.js";
import { isWithin, type Path, valueAt } from "../../../input/source/paths.js";
import { inWords, nameOfPath } from "../../form/paths.js";
import { hasSuggestions, suggestionsFor } from "../../form/suggest.js";
import type { Finding, Spec } from "../../protocol.js";
import { pendingAt, send } from "../commands.js";
import { button, el, icon, type View } from "../dom.js";
import { endGesture, gesture } from "../gesture.js";
import { visited } from "../navigate.js";
import { cureButton } from "../results/findings.js";
import { store, update } from "../store.js";
import { input, labelOf, textOf, typedValue } from "./input.js";
import { withUpload } from "./upload.js";

export function findingsAt(path: Path): Finding[] {
  return store.state.findings.filter((each) => each.path === path);
}

function originText(path: Path): string | undefined {
  const { file, anchor } = store.state.origins[path] ?? {};
  if (file) return `Převzato ze souboru ${file}. Změna bude platit jen v tomto projektu.`;
  return anchor && `Převzato z kotvy &${anchor}. Změna bude platit jen zde.`;
}

/** The control of a project's value. */
export function control(spec: Spec, path: Path, cellLabel?: string): VNode {
  const { state, setup, typing } = store;
  const [finding] = findingsAt(path);
  const value = pendingAt(path) ?? (valueAt(state.values, path) as Plain | undefined);
  const isCell = cellLabel !== undefined;
  const own = spec.item ?? spec;
  const at = spec.item ? `${path}.0` : path;
  const drawn = input({
    spec,
    isCell,
    text: typing?.path === path ? typing.text : textOf(spec, value),
    suggest:
      !own.choices && hasSuggestions(setup, own, at)
        ? () => suggestionsFor(setup, store.state.values, own, at)
        : undefined,
    onType(text) {
      store.typing = own.choices ? undefined : { path, text };
      send({ kind: "set", path, value: typedValue(spec, text), gesture: `${gesture()} ${path}` });
    },
    attributes: {
      id: `field-${path}`,
      name: nameOfPath(state.names, path),
      class: [finding?.severity, state.origins[path] && "inherited"],
      title: isCell ? (finding?.message ?? originText(path)) : undefined,
      placeholder:
        (path.startsWith("crossings") &&
          textOf(spec, valueAt(state.values, path.replace(/^crossings\.\d+/, "defaults")) as Plain)) ||
        undefined,
      "data-path": path,
      "aria-label": cellLabel,
      "aria-invalid": finding?.severity === "error" || undefined,
      "aria-describedby": isCell ? undefined : `about-${path}`,
      onFocus: () => {
        endGesture();
        visited(path);
        update();
      },
      onBlur: () => {
        store.typing = undefined;
        // A field also loses the focus while the page is being drawn without it.
        queueMicrotask(update);
      },
    },
  });
  return spec.kind === "file" ? withUpload(drawn, path, cellLabel ?? spec.label) : drawn;
}

/** Says of a row that the results do without it. */
export function leftOutNote(path: Path): View {
  if (!store.state.leftOut.includes(path)) return undefined;
  const isFaulty = store.state.findings.some((each) => !each.isProvisional && isWithin(each.path ?? "", path));
  const why = isFaulty ? "dokud ji nedokončíte" : "protože závisí na jiné, nedokončené";
  return el("p.note.warning", {}, icon("warning"), el("span", {}, `Tato položka se nepočítá, ${why}.`));
}

export function notes(path: Path): VNode[] {
  return findingsAt(path).map((finding) => {
    const { severity, code, message, hint } = finding;
    const text =
      code === "missing-key" && message.includes("„") ? (hint ?? "Tento údaj vyplňte.") : [message, hint].join(" ");
    return el("p.note", { class: severity }, icon(severity), el("span", {}, text, cureButton(finding)));
  });
}

/** Where a value comes from, or what it overrides. */
export function provenance(spec: Spec, path: Path): View {
  const { origins, inherited, values } = store.state;
  const { file, anchor } = origins[path] ?? {};
  if (file || anchor)
    return el(
      "p.origin",
      { title: originText(path) },
      icon("link"),
      file ? `převzato ze souboru ${file}` : `převzato z kotvy &${anchor}`,
    );
  const shared = /\.\d+\./.test(path) ? undefined : valueAt(inherited, path);
  if (shared === undefined || JSON.stringify(shared) === JSON.stringify(valueAt(values, path))) return undefined;
  const said =
    typeof shared === "string"
      ? `Společný soubor uvádí: ${inWords(spec, shared)}`
      : "Společný soubor uvádí jiný seznam";
  return el(
    "p.origin",
    {},
    icon("link"),
    el("span", {}, said),
    button("Převzít", () => send({ kind: "remove", path }), { class: "link" }),
  );
}

function noneBox(path: Path): View {
  const value = valueAt(store.state.values, path);
  if (Array.isArray(value) && value.length > 0) return undefined;
  const onChange = (): unknown => send({ kind: "set", path, value: value ? "" : [] });
  return el(
    ".ticks",
    {},
    el(
      "label",
      {},
      el("input", { type: "checkbox", checked: value !== undefined, onChange }),
      "Výslovně uvést, že žádné nejsou",
    ),
  );
}

export function field(spec: Spec, path: Path): VNode {
  const about = el(
    "",
    { id: `about-${path}` },
    spec.help && el("p.help", {}, capitalise(spec.help)),
    provenance(spec, path),
    notes(path),
    !store.state.isRefused && store.state.worked[path]?.map((line) => el("p.help", {}, el("output", {}, line))),
  );
  return el(
    ".field",
    { key: path },
    labelOf(spec, `field-${path}`),
    el(".value", {}, control(spec, path), spec.canBeNone && noneBox(path), about),
  );
}
