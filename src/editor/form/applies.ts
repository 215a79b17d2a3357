import { type Path, valueAt } from "../../input/source/paths.js";

/** What a rule may ask: a value of the project, or of the crossing that the field belongs to. */
interface Facts {
  project(path: Path): unknown;
  crossing(key: string): unknown;
}

const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
const hasBarriers = ({ crossing }: Facts): boolean => crossing("barriers") !== "none";
const hasFull = ({ crossing }: Facts): boolean => crossing("barriers") === "full";
const isSequential = (facts: Facts): boolean => hasFull(facts) && facts.crossing("sequential") === "true";
const hasTracks = ({ project }: Facts): boolean => count(project("line.tracks")) > 1 || count(project("sidings")) > 0;
const hasSignals = ({ project }: Facts): boolean => count(project("signals")) > 0;

const RULES: readonly (readonly [path: RegExp, applies: (facts: Facts) => boolean])[] = [
  [/\.(boomAngles|d9|d4|d5|tu|caneStop|boom|boomLength|boomState)$/, hasBarriers],
  [/\.(sequential|d3|tu2)$/, hasFull],
  [/\.(pedestrians|d10|dz)$/, isSequential],
  [/\.(pedestrians|footways?|sideRoads|lanes)$/, ({ crossing }) => crossing("users") !== "pedestrians"],
  [/\.sideRoad$/, ({ crossing }) => count(crossing("sideRoads")) > 1],
  [/\.tx$/, ({ crossing }) => crossing("barriers") === "half"],
  [/\.(track|trackSpacing|closedTracks)$|^crossings\.\d+\.tracks$/, hasTracks],
  [/^cabinets$/, () => false],
  [/\.fedFrom$/, ({ project }) => count(project("crossings")) > 1],
  [/crossings\.\d+\.(house|battery|mains)$/, ({ crossing }) => crossing("fedFrom") === undefined],
  [/sections\.\d+\.ends$/, ({ project }) => count(project("turnouts")) > 0],
  [/\.via$/, ({ project }) => count(project("sidings")) > 0],
  [/\.approaches\.\d+\.(measured\.)?signal$/, hasSignals],
  [/\.roadLightsTrigger$/, ({ crossing }) => crossing("roadLights") !== undefined],
];

/** Whether a key means anything in this project. One that has a value or a finding is shown all the same. */
export function applies(values: unknown, path: Path): boolean {
  // These do not speak of any one crossing as it will be.
  if (/^defaults\.|\.present\./.test(path)) return true;
  const project = (at: Path): unknown => valueAt(values, at);
  const own = /^(stages\.\d+\.)?crossings\.\d+/.exec(path)?.[0] ?? "";
  // A stage states only what it changes about a crossing.
  const crossing = (key: string): unknown => {
    const [name, finals] = [project(`${own}.crossing`), project("crossings")];
    const final = Array.isArray(finals)
      ? finals.find(({ id, km }) => name !== undefined && [id, km].includes(name))
      : undefined;
    return project(`${own}.${key}`) ?? valueAt(final, key);
  };
  return RULES.every(([pattern, rule]) => !pattern.test(path) || rule({ project, crossing }));
}
