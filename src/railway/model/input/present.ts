import type { CrossingInput } from "../../../input/schema/input.js";

// What `present` says of today's crossing, however it says so.

type Present = NonNullable<CrossingInput["present"]>;
export type Protection = NonNullable<Present["protection"]>;

/** The first key that describes equipment which the stated protection does not have. */
export function beyondProtection({ present = {} }: CrossingInput): keyof Present | undefined {
  const { protection, barriers, posts = [] } = present;
  if (protection === undefined || protection === "lights") return undefined;
  if (present.category) return "category";
  if (protection === "mechanical") return barriers === "none" ? "barriers" : undefined;
  if (barriers && barriers !== "none") return "barriers";
  if (posts.some(({ boom, lights }) => boom || lights)) return "posts";
  return (["lights", "sequential", "blindSignal", "battery"] as const).find((key) => present[key]);
}

/** Equipment that is described outweighs the word, for it must be taken down. */
export function protectionToday(crossing: CrossingInput): Protection | undefined {
  const { protection, category, lights, posts = [] } = crossing.present ?? {};
  if (protection && !beyondProtection(crossing)) return protection;
  return category || lights || posts.some((post) => post.lights !== 0) ? "lights" : undefined;
}

/** Whether it is known that no PZS stands there today. */
export function hadNoLights(crossing: CrossingInput): boolean {
  return (protectionToday(crossing) ?? "lights") !== "lights";
}

/** Whether there are barriers today, if the protection, their kind or the category tells. */
export function hadBarriers(crossing: CrossingInput): boolean | undefined {
  const { barriers, category } = crossing.present ?? {};
  if (hadNoLights(crossing)) return protectionToday(crossing) === "mechanical";
  return barriers ? barriers !== "none" : category?.includes("Z");
}
