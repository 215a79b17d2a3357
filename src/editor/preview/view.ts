import { type Diagnostic, hasErrors } from "../../base/diagnostics/diagnostic.js";
import { codeFrame } from "../../base/diagnostics/frame.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import type { Language } from "../../base/public-types.js";
import { isDrawingSet } from "../../paper/content/output.js";
import { renderHtml } from "../../paper/render/html.js";
import { sheetFileName } from "../../paper/render/index.js";
import { html, Markup, table } from "../../paper/render/page.js";
import type { Design } from "../../railway/checks/design.js";
import type { Deliverable } from "../../run/pipeline/compose.js";
import { marginsOf, NUMERIC_COLUMNS } from "../../run/pipeline/margins.js";
import { DELIVERABLES } from "../../set/deliverables/table.js";

export interface Built {
  readonly design: Design;
  readonly deliverables: readonly Deliverable[];
}

/** What the preview shows after a save. */
export interface Showing {
  readonly file: string;
  /** The last state that could be read. */
  readonly built?: Built;
  readonly findings: readonly Diagnostic[];
  readonly sources: ReadonlyMap<string, string>;
  readonly isRefused: boolean;
}

export const ARCHIVE = "dokumentace.zip";

function findingsHtml(findings: readonly Diagnostic[], { sources }: Showing, language: Language): Markup[] {
  return findings.map(({ severity, code, text, hint, location }) => {
    const source = location && sources.get(location.file);
    const place = location && html`<code>${location.file}:${location.line}:${location.column}</code>`;
    const frame = location && source && html`<pre>${codeFrame(source, location).join("\n")}</pre>`;
    return html`<div class="finding ${severity}"><b>${labels[severity][language]} [${code}]</b> ${place}<p>${text[language]} ${hint?.[language]}</p>${frame}</div>`;
  });
}

function marginsHtml({ results }: Design, language: Language): Markup {
  const rows = marginsOf(results, language).flatMap(({ title, rows: own }) => [
    html`${title && html`<tr><th colspan="${labels.marginHeads.length}" class="left">${title}</th></tr>`}`,
    ...own.map(({ cells, isShort }) => {
      const columns = cells.map(
        (cell, index) => html`<td class="${NUMERIC_COLUMNS.includes(index) ? "right" : "left"}">${cell}</td>`,
      );
      return html`<tr class="${isShort ? "short" : ""}">${columns}</tr>`;
    }),
  ]);
  return html`<h2>${labels.margins[language]}</h2>${table(
    labels.marginHeads.map((head) => head[language]),
    rows,
  )}`;
}

function overview(showing: Showing, language: Language): Markup {
  const { built, findings, isRefused } = showing;
  const listed =
    findings.length > 0 ? findingsHtml(findings, showing, language) : html`<p>${labels.noFindings[language]}</p>`;
  return html`<h1>${built?.design.project.paperwork.facts.project.name ?? showing.file}</h1>
${built && marginsHtml(built.design, language)}${!isRefused && html`<h2>${labels.findings[language]}</h2>${listed}`}`;
}

function documentHtml({ entry, content }: Deliverable, version: number, language: Language): Markup {
  const links = DELIVERABLES[entry.kind].formats.map(
    (format) => html`<a href="files/${entry.name}.${format}" target="_blank">${format.toUpperCase()}</a>`,
  );
  if (!isDrawingSet(content))
    return html`<p class="tools">${links}</p><article lang="cs" class="${content.layout}">${new Markup(renderHtml(content))}</article>`;
  const buttons = (
    [
      ["in", labels.zoomIn],
      ["out", labels.zoomOut],
      ["fit", labels.zoomFit],
    ] as const
  ).map(([zoom, label]) => html`<button data-zoom="${zoom}">${label[language]}</button>`);
  const sheets = content.sheets.map(({ title, width, height }, index) => {
    const source = `files/${sheetFileName(entry.name, index, "svg")}?${version}`;
    return html`<div class="paper"><img alt="${title}" src="${source}" width="${Math.round(width)}" height="${Math.round(height)}" draggable="false"></div>`;
  });
  return html`<p class="tools">${buttons}${links}</p>${sheets}`;
}

/** The parts of the page, by the ids of the elements that they fill. `selected` is a document's id. */
export function viewOf(
  showing: Showing,
  selected: string,
  version: number,
  language: Language,
): Record<string, string> {
  const { built, findings, isRefused } = showing;
  const deliverables = built?.deliverables ?? [];
  const current = deliverables.find(({ entry }) => entry.id === selected);
  const link = (id: string, text: Markup, isCurrent: boolean): Markup =>
    html`<a href="#/${encodeURIComponent(id)}" class="${isCurrent ? "current" : ""}">${text}</a>`;
  const errors = findings.filter(({ severity }) => severity === "error");
  const tally = labels.tally(errors.length, findings.length - errors.length)[language];
  const nav = html`${link("", html`${labels.overview[language]}<small>${tally}</small>`, !current)}
${deliverables.map((each) => link(each.entry.id, html`${each.entry.number} ${each.entry.title}`, each === current))}
${built && html`<a href="files/${ARCHIVE}" class="archive">${labels.wholeSet[language]}</a>`}`;
  const headline = isRefused ? built && labels.lastGood : hasErrors(findings) && labels.isDraft;
  const alert = html`${headline && html`<p><b>${headline[language]}</b></p>`}${(isRefused || current) && findingsHtml(errors, showing, language)}`;
  return {
    nav: nav.text,
    alert: alert.text,
    content: (current ? documentHtml(current, version, language) : overview(showing, language)).text,
  };
}
