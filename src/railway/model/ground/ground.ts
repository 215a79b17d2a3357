import { formatKm } from "../../../base/czech/km.js";
import { round } from "../../../base/czech/numbers.js";
import { digest } from "../../../base/digest.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import { Unreadable } from "../../../input/survey/unreadable.js";
import type { Cabling } from "../cables/cabling.js";
import { covers } from "../cables/routes.js";
import type { Survey } from "../input/assets.js";
import { SURVEY_PATHS } from "../input/assets.js";
import type { Laid } from "../input/crossed.js";
import type { Railway } from "../railway.js";
import { STRUCTURE_NAMES } from "../terms.js";
import type { Extent } from "../track/line.js";
import type { Alignment } from "./alignment.js";
import { alignmentOf } from "./alignment.js";
import type { BaseMap } from "./base-map.js";
import { baseMapOf } from "./base-map.js";

/** A named point of the design. */
export interface Landmark {
  readonly name: string;
  readonly position: number;
  readonly y: number;
  readonly isApproximate: boolean;
}

export interface Coordinates extends Landmark {
  /** S-JTSK, both positive, to the centimetre. */
  readonly Y: number;
  readonly X: number;
}

export interface Ground {
  readonly alignment: Alignment;
  readonly baseMap?: BaseMap;
  /** Metres by which a point that is set out may be off. */
  readonly tolerances: { readonly objects?: number; readonly routes?: number };
  readonly coordinates: readonly Coordinates[];
  /** They lie beyond the ends of the alignment, and so have no coordinates. */
  readonly beyond: readonly Landmark[];
  /** Of each file, by the path of the value that names it. */
  readonly digests: Readonly<Record<Path, string>>;
}

const { alignment: ALIGNMENT, baseMap: BASE_MAP } = SURVEY_PATHS;

export function coordinatesOf(alignment: Alignment, landmark: Landmark): Coordinates {
  const [east, north] = alignment.at(landmark.position, landmark.y);
  return { ...landmark, Y: round(-east, 2), X: round(-north, 2) };
}

function landmarksOf(railway: Railway, { terminals, section }: Cabling): Landmark[] {
  const { crossings, otherCrossings, network, structures } = railway;
  const between = (name: string, position: number): Landmark => ({
    name,
    position,
    y: (section.beside("left", 0, position) + section.beside("right", 0, position)) / 2,
    isApproximate: section.isSketchedAt(position),
  });
  return [
    ...crossings.map(({ name, centre }) => between(name, centre.position)),
    ...otherCrossings.map(({ name, position }) => between(name, position)),
    ...terminals.flatMap(({ label, spot }) => (spot ? [{ name: label, ...spot, y: spot.y ?? 0 }] : [])),
    ...network.turnouts.map(({ name, position, track }) => ({
      ...between(`výhybka ${name}`, position),
      y: section.axis(network.track(track), position),
    })),
    ...structures.map(({ kind, km, position }) => between(`${STRUCTURE_NAMES[kind]} km ${formatKm(km)}`, position)),
  ];
}

/** What the cable plan shows: the crossings, the routes and the ends of cables. */
export function extentOfWorks({ crossings }: Railway, { routes, cables }: Cabling): Extent {
  const positions = [
    ...crossings.map(({ centre }) => centre.position),
    ...routes.flatMap(({ low, high }) => [low, high]),
    ...cables.flatMap(({ from, to, given }) =>
      given ? [] : [from.spot?.position ?? [], to.spot?.position ?? []].flat(),
    ),
  ];
  return { low: Math.min(...positions), high: Math.max(...positions) };
}

/** What is read from a survey, or what is wrong with it. */
function reading<T>(path: Path, read: () => T): T | Problem {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return { path: thrown.path ?? path, message: thrown.problem };
  }
}

export function surveyedAlignment(
  { input, chainage }: Laid,
  surveys: ReadonlyMap<Path, Survey>,
): Alignment | Problem | undefined {
  const stated = input.line.alignment;
  const axis = surveys.get(ALIGNMENT);
  return stated && axis && reading(ALIGNMENT, () => alignmentOf(stated, axis.bytes, axis.name, chainage));
}

/** The project on the real ground, or what is wrong with its base map. */
export function groundOf(
  railway: Railway,
  cabling: Cabling,
  alignment: Alignment,
  surveys: ReadonlyMap<Path, Survey>,
): Ground | Problem {
  const map = surveys.get(BASE_MAP);
  const landmarks = landmarksOf(railway, cabling);
  return reading(BASE_MAP, () => ({
    alignment,
    baseMap: map && baseMapOf(map.bytes, map.name, alignment, extentOfWorks(railway, cabling)),
    coordinates: landmarks
      .filter(({ position }) => covers(alignment.extent, position))
      .map((each) => coordinatesOf(alignment, each)),
    beyond: landmarks.filter(({ position }) => !covers(alignment.extent, position)),
    tolerances: railway.facts.line.alignment?.tolerances ?? {},
    digests: Object.fromEntries([...surveys].map(([path, { bytes }]) => [path, digest(bytes)])),
  }));
}
