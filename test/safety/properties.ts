import type { Dice } from "./dice.js";
import { valuesIn } from "./make/edits.js";
import { add, groundOf, kmOf, metresOf } from "./make/ground.js";
import { addLoop } from "./make/layout.js";
import { DERIVED } from "./make/road.js";
import { check } from "./product.js";
import { turned } from "./turn.js";
import { sameRoute } from "./world/states.js";
import { legAt, passes, routeOf } from "./world/tracks.js";

// Each property changes a project in a way that must not matter, and gives what changed that should not have. It gives
// nothing where the project has no such change to make.

type Trial = { project: any; json: any };
type Outcome = Promise<{ changed: any; broken: string[] } | undefined>;

const isRefused = (json) => json.crossings.length === 0;

/** A fault is the same whichever of a crossing's routes it is told of. A stage does not repeat one of the final state. */
const faults = ({ findings }): string[] =>
  findings.map(
    ({ severity, code, subject = "", stage = "final" }) => `${severity} ${code} ${subject.split(" ")[0]} @${stage}`,
  );
const notIn = (others: string[]) => (fault: string) =>
  !others.includes(fault) && !others.includes(fault.replace(/@.*/, "@final"));

async function showsNoNewFault({ json }: Trial, changed, butFor: RegExp): Outcome {
  const broken = faults(await check(changed)).filter(notIn(faults(json)));
  return { changed, broken: broken.filter((fault) => !butFor.test(fault)) };
}

/** A path that no approach names, with the approach whose start it passes first. */
function unnamedPaths(project) {
  const routes = groundOf(project).routes();
  return routes.flatMap((named) => {
    const paths = named.entry.paths((track) => track.trains !== false);
    const rivals = routes.filter(
      ({ crossing, entry }) => crossing === named.crossing && entry.outward === named.entry.outward,
    );
    const distanceOf = (point: string) =>
      named.entry.distanceTo(
        [...(project.detectors ?? []), ...(project.signals ?? [])].find(({ name }) => name === point)?.km ?? point,
      );
    const meets = (path, { route, approach }, key: string) =>
      approach[key] && passes(path, distanceOf(approach[key]), [legAt(route, distanceOf(approach[key]))?.track.name]);
    return paths.flatMap((path) => {
      const start = named.approach.start && distanceOf(named.approach.start);
      const via = path.legs.filter(({ turned, near }) => turned && near < start).map(({ track }) => track.name);
      const route = via.length > 0 && routeOf(paths, { via });
      const isFirst = !rivals.some(
        (each) => each !== named && meets(path, each, "start") && distanceOf(each.approach.start) >= start,
      );
      const isNamed = rivals.some(({ name }) => sameRoute(name, { ...named.name, via }));
      const meetsAll = ["start", "signal", "roadLightsTrigger"].every(
        (key) => !named.approach[key] || meets(path, named, key),
      );
      return route === path && isFirst && meetsAll && !isNamed && !named.approach.shortened ? [{ ...named, via }] : [];
    });
  });
}

/** A project that has no such path gets a loop inside an approach. */
async function withUnnamedPath(roll: Dice, trial: Trial): Promise<Trial> {
  const project = structuredClone(trial.project);
  const named = roll.pick(groundOf(project).routes());
  if (!(named?.route.legs[0].far > 400) || unnamedPaths(project).length > 0) return trial;
  addLoop(roll, project, named, roll.int(50, 150), roll.int(200, 400));
  return { project, json: await check(project) };
}

export async function namingAPath(roll: Dice, given: Trial): Outcome {
  const trial = await withUnnamedPath(roll, given);
  if (isRefused(trial.json)) return;
  const changed = structuredClone(trial.project);
  const found = roll.pick(unnamedPaths(changed));
  if (!found || changed.stages?.some(({ crossings }) => crossings?.[0].approaches)) return;
  const { direction, start, signal, delay, roadLightsTrigger } = found.approach;
  const { via, entry } = found;
  add(found.crossing, "approaches", {
    direction,
    track: entry.track.name,
    via,
    start,
    signal,
    delay,
    roadLightsTrigger,
  });
  return showsNoNewFault(trial, changed, /^$/);
}

const shown = (value: number) => Math.round(value * 100) / 100;

/**
 * The value is typed as the documents show it, unless that is rounded up and so asks for more. It would hold in the
 * stages too, where it was not derived, so they are left out.
 */
export async function typingAValue(roll: Dice, trial: Trial): Outcome {
  const changed = structuredClone({ ...trial.project, stages: undefined });
  const crossing = roll.pick<any>(changed.crossings);
  const { values } = trial.json.crossings.find(({ id }) => id === crossing.id) ?? { values: {} };
  const symbols = [
    ...["d2", "d3", "d9", ...Object.keys(DERIVED.dimensions)].map((symbol) => ["dimensions", symbol]),
    ...Object.keys(DERIVED.times).map((symbol) => ["times", symbol]),
  ].filter(([, symbol]) => values[symbol] >= 0 && shown(values[symbol]) <= values[symbol]);
  if (symbols.length === 0) return;
  const [group, symbol] = roll.pick(symbols);
  crossing[group] = { ...crossing[group], [symbol]: shown(values[symbol]) };
  return showsNoNewFault(trial, changed, /waiver-unused|input-unused/);
}

async function removesNoError({ json }: Trial, changed): Outcome {
  const errors = faults(json).filter((fault) => /^error/.test(fault) && !fault.includes("road-lights-too-late"));
  if (errors.length === 0 || isRefused(json)) return;
  const after = await check(changed);
  return isRefused(after) ? undefined : { changed, broken: errors.filter(notIn(faults(after))) };
}

export function raisingASpeed(roll: Dice, trial: Trial): Outcome {
  const changed = structuredClone(trial.project);
  const { owner, key } = roll.pick(valuesIn(changed).filter((each) => /^(speed|shuntingSpeed)$/.test(each.key)));
  owner[key] += roll.pick([5, 20, 60]);
  return removesNoError(trial, changed);
}

/** The start stays before the crossing and on its own track, or it would be another start. */
export async function movingAStartInward(roll: Dice, trial: Trial): Outcome {
  const changed = structuredClone(trial.project);
  const named = roll.pick(groundOf(changed).routes());
  if (!named?.approach.start || named.approach.measured) return;
  const detector = changed.detectors?.find(({ name }) => name === named.approach.start);
  const [owner, key] = detector ? [detector, "km"] : [named.approach, "start"];
  const distance = named.entry.distanceTo(owner[key]);
  const room = distance - Math.max(legAt(named.route, distance)?.near ?? distance, 0) - 1;
  if (room < 1) return;
  owner[key] = kmOf(
    changed,
    metresOf(changed, owner[key]) - named.entry.outward * roll.int(1, Math.floor(Math.min(room, 200))),
  );
  return removesNoError(trial, changed);
}

/** All results but those that are a km, or a name made from one. */
function resultsOf(json): string[] {
  const lines = (name: string, { values }) =>
    Object.entries<number>(values)
      .filter(([symbol]) => symbol !== "LppKm")
      .map(([symbol, value]) => `${name} ${symbol} = ${Number(value.toFixed(5))}`);
  const routeName = ({ direction, track, via = [], signal = "" }) =>
    `${direction} ${track} ${[...via].sort()} ${signal}`;
  const numbers = [json, ...json.stages].flatMap(({ name = "final", crossings, signals }) => [
    ...signals.flatMap((signal) => lines(`${name} ${signal.name}`, signal)),
    ...crossings.flatMap(({ id, approaches, departures = [], values }) => [
      ...lines(`${name} ${id}`, { values }),
      ...[...approaches, ...departures].flatMap((each) => lines(`${name} ${id} ${routeName(each)}`, each)),
    ]),
  ]);
  return [...numbers, ...faults(json).filter((fault) => !/signal-name|km-ambiguous|waiver-unused/.test(fault))];
}

export async function turningThePlan(_: Dice, { project, json }: Trial): Outcome {
  const changed = turned(project);
  const before = resultsOf(json);
  const after = resultsOf(await check(changed));
  const broken = [...before.filter(notIn(after)), ...after.filter(notIn(before)).map((each) => `turned: ${each}`)];
  return isRefused(json) ? undefined : { changed, broken };
}
