import { formatNumber } from "../../czech/numbers.js";
import { plural } from "../../czech/words.js";
import type { Text } from "../diagnostic.js";
import { text } from "./say.js";

function counted(count: number, [one, few, many]: readonly [string, string, string], noun: string): Text {
  return text([`${count} ${plural(count, one, few, many)}`, `${count} ${noun}${count === 1 ? "" : "s"}`]);
}

/** What the terminal and the pages say besides diagnostics. */
export const labels = {
  error: text(["chyba", "error"]),
  warning: text(["upozornění", "warning"]),
  tally: (errors: number, warnings: number): Text => {
    const first = counted(errors, ["chyba", "chyby", "chyb"], "error");
    const second = counted(warnings, ["upozornění", "upozornění", "upozornění"], "warning");
    return text([`${first.cs}, ${second.cs}`, `${first.en}, ${second.en}`]);
  },
  waived: (count: number): Text => text([`odůvodněno: ${count}`, `${count} waived`]),
  more: (count: number): Text => text([`… a další (${count})`, `… and ${count} more`]),
  marginHeads: [
    text(["Přejezd", "Crossing"]),
    text(["Směr", "Direction"]),
    text(["Kolej", "Track"]),
    text(["tL [s]", "tL [s]"]),
    text(["Potřeba [m]", "Required [m]"]),
    text(["Skutečnost [m]", "Actual [m]"]),
    text(["Rezerva [m]", "Margin [m]"]),
    text(["Poznámka", "Note"]),
  ],
  stage: (name: string): Text => text([`Provizorní stav: ${name}`, `Stage: ${name}`]),
  mustReach: (km: string): Text => text([`musí sahat do km ${km}`, `must reach km ${km}`]),
  via: (track: string, via: readonly string[]): Text =>
    text([`${track} přes ${via.join(", ")}`, `${track} via ${via.join(", ")}`]),
  profiles: (names: readonly string[]): Text => text([`profil ${names.join(", ")}`, `profile ${names.join(", ")}`]),
  delay: (set: number, most: number): Text =>
    text([`odklad ${formatNumber(set)} s, nejvýše ${most} s`, `delay ${set} s, at most ${most} s`]),
  departure: (signal: string, delay: number): Text =>
    text([`odjezd od ${signal}, zpoždění návěstidla ${delay} s`, `departure from ${signal}, signal delay ${delay} s`]),
  manual: text(["výstrahu spouští obsluha", "staff start the warning"]),
  notJudged: text(["neposouzeno", "not judged"]),
  shortened: (delay: number | undefined): Text =>
    delay === undefined
      ? text(["zkrácený úsek", "shortened"])
      : text([`zkrácený úsek, zpoždění návěstidla ${delay} s`, `shortened, signal delay ${delay} s`]),

  written: (count: number, folder: string): Text => {
    const files = counted(count, ["soubor", "soubory", "souborů"], "file");
    return text([`${files.cs} ve složce ${folder}`, `${files.en} in ${folder}`]);
  },
  notWritten: text([
    "Návrh má chyby, a proto se nic nezapsalo. Koncept vytvoří volba --draft.",
    "The design has errors, so nothing was written. Use --draft for a draft.",
  ]),
  batchDone: (built: number, failed: readonly string[]): Text =>
    text([
      `Sestaveno projektů: ${built}, nesestaveno: ${failed.length}${failed.length > 0 ? ` (${failed.join(", ")})` : ""}`,
      `Projects built: ${built}, failed: ${failed.length}${failed.length > 0 ? ` (${failed.join(", ")})` : ""}`,
    ]),
  watching: text(["Čekám na změny; ukončíte klávesami Ctrl+C.", "Waiting for changes; Ctrl+C stops."]),
  started: (file: string): Text =>
    text([
      `Soubor ${file} je připraven. Otevřete jej v editoru, nebo jej upravujte ručně a sledujte náhled:`,
      `${file} is ready. Open it in the editor, or edit it by hand and follow the preview:`,
    ]),
  previewAt: (address: string): Text =>
    text([`Náhled: ${address} (ukončíte klávesami Ctrl+C)`, `Preview: ${address} (Ctrl+C stops)`]),

  noDifference: text(["Revize se neliší.", "The revisions do not differ."]),
  comparison: text(["Porovnání revizí", "Comparison of revisions"]),
  inputs: text(["Vstupní údaje", "Inputs"]),
  results: text(["Výsledky", "Results"]),
  findings: text(["Nálezy", "Findings"]),
  documents: text(["Dokumenty", "Documents"]),
  visits: text(["Zápisy o situování", "Placement protocols"]),
  newVisit: (signals: readonly string[]): Text =>
    text([
      `Od místního šetření se změnila poloha nebo požadovaná viditelnost (${signals.join(", ")}). Může být třeba nové šetření.`,
      `The km or the required visibility has changed since the site visit (${signals.join(", ")}). A new visit may be needed.`,
    ]),
  because: text(["protože", "because"]),
  shrinking: text(["rezerva klesla", "margin shrank"]),
  appeared: text(["nový", "new"]),
  resolved: text(["odstraněn", "resolved"]),
  item: text(["Údaj", "Item"]),
  before: text(["Dříve", "Before"]),
  after: text(["Nyní", "After"]),
  formerly: (number: string): Text => text([`dříve ${number}`, `was ${number}`]),
  redrawn: text(["obrázek se změnil", "the picture changed"]),
  steps: (count: number): Text => text([`Mezivýsledky (${count})`, `Intermediate results (${count})`]),
  cause: text(["Příčina", "Cause"]),
  status: {
    added: text(["nový dokument", "new document"]),
    removed: text(["zrušen", "withdrawn"]),
    changed: text(["vydat znovu", "reissue"]),
    "title-block": text(["jen rohové razítko", "title block only"]),
    unchanged: text(["beze změny", "unchanged"]),
  },
  change: {
    added: text(["přidáno", "added"]),
    removed: text(["odebráno", "removed"]),
    moved: text(["přesunuto", "moved"]),
    changed: text(["změněno", "changed"]),
  },

  zoomIn: text(["Přiblížit", "Zoom in"]),
};
