import { sameRoute } from "./states.js";
import { legAt, routeOf } from "./tracks.js";

/** Each approach of a crossing, with the track and the side that it enters by and the route that it names. */
export function routesOf(layout, crossing): any[] {
  const entries = layout.entriesOf(crossing);
  return crossing.approaches.flatMap((approach) => {
    const facing = entries.filter(({ direction }) => direction === approach.direction);
    const entry = approach.track
      ? facing.find(({ track }) => track.name === approach.track)
      : (facing.find(({ track }) => !track.isSiding) ?? facing[0]);
    const route = entry && routeOf(entry.paths(), approach);
    return route ? [{ approach, entry, route, name: { ...approach, track: entry.track.name } }] : [];
  });
}

/** Where the signals and the detectors of a state stand. One with no track stands on the routes that name it. */
export function placesOf(state, layout) {
  const routes = state.crossings.flatMap((crossing) => routesOf(layout, crossing));
  const trackAt = ({ route, entry }, km: string) => legAt(route, entry.distanceTo(km))?.track.name;
  const placed = (keys: string[]) => (object) => {
    const naming = routes.filter(({ approach }) => keys.some((key) => approach[key] === object.name));
    const guessed = naming.length > 0 ? naming.map((each) => trackAt(each, object.km)) : state.line.tracks;
    return { ...object, tracks: object.track ? [object.track] : guessed };
  };
  const detectors = state.detectors.map(placed(["start", "roadLightsTrigger"]));
  return {
    detectors,
    signals: state.signals.map(placed(["signal"])),
    /** A detector by its name, or a km on a route. */
    pointOn(named, point = "") {
      const detector = detectors.find(({ name }) => name === point);
      if (detector || !/^\d/.test(point)) return detector;
      const track = trackAt(named, point);
      return { name: `${layout.metres(point)} m on ${track}`, km: point, tracks: [track] };
    },
  };
}

/**
 * What a crossing's equipment is wired to, and what is set in it. Each warning delay is as long as the documents allow,
 * and each signal delay as short. Things stand `at` their km, which is `drawn`, unless `shiftOf` moves them from it.
 */
export function equipmentOf(layout, places, crossing, printed, shiftOf: (name: string) => number) {
  const located = (object) =>
    object && { ...object, drawn: layout.metres(object.km), at: layout.metres(object.km) + shiftOf(object.name) };
  const wired = routesOf(layout, crossing).flatMap((named) => {
    const { approach, entry, name } = named;
    const values = printed.approaches.find((each) => sameRoute(each, name))?.values;
    if (!values) return [];
    const length = approach.measured?.start;
    const onlyTaped = length === undefined ? undefined : layout.km(entry.edge + entry.outward * (length + 0.5));
    const signal = places.signals.find((each) => each.name === approach.signal);
    return {
      ...named,
      start: located(places.pointOn(named, approach.start ?? onlyTaped)),
      trigger: located(places.pointOn(named, approach.roadLightsTrigger)),
      signal: located(signal),
      delay: Math.max(approach.delay ?? 0, values.tzvs ?? 0),
      signalDelay: approach.shortened ? values.tns : undefined,
    };
  });
  return { wired, signals: places.signals.map(located), departures: printed.departures ?? [] };
}
