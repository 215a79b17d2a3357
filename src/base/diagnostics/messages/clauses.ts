import type { Message, Statement } from "../diagnostic.js";
import type { Wording } from "./say.js";
import { didYouMean, say, short, state } from "./say.js";

/** Mistakes in an office's changes to the standard clauses. */
export const clauseMessages = {
  unknownClause: (id: string, meant: string | undefined): Message =>
    say(
      "unknown-clause",
      [`Typový odstavec „${short(id)}“ neexistuje.`, `There is no clause "${short(id)}".`],
      didYouMean(meant, []) ?? ["Jména odstavců uvádí docs/clauses.md.", "docs/clauses.md lists the ids."],
    ),
  clauseExists: (id: string): Message =>
    say(
      "duplicate-clause",
      [`Odstavec „${short(id)}“ už existuje.`, `There already is a clause "${short(id)}".`],
      [
        "Zvolte jiné jméno, nebo v poli clauses.action zvolte „nahradit“.",
        'Choose another id, or write "action: replace".',
      ],
    ),
  clauseNeeds: (id: string, key: string): Message =>
    say(
      "incomplete-clause",
      [`Odstavci „${short(id)}“ chybí údaj ${key}.`, `The clause "${short(id)}" lacks the key ${key}.`],
      ["Doplňte jej.", `Add ${key}.`],
    ),
};

const ITEM_NAMES: Readonly<Record<string, Wording>> = {
  identification: ["identifikační údaje", "the identification"],
  inputs: ["podklady", "the inputs"],
  regulations: ["předpisy a normy", "the regulations and standards"],
  exemptions: ["výjimky z předpisů", "exemptions"],
  present: ["stávající stav", "the present state"],
  purpose: ["účel a zdůvodnění stavby", "the purpose and reasons"],
  "related-projects": ["návaznost na jiné objekty a stavby", "links to other objects and projects"],
  steps: ["postup výstavby", "the construction procedure"],
  assessment: ["posouzení návrhu", "the assessment"],
  changes: ["vazba na předchozí stupeň dokumentace", "the link to earlier documentation"],
  schedule: ["harmonogram", "the schedule"],
  execution: ["podmínky provádění", "the conditions for the work"],
  environment: ["vliv na životní prostředí", "the effect on the environment"],
  safety: ["bezpečnost práce", "health and safety"],
  deformation: ["měření posunů a přetvoření", "the measurement of deformation"],
  accessibility: ["bezbariérové užívání", "accessibility"],
};

export function reportIncomplete(id: string, letter: string, key: string | undefined): Statement {
  const [cs, en] = ITEM_NAMES[id] ?? [id, id];
  const [orCs, orEn] =
    id === "purpose"
      ? ["", ""]
      : [
          `; pokud se bod neuplatní, zaškrtněte jej v poli report.notApplicable`,
          `, or list ${id} in report.notApplicable`,
        ];
  return state(
    [
      `V technické zprávě chybí bod „${cs}“, který uvádí příloha č. 3 vyhlášky č. 227/2024 Sb. pod písm. ${letter}).`,
      `The report says nothing on ${en}, item ${letter}) in annex 3 of decree 227/2024 Sb.`,
    ],
    key
      ? [`Doplňte údaj ${key}${orCs}.`, `State ${key}${orEn}.`]
      : ["Nevypouštějte jeho oddíl.", `Do not drop the section ${id}.`],
  );
}

export function clausesOff(key: string): Statement {
  return state(
    [`Údaj ${key} se uplatní jen v typových odstavcích.`, `${key} has an effect only on the standard clauses.`],
    [
      "Zapněte je: v poli report.standardClauses zvolte „ano“.",
      'Switch them on with "standardClauses: yes" in report.',
    ],
  );
}
