import { groupBy, least, named } from "../../../base/lists.js";
import { isLaid } from "../cables/orders.js";
import type { Crossing } from "../crossing.js";
import type { Project } from "../project.js";
import type { ObjectState } from "../terms.js";
import type { Job } from "../works/job.js";
import { hasOtherApproaches, jobsAt } from "../works/job.js";
import type { Term } from "./items.js";
import { ITEMS } from "./items.js";

/** Nothing for what stays as it is, and for what is removed, which goes with its house. */
function one(
  state: ObjectState | undefined,
  label: string,
  path: string,
  what: Pick<Term, "kind" | "variant" | "name" | "typedAt" | "toldIn">,
): Term[] {
  return state === "existing" || state === "removed"
    ? []
    : [{ ...what, state, value: 1, label, shownIn: "report", inputs: [path] }];
}

function ofCrossing({ name, path, state, category, facts, site: { house } }: Crossing): Term[] {
  const { battery, control } = facts;
  const built = (key: string, what: Pick<Term, "kind" | "variant" | "toldIn">): Term[] =>
    one(state, name, `${path}.state`, what).map((term) => ({ ...term, inputs: [...term.inputs, `${path}.${key}`] }));
  const own = [
    ...built("category", { kind: "rack", variant: category, toldIn: "housing" }),
    ...(battery
      ? one(battery.state, name, `${path}.battery.charger`, {
          kind: "charger",
          variant: battery.charger,
          toldIn: battery.charger && state !== "existing" ? undefined : "power",
        })
      : []),
    ...(control?.remote?.length || control?.indications?.length ? built("control", { kind: "control" }) : []),
    ...(control?.diagnostics?.length ? built("control.diagnostics", { kind: "diagnostics" }) : []),
  ];
  const fittings = (facts.house?.contents ?? []).flatMap((variant, index) =>
    one(house?.state, name, `${path}.house.contents`, {
      kind: "fitting",
      variant,
      name: `${ITEMS.fitting[2]}: ${variant}`,
      typedAt: `${path}.house.contents.${index}`,
    }),
  );
  return [...own, ...fittings];
}

const RACK_CHANGES: Partial<Record<Job, string>> = {
  barriers: "pro doplnění závor",
  "full-barriers": "pro celé závory",
  sequential: "pro postupné sklápění",
};

/** Equipment that stays must be made to work its new booms, or with its new starts and signals. */
function rackChanges({ final, stages }: Project): Term[] {
  return final.crossings
    .filter(({ state }) => state === "existing")
    .flatMap((crossing) => {
      const jobs = jobsAt(crossing, final, stages).flatMap((job) => RACK_CHANGES[job] ?? []);
      const variant = jobs.join(" a ") || (hasOtherApproaches(crossing, final) && "pro změněné ovládání jízdou vlaku");
      const inputs = ["state", "present", "barriers", "sequential", "posts", "approaches"].map(
        (key) => `${crossing.path}.${key}`,
      );
      const terms = variant
        ? one("new", crossing.name, crossing.path, { kind: "rack-change", variant, toldIn: "equipment" })
        : [];
      return terms.map((term) => ({ ...term, inputs }));
    });
}

/** One in each new house, for what lies nearest to its crossings. One for all where the designer says where it is. */
function evaluators({ final, paperwork }: Project): Term[] {
  const built = paperwork.facts.report?.detection?.housing ? [] : final.crossings.filter(isLaid);
  const hostAt = (position: number): Crossing | undefined =>
    named(final.crossings, least(built, ({ centre }) => Math.abs(centre.position - position))?.host);
  const heads = final.detectors.map((each) => ({ ...each, isHead: true, host: hostAt(each.position) }));
  const sections = final.sections.map((each) => ({ ...each, isHead: false, host: hostAt((each.low + each.high) / 2) }));
  const counted = [...heads, ...sections].filter((each) => each.kind === "axle-counter" && isLaid(each));
  return groupBy(counted, ({ host }) => host).map(([host, own]): Term => {
    const names = own.some(({ isHead }) => !isHead) ? own.filter(({ isHead }) => !isHead) : own;
    return {
      kind: "evaluator",
      state: own.some(({ state }) => state === "new") ? "new" : "temporary",
      value: 1,
      label: `pro ${names.map(({ name }) => name).join(", ")}`,
      shownIn: "report",
      toldIn: "detection",
      inputs: ["report.detection.kind", ...own.filter(({ isHead }) => isHead).map(({ path }) => `${path}.state`)],
      serves: host ? [{ path: `${host.path}.house` }] : own,
    };
  });
}

/** The equipment in the houses. */
export function indoorTerms(project: Project): Term[] {
  const { final, paperwork } = project;
  const { links = [] } = paperwork.facts.report ?? {};
  const changed = final.sections.filter(({ isChanged }) => isChanged);
  return [
    ...final.crossings.flatMap(ofCrossing),
    ...rackChanges(project),
    ...evaluators(project),
    ...changed.flatMap(({ name, path, kind }) =>
      one("new", name, `${path}.changed`, {
        kind: "section-change",
        variant: kind === "insulated-joint" ? "kolejového obvodu" : "kolejového úseku",
      }),
    ),
    ...links.flatMap(({ name }, index) =>
      one("new", "", `report.links.${index}.name`, { kind: "link", variant: name, name: `${ITEMS.link[2]}: ${name}` }),
    ),
  ];
}
