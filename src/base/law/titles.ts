/** A statute's title as it follows its number, and the day on which the Sbírka zákonů published it. */
type Entry = readonly [title: string, published?: string];

/** Only what was read in a source; docs/clauses.md names them. */
const TITLES: Readonly<Record<string, Entry>> = {
  "266/1994": ["o dráhách", "1994-12-30"],
  "100/1995": [
    "kterou se stanoví podmínky pro provoz, konstrukci a výrobu určených technických zařízení a jejich konkretizace (Řád určených technických zařízení)",
    "1995-06-20",
  ],
  "173/1995": ["kterou se vydává dopravní řád drah", "1995-08-23"],
  "177/1995": ["kterou se vydává stavební a technický řád drah", "1995-08-29"],
  "22/1997": ["o technických požadavcích na výrobky a o změně a doplnění některých zákonů", "1997-02-27"],
  "146/2008": ["o rozsahu a obsahu projektové dokumentace dopravních staveb", "2008-04-29"],
  "227/2024": ["o rozsahu a obsahu projektové dokumentace staveb dopravní infrastruktury", "2024-07-25"],
  "294/2015": ["kterou se provádějí pravidla provozu na pozemních komunikacích", "2015-11-09"],
  "185/2001": ["o odpadech a o změně některých dalších zákonů", "2001-06-14"],
  "93/2016": ["o Katalogu odpadů", "2016-03-31"],
  "383/2001": ["o podrobnostech nakládání s odpady", "2001-11-09"],
  "294/2005": [
    "o podmínkách ukládání odpadů na skládky a jejich využívání na povrchu terénu a změně vyhlášky č. 383/2001 Sb., o podrobnostech nakládání s odpady",
    "2005-07-21",
  ],
  "174/1968": ["o státním odborném dozoru nad bezpečností práce", "1968-12-27"],
  "541/2020": ["o odpadech", "2020-12-23"],
  "8/2021": ["o Katalogu odpadů a posuzování vlastností odpadů (Katalog odpadů)", "2021-01-12"],
  "273/2021": ["o podrobnostech nakládání s odpady", "2021-07-23"],
  "591/2006": [
    "o bližších minimálních požadavcích na bezpečnost a ochranu zdraví při práci na staveništích",
    "2006-12-27",
  ],
  "250/2021": [
    "o bezpečnosti práce v souvislosti s provozem vyhrazených technických zařízení a o změně souvisejících zákonů",
    "2021-06-30",
  ],
  "50/1978": ["o odborné způsobilosti v elektrotechnice"],
  "194/2022": [
    "o požadavcích na odbornou způsobilost k výkonu činnosti na elektrických zařízeních a na odbornou způsobilost v elektrotechnice",
    "2022-06-30",
  ],
  "201/2010": ["o způsobu evidence úrazů, hlášení a zasílání záznamu o úrazu"],
  "322/2025": ["o povinnostech zaměstnavatele při pracovních úrazech", "2025-09-03"],
  "398/2009": ["o obecných technických požadavcích zabezpečujících bezbariérové užívání staveb", "2009-11-18"],
  "146/2024": ["o požadavcích na výstavbu", "2024-06-12"],
  "133/1985": ["o požární ochraně", "1985-12-17"],
  "246/2001": [
    "o stanovení podmínek požární bezpečnosti a výkonu státního požárního dozoru (vyhláška o požární prevenci)",
    "2001-07-23",
  ],
  "17/1992": ["o životním prostředí", "1992-01-16"],
};

export function titleOf(cite: string): { readonly title?: string; readonly published?: string } {
  const [title, published] = TITLES[/\d+\/\d{4}/.exec(cite)?.[0] ?? ""] ?? [];
  return { title, published };
}
