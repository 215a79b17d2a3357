import { round } from "../../base/czech/numbers.js";
import { groupBy } from "../../base/lists.js";
import type { CrossingInput, PostInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import { footwayFindings } from "../checks/footways.js";
import { nearestToTrack } from "../checks/posts.js";
import { evaluate, sin } from "../formula/expression.js";
import type { DesignRules } from "../model/design-rules.js";
import { rulesOf } from "../model/design-rules.js";
import { crossingName } from "../model/input/lookup.js";
import { boomAngle, CLOSING_REACH } from "../model/site/booms.js";
import { measure } from "../model/site/dimensions.js";
import { postsOf, usualPosts } from "../model/site/post-states.js";
import { halfOf } from "../model/site/posts.js";
import type { Half } from "../model/site/road.js";
import { DANGER_ZONE_REACH } from "../model/site/survey.js";
import type { Footway, Ways } from "../model/site/ways.js";
import { reachOf, waysOf } from "../model/site/ways.js";
import type { Side } from "../model/terms.js";
import { isInUse, SIDES } from "../model/terms.js";
import type { Draft } from "./draft.js";
import { freeName } from "./draft.js";

/** Metres between a post and a footway or a side road. */
const BESIDE = 0.5;
const LONGEST_BOOM = 20;

type Corner = Pick<PostInput, "side" | "roadSide">;

/** Sets out the posts of one crossing around those that are stated. */
class Setting {
  readonly posts: PostInput[];
  readonly #crossing: CrossingInput;
  readonly #ways: Ways;
  readonly #rules: DesignRules;

  constructor(crossing: CrossingInput, rules: DesignRules) {
    this.posts = [...(crossing.posts ?? [])];
    this.#crossing = crossing;
    this.#ways = waysOf(crossing, "");
    this.#rules = rules;
  }

  /** A post that would stand in a footway goes beyond it. */
  offsetAt(corner: Corner): number {
    const isIn = (offset: number, way: Footway): boolean =>
      way.gap.value - BESIDE < offset && offset < reachOf(way) + BESIDE;
    return this.#footways(halfOf(corner)).reduce(
      (offset, way) => (isIn(offset, way) ? round(reachOf(way) + BESIDE, 2) : offset),
      this.#rules.postOffset,
    );
  }

  /** The booms must stand between the track and a side road, or its traffic would join behind them. */
  distanceOn(side: Side): number {
    const mouths = this.#ways.sideRoads
      .filter((each) => each.side === side)
      .map(({ distance, width, outward }) => round(distance - width / 2 / Math.abs(outward[0]) - BESIDE, 1, "down"));
    return Math.min(this.#rules.postDistance, ...mouths.filter((distance) => distance > DANGER_ZONE_REACH));
  }

  addRoadPosts(): void {
    const { road, barriers } = this.#crossing;
    const usual = usualPosts(this.#crossing);
    // An entry boom must leave the way out open, however wide a lane is.
    const entry = Math.min(road.width / 2, road.width - (road.laneWidth ?? 0) + CLOSING_REACH / 2);
    for (const { name, ...post } of usual) {
      const own = this.#standing().filter(({ side, serves = "road" }) => side === post.side && serves === "road");
      if (own.some(({ roadSide }) => roadSide === post.roadSide)) continue;
      const isEntry = post.roadSide === "right";
      const other = own.find(({ boom }) => boom);
      const left = other && road.width - (this.#crossing.posts?.includes(other) ? this.#reachOf(other) : entry);
      if (!isEntry && !this.#crossing.sequential && (left ?? 1) < 0.05) continue;
      const isAlone = usual.length === 2 && (barriers === "full" || this.#crossing.users === "pedestrians");
      const reach = isAlone ? road.width : barriers === "full" && left !== undefined && left > 0 ? left : entry;
      const offset = this.offsetAt(post);
      // A post beyond a footway is that footway's too.
      const hasLight = isEntry || this.#footways(halfOf(post)).some((way) => reachOf(way) < offset);
      this.#add({ ...post, lights: hasLight ? undefined : 0 }, offset, post.boom ? offset + reach : undefined, name);
    }
  }

  addFootwayPosts(): void {
    for (const corner of SIDES.flatMap((roadSide) => SIDES.toReversed().map((side) => ({ side, roadSide })))) {
      const here = this.#at(corner);
      const open = this.#footways(halfOf(corner)).filter(
        (way) => !here.some(({ serves, offset }) => serves === "footway" || (offset ?? Infinity) > reachOf(way)),
      );
      if (open.length === 0) continue;
      const offset = round(Math.max(...open.map(reachOf)) + BESIDE, 2);
      const extent = offset - Math.min(...open.map(({ gap }) => gap.value));
      this.#add({ ...corner, serves: "footway" }, offset, this.#crossing.barriers === "full" ? extent : undefined);
    }
  }

  addSideRoadLights(): void {
    const { sideRoads } = this.#ways;
    const lit = this.#standing().filter(({ serves, faces = [serves] }) => faces.includes("side-road"));
    for (const { name, side, toward } of sideRoads) {
      const roadSide = SIDES.find((each) => halfOf({ side, roadSide: each }) === toward) ?? "right";
      const isOnly = sideRoads.filter((each) => each.side === side).length === 1;
      if (lit.some((post) => post.side === side && (isOnly || (post.sideRoad ?? name) === name))) continue;
      const sideRoad = isOnly ? undefined : name;
      const own = this.#at({ side, roadSide }).find((post) => !this.#crossing.posts?.includes(post) && !post.faces);
      if (own) {
        const faces = [...(own.lights === 0 ? [] : [own.serves ?? "road"]), "side-road"] as const;
        this.posts[this.posts.indexOf(own)] = { ...own, lights: undefined, faces, sideRoad };
        continue;
      }
      const taken = this.#at({ side, roadSide }).map(({ offset = 0 }) => offset + 2 * BESIDE);
      this.#add(
        { side, roadSide, serves: "side-road", sideRoad },
        Math.max(this.offsetAt({ side, roadSide }), ...taken),
      );
    }
  }

  /** Where the designer has given a distance of the crossing, the posts stand so that they give the same. */
  keepToDimensions(): void {
    const crossing = { ...this.#crossing, posts: this.posts };
    const { differences, dimensions } = measure(crossing, "", postsOf(crossing, ""));
    for (const [index, post] of this.posts.entries()) {
      const keys = post.roadSide === "right" ? ["d2", "d9"] : ["d3"];
      const found = differences.find(({ key }) => keys.includes(key));
      if (!found || this.#crossing.posts?.includes(post)) continue;
      const shift = (found.typed.value - found.derived.value) * evaluate(sin(dimensions.alpha));
      this.posts[index] = { ...post, distance: Math.max(DANGER_ZONE_REACH, round((post.distance ?? 0) + shift, 2)) };
    }
  }

  #add(post: Omit<PostInput, "name">, offset: number, extent?: number, usualName = "C"): void {
    const first = usualName.charCodeAt(0) - 1;
    const name = freeName(this.posts, (index) => String.fromCharCode(first + index));
    const length = extent && Math.min(LONGEST_BOOM, round((extent / this.#sineAt(post)) * 20, 0, "up") / 20);
    this.posts.push({
      name,
      ...post,
      boom: length ? true : undefined,
      boomLength: length,
      distance: this.distanceOn(post.side),
      offset,
    });
  }

  #sineAt({ roadSide }: Corner): number {
    return evaluate(sin(boomAngle(this.#crossing, "", roadSide)));
  }

  /** How far into the road a boom reaches. One of no stated length closes what it must. */
  #reachOf(post: PostInput): number {
    return (post.boomLength ?? Infinity) * this.#sineAt(post) - (post.offset ?? 0);
  }

  #standing(): PostInput[] {
    return this.posts.filter(isInUse);
  }

  #at({ side, roadSide }: Corner): PostInput[] {
    return this.#standing().filter((post) => post.side === side && post.roadSide === roadSide);
  }

  #footways(half: Half): Footway[] {
    return this.#ways.footways
      .filter((each) => isInUse(each) && each.toward === half)
      .sort((a, b) => a.gap.value - b.gap.value);
  }
}

/** What stands at a crossing that stays is a fact of the site, unless the job changes its barriers. */
function isRebuilt({ state, barriers, present }: CrossingInput): boolean {
  return state !== "existing" || (present?.barriers ?? barriers) !== barriers;
}

function setOut(draft: Draft, crossing: CrossingInput, at: Path): void {
  const topic = { kind: "posts", crossing: crossingName(crossing) } as const;
  const isNeeded = draft.lacking.some((path) => path.startsWith(`${at}.dimensions`));
  if (!isNeeded && !(isRebuilt(crossing) && draft.wants(topic))) return;
  const setting = new Setting(crossing, rulesOf({ facts: draft.input }));
  setting.addRoadPosts();
  setting.addFootwayPosts();
  setting.addSideRoadLights();
  setting.keepToDimensions();
  for (const [index, post] of setting.posts.entries()) {
    if (!crossing.posts?.includes(post))
      draft.append(topic, `${at}.posts`, { ...post, state: crossing.state === undefined ? "new" : undefined });
    else if (isNeeded && isInUse(post)) {
      draft.put(topic, `${at}.posts.${index}.distance`, setting.distanceOn(post.side));
      draft.put(topic, `${at}.posts.${index}.offset`, setting.offsetAt(post));
    }
  }
}

/** A boom that is not parallel to the track must not reach into the danger zone. */
function clearBooms(draft: Draft): void {
  if (!draft.input.crossings.some(({ boomAngles }) => boomAngles)) return;
  for (const { name, site } of draft.railways.final.crossings)
    for (const post of site.posts.filter(({ path }) => draft.added.has(path))) {
      const { own, tip } = nearestToTrack(site, post);
      if (tip < DANGER_ZONE_REACH)
        draft.put(
          { kind: "posts", crossing: name },
          `${post.path}.distance`,
          round(own + DANGER_ZONE_REACH - tip + 0.01, 1, "up"),
        );
    }
}

/** The formulas know only the road. Where a footway is longer, or a half barrier closes it, the time is given. */
function waitForPedestrians(draft: Draft, paths: readonly Path[]): void {
  // A longer tz may show that tv is too short as well.
  for (let version = -1; paths.length > 0 && version !== draft.version; ) {
    ({ version } = draft);
    for (const result of draft.results.final.crossings.filter(({ crossing }) => paths.includes(crossing.path))) {
      const { name, path } = result.crossing;
      const times = footwayFindings(result).flatMap(({ fault, needs }) => (fault && needs) || []);
      for (const [key, own] of groupBy(times, (each) => each.key)) {
        const seconds = Math.ceil(Math.max(...own.map((each) => each.seconds)));
        if (seconds > (result.values[key]?.value ?? 0))
          draft.put({ kind: "posts", crossing: name }, `${path}.times.${key}`, seconds);
      }
    }
  }
}

export function proposePosts(draft: Draft): void {
  const walked: Path[] = [];
  for (const [index, crossing] of draft.state.input.crossings.entries()) {
    const { version } = draft;
    if (isInUse(crossing)) setOut(draft, crossing, `crossings.${index}`);
    if (crossing.footways && draft.version > version) walked.push(`crossings.${index}`);
  }
  clearBooms(draft);
  waitForPedestrians(draft, walked);
}
