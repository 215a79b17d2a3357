import { groupBy } from "../../../base/lists.js";
import type { Path } from "../../../input/source/paths.js";
import { isLaid } from "../cables/orders.js";
import type { Crossing } from "../crossing.js";
import type { Project } from "../project.js";
import { standingClauses } from "../report/clauses.js";
import { isWorded } from "../report/situation.js";
import { isSupplied } from "../terms.js";
import { isAffected } from "../works/job.js";
import type { ItemKind, Term } from "./items.js";
import { ITEMS } from "./items.js";

type Piece = Pick<Term, "label" | "inputs"> & Partial<Term>;

/** Work that follows from the rest of the job. A clause orders it, or else it gets a sentence of its own. */
interface Duty {
  readonly kind: ItemKind;
  readonly clause?: string;
  /** Where it is due without the clause: the section that gets its sentence, or true if the report has one already. */
  readonly due?: string | boolean;
  /** With none it is priced as a whole, unless it is `counted`; its clause then says nothing of it. */
  readonly pieces?: readonly Piece[];
  readonly isCounted?: boolean;
}

function at(crossings: readonly Crossing[], ...keys: string[]): Piece[] {
  return crossings.map(({ name, path }) => ({
    label: name,
    inputs: ["state", ...keys].map((key) => `${path}.${key}`),
  }));
}

/** One for each house that a laid cable enters. */
function entries({ cabling, paperwork }: Project): Piece[] {
  const variant = paperwork.facts.report?.protection?.sealResistance;
  const name = variant && `${ITEMS["fire-seal"][2]}, odolnost ${variant}`;
  const ends = cabling.cables.filter(isLaid).flatMap(({ from, to }) => [from, to]);
  return groupBy(
    ends.filter(({ kind }) => kind === "house"),
    ({ label }) => label,
  ).map(([label, [{ path }]]) => ({
    label,
    variant,
    name,
    inputs: [`${path}.state`, "report.protection.sealResistance"],
  }));
}

function stageTests({ stages }: Project): Piece[] {
  return stages.flatMap(({ stage, crossings }) => {
    const changed = at(crossings.filter(({ change }) => change));
    const all: Piece[] = changed.length > 0 ? changed : [{ label: "celá stavba", inputs: [stage?.path ?? "stages"] }];
    return all.map((piece): Piece => ({ ...piece, state: "temporary", stage: stage?.name }));
  });
}

function dutiesOf(project: Project, works: readonly Term[]): Duty[] {
  const { final, stages, surge } = project;
  const { tests = {}, protection = {}, procedure, survey } = project.paperwork.facts.report ?? {};
  const each = (kind: ItemKind): Piece[] =>
    works
      .filter((term) => term.kind === kind && !term.by && (term.state === "new" || term.state === "temporary"))
      .map(({ label, inputs, serves, value, state, variant }) => ({
        label,
        inputs,
        serves,
        value,
        state,
        variant: kind === "duct" ? variant : undefined,
      }));
  const affected = final.crossings.filter((crossing) => isAffected(crossing, final, stages));
  const tested = affected.length > 0 ? affected : final.crossings;
  const built = final.crossings.filter(({ state }) => state !== "existing");
  const having = (
    has: (facts: Crossing["facts"]) => unknown,
    key: string,
    among: readonly Crossing[] = built,
  ): Piece[] =>
    at(
      among.filter(({ facts }) => has(facts)),
      key,
    );
  const housed = final.crossings.filter(({ site: { house } }) => house && isSupplied(house));
  const earthing = (housed.length > 0 ? housed : built).map(
    ({ name, path, site: { house } }): Piece => ({
      variant: "house",
      name: `${ITEMS.earthing[2]} ${housed.length > 0 ? "reléového domku" : "vnitřní technologie"}`,
      ...(housed.length > 0 && { state: house?.state as Term["state"] }),
      label: name,
      inputs: [`${house?.path ?? path}.state`, "report.protection.earthing"],
    }),
  );
  const lit = groupBy(each("light"), ({ label }) => label).map(([, [post]]) => ({ ...post, value: 1 }));
  const hasWork = works.some(({ by }) => !by);
  const digs = each("trench").length > 0;
  return [
    { kind: "marker", clause: "cable-marking", pieces: each("joint"), isCounted: true },
    { kind: "duct-test", clause: "cable-ducts", pieces: each("duct"), isCounted: true },
    { kind: "fire-seal", clause: "fire-seals", pieces: entries(project) },
    { kind: "service-area", clause: "warning-lights", pieces: lit },
    {
      kind: "lockout",
      clause: "shunting-lockout",
      due: "control",
      pieces: having(({ control }) => control?.shuntingLockout, "control.shuntingLockout", tested),
      isCounted: true,
    },
    {
      kind: "emergency-stop",
      clause: "emergency-stop",
      due: true,
      pieces: having(({ mains }) => mains?.emergencyStop, "mains.emergencyStop"),
      isCounted: true,
    },
    {
      kind: "generator-socket",
      due: true,
      pieces: having(({ mains }) => mains?.generatorSocket, "mains.generatorSocket"),
      isCounted: true,
    },
    { kind: "earthing", clause: "earthing", due: !!protection.earthing && housed.length > 0, pieces: earthing },
    // With `surgeProtection`, every arrester has its own row.
    ...(surge
      ? []
      : [
          {
            kind: "surge-measures",
            clause: "surges",
            due: built.length > 0 && isWorded(protection.surge),
            pieces: at(built),
          } as const,
        ]),
    { kind: "traction-measures", due: hasWork && isWorded(protection.traction), pieces: at(affected) },
    { kind: "outage-measures", due: isWorded(procedure?.outageMeasures), pieces: at(tested) },
    { kind: "circuit-test", clause: "track-circuits", pieces: at(tested) },
    { kind: "stage-test", clause: "stage-changes", pieces: stageTests(project) },
    { kind: "revision", clause: "testing", pieces: at(tested) },
    { kind: "test", clause: "testing", due: hasWork && "tests", pieces: at(tested) },
    { kind: "inspection", clause: "approval", due: hasWork && tests.inspection },
    { kind: "trial-operation", due: hasWork && tests.trialOperation },
    { kind: "site-facilities", due: hasWork && "scope" },
    { kind: "setting-out", clause: "utilities", due: digs && "survey" },
    { kind: "survey", clause: "survey", due: digs ? "survey" : hasWork && isWorded(survey) },
    {
      kind: "cadastral-plan",
      clause: "cadastre",
      pieces: having(({ house }) => house?.cadastre, "house.cadastre", housed),
    },
    { kind: "as-built", clause: "handover", due: hasWork && "tests" },
  ];
}

/** What decides on the work that is priced as a whole. */
const DECIDED_BY: Partial<Record<ItemKind, readonly Path[]>> = {
  inspection: ["report.tests.inspection"],
  "trial-operation": ["report.tests.trialOperation"],
  "setting-out": ["cableRoutes"],
  survey: ["cableRoutes", "report.survey"],
};

export function dutyTerms(project: Project, works: readonly Term[]): Term[] {
  const standing = standingClauses(project);
  return dutiesOf(project, works).flatMap(({ kind, clause, due, pieces = [], isCounted }) => {
    const orderedBy = standing.find((id) => id === clause);
    if (!orderedBy && !due) return [];
    const whole: Piece = { label: "celá stavba", inputs: DECIDED_BY[kind] ?? [] };
    const source = orderedBy ? { orderedBy } : typeof due === "string" && { toldIn: due };
    return (pieces.length > 0 || isCounted ? pieces : [whole]).map(
      (piece): Term => ({ kind, state: "new", value: 1, shownIn: "report", ...source, ...piece }),
    );
  });
}
