import { formatNumber } from "../../../base/czech/numbers.js";
import { groupBy, total } from "../../../base/lists.js";
import type { Crossing } from "../crossing.js";
import type { Post } from "../site/posts.js";
import { isMoved } from "../site/posts.js";
import type { ObjectState } from "../terms.js";
import type { Action, Work, WorkKind } from "./work.js";
import { actionOf } from "./work.js";

const TITLES = { post: "Stožár výstražníku nebo závory", light: "Výstražník", drive: "Pohon závory" };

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

/** The lights of today that no post accounts for. They can only go, once every light's state is known. */
function unlistedLights({ facts: { present }, name: owner, path }: Crossing, works: readonly Work[]): Work[] {
  const lights = works.filter(({ kind }) => kind === "light");
  if (!present?.lights || lights.some(({ action }) => action === "unstated")) return [];
  const listed = lights.filter(({ action }) => action !== "added" && action !== "temporary");
  const count = present.lights - total(listed.map((each) => each.count));
  // The usual posts are a minimum, so it proves nothing that they carry fewer.
  const isProven = listed.every((each) => !each.path.endsWith(".barriers"));
  return count > 0 && isProven
    ? [
        {
          kind: "light",
          action: "removed",
          owner,
          name: "",
          count,
          title: TITLES.light,
          path: `${path}.present.lights`,
        },
      ]
    : [];
}

export function postWorks(crossing: Crossing, isStage: boolean): Work[] {
  const works = crossing.site.posts.flatMap((post) => worksOn(post, crossing.name));
  const all = [...works, ...(isStage ? [] : unlistedLights(crossing, works))];
  return (["post", "light", "drive", "boom"] as const).flatMap((kind) => all.filter((each) => each.kind === kind));
}
