import type { Dice } from "../dice.js";
import { knows } from "../product.js";
import { add, fresh, groundOf, kmOf, placeOf } from "./ground.js";
import { anySpeed, DIRECTIONS } from "./line.js";

function turnout(project, at: number, track: string): string {
  return add(project, "turnouts", { name: fresh(project, "V"), km: kmOf(project, at), track }).name;
}

function siding(roll: Dice, project, facts) {
  return add(project, "sidings", {
    name: String(3 + (project.sidings?.length ?? 0)),
    ...(roll.chance(0.6) && { speed: Math.min(anySpeed(roll), 100) }),
    ...facts,
  });
}

/** A track that leaves `track` at `near` and leads away to `far`: a loop, a branch or a dead end. */
function addSiding(roll: Dice, project, { track, side, near, far }, nested = false) {
  const kind = roll.pick(["loop", "loop", "branch", "branch", "dead end", "dead end"]);
  const { name } = siding(roll, project, {
    from: turnout(project, near, track),
    to: kind === "loop" ? turnout(project, far, track) : kmOf(project, far),
    side,
    ...(kind === "branch" && { leadsTo: "Ves" }),
    ...(roll.chance(kind === "dead end" ? 0.35 : 0.08) && { trains: false }),
  });
  const third = Math.round((far - near) / 3);
  if (!nested && Math.abs(third) > 60 && roll.chance(0.2))
    addSiding(roll, project, { track: name, side, near: near + third, far: far - third }, true);
}

/** A siding on a side of the line that is still free there. One in five runs over the road. */
export function addTracks(roll: Dice, project) {
  const { tracks } = groundOf(project);
  const at = placeOf(project);
  const outward = roll.pick([-1, 1]);
  const near =
    at + outward * (roll.chance(0.2) ? -roll.int(80, 300) : roll.pick([roll.int(80, 400), roll.int(80, 1300)]));
  const far = at + outward * (Math.abs(near - at) + roll.pick([roll.int(100, 800), roll.int(100, 1600)]));
  const side = roll.pick(["left", "right"]);
  const track = tracks.filter(({ isSiding }) => !isSiding).at(side === "left" ? 0 : -1);
  const [low, high] = [near, far].sort((a, b) => a - b);
  const taken = tracks.some((each) => each.side === side && each.low.at < high && low < each.high.at);
  if (!taken && track.low.at < low && high < track.high.at)
    addSiding(roll, project, { track: track.name, side, near, far });
}

/** A dead end that stops a few metres from where the road meets the line's outer track. */
export function addDeadEndAtEdge(roll: Dice, project) {
  if (project.sidings || project.line.trackEnds) return;
  const { entries, tracks } = groundOf(project);
  const side = roll.pick(["left", "right"]);
  const { name } = tracks.at(side === "left" ? 0 : -1);
  const { edge, outward } = roll.pick<any>(entries.filter(({ track }) => track.name === name));
  const from = turnout(project, edge + outward * roll.int(80, 300), name);
  siding(roll, project, { from, to: kmOf(project, edge + outward * roll.int(-1, 4)), side });
}

/** A track for shunting, with its signal, that joins just outside a start and so behind the road lights' trigger. */
export function addSpur(roll: Dice, project) {
  const { approach, entry, route, kmAt } = roll.pick(groundOf(project).routes()) ?? {};
  if (!approach?.start || route.legs.length > 1 || entry.track.isSiding) return;
  const start = entry.distanceTo(project.detectors?.find(({ name }) => name === approach.start)?.km ?? approach.start);
  if (Number.isNaN(start)) return;
  const { name } = siding(roll, project, {
    from: turnout(project, entry.edge + entry.outward * (start + 20), entry.track.name),
    to: kmAt(start + 200),
    side: entry.track.name === project.line.tracks[0] ? "left" : "right",
    trains: false,
  });
  const place = { km: kmAt(start + 70), direction: entry.direction, track: name };
  add(project, "signals", { name: fresh(project, "Se"), kind: "shunting", ...place, state: "existing" });
}

/** A loop beside a route's first track, at some distances from the crossing. */
export function addLoop(roll: Dice, project, { entry }, near: number, far: number) {
  const { name } = entry.track;
  const [from, to] = [near, far].map((distance) => turnout(project, entry.edge + entry.outward * distance, name));
  siding(roll, project, { from, to, side: name === project.line.tracks[0] ? "left" : "right" });
}

export function addCrossover(roll: Dice, project) {
  const { tracks, trackEnds } = project.line;
  if (tracks.length < 2 || trackEnds || project.sidings?.some(({ side }) => !side)) return;
  const from = placeOf(project) + roll.pick([roll.int(-1200, -250), roll.int(80, 1100), -roll.int(60, 90)]);
  const first = roll.int(0, 1);
  const ends = { from: turnout(project, from, tracks[first]), to: turnout(project, from + 160, tracks[1 - first]) };
  siding(roll, project, ends);
}

/** A line track ends at a buffer, or joins the other one. */
export function endTrack(roll: Dice, project) {
  const [track, other] = project.line.tracks;
  const end = roll.pick(["low", "high"]);
  const at =
    placeOf(project) + (end === "low" ? -1 : 1) * (other && roll.chance(0.25) ? -roll.int(1, 3) : roll.int(200, 1800));
  const place = other && roll.chance(0.7) ? turnout(project, at, other) : kmOf(project, at);
  project.line.trackEnds = [{ track, [end]: place }];
}

export function addRemovedSiding(roll: Dice, project) {
  const at = placeOf(project) - roll.int(100, 900);
  const from = turnout(project, at, project.line.tracks[0]);
  project.turnouts.at(-1).state = "removed";
  siding(roll, project, { from, to: kmOf(project, at - 200), side: "left", leadsTo: "Důl", state: "removed" });
}

/** A signal somewhere on a path to a crossing. `owner` is the project, or a stage. */
export function addSignal(roll: Dice, project, owner = project) {
  const { entries, km } = groundOf(project);
  const entry = roll.pick<any>(entries);
  const { track, near, far } = roll.pick<any>(roll.pick<any>(entry.paths()).legs);
  const from = Math.max(near, 40);
  const to = Math.min(far, from + 1200);
  if (to - from < 20) return;
  const kinds = ["main", "main", "main", "shunting", "distant", knows("line.shuntingSpeed") ? "block" : "main"];
  const isOnlyTrack = project.line.tracks.length === 1 && !track.isSiding;
  add(owner, "signals", {
    name: fresh(project, "L"),
    kind: track.trains === false ? roll.pick(["shunting", "shunting", "main"]) : roll.pick(kinds),
    km: km(entry.edge + entry.outward * roll.int(from + 5, to - 5)),
    direction: roll.chance(0.9) ? entry.direction : roll.pick(DIRECTIONS),
    ...(!(isOnlyTrack && roll.chance(0.3)) && { track: track.name }),
    ...(roll.chance(0.08) && { fixed: true }),
    state: roll.chance(0.08) && owner === project ? "removed" : "existing",
  });
}

/** A signal a few metres before a crossing's edge, or behind it. */
export function addSignalAtEdge(roll: Dice, project) {
  const { entries, km } = groundOf(project);
  const { edge, outward, direction, track } = roll.pick<any>(entries);
  const place = { km: km(edge + outward * roll.int(-5, 3)), direction, track: track.name };
  add(project, "signals", { name: fresh(project, "L"), kind: "main", ...place, state: "existing" });
}

export function addNeighbour(roll: Dice, project) {
  add(project, "otherCrossings", {
    km: kmOf(project, placeOf(project) + roll.pick([-1, 1]) * roll.int(200, 1500)),
    ...roll.pick<object>([{ protection: "crosses" }, { protection: "lights" }, { category: "3SBI" }]),
    state: roll.pick(["existing", "existing", "removed"]),
  });
}
