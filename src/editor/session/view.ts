import { projectFile } from "../../input/schema/index.js";
import { placesOf } from "../../input/source/edit/places.js";
import { type PlainGroup, writtenOf } from "../../input/source/edit/written.js";
import type { Path } from "../../input/source/paths.js";
import { entriesOf } from "../../run/pipeline/compose.js";
import { titleInList } from "../../set/deliverables/register.js";
import type { Origin, State } from "../protocol.js";
import { type Layers, shaped } from "../values/layers.js";
import { itemNames } from "../values/names.js";
import { shown } from "../values/spelling.js";
import { workedLines } from "./formulas.js";
import { marginRows } from "./margins.js";
import { amongAll, type Provisional } from "./provisional.js";
import { unstatedIn } from "./unstated.js";

/** A file that names neither a project nor a crossing can only be one that others extend. */
export function isShared({ all }: Layers): boolean {
  const { project, crossings } = all;
  return (
    Object.keys(all).some((key) => key !== "format") &&
    crossings === undefined &&
    (project as PlainGroup | undefined)?.name === undefined
  );
}

export function valuesView(
  text: string,
  layers: Layers | undefined,
): Pick<State, "values" | "inherited" | "origins" | "names" | "isShared"> {
  if (!layers) return { inherited: {}, origins: {}, names: {}, isShared: false };
  const origins: Record<Path, Origin> = {};
  for (const { path, anchor } of placesOf(writtenOf(text)).values()) if (anchor) origins[path] = { anchor };
  for (const [path, file] of layers.suppliers) origins[path] = { file };
  return {
    values: shaped(layers.all, projectFile, shown) as PlainGroup,
    inherited: shaped(layers.inherited, projectFile, shown) as PlainGroup,
    origins,
    names: itemNames(layers.all),
    isShared: isShared(layers),
  };
}

export function resultsView(
  shown: Provisional | undefined,
): Pick<State, "margins" | "documents" | "parts" | "waived" | "unstated" | "worked"> {
  if (!shown) return { margins: [], documents: [], parts: [], waived: 0, unstated: [], worked: {} };
  const { design, leftOut } = shown;
  return {
    margins: marginRows(design.results).map((row) => ({ ...row, path: amongAll(row.path, leftOut) })),
    documents: entriesOf(design).map((entry) => ({ id: entry.id, title: titleInList(entry) })),
    parts: (design.project.division?.parts ?? []).map(({ id, name }) => ({ id, name })),
    waived: design.review.waived.length,
    unstated: unstatedIn(design),
    worked: Object.fromEntries(workedLines(design.project).map(([path, lines]) => [amongAll(path, leftOut), lines])),
  };
}
