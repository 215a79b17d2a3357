import { between, choice, date, group, image, list, name, number, reference, text, texts } from "../fields.js";

export const project = group(
  ["Stavba a dokumentace", "The project and its documentation"],
  {
    name: text(["Název stavby", "Name of the project"], 400),
    date: date(["Datum dokumentace", "The documentation's own date. It decides which law is cited"]),
  },
  {
    programme: text(["Nadřazená investiční akce", "The programme that the project belongs to"]),
    part: text(["Provozní soubor, např. PS 01 PZS v km 7,027", "The part (PS) that this set documents"], 300),
    stage: text(["Stupeň dokumentace", "Stage of the documentation"], 100),
    kind: choice(
      {
        "new-build": ["novostavba"],
        reconstruction: ["rekonstrukce"],
        retrofit: ["doplnění"],
        temporary: ["dočasná úprava"],
      },
      ["Druh stavby", "Kind of work"],
    ),
    jobNumber: text(["Číslo zakázky", "Job number"], 60),
    drawnBy: text(["Vypracoval", "Drawn by"], 100),
    checkedBy: text(["Kontroloval", "Checked by"], 100),
    copy: text(
      ["Číslo paré; bez něj zůstane místo pro ruční zápis", "Copy number. Left blank for a pen otherwise"],
      10,
    ),
    place: text(["Místo stavby", "Site"]),
    region: text(["Kraj", "Region"]),
    district: text(["Obec s rozšířenou působností", "Municipality with extended powers"]),
    municipality: text(["Obec", "Municipality"]),
    cadastralArea: text(["Katastrální území", "Cadastral area"]),
    parcels: texts(["Parcelní čísla dotčených pozemků", "Numbers of the parcels"]),
    coordinates: group(
      ["Poloha stavby v S-JTSK", "Position of the site in S-JTSK"],
      {
        y: number("m", between(400_000, 950_000), ["Souřadnice Y, kladná", "Y, positive"]),
        x: number("m", between(900_000, 1_250_000), ["Souřadnice X, kladná", "X, positive"]),
      },
      {},
    ),
    contractor: text(["Zhotovitel", "Contractor"]),
  },
);

const party = {
  name: text(["Název", "Name"], 200),
  address: text(["Sídlo", "Registered address"], 200),
  office: text(["Organizační jednotka nebo pracoviště", "Unit or office"], 200),
  ico: text(["IČO", "Company number (IČO)"], 20),
  dic: text(["DIČ", "Tax number (DIČ)"], 20),
};

export const client = group(["Objednatel (investor)", "The client"], {}, party);

export const designer = group(
  ["Projektant", "The design office"],
  {},
  {
    ...party,
    authorisation: text(
      ["Číslo autorizace odpovědného projektanta", "Authorisation number of the responsible designer"],
      100,
    ),
    logo: image(["Logo: soubor JPEG nebo PNG", "Logo: JPEG or PNG, relative to the file that names it"]),
  },
);

export const revisions = list(
  group(
    ["Revize; tisknou se v rohovém razítku, od nejstarší", "Revisions; the title blocks print them, oldest first"],
    {
      mark: text(["Označení", "Mark"], 10),
      date: date(["Datum revize", "Date"]),
      description: text(["Popis změny", "Description"], 300),
    },
    {
      parts: list(
        reference("part", ["Části stavby, kterých se týká; jinak všech", "The parts that it concerns; default all"]),
        { minItems: 1 },
      ),
    },
  ),
  { key: [["mark"]], maxItems: 30 },
);

export const documents = group(
  ["Čísla dokumentů a další přílohy", "Document numbers and further attachments"],
  {},
  {
    report: text(["Číslo technické zprávy", "Number of the report; default 0001"], 20),
    quantities: text(["Číslo soupisu prací", "Number of the bill of quantities; default 0003"], 20),
    cablePlan: text(["Číslo kabelového plánu", "Number of the cable plan; default 0101"], 20),
    cableSchema: text(["Číslo schématu kabelů", "Number of the cable schema; default 0102"], 20),
    schema: text(["Číslo situačního schématu", "Number of the situation schema; default 0200"], 20),
    plan: text(["Číslo schématu křížení", "Number of the crossing plan; default 0210"], 20),
    sight: text(["Číslo výkresu rozhledových trojúhelníků", "Number of the sight triangles; default 0211"], 20),
    table: text(["Číslo první tabulky přejezdu", "Number of the first crossing table; default 0300"], 20),
    surge: text(["Číslo výkresu ochrany před přepětím", "Number of the surge protection drawing; default 0401"], 20),
    attachments: list(
      group(
        ["Přílohy zpracované mimo pzsdoc", "Attachments made elsewhere"],
        { number: name("reference", ["Číslo přílohy", "Number"]), title: text(["Název přílohy", "Title"]) },
        {
          shows: list(
            choice({ cabling: ["kabelizace"], surge: ["přepětí"], housing: ["domek"] }, [
              "Témata, u kterých zpráva na přílohu odkáže",
              "Topics under which the report refers to it",
            ]),
          ),
        },
      ),
      { key: [["number"]] },
    ),
  },
);
