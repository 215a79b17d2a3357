import { listOf, plural } from "../../czech/words.js";
import { signTitle } from "../../law/road-signs.js";
import { groupBy, total, unique } from "../../lists.js";
import type { Crossing } from "../../model/crossing.js";
import type { Project } from "../../model/project.js";
import type { Railway } from "../../model/railway.js";
import { dismantlingOf } from "../../model/works/dismantling.js";
import { jobsAt } from "../../model/works/job.js";
import type { Action, Work, WorkKind } from "../../model/works/work.js";
import { signPlace } from "../../model/works/works.js";
import type { View } from "../engine/values.js";

type Forms = readonly [one: string, few: string, many: string];

/** In the accusative, so that one verb serves any mix of genders and counts. */
const OBJECTS: Readonly<Record<Exclude<WorkKind, "sign">, Forms>> = {
  post: ["stožár", "stožáry", "stožárů"],
  light: ["výstražník", "výstražníky", "výstražníků"],
  drive: ["pohon závory", "pohony závor", "pohonů závor"],
  boom: ["břevno", "břevna", "břeven"],
  "blind-signal": ["zvukovou signalizaci pro nevidomé", "", ""],
  house: ["reléový domek", "", ""],
  battery: ["baterii", "", ""],
  signal: ["návěstidlo", "návěstidla", "návěstidel"],
  detector: ["hranici kolejového úseku", "hranice kolejových úseků", "hranic kolejových úseků"],
  "speed-board": ["rychlostník", "rychlostníky", "rychlostníků"],
};
const AXLE_COUNTERS: Forms = ["počítací bod", "počítací body", "počítacích bodů"];
const ACTIONS: readonly Action[] = ["added", "replaced", "moved", "temporary", "disconnected", "removed", "kept"];

/** `2 stožáry (C, D), 4 břevna (A, B, C, D) a baterii`. */
function phraseOf(works: readonly Work[]): string {
  return listOf(
    Object.entries(OBJECTS).flatMap(([kind, forms]) => {
      const own = works.filter((work) => work.kind === kind);
      const [count, names] = [total(own.map((each) => each.count)), unique(own.map(({ name }) => name))];
      if (count === 0) return [];
      if (forms[1] === "") return [forms[0]];
      const noun = plural(count, ...(own.every(({ title }) => title === "Počítací bod") ? AXLE_COUNTERS : forms));
      return [`${count}\u00a0${noun}${names.includes("") ? "" : ` (${names.join(", ")})`}`];
    }),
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
    works: phrasesOf(works),
    boomsOnOldPosts: onOldPosts.map(({ name }) => name),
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
export function placesOf(works: readonly Work[]): string {
  return groupBy(works, ({ owner }) => owner)
    .map(([owner, own]) => {
      const names = unique(
        own.map(({ name, path }) => (path.endsWith(".barriers") ? "nejmenší sestava pro daný druh závor" : name)),
      );
      return [owner && `přejezd ${owner}`, names.filter(Boolean).join(", ")].filter(Boolean).join(": ");
    })
    .join("; ");
}

export function projectWorksView({ final, stages }: Project): View {
  const { works, own } = dismantlingOf(final, stages);
  const rows = (temporary: boolean): View[] =>
    groupBy(
      works.filter(({ action }) => (action === "temporary") === temporary),
      ({ title }) => title,
    ).map(([title, each]) => ({
      title,
      count: total(each.map(({ count }) => count)),
      places: placesOf(each),
    }));
  const loose = (action: Action): string[] =>
    final.works
      .filter((each) => each.kind === "sign" && each.owner === undefined && each.action === action)
      .map(({ title, count }) => `${count > 1 ? `${count}× ` : ""}${title.replace(/^Dopravní značka /, "")}`);
  return {
    linesideWorks: linesideWorksView(final),
    dismantled: { lasting: rows(false), temporary: rows(true), own },
    looseSigns: { add: loose("added"), remove: loose("removed") },
  };
}
