import type { Language, OutputFile } from "../../base/public-types.js";
import { render, sheetFileName } from "../../paper/render/index.js";
import { renderSvg } from "../../paper/render/svg.js";
import { changeSheet } from "./change-sheet.js";
import type { Comparison } from "./index.js";
import { overlaysOf } from "./overlay.js";
import { comparisonPage } from "./page.js";

/** What `diff --out` writes: the page, the Změnový list and the overlays. */
export async function comparisonFiles(comparison: Comparison, language: Language): Promise<OutputFile[]> {
  const overlays = new Map(
    comparison.documents.map((each) => [each, overlaysOf(each.record.sheets, each.objects, language)]),
  );
  return [
    { name: "porovnani.html", bytes: Buffer.from(comparisonPage(comparison, overlays, language)) },
    ...(await render(changeSheet(comparison), "zmenovy-list", "pdf")),
    ...[...overlays].flatMap(([{ record }, sheets]) =>
      sheets.map((sheet, index) => ({
        name: sheetFileName(`${record.name}-zmeny`, index, "svg"),
        bytes: Buffer.from(renderSvg(sheet)),
      })),
    ),
  ];
}
