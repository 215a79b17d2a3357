import { knownWaste } from "../../../base/law/waste.js";
import type { Project } from "../project.js";
import { dismantlingOf } from "../works/dismantling.js";
import { expectedWaste } from "../works/waste.js";
import type { Term } from "./items.js";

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
        name: name.charAt(0).toUpperCase() + name.slice(1),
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
        shownIn: "report",
        toldIn: "scope",
        inputs: [`quantities.${index}`],
        typedAt: `quantities.${index}`,
      }),
    ),
  ];
}
