import { toFinding } from "../../src/base/diagnostics/diagnostic.js";
import { design, result, simple } from "./project.js";

const plain = (text: string) => text.replaceAll("\u00a0", " ");

/** The plain project with keys added at the top, to its line, to its crossing, and to its odd and even approach. */
export function plainWith({ line, crossing, odd, even, routes = [], ...top }: any = {}) {
  return simple((project) => {
    const [own] = project.crossings;
    Object.assign(own.approaches[0], odd);
    Object.assign(own.approaches[1], even);
    own.approaches.push(...routes);
    Object.assign(own, crossing);
    Object.assign(project.line, line);
    Object.assign(project, top);
  });
}

/** The findings, or those of one code, with their paths, cures and English message. */
export function found(project, code?: string): any[] {
  return design(project)
    .review.findings.filter((each) => code === undefined || each.code === code)
    .map((each) => ({ ...each, message: plain(toFinding(each, "en").message) }));
}

/** The assessment's rows whose check starts with a title, as `subject | requirement | value | verdict`. */
export function rows(project, title: string): string[] {
  return design(project)
    .review.assessments.filter(({ check }) => check.startsWith(title))
    .map(({ check, subject, requirement, value, verdict, isJudged, stage }) =>
      [stage, check.slice(title.length).trim(), subject, requirement, value, isJudged ? verdict : "not judged"]
        .filter(Boolean)
        .join(" | "),
    )
    .map(plain);
}

/** A copy of the project with a finding's cure applied. */
export function cured(project, { cure: { path, value, append } }) {
  const copy = structuredClone(project);
  const keys = path.split(".");
  const owner = keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}), copy);
  owner[keys.at(-1)] = append ? [...(owner[keys.at(-1)] ?? []), value] : value;
  return copy;
}

export const crossingValues = (project) => result(project).crossings[0].values;
export const approachValues = (project, index = 0) => result(project).crossings[0].approaches[index].values;

/** An existing signal, which asks for no protocol. */
export const signal = (name: string, kind: string, km: string, rest = {}) => ({
  name,
  kind,
  km,
  direction: "odd",
  state: "existing",
  ...rest,
});

/** Two tracks 4 m apart. dp = 15 m and tL = 46,64 s, so Lpp = 933 m. */
export function doubleTrack({ line, crossing, routes = [], ...top }: any = {}) {
  const approaches = ["1", "2"].flatMap((track) => [
    { direction: "odd", track, start: "9.000" },
    { direction: "even", track, start: "11.000" },
  ]);
  return plainWith({
    ...top,
    line: { tracks: ["1", "2"], ...line },
    crossing: { trackSpacing: 4, approaches: [...approaches, ...routes], ...crossing },
  });
}

/** Track 3 joins at km 9,700 from lower km. With `leadsTo: undefined` it is a dead end at km 9,400. */
export const branch = (siding = {}, km = "9.700") => ({
  turnouts: [{ name: "V1", km }],
  sidings: [{ name: "3", from: "9.400", to: "V1", side: "left", leadsTo: "Ves", ...siding }],
});
