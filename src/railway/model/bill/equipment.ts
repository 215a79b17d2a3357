import type { DocumentKind } from "../../../base/public-types.js";
import type { Path } from "../../../input/source/paths.js";
import type { Project } from "../project.js";
import type { Railway } from "../railway.js";
import { dismantlingOf } from "../works/dismantling.js";
import type { Action, Work, WorkKind } from "../works/work.js";
import type { Term } from "./items.js";
import { ITEMS } from "./items.js";

const SHOWN_IN: Readonly<Record<WorkKind, DocumentKind>> = {
  post: "plan",
  light: "plan",
  boom: "plan",
  drive: "plan",
  "blind-signal": "report",
  sign: "report",
  rack: "report",
  house: "report",
  battery: "report",
  signal: "schema",
  detector: "schema",
  "track-circuit": "schema",
  "speed-board": "schema",
};
export const FOUNDED: Partial<Record<WorkKind, string>> = {
  post: "stožáru výstražníku nebo závory",
  signal: "návěstidla",
  house: "reléového domku",
};

function labelOf({ owner, name, path, kind, post }: Work): string {
  if (post) return `${owner}/${post}`;
  const isOnPost = SHOWN_IN[kind] === "plan" && name !== "";
  const own = [owner, name].filter(Boolean).join(isOnPost ? "/" : " ");
  return isOnPost && path.endsWith(".barriers") ? `${own} z nejmenší sestavy` : own;
}

/** What is done at a crossing follows from its present state and its kind too. */
function inputsOf({ path, owner }: Work, railway: Railway): Path[] {
  const crossing = railway.crossings.find(({ name }) => name === owner);
  const keys = crossing ? ["state", "present", "barriers", "builtUp"].map((key) => `${crossing.path}.${key}`) : [];
  return [path, ...keys].map(railway.origin);
}

/** The works of the job as terms, with the foundations of what is put up. */
export function equipmentTerms({ final, stages }: Project): Term[] {
  const termOf = (work: Work, state: Term["state"], railway: Railway, stage?: string): Term => {
    const { kind, title, count } = work;
    const variant = title === ITEMS[kind][2] ? undefined : title;
    const inputs = [...inputsOf(work, railway), ...(kind === "sign" ? ["report.roadSigns"] : [])];
    return {
      kind,
      variant,
      name: title,
      state,
      stage,
      value: count,
      label: labelOf(work),
      shownIn: SHOWN_IN[kind] === "plan" && work.name === "" ? "report" : SHOWN_IN[kind],
      inputs,
    };
  };
  const built = [final, ...stages].flatMap((railway) => {
    const stage = railway.stage?.name;
    const supplied = stage === undefined ? "new" : "temporary";
    const states: Partial<Record<Action, Term["state"]>> = {
      added: supplied,
      replaced: supplied,
      moved: "moved",
      temporary: "temporary",
      disconnected: "disconnected",
      unstated: undefined,
    };
    return railway.works
      .filter(({ action }) => action in states)
      .map((work) => termOf(work, states[work.action], railway, stage));
  });
  const foundations = final.works.flatMap((work): Term[] => {
    const of = ["added", "replaced", "moved"].includes(work.action) && FOUNDED[work.kind];
    return of
      ? [
          {
            ...termOf(work, "new", final),
            kind: "foundation",
            variant: work.kind,
            name: `Základ ${of}`,
            toldIn: "equipment",
          },
        ]
      : [];
  });
  const caneStops = final.works.flatMap((work): Term[] => {
    const crossing = final.crossings.find(({ name }) => name === work.owner);
    if (work.kind !== "boom" || !crossing?.hasCaneStop || !["added", "replaced"].includes(work.action)) return [];
    // Without a footway, pedestrians meet every boom.
    const { booms } = crossing.site;
    const met = booms.filter(({ closes, mayClose }) => [...closes, ...mayClose].some(({ footway }) => footway));
    if (met.length > 0 && !met.some(({ post }) => post.name === work.name)) return [];
    const { inputs, ...term } = termOf(work, "new", final);
    return [
      {
        ...term,
        kind: "cane-stop",
        variant: undefined,
        name: undefined,
        toldIn: met.length > 0 && met.length < booms.length ? "accessibility" : undefined,
        inputs: [...inputs, `${crossing.path}.equipment.caneStop`],
      },
    ];
  });
  const removed = dismantlingOf(final, stages).works.map((work) =>
    termOf(work, "removed", stages.find(({ stage }) => stage?.name === work.stage) ?? final),
  );
  return [...built, ...foundations, ...caneStops, ...removed];
}
