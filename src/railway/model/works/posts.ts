import { formatNumber } from "../../../base/czech/numbers.js";
import { groupBy } from "../../../base/lists.js";
import type { Crossing } from "../crossing.js";
import { hadBarriers, protectionToday } from "../input/present.js";
import type { Post } from "../site/posts.js";
import { isMoved } from "../site/posts.js";
import type { ObjectState } from "../terms.js";
import type { Action, Work, WorkKind } from "./work.js";
import { actionOf, countOf } from "./work.js";

const PARTS = ["post", "light", "drive", "boom"] as const;
type Part = (typeof PARTS)[number];

const TITLES = {
  post: "Stožár výstražníku nebo závory",
  light: "Výstražník",
  drive: "Pohon závory",
  boom: "Břevno závory",
};
const FORMER_TITLES: Readonly<Record<string, Partial<typeof TITLES>>> = {
  mechanical: { post: "Stojan mechanické závory", drive: "Pohon mechanické závory", boom: "Břevno mechanické závory" },
  crosses: { post: "Sloupek výstražného kříže" },
};

function boomTitle({ boomLength, serves }: Post): string {
  return `Břevno ${serves === "footway" ? "chodníkové " : ""}závory${boomLength ? ` délky ${formatNumber(boomLength)} m` : ""}`;
}

function worksOn(post: Post, owner: string): Work[] {
  const { name, path, former, isDisconnected } = post;
  /** The state of each piece of a kind, against how many there `were`. */
  const part = (
    kind: WorkKind,
    title: string,
    states: readonly (ObjectState | undefined)[],
    were = 0,
    formerTitle = title,
  ): Work[] => {
    const actions = [
      ...states.map((state, index) => (isDisconnected ? "disconnected" : actionOf(state, index < were, isMoved(post)))),
      ...Array.from({ length: were - states.length }, (): Action => "removed"),
    ];
    return groupBy(actions, (action) => action).map(([action, { length: count }]) => ({
      ...{ kind, action, owner, name, count, path, formerTitle },
      title: action === "removed" && were > 0 ? formerTitle : title,
    }));
  };
  const booms = former?.boom ? 1 : 0;
  return [
    ...part("post", TITLES.post, [post.state], former ? 1 : 0),
    ...part(
      "light",
      TITLES.light,
      post.heads.map(({ state }) => state),
      former?.lights,
    ),
    ...part("drive", TITLES.drive, post.boom ? [post.driveState] : [], booms),
    ...part("boom", boomTitle(post), post.boom ? [post.boomState] : [], booms, former && boomTitle(former)),
  ];
}

/** How many there are today of each part that `present` implies. Where only that is known, the count is open. */
function partsToday({ facts }: Crossing): Partial<Record<Part, number | "open">> {
  const { lights, barriers, posts } = facts.present ?? {};
  const hadLights = protectionToday(facts) === "lights";
  // Half barriers have one boom on each side. Full ones may have one or two.
  const booms = hadBarriers(facts) ? (barriers === "half" ? 2 : "open") : 0;
  // Two lights stand on opposite sides, and half barriers with them.
  const withLights = lights === 2 && booms !== "open" ? 2 : "open";
  return {
    post: posts ? 0 : hadLights ? withLights : booms,
    light: lights ?? (hadLights ? "open" : 0),
    drive: booms,
    boom: booms,
  };
}

/** The parts of today that no post accounts for. They can only go, once the state of every such part is known. */
function unlisted(crossing: Crossing, works: readonly Work[]): Work[] {
  const today = partsToday(crossing);
  return PARTS.flatMap((kind): Work[] => {
    const had = today[kind];
    const listed = works.filter((each) => each.kind === kind && each.action !== "added");
    // The usual posts are a minimum, so it proves nothing that they carry fewer.
    const isUnsure = listed.some(
      ({ action, path }) => action === "unstated" || (action !== "temporary" && path.endsWith(".barriers")),
    );
    const known = countOf(listed.filter(({ action }) => action !== "temporary")) ?? 0;
    if (!had || isUnsure || known >= (had === "open" ? 1 : had)) return [];
    const count = had === "open" ? undefined : had - known;
    const path = `${crossing.path}.present${kind === "light" && count ? ".lights" : ""}`;
    return [{ kind, action: "removed", owner: crossing.name, name: "", count, title: TITLES[kind], path }];
  });
}

export function postWorks(crossing: Crossing, isStage: boolean): Work[] {
  const works = crossing.site.posts.flatMap((post) => worksOn(post, crossing.name));
  const all = [...works, ...(isStage || crossing.state === "temporary" ? [] : unlisted(crossing, works))];
  const former = FORMER_TITLES[protectionToday(crossing.facts) ?? ""];
  return PARTS.flatMap((kind) => {
    const title = former?.[kind];
    return all
      .filter((each) => each.kind === kind)
      .map((each) => (title ? { ...each, formerTitle: title, ...(each.action === "removed" && { title }) } : each));
  });
}
