import { choice, type Field, flag, group, type Help, label, list, texts, type Value } from "../fields.js";

/** What a clause can depend on. */
const situation = choice(
  {
    barriers: ["závory"],
    sequential: ["postupné sklápění"],
    "crossing-signals": ["přejezdníky"],
    "axle-counters": ["počítače náprav"],
    "track-circuits": ["kolejové obvody"],
    house: ["nový domek"],
    battery: ["baterie"],
    cables: ["kabelizace"],
    traction: ["trakce"],
    footway: ["chodník"],
    "built-up": ["zástavba"],
    stages: ["provizorní stavy"],
  },
  ["Odstavec se vytiskne, jen má-li projekt vše uvedené", "The clause prints only if the project has all of these"],
);

export type Situation = Value<typeof situation>;

const item = choice(
  {
    inputs: ["podklady"],
    exemptions: ["výjimky"],
    present: ["stávající stav"],
    "related-projects": ["související stavby"],
    steps: ["postup prací"],
    changes: ["předchozí stupeň"],
    schedule: ["harmonogram"],
    execution: ["podmínky provádění"],
    environment: ["životní prostředí"],
    safety: ["bezpečnost práce"],
    deformation: ["měření posunů"],
    accessibility: ["bezbariérové užívání"],
  },
  ["Body zprávy, které se neuplatní; zpráva to u nich uvede", "Items of the report that do not apply; it says so"],
);

const change = group(
  ["Úprava odstavce", "A change to a clause"],
  {
    id: label(["Jméno odstavce, např. cable-marking", "Id of the clause"]),
    action: choice({ drop: ["vypustit"], replace: ["nahradit"], add: ["přidat"] }, [
      "Co se s odstavcem stane",
      "What to do with it",
    ]),
  },
  {
    text: texts(["Znění; tiskne se tak, jak je napsáno", "The wording, printed as typed"]),
    section: label(["Oddíl zprávy, např. cabling", "The section that it goes to. Needed with `add`"]),
    when: list(situation),
  },
);

type Change = Value<typeof change>;

const changes = (help: Help): Field<readonly Change[]> =>
  list({ ...change, description: help[0], "x-en": help[1] }, { key: [["id", "action"]], maxItems: 200 });

export const clauseKeys = {
  standardClauses: flag([
    "Doplnit zprávu o typové odstavce a hlídat její úplnost",
    "Add the standard clauses, and check that the report is complete; default no",
  ]),
  omitClauses: list(label(["Jména typových odstavců, které se vynechají", "Ids of the clauses to leave out"])),
  officeClauses: changes([
    "Úpravy typových odstavců pro celou kancelář; patří do společného souboru",
    "An office's changes to the clauses, for its shared file",
  ]),
  clauses: changes([
    "Úpravy typových odstavců jen pro tento projekt",
    "This project's changes to the clauses, made after the office's",
  ]),
  notApplicable: list(item),
};
