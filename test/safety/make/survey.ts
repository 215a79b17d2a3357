import type { Dice } from "../dice.js";
import { legAt } from "../world/tracks.js";
import { add, groundOf } from "./ground.js";

const anyError = (roll: Dice) => roll.pick([roll.int(3, 30), roll.int(30, 200)]);

/** The tape finds a start nearer than its km. Mostly the km is what was wrong, and the start is where it should be. */
export function tapeStart(roll: Dice, project) {
  const routes = groundOf(project).routes();
  const started = routes.filter(({ approach }) => approach.start && !approach.shortened);
  const shared = started.filter((a) =>
    routes.some((b) => b !== a && [b.approach.start, b.approach.roadLightsTrigger].includes(a.approach.start)),
  );
  const named = roll.pick(shared.length > 0 ? shared : started);
  if (!named) return;
  const { approach, entry, route, kmAt } = named;
  const detector = project.detectors?.find(({ name }) => name === approach.start);
  if (!detector && !/^\d/.test(approach.start)) return;
  const [owner, key] = detector ? [detector, "km"] : [approach, "start"];
  const distance = Math.ceil(entry.distanceTo(owner[key]));
  const error = anyError(roll);
  const isKmWrong = roll.chance(0.7) && legAt(route, distance + error + 1) === legAt(route, distance);
  if (isKmWrong) owner[key] = kmAt(distance + error);
  approach.measured = { ...approach.measured, start: Math.max(distance - (isKmWrong ? 0 : error), 1) };
}

/** The tape finds a signal nearer than its km, and an approach or a protocol says so. */
export function tapeSignal(roll: Dice, project) {
  const named = roll.pick(
    groundOf(project)
      .routes()
      .filter(({ approach }) => approach.signal),
  );
  const signal = project.signals?.find(({ name }) => name === named?.approach.signal);
  if (!signal) return;
  const { approach, entry, kmAt } = named;
  const distance = Math.round(entry.distanceTo(signal.km));
  const length = Math.max(distance - anyError(roll), Math.round(distance / 2), 1);
  if (project.protocols || roll.chance(0.5)) {
    approach.measured = { ...approach.measured, signal: length };
    return;
  }
  const aside = roll.pick<object>([{}, {}, { km: signal.km }, { km: kmAt(length) }, { edgeOf: "P99" }]);
  project.protocols = {};
  add(project.protocols, "groups", { signals: [{ signal: signal.name, edgeDistance: length, ...aside }] });
}
