import { chainage } from "./chainage.js";
import { timeOver } from "./motion.js";

/** Seconds that the fastest train takes along a path, from `start` to `edge`, in metres of the line. */
export function runningTime(project, approach, path: any[], start: number, edge: number): number {
  const { line, stage } = project;
  const { metres } = chainage(line);
  const placed = (limits = [] as any[]) =>
    limits
      .filter(({ direction }) => !direction || direction === approach.direction)
      .map((limit) => ({ ...limit, ends: [metres(limit.from), metres(limit.to)] }));
  const trains = [line, ...(line.speedProfiles ?? [])].map(({ speed, speedLimits }) => ({
    speed: speed ?? line.speed,
    limits: placed(speedLimits),
  }));
  const forAll = [...placed(stage?.speedLimits), ...placed(approach.speedLimits)];
  const within = (at: number, [a, b]: number[]) => Math.min(a, b) < at && at < Math.max(a, b);

  const speedAt = (at: number) => {
    const { track } = path.find(({ from, to }) => within(at, [from, to])) ?? path.at(-1);
    const binding = (limits) =>
      limits.filter((limit) => within(at, limit.ends) && (limit.track ?? track.name) === track.name);
    const lowest = (speeds, limits) =>
      Math.min(...speeds.map((speed) => speed ?? Infinity), ...binding(limits).map(({ speed }) => speed));
    const fastest = Math.max(...trains.map(({ speed, limits }) => lowest([speed], limits)));
    return lowest([fastest, track.speed, approach.speed, stage?.speed], forAll);
  };

  const limits = [...forAll, ...trains.flatMap((train) => train.limits)];
  const changes = [...limits.flatMap(({ ends }) => ends), ...path.map(({ to }) => to)];
  const marks = [start, edge, ...changes.filter((at) => within(at, [start, edge]))].sort((a, b) => a - b);
  return timeOver(marks.slice(1).map((to, i) => ({ length: to - marks[i], speed: speedAt((to + marks[i]) / 2) })));
}
