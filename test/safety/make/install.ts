import type { Dice } from "../dice.js";
import { knows } from "../product.js";
import { legAt } from "../world/tracks.js";
import { printedFor } from "./designer.js";
import { add, fresh, groundOf } from "./ground.js";
import { tapeSignal, tapeStart } from "./survey.js";

function detectorAt(project, km: string, track: string): string {
  const same = project.detectors?.find((each) => each.km === km && each.track === track);
  return (same ?? add(project, "detectors", { name: fresh(project, "PB"), km, track, state: "new" })).name;
}

/** Sections on the line's tracks, and on most sidings. One over a turnout may be given by its three ends. */
function addSections(roll: Dice, project) {
  const { tracks, km } = groundOf(project);
  const pieces = tracks
    .filter(({ isSiding }) => !isSiding || roll.chance(0.75))
    .map(({ name, low, high }) => ({
      track: name,
      from: low.open && !low.onto ? 5000 : low.at,
      to: high.open && !high.onto ? 24_000 : high.at,
    }));
  const siding = tracks.find(({ low }) => low.onto);
  const branch = pieces.find(({ track }) => track === siding?.name);
  const stem = pieces.find(({ track }) => track === siding?.low.onto);
  if (branch && stem && knows("sections.ends") && roll.chance(0.6)) {
    const { at } = siding.low;
    pieces.push({ ...stem, from: at + 20 });
    stem.to = at - 20;
    branch.from = at + 20;
    const ends = [
      detectorAt(project, km(stem.to), stem.track),
      detectorAt(project, km(at + 20), stem.track),
      detectorAt(project, km(at + 20), branch.track),
    ];
    add(project, "sections", { name: fresh(project, "T"), ends });
  }
  for (const { track, from, to } of pieces)
    add(project, "sections", { name: fresh(project, "T"), from: km(from), to: km(to), track, state: "new" });
}

/** Turns a finished calculation into what gets built: detectors, sections, set delays, road lights, taped lengths. */
export function install(roll: Dice, project, json) {
  const hasDetectors = roll.chance(0.6);
  const hasRoadLights = roll.chance(project.crossings.length > 1 ? 0.6 : 0.25);
  const clearingTime = roll.int(5, 30);
  for (const named of groundOf(project).routes()) {
    const { crossing, approach, route, entry, kmAt } = named;
    if (!approach.start) continue;
    const point = (km: string) => {
      const track = legAt(route, entry.distanceTo(km))?.track.name;
      return hasDetectors && track ? detectorAt(project, km, track) : km;
    };
    const start = entry.distanceTo(approach.start);
    const most = Math.min(...printedFor(json, named).map(({ values }) => values.tzvs ?? 0));
    const signal = project.signals?.find(({ name }) => name === approach.signal);
    if (!approach.shortened && Number.isFinite(most) && roll.chance(0.5)) approach.delay = roll.pick([0, most, most]);
    if (roll.chance(0.15)) approach.measured = { start: Math.ceil(start) + roll.int(0, 1) };
    if (signal && roll.chance(0.4))
      approach.measured = { ...approach.measured, signal: Math.round(entry.distanceTo(signal.km)) };
    if (hasRoadLights && !crossing.users) {
      crossing.roadLights = { clearingTime };
      const wanted = start + (clearingTime * project.line.speed) / 3.6 + 1;
      const standing = project.detectors?.find(({ km, track }) => {
        const distance = entry.distanceTo(km);
        return distance > wanted && distance < wanted + 600 && legAt(route, distance)?.track.name === track;
      });
      approach.roadLightsTrigger = standing?.name ?? point(kmAt(wanted + roll.int(0, 150)));
    }
    approach.start = point(approach.start);
  }
  if (roll.chance(0.3)) tapeStart(roll, project);
  if (roll.chance(0.3)) tapeSignal(roll, project);
  if (hasDetectors && roll.chance(0.5)) addSections(roll, project);
  if (project.line.tracks.length === 1 && roll.chance(0.3))
    for (const detector of project.detectors ?? []) if (detector.track === "1") delete detector.track;
}
