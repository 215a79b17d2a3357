const TICK = 0.5;

/** Steps through time along stretches of `{ length, speed }`, and gives the second at which the last one ends. */
export function timeOver(stretches: { length: number; speed: number }[]): number {
  let clock = 0;
  for (const { length, speed } of stretches) {
    const pace = speed / 3.6;
    let left = length;
    for (; left > pace * TICK; clock += TICK) left -= pace * TICK;
    clock += left / pace;
  }
  return clock;
}
