type Outcome<T> = { readonly value: T } | { readonly thrown: unknown };

/** Does a piece of work once for each key, also when it throws. It keeps the outcomes of the keys last asked for. */
export function remembered<T>(most: number): (key: string, work: () => T) => T {
  const outcomes = new Map<string, Outcome<T>>();
  return (key, work) => {
    let outcome = outcomes.get(key);
    outcomes.delete(key);
    for (const oldest of outcomes.keys()) if (outcomes.size >= most) outcomes.delete(oldest);
    try {
      outcome ??= { value: work() };
    } catch (thrown) {
      outcome = { thrown };
    }
    outcomes.set(key, outcome);
    if ("thrown" in outcome) throw outcome.thrown;
    return outcome.value;
  };
}
