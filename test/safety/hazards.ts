import { arrivals } from "./arrivals.js";
import { timeOver } from "./motion.js";
import { wayFrom } from "./road.js";
import { during } from "./stage.js";

const VEHICLE = { length: 22, speed: 5 };
const PEDESTRIAN = { length: 3, speed: 3 };
const SAFETY_TIMES = 6 + 3;
const NOISE = 1e-6;

/** What happens on the road, in seconds after a train starts the warning. The booms move when pzsdoc says they do. */
function roadEvents(crossing, { tz, tzz = tz }) {
  const { tr = 1, tu = 10 } = crossing.times;
  const ways = ["left", "right"].map((side) => wayFrom(crossing, side));
  const past = (mark: string, users) =>
    Math.max(
      ...ways.flatMap((way) =>
        users.map(({ length, speed }) => tr + timeOver([{ length: way[mark] + length, speed }])),
      ),
    );
  const onFoot = crossing.users === "pedestrians";
  const clear = past("toSafety", onFoot ? [PEDESTRIAN] : [VEHICLE, PEDESTRIAN]);
  const lowering = { none: [], half: [tz], full: [tz, tzz] }[crossing.barriers].map((time) => tr + time);
  const down = Math.max(0, ...lowering) + (lowering.length ? tu : 0);
  return { clear, underEntry: onFoot ? clear : past("toEntry", [VEHICLE]), lowering, down };
}

function hazardsAt(project, crossing, printed): string[] {
  const { clear, underEntry, lowering, down } = roadEvents(crossing, printed.values);
  const found: string[] = [];
  const inOrder = (first: number, second: number, hazard: string) => {
    if (!(first <= second + NOISE)) found.push(`${hazard} (${first.toFixed(3)} s, ${second.toFixed(3)} s)`);
  };
  if (lowering.length > 0) inOrder(underEntry, lowering[0], "the entry boom falls on a road user");
  if (lowering.length > 1) inOrder(clear, lowering[1], "the exit boom shuts a road user in");
  // The safety times must stay in hand, or they would hide an error of up to 9 s.
  const closed = down + (crossing.barriers === "full" ? SAFETY_TIMES : 0);
  for (const { name, seconds } of arrivals(project, crossing, printed)) {
    inOrder(clear + SAFETY_TIMES, seconds, `${name}: the road is not clear`);
    inOrder(closed, seconds, `${name}: the booms are not down`);
  }
  return found;
}

/** All that can go wrong in the final state and in each stage, given the result JSON with its set times. */
export function hazards(project, json): string[] {
  const states = [[project, json], ...(project.stages ?? []).map((each, i) => [during(project, each), json.stages[i]])];
  return states.flatMap(([state, results]) =>
    state.crossings.flatMap((crossing, index) =>
      hazardsAt(state, crossing, results.crossings[index]).map(
        (hazard) => `${state.stage?.name ?? "final"}, ${crossing.id}, ${hazard}`,
      ),
    ),
  );
}
