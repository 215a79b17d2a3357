import type { Km } from "../../base/czech/km.js";
import { formatKm } from "../../base/czech/km.js";
import type { Text } from "../../base/diagnostics/diagnostic.js";
import { routeName } from "../../base/diagnostics/messages/subjects.js";
import type { CrossingChange, CrossingInput } from "../../input/schema/input.js";
import type { Path } from "../../input/source/paths.js";
import type { Key } from "../formula/definitions.js";
import { DEFINITIONS } from "../formula/definitions.js";
import { input } from "../formula/quantity.js";
import type { Values } from "../formula/values.js";
import type { Approach, Setting } from "./approach.js";
import { approachOf } from "./approach.js";
import type { Worked } from "./formulas.js";
import { givenBy } from "./formulas.js";
import { isClosed, routeOf, tracksOver } from "./input/crossed.js";
import { crossingName, isSequential } from "./input/lookup.js";
import { hostIn } from "./input/sharing.js";
import type { State } from "./input/states.js";
import type { Optional } from "./optionals.js";
import { optionalsOf } from "./optionals.js";
import { edgeOf } from "./site/edge.js";
import type { House } from "./site/house.js";
import { houseOf } from "./site/house.js";
import type { Site } from "./site/site.js";
import { siteOf } from "./site/site.js";
import type { Battery, Mains } from "./supply.js";
import type { Barriers, ObjectState } from "./terms.js";
import { isInUse } from "./terms.js";
import type { Extent, Place } from "./track/line.js";
import { placeAtKm } from "./track/line.js";
import type { Sign } from "./works/signs.js";
import { signsOf } from "./works/signs.js";

export const DEFAULT_TIMES = { tr: 1, tb1: 6, tb2: 3, tu: 10, tu2: 0, tx: 0, trp: 3 } as const;

export interface Crossing {
  /** `P7881`, or `km 7,209` for a crossing with no number. It is its id too. */
  readonly name: string;
  /** `P7881 v km 7,027`, to follow the word přejezd. */
  readonly title: string;
  readonly number?: string;
  readonly path: Path;
  readonly state?: ObjectState;
  /** The registered km, which is only a name. */
  readonly km: Km;
  /** Where the road's axis meets the middle between the outer tracks. */
  readonly centre: Place;
  readonly category: string;
  readonly barriers: Barriers;
  /** Staff start the warning. */
  readonly isManual: boolean;
  /** Its `tracks` as listed. Those that run between them cross the road too. */
  readonly listedTracks: readonly string[];
  /** As the project says, even where the barriers do not allow it. */
  readonly wantsSequential: boolean;
  readonly isSequential: boolean;
  /** Whether the pre-ring of sequential lowering waits for them. */
  readonly pedestrians?: boolean;
  readonly hasBlindSignal: boolean;
  readonly hasCaneStop: boolean;
  readonly site: Site;
  readonly signs: readonly Sign[];
  /** The defaults or what replaces them, and whatever other times the designer gives. */
  readonly times: Values<keyof typeof DEFAULT_TIMES>;
  /** Derived lengths that the designer gives, which the times build on. */
  readonly givenLengths: Pick<Values, "dT" | "dz">;
  /** The office's, as far as the crossing has a use for them. Their results are among its given values. */
  readonly formulas: readonly Worked[];
  /** Without those on tracks that the stage closes. */
  readonly approaches: readonly Approach[];
  readonly optionals: readonly Optional[];
  readonly roadClearingTime?: number;
  readonly battery?: Battery;
  readonly mains?: Mains;
  /** The name of the crossing whose house, battery and mains it uses, which is its own unless it is fed from another. */
  readonly host: string;
  /** That other crossing's house, in the plane of this one. */
  readonly sharedHouse?: House;
  /** What this stage says about it, if anything. */
  readonly change?: CrossingChange;
  readonly facts: CrossingInput;
}

function quantitiesAt(values: Readonly<Record<string, number | undefined>>, at: Path): Values {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, input(DEFINITIONS[key as Key], value, `${at}.${key}`)]],
    ),
  );
}

/** For a stage, `final` is the same crossing in the final state. */
export function crossingOf(
  setting: Setting & Pick<State, "worked">,
  facts: CrossingInput,
  path: Path,
  change?: CrossingChange,
  final?: Crossing,
): Crossing {
  const { id, km, actualKm, state, category, barriers, pedestrians, dimensions, equipment } = facts;
  const centre = placeAtKm(setting.line.chainage, actualKm ?? km, `${path}.${actualKm ? "actualKm" : "km"}`);
  const tracks = tracksOver(setting, facts);
  const formulas = setting.worked?.get(path) ?? [];
  const { dT, dz } = givenBy(formulas, "dimensions");
  const site = siteOf(facts, path, setting.line, centre.position, tracks, change?.closedLane, formulas, final?.site);
  const approaches = (isInUse(facts) ? (facts.approaches ?? []) : []).flatMap((each, index) => {
    const route = isClosed(setting.network, each) ? undefined : routeOf(setting, facts, each);
    return route ? [approachOf(setting, site, centre, route, each, `${path}.approaches.${index}`)] : [];
  });
  const host = (isInUse(facts) && hostIn(setting.input, facts)) || facts;
  return {
    name: crossingName(facts),
    title: `${id ? `${id} ` : ""}v km ${formatKm(km)}`,
    number: id,
    path,
    state,
    km,
    centre,
    category,
    barriers,
    isManual: facts.activation === "manual",
    listedTracks: facts.tracks ?? [],
    wantsSequential: facts.sequential === true,
    isSequential: isSequential(facts),
    pedestrians,
    hasBlindSignal: equipment?.blindSignal === true,
    hasCaneStop: equipment?.caneStop === true,
    site,
    signs: signsOf(setting.input, facts, site, path, final?.signs),
    times: {
      ...quantitiesAt({ ...DEFAULT_TIMES, ...facts.times }, `${path}.times`),
      ...givenBy(formulas, "times"),
    } as Crossing["times"],
    givenLengths: { dT, dz, ...quantitiesAt({ dT: dimensions?.dT, dz: dimensions?.dz }, `${path}.dimensions`) },
    formulas,
    approaches,
    roadClearingTime: facts.roadLights?.clearingTime,
    optionals: optionalsOf(facts, path, site),
    host: crossingName(host),
    sharedHouse:
      host === facts
        ? undefined
        : houseOf(
            host,
            `crossings.${setting.input.crossings.indexOf(host)}`,
            setting.line,
            centre.position,
            site.frame,
          ),
    change,
    facts,
  };
}

/** What a category says: Z barriers, B the white light, L its state to the driver, I to an operator. */
export function categoryHas({ category }: Crossing, letter: "Z" | "B" | "L" | "I"): boolean {
  return category.includes(letter);
}

/** The part of a track that the crossing takes up. */
export function roadOn({ site, centre }: Crossing, track: string): Extent {
  return { low: edgeOf(site, centre, track, -1).position, high: edgeOf(site, centre, track, 1).position };
}

/** Names a route among those of its crossing. The track is left out where there is only one. */
export function routeTitle(
  { site }: Crossing,
  { direction, track, via }: Pick<Approach, "direction" | "track" | "via">,
): Text {
  return routeName(direction, site.frame.tracks.length > 1 ? track : undefined, via);
}
