import type { Dice } from "./dice.js";

/** Everything happens around this many metres of the line. */
export const CENTRE = 10_000;

/** Turnouts and sidings for `line`: loops, branches, dead ends, ladders, crossovers and a line track that ends. */
export function makeLayout(roll: Dice, line, km: (metres: number) => string) {
  const turnouts: any[] = [];
  const sidings: any[] = [];
  const spans = line.tracks.map((name) => ({ name, low: CENTRE - 1500, high: CENTRE + 1500 }));
  // Roads lie on multiples of 100 m, and no turnout stands in one.
  const spot = (low: number, high: number) => roll.int(Math.ceil(low / 100), Math.floor(high / 100) - 1) * 100 + 50;
  const turnout = (track: string, at: number) => {
    turnouts.push({ name: `V${turnouts.length + 1}`, km: km(at), track });
    return turnouts.at(-1).name;
  };
  const speed = () => (roll.chance(0.7) ? { speed: roll.pick([30, 40, 50, 60, 80, 100]) } : {});

  if (spans.length > 1 && roll.chance(0.25)) {
    const end = roll.pick(["low", "high"]);
    const at = CENTRE + (end === "low" ? -1 : 1) * (roll.int(4, 12) * 100 + 30);
    spans.at(-1)[end] = at;
    line.trackEnds = [{ track: spans.at(-1).name, [end]: turnout(spans.at(-2).name, at) }];
  }
  const outward = { left: spans.toReversed(), right: [...spans] };

  const crossover = (name: string) => {
    const index = roll.int(0, spans.length - 2);
    const pair = roll.chance(0.5) ? [spans[index], spans[index + 1]] : [spans[index + 1], spans[index]];
    const at = spot(spans[index + 1].low, spans[index + 1].high) + sidings.length;
    sidings.push({ name, from: turnout(pair[0].name, at - 25), to: turnout(pair[1].name, at + 25), ...speed() });
  };

  // A new siding lies outermost, so it can only leave the track that was outermost before it.
  const siding = (name: string) => {
    const side = roll.pick(["left", "right"]);
    const [low, high] = [0, 1].map(() => spot(CENTRE - 1500, CENTRE + 1500) + sidings.length + 1).sort((a, b) => a - b);
    const hosts = [low, high].map((at) => outward[side].findLast((track) => track.low < at && at < track.high));
    const kind = roll.pick(["loop", "loop", "branch", "dead end"]);
    const open = kind === "loop" ? undefined : roll.pick([low, high]);
    const joinsLineTracks = hosts[0] !== hosts[1] && hosts.every((host) => spans.includes(host));
    if (low === high || joinsLineTracks || hosts.some((host) => host.shunting)) return;
    const [from, to] = [low, high].map((at, end) => (at === open ? km(at) : turnout(hosts[end].name, at)));
    const shunting = kind === "dead end" && roll.chance(0.4);
    sidings.push({
      name,
      ...(roll.chance(0.8) ? { from, to } : { from: to, to: from }),
      side,
      ...speed(),
      ...(kind === "branch" && { leadsTo: "Ves" }),
      ...(shunting && { trains: false }),
    });
    outward[side].push({ name, low, high, shunting });
  };

  roll.some(0, 5, (index) => (spans.length > 1 && roll.chance(0.35) ? crossover : siding)(`K${index + 1}`));
  return sidings.length || turnouts.length ? { turnouts, sidings } : {};
}
