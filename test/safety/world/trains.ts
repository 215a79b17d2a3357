import { clocksOn } from "./speeds.js";
import { legAt, passes, takes } from "./tracks.js";

const NEVER = -Infinity;

/** Two paths are one as far as a distance. */
const together = (a, b, distance: number) =>
  [a, b].every(({ legs }) =>
    legs
      .map(({ near, far }) => (near + Math.min(far, distance)) / 2)
      .every((middle, index) => legs[index].near >= distance || legAt(a, middle)?.track === legAt(b, middle)?.track),
  );

/** All that a vehicle meets on one path, each thing with its distance from the crossing's edge. */
function sceneOf(entry, path, { wired, signals }) {
  const distanceOf = ({ at }) => (at - entry.edge) * entry.outward;
  const met = (object) =>
    object && distanceOf(object) >= 0 && passes(path, distanceOf({ at: object.drawn }), object.tracks);
  const facing = wired.filter((each) => each.entry.direction === entry.direction);
  const reachOf = ({ start, signal, approach }) => distanceOf((approach.shortened && signal) || start || { at: NaN });
  const namedAsFarAs = (distance: number) =>
    facing.filter(
      (each) =>
        each.entry.track === entry.track &&
        takes(path, each.approach.via) &&
        together(path, each.route, Math.min(reachOf(each), distance)),
    );
  const own = namedAsFarAs(Infinity);
  /** The equipment tells the routes that it was given apart. On any other, it may act as for any of them. */
  const actingAt = (key: string, object) => {
    const all = facing.filter((each) => met(each[key]) && Math.abs(each[key].at - object.at) < 0.001);
    const known = all.filter((each) => own.includes(each));
    const closest = Math.max(...known.map(({ approach }) => approach.via?.length ?? 0));
    return known.length > 0 ? known.filter(({ approach }) => (approach.via?.length ?? 0) === closest) : all;
  };
  return {
    /** Speeds that are ordered for a route hold for whatever runs on nothing else, once it has set off. */
    ordersFrom: (distance: number) =>
      namedAsFarAs(distance).map((each) => ({
        ...each.approach,
        reach: Math.max(reachOf(each), distanceOf(each.start ?? {}) || 0),
      })),
    starts: facing
      .filter(({ start }) => met(start))
      .map(({ start, approach }) => ({
        distance: distanceOf(start),
        delay: Math.max(...actingAt("start", start).map(({ delay }) => delay)),
        givenDelay: approach.delay ?? 0,
      })),
    triggers: facing.filter(({ trigger }) => met(trigger)).map(({ trigger }) => distanceOf(trigger)),
    signals: signals
      .filter((signal) => signal.direction === entry.direction && met(signal))
      .map((signal) => {
        const acting = actingAt("signal", signal).filter(({ signalDelay }) => signalDelay !== undefined);
        const delay = acting.length > 0 ? Math.min(...acting.map(({ signalDelay }) => signalDelay)) : undefined;
        return { ...signal, distance: distanceOf(signal), delay, isNamed: acting.some((each) => own.includes(each)) };
      }),
  };
}

/** A crossing signal stops a train only where it is wired to wait for the warning. */
const stops = ({ kind, fixed, delay }, shunting: boolean) =>
  !fixed && (kind === "main" || (shunting && kind === "shunting") || (kind.startsWith("crossing") && delay >= 0));

/**
 * Where a vehicle's front may be while no warning runs. A train that waits at any other kind of signal has started the
 * warning on its way there, and is only a slower run.
 */
function originsOn(state, path, signals: any[], shunting: boolean) {
  const waiting = signals
    .filter((signal) => stops(signal, shunting))
    .map(({ name, distance, kind }) => ({ from: `signal ${name}`, distance, waited: true, kind }));
  if (shunting) return waiting;
  if (path.open) return [{ from: "afar", distance: Infinity, waited: false }, ...waiting];
  const front = path.legs.at(-1).far - (state.line.longestTrain ?? Infinity);
  const parked = { from: "the dead end", distance: Math.max(front, 0), waited: false, parked: true };
  return waiting.some(({ distance }) => distance >= parked.distance) ? waiting : [parked, ...waiting];
}

/** How long the warning has run when a vehicle from `origin` reaches the crossing, and what it met on the way. */
function journey(entry, scene, origin, clock, { departures, byHand }) {
  const ahead = ({ distance }) => distance <= origin.distance;
  const starts = scene.starts.filter(ahead);
  const signals = scene.signals.filter(ahead);
  const departure = ({ name }) =>
    departures.find(
      ({ signal, track, direction }) => signal === name && track === entry.track.name && direction === entry.direction,
    )?.values.tns;
  /** A train that comes at speed finds a signal clear, unless that signal always waits for the warning. */
  const waitAt = (signal) => {
    // The documents give a named route's delay twice, and either may be set.
    if (signal.isNamed) return Math.min(signal.delay, departure(signal) ?? Infinity);
    const setOff = origin.waited || origin.parked || entry.crossing.activation === "manual";
    return Math.max(signal.delay ?? NEVER, (setOff || signal.delay !== undefined ? departure(signal) : NEVER) ?? NEVER);
  };
  const held = Math.max(
    ...signals
      .filter((signal) => stops(signal, origin.shunting))
      .map((signal) => waitAt(signal) + clock(signal.distance)),
  );
  const started = Math.max(...starts.map(({ distance, delay }) => clock(distance) - delay));
  return {
    starts,
    signals,
    triggers: scene.triggers.filter((distance) => ahead({ distance })),
    missesTriggers: scene.triggers.length === 0,
    isHeld: held > NEVER,
    warning: Math.max(started, held, byHand(origin, signals)),
  };
}

/** Every vehicle that can reach a crossing: by each path, from each place where it can set off, at each speed. */
export function vehiclesAt(state, layout, crossing, equipment, printed): any[] {
  const open = ({ name }) => !state.stage?.closedTracks?.includes(name);
  const forTrains = (track) => open(track) && track.trains !== false;
  /** Trains from a branch must get to the line somehow, whatever the tracks between are meant for. */
  const fromBranch = ({ open: runsOn, legs }) =>
    runsOn && legs.at(-1).track.leadsTo && forTrains(legs.at(-1).track) && !legs.every(({ track }) => forTrains(track));
  const pathsOf = (entry, shunting: boolean) =>
    shunting
      ? entry.paths(open)
      : [...entry.paths(forTrains), ...entry.paths(open).filter((path) => forTrains(entry.track) && fromBranch(path))];
  /** Staff can keep a vehicle back for the printed time without a signal only on a private siding. */
  const byHand = (origin, signals: any[]) =>
    crossing.activation === "manual" &&
    !signals.some((signal) => stops(signal, origin.shunting)) &&
    state.line.category === "siding"
      ? printed.values.tL
      : NEVER;

  return layout.entriesOf(crossing).flatMap((entry) =>
    [false, true].flatMap((shunting) =>
      pathsOf(entry, shunting).flatMap((path) => {
        const scene = sceneOf(entry, path, equipment);
        const name = `${entry.direction} over ${path.legs.map(({ track }) => track.name).join("-")}`;
        const isTrainPath = path.legs.every(({ track }) => forTrains(track));
        return originsOn(state, path, scene.signals, shunting)
          .filter(({ kind }: any) => !shunting || kind === "shunting" || !isTrainPath)
          .flatMap((from: any) => {
            const origin = { ...from, shunting };
            const cap = origin.kind === "shunting" ? state.line.shuntingSpeed : undefined;
            return clocksOn(state, entry, path, scene.ordersFrom(origin.distance), cap).map((clock) => ({
              name: `${name} from ${origin.from}`,
              entry,
              path,
              origin,
              clock,
              ...journey(entry, scene, origin, clock, { ...equipment, byHand }),
            }));
          });
      }),
    ),
  );
}
