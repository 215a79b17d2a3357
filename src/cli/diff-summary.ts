import type { Diagnostic, Text } from "../base/diagnostics/diagnostic.js";
import { labels } from "../base/diagnostics/messages/labels.js";
import { partLabels } from "../base/diagnostics/messages/parts.js";
import type { DocumentStatus } from "../base/public-types.js";
import { notation, plainText } from "../paper/content/spans.js";
import { AMOUNTS_TITLE } from "../run/diff/amounts.js";
import type { ComparedDocument, Comparison } from "../run/diff/index.js";
import { summaryOf } from "../run/diff/inputs.js";
import { type ChangedResult, isHeadline } from "../run/diff/results.js";
import { arrow, inSentence } from "../run/diff/wording.js";
import { coloursOf, type Voice } from "./terminal.js";

const MAX_LINES = 30;
const MAX_WIDTH = 160;
/** They follow from the lengths beside them, so the summary can do without. */
const SECONDARY = ["tm1", "tm2", "visibility"];
const STATUSES: readonly DocumentStatus[] = ["changed", "added", "removed", "title-block", "unchanged"];

function cut(text: string): string {
  const line = text.replaceAll("\n", " ");
  return line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH - 1)}…` : line;
}

function leading(results: readonly ChangedResult[]): readonly ChangedResult[] {
  const headlines = results.filter(isHeadline);
  return (
    [headlines.filter(({ key }) => !SECONDARY.includes(key)), headlines].find(({ length }) => length > 0) ?? results
  );
}

/** A comparison in a screenful. */
export function diffSummary(
  { differs, inputs, results, amounts, appeared, resolved, visits, documents, parts }: Comparison,
  voice: Voice,
): string[] {
  const { language } = voice;
  const { bold, dim, green, red, yellow } = coloursOf(voice);
  if (!differs) return [green(labels.noDifference[language])];
  const section = (title: Text, lines: readonly string[], omitted = 0): string[] => {
    const more = omitted > 0 ? [dim(labels.more(omitted)[language])] : [];
    return lines.length > 0 ? [bold(title[language]), ...[...lines, ...more].map((line) => `  ${line}`)] : [];
  };

  // A shrinking margin is never among those left out.
  const shown = leading(results).filter((each, index) => index < MAX_LINES || each.shrinkingMargin);
  const resultLines = shown.flatMap(({ subject, definition, before, after, causes, shrinkingMargin }, index) => {
    const change = `${plainText(notation(definition.symbol))} ${arrow(before, after)}`;
    const why = causes.map((each) => inSentence(summaryOf(each, language))).join("; ");
    const head = shrinkingMargin ? bold(red(`${change} (${labels.shrinking[language]})`)) : yellow(change);
    const opening = subject.cs === shown[index - 1]?.subject.cs ? [] : [subject[language]];
    return [...opening, `  ${head}${why && dim(`, ${labels.because[language]} ${cut(why)}`)}`];
  });
  const amountLines = amounts.slice(0, MAX_LINES).map(({ name, before, after, causes }) => {
    const why = causes.map((each) => inSentence(summaryOf(each, language))).join("; ");
    return `${yellow(`${cut(name[language])}: ${arrow(before, after)}`)}${why && dim(`, ${labels.because[language]} ${cut(why)}`)}`;
  });
  const finding = ({ severity, code, text }: Diagnostic): string =>
    `${labels[severity][language]} [${code}] ${text[language]}`;
  // A withdrawn document's number may have passed to another, so its title says which it was.
  const nameOf = ({ record, renumbered, status }: ComparedDocument): string => {
    const remark = status === "removed" ? record.title : renumbered && labels.formerly(renumbered.number)[language];
    return remark ? `${record.name} (${remark})` : record.name;
  };
  const partLines = parts.map(({ id, status, isUnrevised }) => {
    const line = `${id}: ${partLabels.status[status][language]}`;
    return isUnrevised
      ? red(`${line}, ${partLabels.unrevised[language]}`)
      : status === "unchanged"
        ? green(line)
        : yellow(line);
  });
  const listed = documents.filter(({ record, status }) => !record.part || status !== "unchanged");
  const documentLines = STATUSES.flatMap((status) => {
    const names = listed.filter((each) => each.status === status).map(nameOf);
    const name = labels.status[status][language];
    return names.length > 0 ? [`${status === "unchanged" ? green(name) : yellow(name)}: ${names.join(", ")}`] : [];
  });
  return [
    ...section(
      labels.inputs,
      inputs.slice(0, MAX_LINES).map((each) => cut(summaryOf(each, language))),
      inputs.length - MAX_LINES,
    ),
    ...section(labels.results, resultLines, results.length - shown.length),
    ...section(AMOUNTS_TITLE, amountLines, amounts.length - MAX_LINES),
    ...section(labels.findings, [
      ...appeared.map((each) => red(`+ ${finding(each)}`)),
      ...resolved.map((each) => green(`− ${finding(each)}`)),
    ]),
    ...section(labels.visits, visits.length > 0 ? [yellow(labels.newVisit(visits)[language])] : []),
    ...section(labels.documents, documentLines),
    ...section(partLabels.title, partLines),
  ];
}
