import { parse } from "yaml";
import { result } from "../support/project.js";
import { entriesOf } from "./arrivals.js";
import { chainage } from "./chainage.js";
import type { Dice } from "./dice.js";
import { legsTo, routeOf } from "./paths.js";

/** `check`, with only the inferred rules waived. */
export function check(project) {
  const json = result(JSON.stringify(project));
  const open = json.findings.filter(({ code }) => code !== "unconfirmed-rule");
  return { json, open };
}

/** Each approach with its route, as the simulator sees them. */
export function routesOf(project) {
  return project.crossings.flatMap((crossing, at) => {
    const entries = entriesOf(project, crossing);
    return crossing.approaches.map((approach, index) => {
      const entry = entries.find(
        ({ track, direction }) => track === approach.track && direction === approach.direction,
      )!;
      const printedIn = (json) => json.crossings[at].approaches[index];
      return { ...entry, crossing, approach, route: routeOf(entry.paths, approach), printedIn };
    });
  });
}

/** Holds trains at a signal on the route's outermost own track. */
function shorten(roll: Dice, project, { approach, route, outward, edge }) {
  const { km } = chainage(project.line);
  const { track, from, to } = route.findLast(({ turned }) => turned) ?? route[0];
  const room = Math.min(Math.abs(to - from) - 10, 300);
  const at = from + outward * Math.max(roll.int(room / 2, room), 70 - (from - edge) * outward);
  if ((to - at) * outward < 5) return;
  project.signals ??= [];
  const name = `L${project.signals.length + 1}`;
  const { direction } = approach;
  project.signals.push({ name, kind: "main", km: km(at), direction, track: track.name, state: "existing" });
  Object.assign(approach, { shortened: true, signal: name, start: km(at + outward * roll.int(0, 4)) });
}

/** Puts each start where pzsdoc proposes, mostly to the metre, and adds the lines that it shows. */
export function followProposals(roll: Dice, project, { json, open }) {
  const { km, metres } = chainage(project.line);
  for (const each of routesOf(project)) {
    const proposed = each.printedIn(json).requiredStart;
    if (each.approach.start || !proposed) continue;
    const slack = roll.pick([0, 0, roll.int(1, 300)]);
    each.approach.start = slack ? km(metres(proposed) + each.outward * slack) : proposed;
    if (roll.chance(0.1)) shorten(roll, project, each);
  }
  for (const { subject, message } of open.filter(({ code }) => code === "route-uncovered")) {
    const [shown] = parse(message.slice(message.indexOf("- {")), { schema: "failsafe" });
    const { approaches } = project.crossings.find(({ id }) => subject.startsWith(`${id} `));
    approaches.push({ track: "1", ...shown, ...(shown.shortened && { shortened: true }) });
  }
  for (const each of routesOf(project)) {
    const { approach, route, outward } = each;
    if (approach.signal || (approach.start && legsTo(route, metres(approach.start), outward))) continue;
    shorten(roll, project, each);
  }
}

/** Turns a finished calculation into what gets built: detectors, set delays and measured distances. */
export function install(roll: Dice, project, { json }) {
  const { km, metres } = chainage(project.line);
  if (roll.chance(0.7)) project.detectors = [];
  for (const { approach, route, outward, edge, printedIn } of routesOf(project)) {
    const at = metres(approach.start);
    const { tzvs } = printedIn(json).values;
    if (tzvs !== undefined && roll.chance(0.6)) approach.delay = tzvs;
    if (roll.chance(0.15)) approach.measured = { start: Math.ceil((at - edge) * outward) + roll.int(0, 1) };
    if (!project.detectors) continue;
    const place = { km: km(at), track: legsTo(route, at, outward)!.at(-1).track.name };
    const same = project.detectors.find((each) => each.km === place.km && each.track === place.track);
    if (!same) project.detectors.push({ name: `PB${project.detectors.length + 1}`, ...place });
    approach.start = (same ?? project.detectors.at(-1)).name;
  }
  if (project.line.tracks.length === 1 && !project.sidings?.length)
    for (const detector of project.detectors ?? []) delete detector.track;
}
