import type { Design } from "../../railway/checks/design.js";
import type { State } from "../protocol.js";

/** What the documents print as a dash or as „neuvedeno“. A set may go out without it, so it is no finding. */
export function unstatedIn({ project, results: { final } }: Design): State["unstated"] {
  const unless = (value: unknown, path: string, message: string): State["unstated"] =>
    value ? [] : [{ path, message }];
  return [
    ...unless(project.paperwork.facts.line.name, "line.name", "Název trati"),
    ...final.crossings.flatMap(({ crossing: { name, path, facts }, values }) => [
      ...unless(facts.road.name ?? facts.road.class, `${path}.road.name`, `${name}: označení nebo třída komunikace`),
      ...(["tk", "tA"] as const).flatMap((key) => unless(values[key], `${path}.times.${key}`, `${name}: doba ${key}`)),
    ]),
    ...project.cabling.routes
      .filter(({ state }) => state === "new" || state === "temporary")
      .flatMap(({ name, path, profile, cover }) => [
        ...unless(profile, `${path}.profile`, `Kabelová trasa ${name}: profil výkopu`),
        ...unless(cover, `${path}.cover`, `Kabelová trasa ${name}: krytí kabelů`),
      ]),
  ];
}
