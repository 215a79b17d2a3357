import { childPath, isWithin, type Path, valueAt } from "../../input/source/paths.js";
import type { Spec } from "../protocol.js";
import { applies } from "./applies.js";
import { GROUPS, HIDDEN, PAGES, type PageLayout } from "./layout.js";
import { patternOf, specAt } from "./paths.js";

/** What decides which fields are shown. */
export interface Sight {
  readonly values: unknown;
  /** Paths that a finding or the address points to. */
  readonly wanted: readonly Path[];
}

export interface Arranged {
  readonly spec: Spec;
  /** It is rare and not in use. */
  readonly isFolded: boolean;
}

const PLACED = new Set(PAGES.flatMap(({ blocks }) => blocks));

function layoutOf(path: Path): Record<"first" | "rare", string[]> {
  const pattern = `.${patternOf(path)}`;
  const { first, rare } = Object.entries(GROUPS).find(([end]) => pattern.endsWith(`.${end}`))?.[1] ?? {};
  return { first: first?.split(" ") ?? [], rare: rare?.split(" ") ?? [] };
}

export function pagesOf(root: Spec): PageLayout[] {
  const unplaced = (root.fields ?? [])
    .map(({ key }) => key)
    .filter((key) => !PLACED.has(key) && !PLACED.has(`${key}.*`));
  return PAGES.map((page) => ({
    ...page,
    blocks: page.blocks.length > 0 ? page.blocks.filter((block) => specAt(root, block)) : unplaced,
  })).filter(({ blocks }) => blocks.length > 0);
}

/** The page with the innermost block around a path. */
export function pageOf(pages: readonly PageLayout[], path: Path): PageLayout | undefined {
  const pattern = patternOf(path === "crossings" ? "crossings.0" : path);
  const depth = ({ blocks }: PageLayout): number =>
    Math.max(0, ...blocks.filter((block) => isWithin(pattern, block)).map(({ length }) => length));
  return pages.filter(depth).sort((a, b) => depth(b) - depth(a))[0];
}

export function isInUse({ values, wanted }: Sight, path: Path): boolean {
  return valueAt(values, path) !== undefined || wanted.some((each) => isWithin(each, path));
}

export function isShown(sight: Sight, spec: Spec, path: Path): boolean {
  return HIDDEN.test(path) ? sight.wanted.includes(path) : applies(spec, sight.values, path) || isInUse(sight, path);
}

/** The layout's first keys, then the others, then the rare ones; plain values before groups and tables. */
function ordered({ fields = [] }: Spec, path: Path): Spec[] {
  const { first, rare } = layoutOf(path);
  const rank = ({ key, fields: inner, item }: Spec): number =>
    ((inner ?? item?.fields) ? 1000 : 0) + (first.includes(key) ? first.indexOf(key) : rare.includes(key) ? 200 : 100);
  return fields.filter(({ key }) => !PLACED.has(patternOf(childPath(path, key)))).sort((a, b) => rank(a) - rank(b));
}

export function arrange(group: Spec, path: Path, sight: Sight): Arranged[] {
  const { rare } = layoutOf(path);
  return ordered(group, path)
    .filter((spec) => isShown(sight, spec, childPath(path, spec.key)))
    .map((spec) => ({ spec, isFolded: rare.includes(spec.key) && !isInUse(sight, childPath(path, spec.key)) }));
}

/** A table's columns: its main keys, and every plain one that some row uses. The rest are in each row's details. */
export function columnsOf(item: Spec, path: Path, sight: Sight): Spec[] {
  const rows = valueAt(sight.values, path);
  const { first } = layoutOf(`${path}.0`);
  const plain = ordered(item, `${path}.0`).filter(({ fields, item: inner }) => !fields && !inner);
  const isUsed = (key: string): boolean =>
    Array.isArray(rows) && rows.some((_, index) => isInUse(sight, `${path}.${index}.${key}`));
  const isMain = ({ key, isRequired }: Spec): boolean =>
    isRequired || (first.length > 0 ? first.includes(key) : plain.length <= 5);
  return plain.filter(
    (field) => isUsed(field.key) || (isMain(field) && applies(field, sight.values, `${path}.0.${field.key}`)),
  );
}
