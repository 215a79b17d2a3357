import { equipmentOf, placesOf } from "./equipment.js";
import { plain } from "./plain.js";
import { CAR_WIDTH, roadOf } from "./road.js";
import { unwatched, watchedStretches } from "./sections.js";
import { statesOf } from "./states.js";
import { tapesOf } from "./tapes.js";
import { layoutOf } from "./tracks.js";
import { vehiclesAt } from "./trains.js";

/** `short` is the seconds that are lacking, where time would mend it. */
export type Hazard = { kind: string; what: string; short?: number; crossing?: string; stage?: string };

const NOISE = 1e-6;
const SIGNAL_SEEN = 7;

const when = (happens: boolean, kind: string, what: string): Hazard[] => (happens ? [{ kind, what }] : []);

function lacking(needs: number, has: number, kind: string, what: string): Hazard[] {
  if (needs <= has + NOISE) return [];
  return [{ kind, what: `${what}: needs ${needs.toFixed(2)} s, has ${has.toFixed(2)} s`, short: needs - has }];
}

const passing = (way, y: number, { length, speed }) => (3.6 * (y - way.start + length)) / speed;

function closesBackwards({ passed }): boolean {
  const first = (side: boolean) =>
    Math.min(...passed.filter(({ boom }) => boom.before === side).map(({ boom }) => boom.falls));
  return Number.isFinite(first(true)) && first(false) < first(true) - NOISE;
}

function onTheRoad(crossing, { ways, gap, booms }): Hazard[] {
  return [
    ...booms.flatMap(({ name, fouls }) => when(fouls, "boom-on-track", `the boom of ${name} lies in the danger zone`)),
    ...when(crossing.barriers === "full" && gap > CAR_WIDTH, "way-open", "a car fits between the booms"),
    ...ways.flatMap((way) => [
      ...when(!way.isLit, "way-open", `${way.name} has no light`),
      ...when(way.isOpen, "way-open", `${way.name} has no boom`),
      ...when(closesBackwards(way), "boom-shuts-in", `${way.name} closes at its far end first`),
      ...way.users.flatMap((user) =>
        way.passed
          .filter(({ boom }) => boom.falls !== undefined)
          .flatMap(({ boom, y }) =>
            lacking(
              passing(way, y, user),
              boom.falls,
              boom.before ? "boom-on-user" : "boom-shuts-in",
              `${user.name} on ${way.name}, at the boom of ${boom.name}`,
            ),
          ),
      ),
    ]),
  ];
}

/** How long before a train the warning must start. The safety times stay in hand, or they would hide 9 s of error. */
function warningNeeded({ times, barriers }, { ways, booms }): number {
  const { tr = 1, tb1 = 6, tb2 = 3, tu = 10, tu2 = 0, tx = 0 } = times;
  const clear = Math.max(...ways.flatMap((way) => way.users.map((user) => passing(way, way.clear, user))));
  // Where the documents leave a boom's time blank, it falls as soon as everybody has passed it.
  const allPassed = ways.flatMap((way) =>
    way.passed.flatMap(({ y }) => way.users.map((user) => passing(way, y, user))),
  );
  const down = Math.max(0, ...booms.map(({ falls = Math.max(...allPassed) }) => falls + tu));
  if (barriers === "full") return tr + Math.max(clear, down + tu2) + tb1 + tb2;
  return tr + Math.max(clear + tb1 + tb2 + (barriers === "half" ? tx : 0), down);
}

/** A driver must be told whether the crossing works, early enough to see it and to stop. Lengths count in whole metres. */
function atTheSignals(state, crossing, { name, entry, origin, signals, clock, warning }): Hazard[] {
  const neighbours = [...state.crossings, ...state.otherCrossings].filter((each) => each !== crossing);
  const nearest = Math.min(
    ...neighbours.map((each) => entry.distanceTo(each.actualKm ?? each.km)).filter((d) => d > 0),
  );
  const telling = signals.filter(({ kind, fixed }) => !fixed && !["distant", "shunting"].includes(kind));
  const own = telling.filter(({ kind, distance }) => kind.startsWith("crossing") && distance < nearest);
  const lit = neighbours.filter(({ protection, category }) => protection === "lights" || category);
  const isBehind = (distance: number) => (each) =>
    entry.distanceTo(each.km) > 0 && entry.distanceTo(each.km) < distance;
  const isAnnounced = signals.some(({ kind, distance }) => kind === "crossing-signal" && !lit.some(isBehind(distance)));
  return [
    ...when(/L$/i.test(crossing.category) && telling.length === 0 && !origin.parked, "driver-not-told", name),
    ...when(
      own.some(({ kind }) => kind === "crossing-repeater") && !isAnnounced,
      "cannot-stop",
      `${name}, from a repeater`,
    ),
    ...own.flatMap((signal) => [
      ...lacking(
        clock(Math.floor(signal.distance)) + (crossing.times.trp ?? 3) + SIGNAL_SEEN,
        warning,
        "signal-late",
        `${name}, at ${signal.name}`,
      ),
      ...when(
        signal.kind === "crossing-signal" && signal.distance < state.line.brakingDistance - NOISE,
        "cannot-stop",
        `${name}, from ${signal.name}`,
      ),
    ]),
  ];
}

function atTheRoadLights({ roadLights }, { name, starts, triggers, clock }): Hazard[] {
  if (!roadLights) return [];
  const warning = Math.max(...starts.map(({ distance, givenDelay }) => clock(distance) - givenDelay));
  return lacking(roadLights.clearingTime, Math.max(0, Math.max(...triggers.map(clock)) - warning), "road-lights", name);
}

function inTheSections(stretches: any[], { name, entry, path, starts }): Hazard[] {
  const reach = Math.min(...starts.map(({ distance }) => distance));
  const blind = unwatched(stretches, entry, path, reach);
  // A tape may differ from the chainage by 2 m. With no section at all, the file says nothing of detection.
  return when(blind > 2 && blind < reach - NOISE, "train-lost", `${name}, for ${blind.toFixed(0)} m`);
}

/** A train that waits at a signal between the two edges stands on the crossing, with no warning. */
function betweenTheEdges(entries: any[], { signals }): Hazard[] {
  return signals.flatMap(({ name, km, tracks }) => {
    const isBetween = (track: string) =>
      entries.filter((entry) => entry.track.name === track && entry.distanceTo(km) < -NOISE).length === 2;
    return when(tracks.some(isBetween), "signal-on-crossing", name);
  });
}

function hazardsIn(state, results, tapes: any[], reading): Hazard[] {
  function shiftOf(name: string): number {
    const shifts = tapes.filter(({ object }) => object === name).map(({ shift }) => shift);
    return reading.ofTapes && shifts.length > 0 ? reading.ofTapes(...shifts) : 0;
  }
  const layout = layoutOf(state, reading);
  const places = placesOf(state, layout);
  const stretches = watchedStretches(state, layout, places);
  return state.crossings.flatMap((crossing, index) => {
    const printed = results.crossings.find(({ id }) => id && id === crossing.id) ?? results.crossings[index];
    const road = roadOf(crossing, printed.values);
    const needed = warningNeeded(crossing, road);
    const equipment = equipmentOf(layout, places, crossing, printed, shiftOf);
    const onTheTracks = vehiclesAt(state, layout, crossing, equipment, printed).flatMap((vehicle) => {
      const startsIt = !vehicle.isHeld && vehicle.starts.length > 0;
      const runs = startsIt && !vehicle.origin.waited;
      return [
        ...lacking(needed, Math.max(vehicle.warning, 0), "train-early", vehicle.name),
        ...(runs ? atTheSignals(state, crossing, vehicle) : []),
        ...(runs ? inTheSections(stretches, vehicle) : []),
        // What waits at a signal has passed the triggers behind it, if its path has any.
        ...(runs || (startsIt && vehicle.missesTriggers) ? atTheRoadLights(crossing, vehicle) : []),
      ];
    });
    const place = { crossing: crossing.id ?? crossing.km, stage: state.stage?.name };
    const misplaced = [
      ...betweenTheEdges(layout.entriesOf(crossing), places),
      ...layout
        .endingIn(crossing)
        .map(({ name }) => ({ kind: "track-in-road", what: `track ${name} lies in the road` })),
    ];
    return [...onTheRoad(crossing, road), ...misplaced, ...onTheTracks].map((hazard) => ({ ...hazard, ...place }));
  });
}

/** The seconds that waivers answer for: each one's `upTo`, or else the figure in its reason, which its author saw. */
function accepted(waivers: any[], { crossing, stage }: Hazard): number {
  const seconds = ({ upTo, reason, about }) =>
    (upTo ?? Number(reason.match(/\d+([.,]\d+)?/)?.[0].replace(",", ".") ?? 0)) * (about?.startsWith("d") ? 1.2 : 1);
  return waivers
    .filter(
      (each) => ["override-lower", "dimension-differs"].includes(each.code) && (each.for ?? crossing) === crossing,
    )
    .filter((each) => (each.stage ?? stage) === stage)
    .reduce((sum, each) => sum + seconds(each), 0);
}

/** Where the file can be read in several ways, the crossing must be safe in all. Two tapes may disagree. */
const READINGS = [{}, { ofTapes: Math.min }, { ofTapes: Math.max }, { inExcess: true }];

/**
 * All that can go wrong at the crossings of a project, in the final state and in each stage. `project` is the file as
 * YAML parses it, with what it `extends` merged in. From `results`, the JSON of `check`, it takes only what an engineer
 * sets in the equipment: tz, tzz, tzvs and tns, and tL for a warning that is started by hand.
 */
export function hazards(project, results): Hazard[] {
  const { waivers = [], line } = plain(project);
  const states = statesOf(project);
  const tapes = tapesOf(states);
  const readings = READINGS.filter(({ ofTapes, inExcess }) =>
    ofTapes ? tapes.flat().length > 0 : !inExcess || line.hectometres,
  );
  const found = states.flatMap((state, index) =>
    readings.flatMap((reading) => hazardsIn(state, [results, ...results.stages][index], tapes[index], reading)),
  );
  const open = found.filter((each) => !(each.short! <= accepted(waivers, each) + NOISE));
  return [...new Map(open.map((each) => [JSON.stringify([each.stage, each.crossing, each.what]), each])).values()];
}
