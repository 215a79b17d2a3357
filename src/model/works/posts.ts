import { formatNumber } from "../../czech/numbers.js";
import { total } from "../../lists.js";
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
  const work = (kind: WorkKind, title: string, action: Action, count: number, formerTitle?: string): Work[] =>
    count > 0
      ? [{ kind, action: isDisconnected ? "disconnected" : action, owner, name, count, title, formerTitle, path }]
      : [];
  /** `was` pieces today, if that is known, and `is` in this state. */
  const part = (
    kind: WorkKind,
    title: string,
    state: ObjectState | undefined,
    is: number,
    was?: number,
    formerTitle = title,
  ): Work[] => {
    if (was === undefined || state === "temporary") return work(kind, title, actionOf(state, false, isMoved(post)), is);
    const both = Math.min(is, was);
    return [
      ...work(kind, title, actionOf(state, true, isMoved(post)), both, formerTitle),
      ...work(kind, title, "added", is - both),
      ...work(kind, formerTitle, "removed", was - both),
    ];
  };
  const [booms, formerBooms] = [Number(post.boom), former && Number(former.boom)];
  // Another length is another boom, on the same drive.
  const isResized =
    post.boomState === "existing" &&
    former?.boomLength !== undefined &&
    (post.boomLength ?? former.boomLength) !== former.boomLength;
  return [
    ...part("post", TITLES.post, post.state, 1, former && 1),
    ...part("light", TITLES.light, post.lightState, post.lights, former?.lights),
    ...part("drive", TITLES.drive, post.boomState, booms, formerBooms),
    ...part(
      "boom",
      boomTitle(post),
      isResized ? "new" : post.boomState,
      booms,
      formerBooms,
      former && boomTitle(former),
    ),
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
  return [...works, ...(isStage ? [] : unlistedLights(crossing, works))];
}
