/** The item for which a measure is least; the first of equals. */
export function least<T>(items: readonly [T, ...T[]], measure: (item: T) => number): T;
export function least<T>(items: readonly T[], measure: (item: T) => number): T | undefined;
export function least<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Groups in the order in which their keys first appear. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): [K, [T, ...T[]]][] {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

export function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function named<T extends { readonly name: string }>(
  list: readonly T[] | undefined,
  name?: string,
): T | undefined {
  return list?.find((each) => each.name === name);
}
