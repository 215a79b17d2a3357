import { legAt } from "./tracks.js";

const lowest = (limits: { speed: number }[]) => Math.min(...limits.map(({ speed }) => speed));

/** A limit inside a slower one says that trains run faster there. Otherwise nobody would have written it. */
const isExceptionTo = (wide, narrow) =>
  narrow.speed > wide.speed &&
  narrow.near >= wide.near &&
  narrow.far <= wide.far &&
  (wide.direction ?? narrow.direction) === narrow.direction &&
  (wide.track ?? narrow.track) === narrow.track &&
  (narrow.ofStage || !wide.ofStage);

/**
 * A clock for each kind of train on a path: the seconds that it needs from a distance to the crossing's edge, at the
 * highest speed that it may run at. `orders` are speeds that the drivers on this path have been told to keep.
 */
export function clocksOn(state, { distanceTo, direction, edge, outward }, path, orders: any[], cap = Infinity) {
  const { line, stage } = state;
  const placed = (limits: any[] = [], more = {}) =>
    limits
      .filter((limit) => (limit.direction ?? direction) === direction)
      .map((limit) => {
        const ends = [limit.from, limit.to].map(distanceTo);
        return { ...limit, near: Math.min(...ends), far: Math.max(...ends), ...more };
      });
  const ofStage = placed(stage?.speedLimits, { ofStage: true });
  const ordered = orders.flatMap(({ speed = Infinity, speedLimits, reach, shortened, via = [] }) => {
    // A signal can tell a driver who sets off, or who turns. One who runs straight through goes by the boards.
    const signalled = shortened || via.length > 0;
    return [
      { speed, near: -Infinity, far: reach, signalled },
      ...placed(speedLimits, { signalled }).map((limit) => ({ ...limit, far: Math.min(limit.far, reach) })),
    ];
  });
  const stated = [line, ...(line.speedProfiles ?? []), ...state.sidings].map(({ speed = 0 }) => speed);
  /** An order for more than the line allows anywhere can only mean that trains run so fast. */
  const raised = Math.max(0, ...orders.map(({ speed = 0 }) => speed).filter((speed) => speed > Math.max(...stated)));
  const boards = state.speedBoards
    .filter((board) => board.direction === direction)
    .map((board) => ({ ...board, distance: distanceTo(board.km) }))
    .sort((a, b) => a.distance - b.distance);
  const endsOf = ({ low, high }) => [low.at, high.at].map((at) => (at - edge) * outward);

  return [line, ...(line.speedProfiles ?? [])].map((profile) => {
    const limits = [...placed(profile.speedLimits), ...ofStage];
    const general = profile === line ? (stage?.speed ?? line.speed) : (profile.speed ?? line.speed);

    function speedAt(distance: number): number {
      const { track } = legAt(path, distance) ?? path.legs.at(-1);
      const besideLine = !track.isSiding || distance <= Math.max(...endsOf(track));
      const covers = (limit) => limit.near <= distance && distance <= limit.far;
      const here = limits.filter((limit) => covers(limit) && (limit.track ? limit.track === track.name : besideLine));
      const inForce = here.filter((wide) => !here.some((narrow) => isExceptionTo(wide, narrow)));
      const board = boards.find(
        (each) => each.distance >= distance && (each.track ? each.track === track.name : !track.isSiding),
      );
      const seen = board && legAt(path, board.distance)?.track === track ? board.speed : 0;
      const told = ordered.filter((limit) => covers(limit) && (limit.track ?? track.name) === track.name);
      return Math.min(
        Math.max(Math.min(track.speed ?? general, lowest(inForce)), seen, stage ? 0 : raised),
        lowest(inForce.filter((limit) => limit.ofStage)),
        Math.max(lowest(told), seen),
        lowest(told.filter(({ signalled }) => signalled)),
        stage?.speed ?? Infinity,
        cap,
      );
    }

    const changes = [
      ...[...limits, ...ordered].flatMap(({ near, far }) => [near, far]),
      ...boards.map(({ distance }) => distance),
      ...path.legs.flatMap(({ track, far }) => [far, ...endsOf(track)]),
    ].sort((a, b) => a - b);

    return (distance: number): number => {
      const marks = [0, ...changes.filter((each) => each > 0 && each < distance), Math.max(distance, 0)];
      return marks.slice(1).reduce((sum, to, i) => sum + (3.6 * (to - marks[i])) / speedAt((to + marks[i]) / 2), 0);
    };
  });
}
