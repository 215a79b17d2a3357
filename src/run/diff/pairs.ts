/** One thing in both revisions, or in only one of them. */
export interface Pair<T> {
  readonly before?: T;
  readonly after?: T;
}

/**
 * Pairs items with equal keys, trying each kind of key in turn on those still alone.
 * The result keeps the new order, with what was removed at the end.
 */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  ...keys: ((item: T) => string | undefined)[]
): Pair<T>[] {
  const alone = new Set(before.keys());
  const partners = new Map<number, number>();
  for (const keyOf of keys) {
    const waiting = new Map<string | undefined, number[]>();
    for (const index of alone) {
      const key = keyOf(before[index] as T);
      if (key !== undefined) waiting.set(key, [...(waiting.get(key) ?? []), index]);
    }
    for (const [index, item] of after.entries()) {
      const partner = partners.has(index) ? undefined : waiting.get(keyOf(item))?.shift();
      if (partner === undefined) continue;
      partners.set(index, partner);
      alone.delete(partner);
    }
  }
  return [
    ...after.map((item, index) => ({ before: before[partners.get(index) ?? -1], after: item })),
    ...[...alone].map((index) => ({ before: before[index] })),
  ];
}

/** The newer side of a pair that has it. */
export function latest<T>({ before, after }: Pair<T>): T {
  return (after ?? before) as T;
}
