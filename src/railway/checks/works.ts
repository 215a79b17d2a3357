import { faults } from "../../base/diagnostics/messages/design.js";
import { signTitle } from "../../base/law/road-signs.js";
import { billOf } from "../model/bill/bill.js";
import { lookalikes } from "../model/bill/typed.js";
import { dismantlingOf } from "../model/works/dismantling.js";
import { againstProtection, signGaps } from "../model/works/doubts.js";
import { expectedWaste } from "../model/works/waste.js";
import type { Observation } from "./check.js";
import { crossingSubject, once } from "./check.js";

export const presentAgrees = once((project) =>
  project.final.crossings.flatMap((crossing): Observation[] => {
    const { path, isState } = againstProtection(project, crossing) ?? {};
    if (path === undefined) return [];
    const found = isState
      ? { fault: faults.nothingToKeep(), cure: { path, value: "new" } }
      : { fault: faults.beyondProtection() };
    return [{ subject: crossingSubject(crossing), about: "protection", path, ...found }];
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

export const signsListed = once((project) =>
  project.final.crossings.flatMap((crossing) =>
    signGaps(project, crossing).map(({ code, ...cure }) => ({
      subject: crossingSubject(crossing),
      about: code,
      path: cure.path,
      fault: faults.signMissing(signTitle(code), code),
      cure,
    })),
  ),
);

export const rowsResembling = once((project) => {
  const contents = project.final.crossings.map(({ path }) => `${path}.house.contents`);
  if (!["quantities", "report.dismantling", ...contents].some(project.states)) return [];
  return lookalikes(billOf(project).flatMap(({ terms }) => terms)).map(({ path, typed, ours }) => ({
    about: typed,
    path,
    fault: faults.rowResembles(typed, ours),
  }));
});
