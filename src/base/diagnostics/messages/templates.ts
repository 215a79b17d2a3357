import type { Message } from "../diagnostic.js";
import { didYouMean, say, short } from "./say.js";

/** Templates, and the designer's own text. */
export const templateMessages = {
  templateSyntax: (): Message =>
    say(
      "template-error",
      ["Zápis v {{ }} nelze přečíst.", "The {{ }} expression cannot be read."],
      [
        "Zkontrolujte závorky, uvozovky a uzavření bloků. Doslovné {{ pište jako \\{{.",
        "Check the braces, quotes and block ends. Write a literal {{ as \\{{.",
      ],
    ),
  unknownHelper: (name: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "template-error",
      [`Funkce „${short(name)}“ neexistuje.`, `There is no helper "${short(name)}".`],
      didYouMean(meant, known),
    ),
  unknownTemplate: (name: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "template-error",
      [`Šablona „${short(name)}“ neexistuje.`, `There is no template "${short(name)}".`],
      didYouMean(meant, known),
    ),
  undefinedValue: (expression: string): Message =>
    say(
      "template-error",
      [
        `${short(expression)} zde nemá hodnotu, kterou lze vytisknout.`,
        `${short(expression)} has no printable value here.`,
      ],
      ["Opravte jméno, nebo výraz obalte do {{#if}}.", "Correct the name, or wrap it in {{#if}}."],
    ),
  badArguments: (helper: string): Message =>
    say("template-error", [
      `Funkce „${helper}“ nedostala údaje, které potřebuje.`,
      `The helper "${helper}" did not get the arguments it needs.`,
    ]),
  templateRunsAway: (): Message =>
    say("limit-exceeded", [
      "Šablona se opakuje nebo vkládá bez konce.",
      "The template repeats or includes itself without end.",
    ]),
  badTableSpan: (): Message =>
    say("template-error", [
      "Sloučené buňky tabulky netvoří obdélník.",
      "The merged cells of a table do not form a rectangle.",
    ]),
  danglingReference: (name: string, meant: string | undefined, known: readonly string[]): Message =>
    say(
      "dangling-reference",
      [`Odkaz „${short(name)}“ nikam nevede.`, `The reference "${short(name)}" points nowhere.`],
      didYouMean(meant, known),
    ),
  duplicateId: (id: string): Message =>
    say("duplicate-name", [
      `Jméno „${short(id)}“ už patří jinému oddílu, tabulce nebo obrázku.`,
      `Another section, table or figure is already named "${short(id)}".`,
    ]),
  inlineImage: (): Message =>
    say(
      "template-error",
      ["Obrázek nelze vložit zápisem Markdownu.", "A picture cannot be inserted with Markdown."],
      ["Uveďte jej v report.photos.", "List it in report.photos."],
    ),
};
