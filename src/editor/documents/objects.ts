import type { Sheet } from "../../content/output.js";
import { formatKm } from "../../czech/km.js";
import { xmlId } from "../../render/svg.js";
import { type Path, parentPath, valueAt } from "../../source/paths.js";
import { schemaAt } from "../form/spec.js";
import type { State } from "../protocol.js";

/** The lists behind the kinds of drawn objects, where the kind's plural is not their key. */
const LISTS: Readonly<Record<string, readonly string[]>> = {
  track: ["sidings"],
  house: ["crossings"],
  beam: ["posts"],
  crossing: ["crossings", "otherCrossings"],
  route: ["cableRoutes"],
};
/** What a crossing's own sheet draws of it, by the start of the object's id. */
const OF_CROSSING: readonly (readonly [id: RegExp, key: string])[] = [
  [/^house/, "house"],
  [/^road/, "road.width"],
  [/^dimension alpha/, "angle"],
  [/^dimension (šs|ss)/, "road.width"],
  [/^dimension (\w+)$/, "dimensions.$1"],
  [/^sight/, "sight.Dp"],
  [/^post/, "posts"],
  [/^footway/, "footways"],
];

const camel = (kind: string): string => kind.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** The value behind each object of a sheet. An object's id is its kind and then its name or km. */
export function objectsOf(sheet: Sheet, { names, values }: Pick<State, "names" | "values">): Record<string, Path> {
  const items = Object.entries(names)
    .filter(([path]) => !/^(protocols|report)\./.test(path))
    .map(([path, name]) => {
      const [, list = "", mark = ""] = /(\w+)\[([^[]*)\]$/.exec(name) ?? [];
      return { path, list, marks: [mark, `km ${formatKm(mark)}`] };
    });
  const mentions = (text: string, marks: readonly string[]): boolean =>
    marks.some((mark) => ` ${text.replace("#", " ")} `.includes(` ${mark} `));
  const ownerIn = (text: string, list: string): Path | undefined =>
    items.find(({ path, marks }) => parentPath(path) === list && mentions(text, marks))?.path;
  const stage = ownerIn(sheet.id, "stages");

  const pathOf = (id: string): Path | undefined => {
    const [kind = "", ...words] = id.replace(/ \(\d+\)$/, "").split(" ");
    const name = words.join(" ");
    const crossing = ownerIn(sheet.id, "crossings") ?? ownerIn(name, "crossings");
    const isCalled = (mark: string): boolean =>
      name === mark ||
      mark.startsWith(`${name} `) ||
      (crossing !== undefined && [" ", "/"].some((gap) => name.endsWith(gap + mark)));
    const lists = LISTS[kind] ?? [`${camel(kind)}s`];
    const found = items
      .filter(
        ({ path, list, marks }) =>
          lists.includes(list) &&
          marks.some(isCalled) &&
          (list !== "posts" || !path.startsWith("crossings") || path.startsWith(`${crossing}.`)),
      )
      .filter(
        ({ path }) =>
          !path.startsWith("stages.") || (path.startsWith(`${stage}.`) && kind !== "crossing" && kind !== "house"),
      )
      .at(-1)?.path;
    if (found) return kind === "house" ? `${found}.house` : found;
    if (kind === "track") return "line.tracks";
    if (kind === "speeds") return "line.speed";
    if (kind === "place") return `line.${name}End`;
    if (id === "title-block") return "project.name";
    if (!crossing) return undefined;
    const route = items.find(
      ({ path, list }) =>
        list === "approaches" &&
        path.startsWith(`${crossing}.`) &&
        mentions(name, [
          [valueAt(values, `${path}.direction`), valueAt(values, `${path}.track`) ?? []].flat().join(" "),
        ]),
    );
    const [pattern, key] = OF_CROSSING.find(([each]) => each.test(id)) ?? [];
    return route?.path ?? (pattern && key && `${crossing}.${key.replace("$1", pattern.exec(id)?.[1] ?? "")}`);
  };

  return Object.fromEntries(
    sheet.items.flatMap(({ id }) => {
      const path = pathOf(id.replace(/^km of /, ""));
      return path && schemaAt(path) ? [[xmlId(id), path]] : [];
    }),
  );
}
