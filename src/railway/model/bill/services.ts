import { knownWaste } from "../../../base/law/waste.js";
import type { Project } from "../project.js";
import { dismantlingOf } from "../works/dismantling.js";
import { expectedWaste } from "../works/waste.js";
import type { ItemKind, Term } from "./items.js";

const BY_DESIGNER = "údaj projektanta";

/** What the designer lists with its amount. */
export function statedTerms(project: Project): Term[] {
  const { final, stages } = project;
  const { facts } = project.paperwork;
  const { waste = [], procedure } = facts.report ?? {};
  const inReport = { label: "", shownIn: "report" } as const;
  return [
    ...(procedure?.closures ?? []).flatMap(({ kind, days, note = "" }, index): Term[] =>
      kind === "road"
        ? [
            {
              ...inReport,
              kind: "closure",
              state: "temporary",
              value: days ?? 1,
              unit: days ? undefined : "kpl",
              label: note,
              inputs: [`report.procedure.closures.${index}`],
            },
          ]
        : [],
    ),
    ...dismantlingOf(final, stages).own.map(({ name, quantity, unit, path }): Term => {
      // With neither an amount nor a unit, it is priced as a whole.
      const value = quantity ?? (unit === undefined ? 1 : undefined);
      const common = { ...inReport, variant: name, name, inputs: [path], typedAt: path };
      return {
        ...common,
        kind: "dismantling",
        state: "removed",
        value,
        unit: unit ?? (quantity === undefined ? "kpl" : ""),
      };
    }),
    ...[...waste, ...expectedWaste(project).map((each) => ({ ...each, quantity: undefined }))].map(
      (entry, index): Term => {
        const { name, category } = { ...entry, ...knownWaste(entry.code) };
        const common = { ...inReport, variant: entry.code, name: `${entry.code} ${name} (${category})` };
        return { ...common, kind: "waste", state: "removed", value: entry.quantity, inputs: [`report.waste.${index}`] };
      },
    ),
    ...(facts.quantities ?? []).map(
      ({ name, quantity, unit, source = BY_DESIGNER }, index): Term => ({
        kind: "own",
        variant: name,
        name,
        state: "new",
        value: quantity,
        unit,
        label: source,
        inputs: [`quantities.${index}`],
        typedAt: `quantities.${index}`,
      }),
    ),
  ];
}

/** The tests, and the side costs that vyhl. 169/2016 Sb. asks to be listed. A project with no works has none. */
export function closingTerms({ paperwork: { facts }, final }: Project, works: readonly Term[]): Term[] {
  const whole = (kind: ItemKind, ...inputs: string[]): Term => ({
    kind,
    state: "new",
    value: 1,
    label: "celá stavba",
    inputs,
  });
  const { inspection, trialOperation } = facts.report?.tests ?? {};
  const digs = works.some(({ kind }) => kind === "trench");
  const tested = final.crossings.filter(({ state }) => state !== "existing");
  if (works.length === 0) return [];
  return [
    ...(tested.length > 0 ? tested : final.crossings).map(
      ({ name, path }): Term => ({ ...whole("test", `${path}.state`), label: name }),
    ),
    ...(inspection ? [{ ...whole("inspection", "report.tests.inspection"), shownIn: "report" as const }] : []),
    ...(trialOperation
      ? [{ ...whole("trial-operation", "report.tests.trialOperation"), shownIn: "report" as const }]
      : []),
    whole("site-facilities"),
    ...(digs ? [{ ...whole("setting-out", "cableRoutes"), shownIn: "cablePlan" as const }] : []),
    ...(digs || facts.report?.survey?.length ? [whole("survey", "cableRoutes", "report.survey")] : []),
    whole("as-built"),
  ];
}
