import type { Message, Text } from "../diagnostic.js";
import { say, short, text } from "./say.js";

/** Why the editor will not do what it was asked. */
export const editorMessages = {
  brokenSyntax: (): Message =>
    say(
      "yaml-syntax",
      [
        "Soubor má chybu v zápisu, a formulář jej proto nemůže měnit.",
        "The file's syntax is broken, so the form cannot change it.",
      ],
      ["Opravte ji na kartě YAML.", "Mend it in the YAML tab."],
    ),
  cannotEdit: (): Message =>
    say(
      "cannot-edit",
      [
        "Tuto změnu nelze provést tak, aby zbytek souboru zůstal, jak je.",
        "This change cannot be made without upsetting the rest of the file.",
      ],
      ["Proveďte ji na kartě YAML.", "Make it in the YAML tab."],
    ),
  staleEdit: (): Message =>
    say(
      "stale-edit",
      [
        "Projekt se mezitím změnil jinde, a poslední úprava se proto neprovedla.",
        "The project changed elsewhere, so the last edit was not made.",
      ],
      ["Zkontrolujte údaj a zadejte jej znovu.", "Check the value and enter it again."],
    ),
  conflict: (file: string): Message =>
    say(
      "conflict",
      [`Soubor ${file} někdo změnil na stejném místě jako vy.`, `${file} was changed on disk in the same place.`],
      ["Nejprve zvolte, která verze má platit.", "Choose first which version holds."],
    ),
  changedWhileSaving: (file: string): Message =>
    say(
      "conflict",
      [`Soubor ${file} právě uložil někdo jiný.`, `Someone else has just saved ${file}.`],
      ["Vaše změny zatím uloženy nejsou. Uložte je znovu.", "Your changes are not saved yet. Save them again."],
    ),
  notInEncoding: (character: string): Message =>
    say("not-in-encoding", [
      `Soubor je v kódování Windows-1250, které nemá znak „${character}“.`,
      `The file is in Windows-1250, which has no "${character}".`,
    ]),
  outsideFolder: (path: string): Message =>
    say("outside-folder", [
      `${short(path)} leží mimo složku projektu; tam editor nezapisuje.`,
      `${short(path)} lies outside the project's folder, where the editor does not write.`,
    ]),
  badFileName: (name: string): Message =>
    say(
      "bad-file-name",
      [`„${short(name)}“ nemůže být název souboru.`, `"${short(name)}" cannot name a file.`],
      ["Použijte písmena, číslice, mezery a pomlčky.", "Use letters, digits, spaces and hyphens."],
    ),
  badRequest: (): Message =>
    say("bad-request", ["Tomuto požadavku editor nerozumí.", "The editor does not understand this request."]),
  requestTooLarge: (limit: string): Message =>
    say("limit-exceeded", [`Editor přijme najednou nejvýše ${limit}.`, `The editor takes at most ${limit} at once.`]),
  wrongKindOfFile: (name: string, endings: readonly string[]): Message =>
    say("bad-file-name", [
      `Soubor „${short(name)}“ sem nahrát nelze. Toto pole přijímá ${endings.join(", ")}.`,
      `"${short(name)}" cannot be uploaded here. This field takes ${endings.join(", ")}.`,
    ]),
  uploadTooLarge: (name: string, limit: string): Message =>
    say("limit-exceeded", [
      `Soubor „${short(name)}“ je větší než ${limit}.`,
      `"${short(name)}" is larger than ${limit}.`,
    ]),
  uploadExists: (name: string): Message =>
    say("file-exists", [
      `Soubor „${short(name)}“ už ve složce projektu je.`,
      `The project's folder has a file "${short(name)}" already.`,
    ]),
  notATable: (name: string): Message =>
    say(
      "not-a-table",
      [`${short(name)}: tabulku se nepodařilo přečíst.`, `${short(name)}: the table cannot be read.`],
      [
        "Uložte ji v Excelu jako XLSX nebo CSV, nebo buňky zkopírujte a vložte.",
        "Save it as XLSX or CSV, or copy and paste its cells.",
      ],
    ),
  hasErrors: (): Message =>
    say(
      "design-errors",
      ["Návrh má chyby, a proto jej nelze vydat.", "The design has errors, so it cannot be issued."],
      ["Opravte je, nebo vytiskněte koncept.", "Mend them, or print a draft."],
    ),
  notBuilt: (reason: string): Message =>
    say("not-built", [`Dokumentace se nezapsala.\n${reason}`, `The documents were not written.\n${reason}`]),
  markTaken: (mark: string): Message =>
    say("duplicate-name", [
      `Revize ${short(mark)} už v projektu je.`,
      `The project has a revision ${short(mark)} already.`,
    ]),
  unanswered: (): Message => say("missing-key", ["Tento údaj vyplňte.", "Fill this in."]),
};

export const editorLabels = {
  runningAt: (address: string): Text =>
    text([
      `Editor: ${address}\nToto okno nechte po dobu práce otevřené. Editor ukončíte klávesami Ctrl+C.`,
      `Editor: ${address}\nKeep this window open while you work. Ctrl+C stops the editor.`,
    ]),
};
