import { childPath, isTree, type Path, parentPath, valueAt } from "../../input/source/paths.js";
import type { Spec, State } from "../protocol.js";

// Paths as the form, the address and the reader of a finding know them.

export function fieldOf(spec: Spec | undefined, key: string): Spec | undefined {
  return spec?.item ? (/^(\d+|\*)$/.test(key) ? spec.item : undefined) : spec?.fields?.find((each) => each.key === key);
}

export function specAt(root: Spec, path: Path): Spec | undefined {
  return path === "" ? root : path.split(".").reduce(fieldOf, root);
}

/** Whether it is one field, rather than a group or a table. */
export function isPlain(spec: Spec | undefined): boolean {
  return spec !== undefined && !spec.fields && !spec.item?.fields;
}

/** `crossings.0.km` as `crossings.*.km`. */
export function patternOf(path: Path): string {
  return path.replace(/\.\d+(?=\.|$)/g, ".*");
}

/** `detectors.5.km` as `detectors[T3-2].km`. A list of plain values is one field, so its items have no names. */
export function nameOfPath(names: State["names"], path: Path): string {
  for (let head = path; head !== ""; head = parentPath(head)) {
    const name = names[head];
    if (name !== undefined) return name + path.slice(head.length);
  }
  return path;
}

/** The other way. An item that is not there leads to its list. */
export function pathOfName(names: State["names"], name: string): Path {
  const [path, own] = Object.entries(names).findLast(([, each]) => name === each || name.startsWith(`${each}.`)) ?? [
    "",
    "",
  ];
  return (path + name.slice(own.length)).replace(/\[.*/s, "");
}

/** A value in words: a choice by its Czech name, a figure with its unit. */
export function inWords(spec: Spec | undefined, value: unknown): string {
  if (Array.isArray(value)) {
    const items = value.map((each) => inWords(spec?.item, each)).join(", ");
    return items && spec?.key === "via" ? `přes ${items}` : items;
  }
  if (isTree(value)) return (spec?.fields ?? []).flatMap((field) => inWords(field, value[field.key]) || []).join(", ");
  if (typeof value !== "string") return "";
  if (spec?.unit === "km" && /^[−-]?\d+,/.test(value)) return `km ${value}`;
  if (spec?.kind === "figure" && spec.unit) return `${value}${spec.unit === "°" ? "" : " "}${spec.unit}`;
  if (spec?.key === "track") return `kolej ${value}`;
  return spec?.choices?.find(([word]) => word === value)?.[1] ?? value;
}

/** What an item of a list is called: by its name if it has one, or else by all the keys that tell it apart. */
export function itemTitle(list: Spec, item: unknown, index: number): string {
  const words = (list.naming ?? []).map((key) => inWords(fieldOf(list.item, key), valueAt(item, key)));
  const isNamed = ["name", "id"].includes(list.naming?.[0] ?? "") && words[0];
  return (isNamed ? words[0] : words.filter(Boolean).join(", ")) || `č. ${index + 1}`;
}

/** The way to a field in words, such as `Přejezd P7881 › Úhel křížení α`. */
export function trailOf(root: Spec, values: unknown, path: Path): string[] {
  const trail: string[] = [];
  let [spec, at]: [Spec | undefined, Path] = [root, ""];
  for (const key of path.split(".")) {
    const list = spec?.item ? spec : undefined;
    [spec, at] = [fieldOf(spec, key), childPath(at, key)];
    if (!spec) break;
    // A crossing and its list are one step.
    if (at === "crossings" && path !== at) continue;
    if (!list) trail.push(spec.symbol ?? spec.label);
    else if (spec.fields)
      trail.push((trail.length === 0 ? "Přejezd " : "") + itemTitle(list, valueAt(values, at), Number(key)));
  }
  return trail;
}

/** The path of the field that shows a value: an item of a list of plain values belongs to the list's one field. */
export function fieldPath(root: Spec, path: Path): Path {
  const spec = specAt(root, path);
  if (!spec) return fieldPath(root, parentPath(path));
  return !spec.fields && !spec.item && /\.\d+$/.test(path) ? parentPath(path) : path;
}
