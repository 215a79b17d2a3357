import { formatKm } from "../../base/czech/km.js";
import { schemaAt } from "../../input/schema/labels.js";
import { isWithin, type Path, parentPath, valueAt } from "../../input/source/paths.js";
import type { Sheet } from "../../paper/content/output.js";
import { xmlId } from "../../paper/render/svg.js";
import type { State } from "../protocol.js";

// A drawn object's id is its kind and then its name or km, such as `detector T3-2` or `post P7881 A`.

/** The lists behind a kind of object, where the kind's plural is not their key. */
const LISTS: Readonly<Record<string, readonly string[]>> = {
  track: ["sidings"],
  beam: ["posts"],
  crossing: ["crossings", "otherCrossings"],
  device: ["devices", "cabinets"],
  row: ["cables"],
  system: ["supplySystems"],
};

/** Where to go for an object that is no item of a list. `*` is the crossing that it is drawn with. */
const VALUES: readonly (readonly [id: RegExp, path: string])[] = [
  [/^(house|root)/, "*.house"],
  [/^(road|dimension (šs|ss))/, "*.road.width"],
  [/^dimension sj/, "*.road.laneWidth"],
  [/^dimension alpha/, "*.angle"],
  [/^dimension (\w+)$/, "*.dimensions.$1"],
  [/^sight/, "*.sight.Dp"],
  [/^(post|beam)/, "*.posts"],
  [/^signs? /, "*.signs"],
  [/^footway/, "*.footways"],
  [/^track/, "line.tracks"],
  [/^speeds/, "line.speed"],
  [/^(?:place|end) (low|high)/, "line.$1End"],
  [/^(route|stretch)/, "cableRoutes"],
  [/^(cable|row) /, "cableTypes"],
  [/^(arrester|circuit)/, "surgeProtection"],
  [/^title-block/, "project.name"],
];

/** An item of one of the project's lists, and what a drawing may call it. */
interface Item {
  readonly path: Path;
  readonly list: string;
  readonly marks: readonly string[];
}

function itemsOf({ names, values }: Pick<State, "names" | "values">): Item[] {
  return Object.entries(names)
    .filter(([path]) => !/^(protocols|report\.cabling)\.|\.present\./.test(path))
    .map(([path, name]) => {
      const [, list = "", mark = ""] = /(\w+)\[([^[]*)\]$/.exec(name) ?? [];
      const route = ["direction", "track", "via"].flatMap((key) => valueAt(values, `${path}.${key}`) ?? []).join(" ");
      return { path, list, marks: list === "approaches" ? [route] : [mark, `km ${formatKm(mark)}`] };
    });
}

/** Of the items that a text names, the one with the longest name. */
function namedIn(text: string, items: readonly Item[], list: Path): Path | undefined {
  const words = ` ${text.replace(/#\d+$/, "")} `;
  const length = ({ marks }: Item): number =>
    Math.max(
      0,
      ...marks.filter((mark) => [" ", "/"].some((end) => words.includes(` ${mark}${end}`))).map((mark) => mark.length),
    );
  return items
    .filter((item) => parentPath(item.path) === list && length(item) > 0)
    .sort((a, b) => length(b) - length(a))[0]?.path;
}

/** The value behind each object of a sheet, by the id of the object's group in the SVG. */
export function objectsOf(sheet: Sheet, state: Pick<State, "names" | "values">): Record<string, Path> {
  const all = itemsOf(state);
  const [stage, ofSheet] = ["stages", "crossings"].map((list) => namedIn(sheet.id, all, list));
  // A stage's own version of an object comes later, and so wins.
  const items = all.filter(
    ({ path, list }) => !path.startsWith("stages.") || (stage && isWithin(path, stage) && list !== "crossings"),
  );

  const pathOf = (id: string): Path | undefined => {
    const [kind = "", ...words] = id.replace(/^side road/, "side-road").split(" ");
    const name = words.join(" ");
    const crossing = ofSheet ?? namedIn(name, items, "crossings");
    const lists = LISTS[kind] ?? [`${kind.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())}s`];
    const isMeant = ({ path, list, marks }: Item): boolean => {
      if (/^crossings\.\d+\./.test(path) && !isWithin(path, crossing ?? "?")) return false;
      if (list !== "posts") return marks.some((mark) => mark === name || mark.startsWith(`${name} `));
      return [" ", "/"].some((gap) => ` ${name}`.endsWith(gap + marks[0]));
    };
    const [pattern, value] = VALUES.find(([each]) => each.test(id)) ?? [];
    return (
      items.findLast((item) => lists.includes(item.list) && isMeant(item))?.path ??
      namedIn(name, items, `${crossing}.approaches`) ??
      value?.replace("*", String(crossing)).replace("$1", pattern?.exec(id)?.[1] ?? "")
    );
  };

  return Object.fromEntries(
    sheet.items.flatMap(({ id }) => {
      const path = pathOf(id.replace(/^km of | \(\d+\)$/g, ""));
      return path && schemaAt(path) ? [[xmlId(id), path]] : [];
    }),
  );
}
