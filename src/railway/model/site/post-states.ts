import { named } from "../../../base/lists.js";
import type { CrossingInput, PostInput } from "../../../input/schema/input.js";
import type { Path } from "../../../input/source/paths.js";
import { hadBarriers, hadNoLights } from "../input/present.js";
import type { ObjectState } from "../terms.js";
import { isInUse } from "../terms.js";
import type { Light, Post, Service } from "./posts.js";
import { isMoved } from "./posts.js";

// Reads the posts, and works out the state of each part from the present and the final state.

/** The fewest posts that a kind of barriers needs. One boom closes a single lane or a path whole. */
export function usualPosts({ barriers, road, users, sequential }: CrossingInput): PostInput[] {
  const entry = { roadSide: "right", lights: 1, boom: barriers !== "none" } as const;
  const exit = { roadSide: "left", lights: 0, boom: true } as const;
  const all: PostInput[] = [
    { name: "A", side: "right", ...entry },
    { name: "B", side: "left", ...entry },
    { name: "C", side: "right", ...exit },
    { name: "D", side: "left", ...exit },
  ];
  const isNarrow = (road.lanes === 1 || users === "pedestrians") && !sequential;
  return barriers === "full" && !isNarrow ? all : all.slice(0, 2);
}

/** A post as it is written, with every part in one state. */
function plainPost({ users, footways = [] }: CrossingInput, typed: PostInput, path: Path, state?: ObjectState): Post {
  // Where only pedestrians cross, their footway is the road.
  const meant = (service: Service): Service =>
    service === "footway" && users === "pedestrians" && footways.length === 0 ? "road" : service;
  const { faces = [], turn = [], serves = "road", lights = faces.length || 1, boom = false, ...rest } = typed;
  const heads = Array.from({ length: lights }, (_, index) => ({
    faces: meant(faces[index] ?? serves),
    turn: turn[index] ?? 0,
    state,
  }));
  return {
    ...rest,
    path,
    serves: meant(serves),
    lights,
    heads,
    boom,
    state,
    lightState: state,
    boomState: state,
    driveState: state,
  };
}

/** Whether a boom stands in that place today, if the project tells. */
function hadBoom(crossing: CrossingInput, post: Post, former: Post | undefined): boolean | undefined {
  if (former) return former.boom;
  const isExit = post.roadSide === "left" && post.serves === "road";
  return hadBarriers(crossing) === false || (crossing.present?.barriers === "half" && isExit) ? false : undefined;
}

/** What the final state takes down still stands during a stage that lists it. */
function standing(final: ObjectState | undefined): ObjectState | undefined {
  return final === "removed" ? "existing" : final;
}

/** The state of a post that states none. */
function impliedState(
  crossing: CrossingInput,
  post: Post,
  final: readonly Post[] | undefined,
): ObjectState | undefined {
  const { state, present, posts } = crossing;
  const twin = named(final, post.name);
  if (twin) return standing(twin.state);
  // A stage may call the usual posts by names of its own, and then they are not new to it.
  if (final && (!posts || final.some(({ path }) => !path.endsWith(".barriers")))) return "temporary";
  if (state === "new" || state === "temporary") return state;
  if (present?.posts) return named(present.posts, post.name) ? "existing" : "new";
  return post.lights === 0 && post.boom && hadBoom(crossing, post, undefined) === false ? "new" : state;
}

function withParts(crossing: CrossingInput, typed: PostInput, post: Post, twin: Post | undefined): Post {
  if (!isInUse(post)) return post;
  const stays = post.state === "existing" || post.state === undefined;
  const isBoomNew = stays && hadBoom(crossing, post, post.former) === false;
  const ofStage = (key: "boomState" | "driveState"): ObjectState | undefined => {
    if (!twin || !stays) return undefined;
    if (twin.boom) return standing(twin[key]);
    return twin.former?.boom ? "existing" : "temporary";
  };
  const implied = isBoomNew ? "new" : post.state;
  const boomState = typed.boomState ?? ofStage("boomState") ?? implied;
  const driveState = typed.boomState ?? ofStage("driveState") ?? implied;
  const wasLong = post.former?.boomLength;
  const isResized = boomState === "existing" && wasLong !== undefined && (post.boomLength ?? wasLong) !== wasLong;
  const lightState = typed.lightState ?? (twin && stays ? standing(twin.lightState) : post.state);
  const heads = post.heads.map((head, index): Light => {
    if (typed.lightState || !stays) return { ...head, state: lightState };
    if (twin && index < twin.lights) return { ...head, state: standing(twin.heads[index]?.state) };
    if (twin) return { ...head, state: index < (twin.former?.lights ?? 0) ? "existing" : "temporary" };
    return { ...head, state: index < (post.former?.lights ?? post.lights) ? lightState : "new" };
  });
  const [losesBoom, losesLights] = [post.boom && boomState === "removed", post.lights > 0 && lightState === "removed"];
  return {
    ...post,
    // Another length is another boom, on the same drive.
    boomState: isResized ? "new" : boomState,
    driveState,
    lightState,
    heads,
    ...(losesBoom && { boom: false }),
    ...(losesLights && { lights: 0, heads: [] }),
    ...((losesBoom || losesLights) && { former: post.former ?? post }),
  };
}

/** What stands today and stays is out of use in a stage that does not list it. What is new may not be built yet. */
function leftOut(final: readonly Post[], listed: readonly Post[], at: Path): Post[] {
  return final
    .filter(({ name, state, path }) => state === "existing" && !path.endsWith(".barriers") && !named(listed, name))
    .map(({ former: _today, ...post }) => {
      const heads = post.heads.filter(({ state }) => state !== "new");
      const boom = post.boom && post.driveState !== "new";
      return {
        ...post,
        path: `${at}.posts`,
        state: "removed",
        isDisconnected: true,
        heads,
        lights: heads.length,
        boom,
      };
    });
}

/** The posts of a state. For a stage, `final` are those of the final state. */
export function postsOf(crossing: CrossingInput, at: Path, final?: readonly Post[]): Post[] {
  const { posts, present } = crossing;
  const usual = hadNoLights(crossing) ? { lights: 0, boom: hadBarriers(crossing) } : {};
  const today = (present?.posts ?? []).map((each, index) =>
    plainPost(crossing, { ...usual, ...each }, `${at}.present.posts.${index}`, "removed"),
  );
  const own = (posts ?? usualPosts(crossing)).map((typed, index): Post => {
    const path = posts ? `${at}.posts.${index}` : `${at}.barriers`;
    const implied = impliedState(crossing, plainPost(crossing, typed, path), final);
    const post = plainPost(crossing, typed, path, isInUse(crossing) ? (typed.state ?? implied) : "removed");
    const twin = named(final, post.name);
    // A stage that stands a post elsewhere than the final state does moves it.
    const former = named(today, post.name) ?? (twin && isMoved({ ...post, former: twin }) ? twin : undefined);
    if (isInUse(post)) return withParts(crossing, typed, { ...post, former }, twin);
    // The usual posts have no real names, so any that a stage takes from them may come back.
    const returns = twin
      ? isInUse(twin)
      : final?.every((each) => each.path.endsWith(".barriers")) && crossing.state !== "new";
    return { ...post, isDisconnected: returns === true };
  });
  return [...own, ...(final ? leftOut(final, own, at) : today.filter(({ name }) => !named(own, name)))];
}
