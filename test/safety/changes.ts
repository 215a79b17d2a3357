import { chainage } from "./chainage.js";
import { routesOf } from "./designer.js";
import type { Dice } from "./dice.js";
import { makeLimits } from "./make-project.js";
import { tracksOf } from "./paths.js";

function moved(project, object, metresOut: number) {
  const { km, metres } = chainage(project.line);
  return km(metres(object.km) + metresOut);
}

const named = (objects, name) => objects?.find((each) => each.name === name);
const anyTrack = (roll: Dice, project) => roll.pick<any>(tracksOf(project)).name;
const keyOf = ({ direction, track, via }) => ({ direction, track, via });

function stage(project, changes) {
  project.stages ??= [];
  project.stages.push({ name: `etapa ${project.stages.length + 1}`, ...changes });
}

/** Edits of a finished design. Some are harmless and some are not; `check` has to tell which. */
const CHANGES: Record<string, (roll: Dice, project, route) => unknown> = {
  start(roll, project, { approach, outward }) {
    const detector = named(project.detectors, approach.start);
    const km = moved(project, detector ?? { km: approach.start }, outward * roll.pick([-30, -2, -1, 1, 60, 250]));
    Object.assign(detector ?? approach, detector ? { km } : { start: km });
  },
  delay: (roll, _, { approach }) => (approach.delay = (approach.delay ?? 0) + roll.pick([0.3, 1])),
  measured(roll, project, { approach, edge, outward }) {
    const distance = (km) => (chainage(project.line).metres(km) - edge) * outward + roll.tenths(-2, 2);
    const signal = named(project.signals, approach.signal);
    approach.measured = {
      start: distance(named(project.detectors, approach.start)?.km ?? approach.start),
      ...(signal && { signal: distance(signal.km) }),
    };
  },
  dropRoute: (_, __, { crossing, approach }) => crossing.approaches.splice(crossing.approaches.indexOf(approach), 1),
  narrowRoute(roll, project) {
    const capped = routesOf(project).filter(({ approach }) => approach.speed && !approach.via);
    const { approach, paths } = roll.pick<any>(capped) ?? {};
    const turn = paths?.at(-1).findLast(({ turned }) => turned);
    if (turn) approach.via = [turn.track.name];
  },
  otherTrack(roll, project) {
    const objects = [...(project.detectors ?? []), ...(project.signals ?? []), ...(project.line.speedLimits ?? [])];
    if (objects.length) roll.pick(objects).track = anyTrack(roll, project);
  },
  otherSignal(roll, project) {
    if (project.signals) roll.pick<any>(project.signals).kind = roll.pick(["distant", "shunting"]);
  },
  terminus(roll, { line }, { track, outward, edge }) {
    const end = { [outward > 0 ? "high" : "low"]: chainage(line).km(edge + outward * roll.int(300, 1500)) };
    if (line.tracks.includes(track)) line.trackEnds ??= [{ track, ...end }];
  },
  dropLimit: (_, { line }) => line.speedLimits?.pop(),
  fasterSiding: (roll, { sidings }) => sidings?.length && delete roll.pick<any>(sidings).speed,
  trainsOnSidings: (_, { sidings }) => sidings?.map((siding) => delete siding.trains),
  profile: (_, { line }) => (line.speedProfiles = [...(line.speedProfiles ?? []), { name: "V150" }]),
  post: (roll, _, { crossing }) => crossing.posts && (roll.pick<any>(crossing.posts).distance += 0.5),
  typed: (roll, _, { crossing }) => crossing.posts && (crossing.dimensions.d2 = roll.tenths(1.5, 4)),
  skew: (roll, _, { crossing }) => (crossing.angle = roll.pick([180 - crossing.angle, crossing.angle + 3])),
  footway: (roll, _, { crossing }) => (crossing.footways = [{ toward: roll.pick(["low", "high"]), width: 2, gap: 0 }]),
  vehicles: (_, __, { crossing }) => delete crossing.users,
  closeTrack: (roll, project) => stage(project, { closedTracks: [anyTrack(roll, project)] }),
  closeLane: (roll, project, { crossing }) =>
    stage(project, { crossings: [{ crossing: crossing.id, closedLane: roll.pick(["low", "high"]) }] }),
  slowStage: (roll, project) => stage(project, { speed: project.line.speed - roll.pick([10, 20]) }),
  limitInStage: (roll, project) => stage(project, { speedLimits: makeLimits(roll, project, 2) }),
  detectorInStage(roll, project, { approach, outward }) {
    const detector = named(project.detectors, approach.start);
    if (!detector) return;
    const km = moved(project, detector, outward * roll.pick([-150, -20, -1, 40]));
    stage(project, { detectors: [{ ...detector, km }], ...(roll.chance(0.5) && { speed: project.line.speed - 10 }) });
  },
  delayInStage(roll, project, { crossing, approach }) {
    const approaches = [{ ...keyOf(approach), delay: roll.int(0, 8) }];
    stage(project, { speed: project.line.speed - 10, crossings: [{ crossing: crossing.id, approaches }] });
  },
};

/** A copy of the project with one or two edits. */
export function changed(roll: Dice, project) {
  const copy = structuredClone(project);
  const route = roll.pick(routesOf(copy));
  const names = new Set(roll.some(1, 2, () => roll.pick(Object.keys(CHANGES))));
  for (const name of names) CHANGES[name](roll, copy, route);
  return copy;
}
