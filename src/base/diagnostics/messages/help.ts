import type { Text } from "../diagnostic.js";
import { text } from "./say.js";

/** The command line's help. */
export const help = {
  program: text([
    "Dokumentace přejezdového zabezpečovacího zařízení z jednoho souboru YAML",
    "Level-crossing documentation from one YAML file",
  ]),
  build: text(["zapíše dokumenty", "write the documents"]),
  check: text(["spočítá a posoudí návrh; nic nezapisuje", "calculate and check the design; write nothing"]),
  propose: text([
    "vypíše projekt doplněný o návrh toho, co v něm chybí",
    "print the project with a proposed design added",
  ]),
  write: text(["doplní návrh přímo do souboru", "add it to the file itself"]),
  diff: text([
    "porovná dva projekty, dvě složky nebo revizi gitu",
    "compare two projects, two folders or a git revision",
  ]),
  init: text(["založí nový projekt s vysvětlivkami", "write a commented starter project"]),
  preview: text(["spustí živý náhled pro prohlížeč", "serve a live preview"]),
  edit: text(["otevře editor v prohlížeči", "open the editor in the browser"]),
  noOpen: text(["neotevře prohlížeč, jen vypíše adresu", "only print the address; open no browser"]),
  out: text(["složka pro výstup", "folder for the output"]),
  format: text([
    "formáty oddělené čárkou, nebo all (výchozí pdf,svg,md)",
    "formats with commas, or all (default pdf,svg,md)",
  ]),
  only: (kinds: string): Text => text([`jen tyto dokumenty: ${kinds}`, `only these documents: ${kinds}`]),
  draft: text(["zapíše i návrh s chybami, označený KONCEPT", "build despite design errors, marked KONCEPT"]),
  watch: text(["po každé změně sestaví znovu", "rebuild on every change"]),
  json: text(["vypíše výsledek jako JSON", "print the result as JSON"]),
  strict: text(["i upozornění znamená neúspěch", "fail on warnings as well"]),
  rev: text(["revize gitu, se kterou se soubor porovná", "the git revision to compare the file with"]),
  port: text(["číslo portu (výchozí je libovolný volný)", "port number (default: any free one)"]),
  lang: text(["jazyk hlášení: cs nebo en", "language of messages: cs or en"]),
  help: text(["vypíše nápovědu", "show help"]),
  version: text(["vypíše verzi", "show the version"]),
  /** The headings of the help, by their English wording. */
  titles: new Map([
    ["Usage:", "Použití:"],
    ["Options:", "Volby:"],
    ["Global Options:", "Společné volby:"],
    ["Commands:", "Příkazy:"],
  ]),
};
