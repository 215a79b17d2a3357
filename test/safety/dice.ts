/** Seeded chance (a Lehmer generator), so that a failure can be repeated from its seed alone. */
export function dice(seed: number) {
  let state = (seed % 2_147_483_646) + 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let turn = 0; turn < 3; turn++) next();
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  return {
    int,
    tenths: (low: number, high: number) => int(low * 10, high * 10) / 10,
    chance: (share: number) => next() < share,
    pick: <T>(options: readonly T[]) => options[int(0, options.length - 1)],
    some: <T>(low: number, high: number, make: (index: number) => T) =>
      Array.from({ length: int(low, high) }, (_, index) => make(index)),
  };
}

export type Dice = ReturnType<typeof dice>;
