import { listOf, plural } from "../../../base/czech/words.js";
import { signTitle } from "../../../base/law/road-signs.js";
import { groupBy, unique } from "../../../base/lists.js";
import { FOUNDED } from "../../../railway/model/bill/equipment.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import { protectionToday } from "../../../railway/model/input/present.js";
import type { Project } from "../../../railway/model/project.js";
import type { Railway } from "../../../railway/model/railway.js";
import { dismantlingOf } from "../../../railway/model/works/dismantling.js";
import { jobsAt } from "../../../railway/model/works/job.js";
import { expectedWaste } from "../../../railway/model/works/waste.js";
import type { Action, Work, WorkKind } from "../../../railway/model/works/work.js";
import { countOf } from "../../../railway/model/works/work.js";
import { signPlace } from "../../../railway/model/works/works.js";
import type { View } from "../engine/values.js";

type Noun = readonly [gender: "m" | "f" | "n", one: string, few?: string, many?: string];

/** A crossing has only one of those that have no plural here. */
const NOUNS: Readonly<Record<Exclude<WorkKind, "sign" | "track-circuit">, Noun>> = {
  post: ["m", "stožár", "stožáry", "stožárů"],
  light: ["m", "výstražník", "výstražníky", "výstražníků"],
  drive: ["m", "pohon závory", "pohony závor", "pohonů závor"],
  boom: ["n", "břevno", "břevna", "břeven"],
  "blind-signal": ["f", "zvuková signalizace pro nevidomé"],
  rack: ["f", "vnitřní výstroj"],
  house: ["m", "reléový domek"],
  battery: ["f", "baterie"],
  signal: ["n", "návěstidlo", "návěstidla", "návěstidel"],
  detector: ["f", "hranice kolejového úseku", "hranice kolejových úseků", "hranic kolejových úseků"],
  "speed-board": ["m", "rychlostník", "rychlostníky", "rychlostníků"],
};
/** Of pieces that all have this title. */
const OWN_NOUNS: Readonly<Record<string, Noun>> = {
  "Počítací bod": ["m", "počítací bod", "počítací body", "počítacích bodů"],
  "Izolovaný styk": ["m", "izolovaný styk", "izolované styky", "izolovaných styků"],
  "Stojan mechanické závory": [
    "m",
    "stojan mechanické závory",
    "stojany mechanických závor",
    "stojanů mechanických závor",
  ],
  "Sloupek výstražného kříže": [
    "m",
    "sloupek výstražného kříže",
    "sloupky výstražných křížů",
    "sloupků výstražných křížů",
  ],
};
/** Of a passive participle, after 1, after 2 to 4, and after more. */
const ENDINGS = { m: ["", "y", "o"], f: ["a", "y", "o"], n: ["o", "a", "o"] } as const;
const ACTIONS: readonly Action[] = ["added", "replaced", "moved", "temporary", "disconnected", "removed", "kept"];

/** `2 stožáry (C, D), 4 břevna (A, B, C, D) a baterie`, and the forms of a verb before it, which agrees with the first. */
function phraseOf(works: readonly Work[]): View | undefined {
  const items = Object.entries(NOUNS).flatMap(([kind, usual]) => {
    const own = works.filter((work) => work.kind === kind);
    const known = countOf(own);
    // An open count takes the bare plural, as two would.
    const count = known ?? 2;
    const names = unique(own.map(({ name }) => name));
    const [title = "", another] = unique(own.map((work) => work.title));
    const [gender, one, few, many] = (another === undefined && OWN_NOUNS[title]) || usual;
    const words = few && many ? (known ? `${count}\u00a0${plural(count, one, few, many)}` : few) : one;
    return count === 0 ? [] : [{ count, gender, words, names: names.includes("") ? "" : ` (${names.join(", ")})` }];
  });
  // Several things that start with a single one take the plural.
  const [first] = items.map((item) =>
    item.count === 1 && items.length > 1 ? { gender: "m" as const, count: 2 } : item,
  );
  return (
    first && {
      will: plural(first.count, "bude", "budou", "bude"),
      ending: plural(first.count, ...(ENDINGS[first.gender] as readonly [string, string, string])),
      things: listOf(items.map(({ words, names }, index) => words + (names === items[index + 1]?.names ? "" : names))),
    }
  );
}

/** For each action, what it applies to. Signs have a chapter of their own. */
function phrasesOf(works: readonly Work[]): View | undefined {
  const phrases = ACTIONS.map((action) => [action, phraseOf(works.filter((work) => work.action === action))] as const);
  // What stays is worth a word only beside what changes.
  return phrases.some(([action, phrase]) => phrase && action !== "kept") ? Object.fromEntries(phrases) : undefined;
}

export function crossingWorksView(railway: Railway, crossing: Crossing): View {
  const works = railway.works.filter(({ owner }) => owner === crossing.name);
  const onOldPosts = works.filter(
    ({ kind, action, name }) =>
      kind === "boom" &&
      action === "added" &&
      crossing.site.posts.some((post) => post.name === name && post.state === "existing"),
  );
  const signs = crossing.signs.filter(({ state }) => !railway.stage || state === "temporary");
  return {
    protectionToday: protectionToday(crossing.facts),
    works: phrasesOf(works),
    boomsOnOldPosts: onOldPosts.map(({ name }) => name),
    keepsSigns: signs.some(({ state }) => state === "existing"),
    assumesSigns: signs.some(({ isProposed, state }) => isProposed && (state === "existing" || state === "removed")),
    areSignsProposed: signs.some(({ isProposed }) => isProposed),
    signRows: groupBy(signs, ({ code, state }) => `${code} ${state}`).map(([, own]) => ({
      title: signTitle(own[0].code),
      state: own[0].state,
      count: own.length,
      places: groupBy(own, ({ where }) => where).map(([where, each]) =>
        unique(each.map(({ side }) => side)).length > 1
          ? `z obou stran ${where}`
          : where.startsWith("na ")
            ? where
            : signPlace(each[0]),
      ),
    })),
  };
}

export function jobsView({ final, stages }: Project, crossing: Crossing): View {
  return { jobs: jobsAt(crossing, final, stages) };
}

function linesideWorksView({ works }: Railway): View | undefined {
  return phrasesOf(works.filter(({ owner, action }) => owner === undefined && action !== "kept"));
}

/** Where the pieces of one row are: `přejezd P1: A, B; přejezd P2: A`. */
function placesOf(works: readonly Work[]): string {
  return groupBy(works, ({ owner }) => owner)
    .map(([owner, own]) => {
      const names = unique(
        own.map(({ name, path }) => (path.endsWith(".barriers") ? "nejmenší sestava pro daný druh závor" : name)),
      );
      return [owner && `přejezd ${owner.replace(/^km /, "v km ")}`, names.filter(Boolean).join(", ")]
        .filter(Boolean)
        .join(": ");
    })
    .join("; ");
}

export function projectWorksView(project: Project): View {
  const { final, stages } = project;
  const { works, own } = dismantlingOf(final, stages);
  const rows = (temporary: boolean): View[] =>
    groupBy(
      works.filter(({ action }) => (action === "temporary") === temporary),
      ({ title }) => title,
    ).map(([title, each]) => ({
      title,
      count: countOf(each) ?? "podle skutečnosti",
      places: placesOf(each),
    }));
  const loose = (action: Action): string[] =>
    final.works
      .filter((each) => each.kind === "sign" && each.owner === undefined && each.action === action)
      .map(({ title, count = 1 }) => `${count > 1 ? `${count}× ` : ""}${title.replace(/^Dopravní značka /, "")}`);
  return {
    linesideWorks: linesideWorksView(final),
    dismantled: {
      lasting: rows(false),
      temporary: rows(true),
      own,
      hasFoundations: works.some(({ kind, action }) => kind in FOUNDED && action !== "temporary"),
    },
    expectedWaste: expectedWaste(project),
    looseSigns: { add: loose("added"), remove: loose("removed") },
  };
}
