import { h, type VNode } from "preact";
import type { Path } from "../../../input/source/paths.js";
import { fileKindAt } from "../../form/files.js";
import { complain, postFile, problemsIn } from "../api.js";
import { send } from "../commands.js";
import { closeDialog, Dialog } from "../dialog.js";
import { button, el } from "../dom.js";
import { say, store, update } from "../store.js";

function use(path: Path, name: string): Promise<void> {
  update({ setup: { ...store.setup, files: [...new Set([...store.setup.files, name])] }, typing: undefined });
  return send({ kind: "set", path, value: name });
}

function replaceDialog(path: Path, file: File, message: string): VNode {
  const choice = (label: string, act: () => unknown): VNode =>
    button(label, () => {
      closeDialog();
      return act();
    });
  const buttons = [
    choice("Použít dosavadní", () => use(path, file.name)),
    choice("Přepsat", () => upload(path, file, true)),
  ];
  const lead = `${message} Přepsání nelze vrátit zpět a projeví se ve všech projektech, které jej používají.`;
  return h(Dialog, { title: "Přepsat soubor?", buttons }, el("p.lead", {}, lead)) as VNode;
}

async function upload(path: Path, file: File, replace = false): Promise<void> {
  update({ toast: { text: `Nahrává se ${file.name}…` } });
  try {
    const name = await postFile<string>("upload", { path, name: file.name, replace: String(replace) }, file);
    await use(path, name);
    say({ text: `Soubor ${name} je ve složce projektu.` });
  } catch (thrown) {
    const [problem] = problemsIn(thrown);
    if (problem?.code !== "file-exists") return complain(thrown);
    update({ toast: undefined, dialog: () => replaceDialog(path, file, problem.message) });
  }
}

/** A file's field, with a button that copies the file into the project's folder and names it there. */
export function withUpload(control: VNode, path: Path, label: string): VNode {
  const { endings, maxBytes } = fileKindAt(path);
  if (maxBytes === undefined) return control;
  const onChange = ({ currentTarget }: Event): void => {
    const chooser = currentTarget as HTMLInputElement;
    const file = chooser.files?.[0];
    // Otherwise the same file could not be chosen again.
    chooser.value = "";
    if (file) upload(path, file);
  };
  const chooser = el("input", { type: "file", accept: endings.join(), "aria-label": `Nahrát: ${label}`, onChange });
  return el(".upload", {}, control, el("label.button", {}, "Nahrát…", chooser));
}
