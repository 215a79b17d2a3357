import { type Diagnostic, toFinding } from "../../base/diagnostics/diagnostic.js";
import { labels } from "../../base/diagnostics/messages/labels.js";
import { partLabels } from "../../base/diagnostics/messages/parts.js";
import type { Language } from "../../base/public-types.js";
import type { Drawing } from "../../paper/content/drawing.js";
import { notation } from "../../paper/content/spans.js";
import { drawingHtml, inlineHtml } from "../../paper/render/html.js";
import { html, Markup, page, table } from "../../paper/render/page.js";
import { AMOUNTS_TITLE, type ChangedAmount } from "./amounts.js";
import type { ComparedDocument, Comparison } from "./index.js";
import { summaryOf } from "./inputs.js";
import { resultName } from "./names.js";
import { latest, type Pair } from "./pairs.js";
import type { Passage } from "./records.js";
import { type ChangedResult, isHeadline } from "./results.js";
import { redline } from "./text.js";

function marked(before: string, after: string): Markup[] {
  return redline(before, after).map(({ text, change }) =>
    change === "added" ? html`<ins>${text}</ins>` : change === "removed" ? html`<del>${text}</del>` : html`${text}`,
  );
}

function passageHtml(pair: Pair<Passage>, language: Language): Markup {
  const { cells, heads } = latest(pair);
  const [before, after] = [pair.before?.cells, pair.after?.cells];
  if (before && after && before.length !== after.length)
    return html`<p class="passage">${marked(before.join(" | "), after.join(" | "))}</p>`;
  const parts = cells.map((_, index) => {
    const [was, is] = [before?.[index] ?? "", after?.[index] ?? ""];
    const head = heads?.[index] ? html`<small>${heads[index]}</small>` : "";
    return html`<span class="${was === is ? "cell" : "cell differs"}">${head}${marked(was, is)}</span>`;
  });
  const isRedrawn = pair.before && pair.after && pair.before.picture !== pair.after.picture;
  return html`<p class="passage">${parts}${isRedrawn && html`<ins class="cell">${labels.redrawn[language]}</ins>`}</p>`;
}

function subheading(pair: Pair<Passage>, previous: Pair<Passage> | undefined): Markup | false {
  const { under } = latest(pair);
  return under !== undefined && under !== (previous && latest(previous).under) && html`<h4>${under}</h4>`;
}

function documentHtml(
  { record, chapters }: ComparedDocument,
  overlays: readonly Drawing[],
  language: Language,
): Markup {
  const texts = chapters.map(
    ({ title, passages }) =>
      html`${title !== record.title && html`<h3>${title}</h3>`}${passages.map((each, index) => html`${subheading(each, passages[index - 1])}${passageHtml(each, language)}`)}`,
  );
  const sheets = overlays.map(
    (each) =>
      html`<h3>${each.title}</h3><label class="overlay"><input type="checkbox"> ${labels.zoomIn[language]}<span>${new Markup(drawingHtml(each))}</span></label>`,
  );
  return html`<section id="${record.name}"><h2>${record.number} ${record.title}</h2>${texts}${sheets}</section>`;
}

function resultsHtml(results: readonly ChangedResult[], language: Language): Markup {
  const rows = results.map(({ key, subject, definition, before, after, causes, shrinkingMargin }) => {
    const name = html`<b>${new Markup(inlineHtml(notation(definition.symbol)))}</b> ${resultName({ key, definition }, language)}`;
    const why = causes.map((each) => html`<div>${summaryOf(each, language)}</div>`);
    return html`<tr class="${shrinkingMargin ? "short" : ""}"><td>${subject[language]}</td><td>${name}${shrinkingMargin && html` – <b>${labels.shrinking[language]}</b>`}</td><td class="right">${before}</td><td class="right">${after}</td><td>${why}</td></tr>`;
  });
  return table(["", ...[labels.item, labels.before, labels.after, labels.cause].map((each) => each[language])], rows);
}

function amountsHtml(amounts: readonly ChangedAmount[], language: Language): Markup {
  const rows = amounts.map(({ name, before, after, causes }) => {
    const why = causes.map((each) => html`<div>${summaryOf(each, language)}</div>`);
    return html`<tr><td>${name[language]}</td><td class="right">${before}</td><td class="right">${after}</td><td>${why}</td></tr>`;
  });
  return table(
    [labels.item, labels.before, labels.after, labels.cause].map((each) => each[language]),
    rows,
  );
}

/** The whole comparison as one page that needs no other file and runs no script. */
export function comparisonPage(
  comparison: Comparison,
  overlays: ReadonlyMap<ComparedDocument, readonly Drawing[]>,
  language: Language,
): string {
  const { current, differs, inputs, results, amounts, appeared, resolved, visits, documents, parts } = comparison;
  const section = (title: string, count: number, body: Markup): Markup | false =>
    count > 0 && html`<section><h2>${title}</h2>${body}</section>`;
  const finding = (each: Diagnostic, kind: "appeared" | "resolved"): Markup =>
    html`<p class="finding ${kind === "resolved" ? kind : each.severity}"><b>${labels[kind][language]}: ${labels[each.severity][language]} [${each.code}]</b> ${toFinding(each, language).message}</p>`;
  const inputRows = inputs.map(
    ({ label, path, before, after }) =>
      html`<tr><td>${label[language]}<br><code>${path}</code></td><td>${before[language]}</td><td>${after[language]}</td></tr>`,
  );
  const changed = documents.filter(({ status }) => status === "changed");
  const documentRows = documents.map(({ record: { name, number, title, part }, renumbered, status }) => {
    const shown = status === "changed" ? html`<a href="#${name}">${title}</a>` : title;
    return html`<tr><td>${part && `${part.id}: `}${number}${renumbered && ` (${labels.formerly(renumbered.number)[language]})`}</td><td>${shown}</td><td class="${status}">${labels.status[status][language]}</td></tr>`;
  });
  const partRows = parts.map(
    ({ name, status }) =>
      html`<tr><td>${name}</td><td class="${status}">${partLabels.status[status][language]}</td></tr>`,
  );
  const steps = results.filter((each) => !isHeadline(each));
  const more =
    steps.length > 0 &&
    html`<details><summary>${labels.steps(steps.length)[language]}</summary>${resultsHtml(steps, language)}</details>`;
  const title = labels.comparison[language];
  return page(
    `${title} – ${current.data.project.name}`,
    language,
    html`<main class="comparison"><h1>${title}</h1><p>${current.data.project.name}</p>
${!differs && html`<p class="finding resolved">${labels.noDifference[language]}</p>`}
${section(
  labels.inputs[language],
  inputs.length,
  table(
    [labels.item, labels.before, labels.after].map((each) => each[language]),
    inputRows,
  ),
)}
${section(labels.results[language], results.length, html`${steps.length < results.length && resultsHtml(results.filter(isHeadline), language)}${more}`)}
${section(AMOUNTS_TITLE[language], amounts.length, amountsHtml(amounts, language))}
${section(labels.findings[language], appeared.length + resolved.length, html`${appeared.map((each) => finding(each, "appeared"))}${resolved.map((each) => finding(each, "resolved"))}`)}
${section(labels.visits[language], visits.length, html`<p class="finding warning">${labels.newVisit(visits)[language]}</p>`)}
${section(partLabels.title[language], parts.length, html`<table class="grid">${partRows}</table>`)}
${section(labels.documents[language], documents.length, html`<table class="grid">${documentRows}</table>`)}
${changed.map((each) => documentHtml(each, overlays.get(each) ?? [], language))}
</main>`,
  );
}
