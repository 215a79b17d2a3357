import { choice, flag, group, image, list, name, text, texts } from "../fields.js";
import { clauseKeys } from "./clauses.js";
import { BY_NAME, notes } from "./common.js";
import { cabling, detection, dismantling, procedure, protection, roadSigns, waste } from "./works.js";

const objects = list(
  group(
    ["Související objekty a provozní soubory", "Related objects (SO) and parts (PS)"],
    { id: name("reference", ["Označení, např. SO 06", "Mark, such as SO 06"]), name: text(["Název", "Name"]) },
    {
      covers: list(
        choice(
          {
            power: ["napájení"],
            earthing: ["uzemnění"],
            cabling: ["kabelizace"],
            "road-signs": ["značení"],
            tactile: ["hmatové úpravy"],
            obstacle: ["odstranění překážek"],
          },
          [
            "Co objekt řeší; zpráva na něj u těchto témat sama odkáže",
            "What it provides. The report refers to it, and the bill does not price that work",
          ],
        ),
      ),
    },
  ),
  { key: [["id"]] },
);

const photos = list(
  group(
    ["Fotografie", "Photographs"],
    {
      file: image(["Soubor JPEG nebo PNG", "JPEG or PNG, relative to the file that names it"]),
      caption: text(["Popisek", "Caption"], 1000),
    },
    { id: name("reference", ["Jméno pro odkaz z vlastního textu", "A name to cite it by"]) },
  ),
  { key: [["id"], ["file"]], maxItems: 100 },
);

const sections = list(
  group(
    ["Vlastní text", "The designer's own text"],
    {
      id: text(["Jméno oddílu, např. cabling", "Id of the section"], 60),
      action: choice({ append: ["doplnit"], replace: ["nahradit"], drop: ["vypustit"], add: ["přidat"] }, [
        "Co se s oddílem stane",
        "What to do with it",
      ]),
    },
    {
      title: text(["Nadpis", "Heading. Needed with `add`"], 300),
      after: text(["Oddíl, za který se nový vloží", "With `add`: the section it follows, at the same level"], 60),
      text: text([
        "Text; píše se v Markdownu a může citovat vypočtené hodnoty",
        "Text; Markdown, which may cite values",
      ]),
    },
  ),
  { key: [["id", "action"]], maxItems: 200 },
);

export const report = group(
  ["Údaje pro technickou zprávu", "Facts for the report"],
  {},
  {
    ...clauseKeys,
    purpose: texts(["Účel a důvody stavby", "Purpose and reasons"]),
    relatedProjects: texts([
      "Související stavby; [] znamená žádné",
      "Related projects; `[]` states that there are none",
    ]),
    inputs: texts(["Podklady", "Inputs"]),
    regulations: texts(["Další předpisy a normy", "Further regulations and standards"]),
    objects,
    exemptions: texts(["Výjimky z předpisů; [] znamená žádné", "Exemptions; `[]` states that there are none"]),
    changes: texts([
      "Změny proti předchozímu stupni; [] znamená žádné",
      "Changes from the previous stage; `[]` for none",
    ]),
    photos,
    untouched: list(
      choice(
        {
          control: ["ovládání"],
          housing: ["domek"],
          power: ["napájení"],
          cabling: ["kabelizace"],
          "road-signs": ["značení"],
          telecom: ["sdělovací zařízení"],
          dismantling: ["demontáže"],
          fire: ["požární ochrana"],
          earthing: ["uzemnění"],
        },
        ["Témata, kterých se stavba nedotkne", "Topics that the work does not touch"],
      ),
    ),
    crossingSignals: group(
      ["Provedení přejezdníků", "Design of the crossing signals"],
      {},
      {
        reflectors: flag(["Odrazky místo žlutých světel", "Reflectors in place of the yellow lights"]),
        retroreflective: flag([
          "Retroreflexní fólie podle traťové rychlosti",
          "Retroreflective foil for the line speed",
        ]),
      },
    ),
    detection,
    cabling,
    roadSigns,
    links: list(
      group(
        ["Vazby na jiná zařízení", "Links to other equipment"],
        { name: text(["Zařízení", "Equipment"]), notes },
        {},
      ),
      BY_NAME,
    ),
    sight: texts(["Rozhledové poměry", "Sight conditions"]),
    accessibility: texts(["Bezbariérové užívání", "Accessibility"]),
    procedure,
    dismantling,
    waste,
    protection,
    environment: texts(["Vliv na životní prostředí", "Effect on the environment"]),
    safety: texts(["Opatření BOZP", "Health and safety measures"]),
    tests: group(
      ["Zkoušky", "Tests"],
      {},
      {
        inspection: flag([
          "Technická prohlídka a zkouška, průkaz způsobilosti",
          "Inspection and certificate of fitness",
        ]),
        trialOperation: flag(["Technicko-bezpečnostní zkouška a zkušební provoz", "Safety test and trial operation"]),
        notes,
      },
    ),
    survey: texts(["Geodetická dokumentace", "Survey documentation"]),
    deformation: texts(["Měření posunů a přetvoření", "Measurement of deformation"]),
    sections,
  },
);
