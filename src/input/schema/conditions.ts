/** What a condition may ask: a value of the project, of the key's crossing, or of the key's own group. */
export type Facts = Readonly<Record<"project" | "crossing" | "own", (path: string) => unknown>>;

// The values are those that the model has read, or the texts that a form shows.
const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
const isSet = (flag: unknown): boolean => String(flag) === "true";

/** When a key means anything. The schema names these, and the forms and `input-unused` follow them. */
const CONDITIONS = {
  barriers: ({ crossing }) => crossing("barriers") !== "none",
  half: ({ crossing }) => crossing("barriers") === "half",
  full: ({ crossing }) => crossing("barriers") === "full",
  sequential: ({ crossing }) => crossing("barriers") === "full" && isSet(crossing("sequential")),
  vehicles: ({ crossing }) => crossing("users") !== "pedestrians",
  sideRoads: ({ crossing }) => count(crossing("sideRoads")) > 0,
  ownHouse: ({ crossing }) => crossing("fedFrom") === undefined,
  roadLights: ({ crossing }) => crossing("roadLights") !== undefined,
  boom: ({ own }) => isSet(own("boom")),
  lights: ({ own }) => Number(own("lights") ?? 1) > 0,
  tracks: ({ project }) => count(project("line.tracks")) > 1 || count(project("sidings")) > 0,
  sidings: ({ project }) => count(project("sidings")) > 0,
  turnouts: ({ project }) => count(project("turnouts")) > 0,
  signals: ({ project }) => count(project("signals")) > 0,
  neighbours: ({ project }) => count(project("crossings")) > 1,
  /** An older name, which is only read. */
  never: () => false,
} satisfies Record<string, (facts: Facts) => boolean>;

export type Condition = keyof typeof CONDITIONS;

export function allHold(conditions: readonly Condition[] | undefined, facts: Facts): boolean {
  return (conditions ?? []).every((name) => CONDITIONS[name](facts));
}
