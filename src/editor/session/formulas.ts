import { groupBy } from "../../base/lists.js";
import type { Path } from "../../input/source/paths.js";
import { notation, plainText } from "../../paper/content/spans.js";
import { printEquation } from "../../railway/formula/print.js";
import type { Project } from "../../railway/model/project.js";

/** For each of the office's formulas, its working at every crossing that has a use for it. */
export function workedLines({ final }: Project): [Path, string[]][] {
  const lines = final.crossings.flatMap(({ name, formulas }) =>
    formulas.flatMap(({ formula: { path }, quantity, isGiven }) => {
      if (!quantity) return [];
      const working = plainText(notation(printEquation(quantity).join(" = ")));
      return { path, line: `${name}: ${working}${isGiven ? " (platí hodnota zadaná u přejezdu)" : ""}` };
    }),
  );
  return groupBy(lines, ({ path }) => path).map(([path, own]) => [path, own.map(({ line }) => line)]);
}
