import { faults } from "../../base/diagnostics/messages/design.js";
import { signTitle } from "../../base/law/road-signs.js";
import { billOf } from "../model/bill/bill.js";
import { lookalikes } from "../model/bill/typed.js";
import { beyondProtection, hadNoLights } from "../model/input/present.js";
import { dismantlingOf } from "../model/works/dismantling.js";
import { missingSigns } from "../model/works/signs.js";
import { expectedWaste } from "../model/works/waste.js";
import type { Observation } from "./check.js";
import { crossingSubject, once } from "./check.js";

export const presentAgrees = once(({ final, paperwork }) =>
  final.crossings.map((crossing): Observation => {
    const key = beyondProtection(crossing.facts);
    const typed = paperwork.facts.crossings.find((_, index) => crossing.path === `crossings.${index}`);
    const common = { subject: crossingSubject(crossing), about: "protection" };
    if (key) return { ...common, path: `${crossing.path}.present.${key}`, fault: faults.beyondProtection() };
    const path = `${crossing.path}.state`;
    const fault = typed?.state === "existing" && hadNoLights(typed) && faults.nothingToKeep();
    return { ...common, path, fault, cure: { path, value: "new" } };
  }),
);

export const dismantlingBlanks = once((project) => {
  const { final, stages } = project;
  const open = dismantlingOf(final, stages).works.filter(({ count }) => count === undefined);
  const counts = final.crossings.map((crossing): Observation => {
    const titles = open.filter(({ owner }) => owner === crossing.name).map(({ title }) => title);
    return {
      subject: crossingSubject(crossing),
      about: "present.posts",
      aliases: ["dismantling"],
      path: `${crossing.path}.present`,
      fault: titles.length > 0 && faults.countOpen(titles),
    };
  });
  const codes = expectedWaste(project).map(({ code }) => code);
  return [...counts, { about: "waste", path: "report.waste", fault: codes.length > 0 && faults.wasteOpen(codes) }];
});

export const signsListed = once(({ final }) =>
  final.crossings.flatMap((crossing) => {
    const { facts, site } = crossing;
    const path = facts.signs ? `${crossing.path}.signs` : "report.roadSigns.add";
    return missingSigns(final.facts, facts, site, crossing.path).map(([code, signs]): Observation => {
      const placed = signs.map(({ side, distance, sideRoad }) => ({
        code,
        side,
        ...(distance && { distance }),
        ...(sideRoad && { sideRoad }),
        state: "new",
      }));
      const value = facts.signs ? [...facts.signs, ...placed] : [...(final.facts.report?.roadSigns?.add ?? []), code];
      return {
        subject: crossingSubject(crossing),
        about: code,
        path,
        fault: faults.signMissing(signTitle(code), code),
        cure: { path, value },
      };
    });
  }),
);

export const rowsResembling = once((project) => {
  const { quantities, report, crossings } = project.paperwork.facts;
  if (!quantities && !report?.dismantling && !crossings.some(({ house }) => house?.contents)) return [];
  return lookalikes(billOf(project).flatMap(({ terms }) => terms)).map(({ path, typed, ours }) => ({
    about: typed,
    path,
    fault: faults.rowResembles(typed, ours),
  }));
});
