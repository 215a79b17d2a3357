import { placesOf, routesOf } from "./equipment.js";
import { layoutOf, passes } from "./tracks.js";

/** A tape found an object `shift` metres toward higher km than its own km says. */
type Tape = { object: string; shift: number };

const tape = (entry, object, length: number): Tape => ({
  object: object.name,
  shift: entry.outward * (length - entry.distanceTo(object.km)),
});

/** A protocol measures from the next crossing, and says nothing of a signal that has been moved since. */
function inProtocols(state, layout, { signals }, routes: any[]): Tape[] {
  const visits = (state.protocols?.groups ?? []).flatMap((group) => group.signals);
  return visits.flatMap(({ signal: name, km, edgeOf, edgeDistance }) => {
    const signal = signals.find((each) => each.name === name);
    if (!signal || edgeOf || edgeDistance === undefined) return [];
    if (layout.metres(km ?? signal.km) !== layout.metres(signal.km)) return [];
    const distance = (entry) => entry.distanceTo(signal.km);
    const naming = routes.filter(({ approach }) => approach.signal === name).map(({ entry }) => entry);
    const [next] = (naming.length > 0 ? naming : state.crossings.flatMap(layout.entriesOf))
      .filter((entry) => entry.direction === signal.direction)
      .filter((entry) => entry.paths().some((path) => passes(path, distance(entry), signal.tracks)))
      .sort((a, b) => distance(a) - distance(b));
    return next ? [tape(next, signal, edgeDistance)] : [];
  });
}

/** What was measured in this state itself. */
function takenIn(state): Tape[] {
  const layout = layoutOf(state);
  const places = placesOf(state, layout);
  const routes = state.crossings.flatMap((crossing) => routesOf(layout, crossing));
  const onRoutes = routes.flatMap((named) => {
    const { approach, entry } = named;
    const objects = {
      start: places.pointOn(named, approach.start),
      signal: places.signals.find(({ name }) => name === approach.signal),
    };
    return Object.entries<number>((state.stage ? approach.measuredAnew : approach.measured) ?? {})
      .filter(([key]) => objects[key])
      .map(([key, length]) => tape(entry, objects[key], length));
  });
  return [...onRoutes, ...(state.stage ? [] : inProtocols(state, layout, places, routes))];
}

/**
 * The tapes that hold in each state. An object stands in one place, whoever measured it and whatever it serves.
 * A stage that moves it by km moves it from there, and only a new measurement says otherwise.
 */
export function tapesOf(states: any[]): Tape[][] {
  const [final, ...stages] = states.map(takenIn);
  const kept = (anew: Tape[]) => final.filter(({ object }) => !anew.some((each) => each.object === object));
  return [final, ...stages.map((anew) => [...anew, ...kept(anew)])];
}
