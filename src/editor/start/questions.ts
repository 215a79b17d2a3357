import type { PlainGroup } from "../../input/source/edit/written.js";
import { childPath, type Path, parentPath, type Tree, valueAt } from "../../input/source/paths.js";
import type { Answers } from "../protocol.js";

// What a new project asks. The proposal works out the rest, and the findings ask for what is then still open.

export interface QuestionGroup {
  readonly title: string;
  readonly main: readonly Path[];
  /** These are folded away under the words `more`. */
  readonly rare: readonly Path[];
  readonly more: string;
}

const under = (group: Path, keys: string): Path[] => keys.split(" ").map((key) => childPath(group, key));

export function questionGroups(crossings: number): QuestionGroup[] {
  const ofCrossing = (_: unknown, index: number): QuestionGroup => ({
    title: crossings > 1 ? `${index + 1}. přejezd` : "Přejezd",
    main: under(
      `crossings.${index}`,
      "id km present.protection present.category present.barriers category barriers sequential pedestrians" +
        ` angle road.width trackSpacing dimensions.d2 dimensions.d3 dimensions.d10${index > 0 ? " fedFrom" : ""}`,
    ),
    rare: under(`crossings.${index}`, "activation users road.class road.name"),
    more: "Ruční spouštění, přechod pro chodce, označení komunikace",
  });
  return [
    {
      title: "Stavba",
      main: ["project.name", "project.date"],
      rare: ["project.kind", "stages.0.name"],
      more: "Rekonstrukce, doplnění nebo dočasná úprava",
    },
    {
      title: "Trať",
      main: under("line", "lowEnd highEnd oddDirection speed brakingDistance traction"),
      rare: under("line", "tracks name category operation block"),
      more: "Více kolejí, název trati, řízení dopravy",
    },
    ...Array.from({ length: crossings }, ofCrossing),
    { title: "Vlaky", main: under("line", "longestTrain slowestTrain"), rare: [], more: "" },
  ];
}

/** Such a job changes equipment that stands already. */
export function isOnExisting(values: unknown): boolean {
  return ["retrofit", "temporary"].includes(String(valueAt(values, "project.kind")));
}

/** Whether the other answers call for a question, beyond what the schema says of its key. */
export function isCalledFor(path: Path, values: PlainGroup): boolean {
  const today = String(valueAt(values, `${parentPath(path)}.protection`));
  const crossings = (values.crossings ?? []) as readonly PlainGroup[];
  if (/present\.(category|barriers)$/.test(path)) return today === "lights";
  if (path.endsWith("Train")) return crossings.some(({ category = "" }) => /L/i.test(String(category)));
  if (path.startsWith("stages")) return valueAt(values, "project.kind") === "temporary";
  return !/\.d[23]$/.test(path) || isOnExisting(values);
}

/** The given answers as a project's values. */
export function treeOf(answers: Answers): PlainGroup {
  const tree: Tree = {};
  for (const [path, value] of Object.entries(answers).filter(([, each]) => String(each).trim() !== "")) {
    const keys = path.split(".");
    let group = tree;
    for (const [index, key] of keys.entries()) {
      const next = keys[index + 1];
      if (!Object.hasOwn(group, key)) group[key] = next === undefined ? value : /^\d+$/.test(next) ? [] : {};
      group = group[key] as Tree;
    }
  }
  return tree as PlainGroup;
}
