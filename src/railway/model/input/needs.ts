import { formatKm } from "../../../base/czech/km.js";
import type { Text } from "../../../base/diagnostics/diagnostic.js";
import { messages } from "../../../base/diagnostics/messages/index.js";
import { REASONS } from "../../../base/diagnostics/messages/values.js";
import { closest } from "../../../base/diagnostics/suggest.js";
import { knownWaste } from "../../../base/law/waste.js";
import { named } from "../../../base/lists.js";
import type { CrossingInput, Input } from "../../../input/schema/input.js";
import type { Problem } from "../../../input/schema/validate.js";
import type { Path } from "../../../input/source/paths.js";
import { displayPath, isWithin, overlay, valueAt } from "../../../input/source/paths.js";
import { quantitiesOf } from "../../formula/values.js";
import type { Worked } from "../formulas.js";
import { givenBy } from "../formulas.js";
import { measure } from "../site/dimensions.js";
import { postsOf } from "../site/post-states.js";
import type { SurveyedKey } from "../site/survey.js";
import { isInUse } from "../terms.js";
import type { Laid } from "./crossed.js";
import { isClosed, routeKey, routeOf, tracksOver } from "./crossed.js";
import { crossingName, isSequential, lineTracksOf, showsCrossingState } from "./lookup.js";
import type { State } from "./states.js";
import { isChangeOf, isNamedBy } from "./states.js";

// What a schema cannot say: the keys that other values make necessary, and values that contradict each other.

function need(input: Input, path: Path, reason: Text): Problem[] {
  return valueAt(input, path) === undefined ? [{ path, message: messages.needed(displayPath(path), reason) }] : [];
}

function dimensionNeeds({ input, network }: Laid, crossing: CrossingInput, at: Path): Problem[] {
  const { dp, d11, dz, d4 } = crossing.dimensions ?? {};
  const { tz, tzz } = crossing.times ?? {};
  const needsDz =
    isSequential(crossing) &&
    crossing.users !== "pedestrians" &&
    crossing.pedestrians === true &&
    dz === undefined &&
    (tz === undefined || tzz === undefined);
  const needsD11 = d11 === undefined && (dp === undefined || needsDz);
  const skewBoom =
    crossing.barriers !== "none" && (d4 === undefined ? (crossing.boomAngles?.entry ?? crossing.angle) > 90 : d4 > 0);
  const lacks = (key: SurveyedKey): boolean =>
    !crossing.posts || measure(crossing, at, postsOf(crossing, at)).lacking.includes(key);
  const lineTracks = (crossing.tracks ?? []).filter((name) => network.track(name).kind === "line");
  const needs: [boolean, string, Text][] = [
    [needsD11 && lacks("d2"), "dimensions.d2", REASONS.d2],
    [crossing.barriers === "full" && dp === undefined && lacks("d3"), "dimensions.d3", REASONS.fullBarriers],
    [needsD11 && skewBoom && !needsDz && lacks("d9"), "dimensions.d9", REASONS.skewBoom],
    [needsDz && lacks("d9"), "dimensions.d9", REASONS.pedestrians],
    [needsDz, "dimensions.d10", REASONS.pedestrians],
    [crossing.sequential === true && crossing.users !== "pedestrians", "pedestrians", REASONS.sequential],
    [lineTracks.length > 1, "trackSpacing", REASONS.severalTracks],
  ];
  return needs.flatMap(([applies, key, reason]) => (applies ? need(input, `${at}.${key}`, reason) : []));
}

/** A formula may give a dimension, or what makes it needless. That is known only once it has been worked. */
function needsBeforeFormulas(laid: Laid, crossing: CrossingInput, at: Path): Problem[] {
  return dimensionNeeds(laid, crossing, at).filter(
    ({ path }) => !laid.input.formulas || !isWithin(path, `${at}.dimensions`),
  );
}

export function needsAfterFormulas(state: State, worked: ReadonlyMap<Path, readonly Worked[]>): Problem[] {
  const crossings = state.input.crossings.map((crossing, index) => {
    const numbers = (group: "dimensions" | "times"): Record<string, number> =>
      Object.fromEntries(
        quantitiesOf(givenBy(worked.get(`crossings.${index}`) ?? [], group)).map(([key, { value }]) => [key, value]),
      );
    return overlay(crossing, { dimensions: numbers("dimensions"), times: numbers("times") });
  });
  const laid = { ...state, input: { ...state.input, crossings } };
  return crossings
    .flatMap((crossing, index) => (isInUse(crossing) ? dimensionNeeds(laid, crossing, `crossings.${index}`) : []))
    .map(({ path, message }) => ({ path: state.origin(path), message }));
}

function approachProblems(laid: Laid, crossing: CrossingInput, at: Path): Problem[] {
  const { input } = laid;
  const seen = new Set<string>();
  return (crossing.approaches ?? []).flatMap((approach, index) => {
    const path = `${at}.approaches.${index}`;
    const { track, via = [] } = approach;
    const problems = need(input, `${path}.track`, REASONS.severalTracks);
    if (track !== undefined && !named(tracksOver(laid, crossing), track))
      problems.push({ path: `${path}.track`, message: messages.notOverCrossing(track, crossing.tracks ?? []) });
    if (problems.length === 0 && seen.has(routeKey(approach)))
      problems.push({ path, message: messages.duplicateApproach() });
    if (problems.length === 0 && via.length > 0 && !routeOf(laid, crossing, approach))
      problems.push({ path: `${path}.via`, message: messages.noSuchRoute(via) });
    seen.add(routeKey(approach));

    const signal = named(input.signals, approach.signal);
    const used = {
      signal,
      start: named(input.detectors, approach.start),
      roadLightsTrigger: named(input.detectors, approach.roadLightsTrigger),
    };
    for (const [key, object] of Object.entries(used)) {
      if (object && !isInUse(object) && !isClosed(laid.network, approach))
        problems.push({ path: `${path}.${key}`, message: messages.removedInUse(object.name) });
    }
    if (signal && showsCrossingState(signal)) {
      for (const key of ["longestTrain", "slowestTrain"])
        problems.push(...need(input, `line.${key}`, REASONS.crossingSignals));
    }
    if (approach.measured?.signal !== undefined)
      problems.push(...need(input, `${path}.signal`, REASONS.measuredSignal));
    if (approach.roadLightsTrigger !== undefined) problems.push(...need(input, `${at}.roadLights`, REASONS.trigger));
    return problems;
  });
}

function trackProblems({ network }: Laid, { tracks = [], trackSpacing }: CrossingInput, at: Path): Problem[] {
  if (tracks.length === 0) return [{ path: `${at}.km`, message: messages.noTrackThere() }];
  const problems = tracks.flatMap((name, index): Problem[] => {
    const path = `${at}.tracks.${index}`;
    if (tracks.indexOf(name) < index) return [{ path, message: messages.duplicateName(name) }];
    return isInUse(network.track(name)) ? [] : [{ path, message: messages.removedInUse(name) }];
  });
  const isSpare = tracks.length === 1 && trackSpacing !== undefined;
  return isSpare ? [...problems, { path: `${at}.trackSpacing`, message: messages.spacingOfOneTrack() }] : problems;
}

export function loadProblems(loads: NonNullable<Input["designRules"]>["loads"], at: Path): Problem[] {
  return (loads ?? []).flatMap(({ capacity, current, per, count }, index) => [
    ...((capacity === undefined) === (current === undefined)
      ? [{ path: `${at}.${index}`, message: messages.loadKind() }]
      : []),
    ...(per !== undefined && count !== undefined
      ? [{ path: `${at}.${index}.count`, message: messages.countedTwice() }]
      : []),
  ]);
}

export function crossingProblems(laid: Laid, crossing: CrossingInput, index: number): Problem[] {
  const { input } = laid;
  const at = `crossings.${index}`;
  // A removed crossing is not calculated, so it needs nothing.
  if (!isInUse(crossing)) return [];
  const problems = [needsBeforeFormulas, trackProblems, approachProblems].flatMap((find) => find(laid, crossing, at));
  problems.push(...loadProblems(crossing.battery?.loads, `${at}.battery.loads`));
  const postNames = (crossing.posts ?? []).map(({ name }) => name);
  for (const [position, name] of postNames.entries()) {
    if (postNames.indexOf(name) < position)
      problems.push({ path: `${at}.posts.${position}.name`, message: messages.duplicateName(name) });
  }
  if ((crossing.road.laneWidth ?? 0) > crossing.road.width)
    problems.push({ path: `${at}.road.laneWidth`, message: messages.laneTooWide() });
  if (input.crossings.findIndex((other) => other?.km === crossing.km && isInUse(other)) < index) {
    problems.push({ path: `${at}.km`, message: messages.duplicateName(`km ${formatKm(crossing.km)}`) });
  }
  return problems;
}

export function layoutProblems({ input, network }: Laid): Problem[] {
  const ends = (input.line.trackEnds ?? []).flatMap(({ track }, index, all): Problem[] => {
    const path = `line.trackEnds.${index}.track`;
    if (!lineTracksOf(input).includes(track))
      return [{ path, message: messages.unknownName(track, undefined, lineTracksOf(input)) }];
    return all.findIndex((other) => other.track === track) < index
      ? [{ path, message: messages.duplicateName(track) }]
      : [];
  });
  const sidings = network.tracks.filter(({ kind }) => kind === "siding");
  return [...ends, ...sidings.flatMap(({ path }) => need(input, `${path}.side`, REASONS.notACrossover))];
}

export function stageProblems(input: Input): Problem[] {
  const names = [...(input.signals ?? []), ...(input.detectors ?? []), ...(input.sections ?? [])].map(
    ({ name }) => name,
  );
  const unknown = (path: Path, typed: string, known: readonly string[]): Problem => ({
    path,
    message: messages.unknownName(typed, closest(typed, known), known),
  });
  return (input.stages ?? []).flatMap(({ remove = [], crossings = [] }, index) => {
    const slots = crossings.map((change) => input.crossings.findIndex((crossing) => isChangeOf(change, crossing)));
    return [
      ...remove.flatMap((name, position) =>
        names.includes(name) ? [] : [unknown(`stages.${index}.remove.${position}`, name, names)],
      ),
      ...crossings.flatMap((change, position) => {
        const { crossing } = change;
        const path = `stages.${index}.crossings.${position}.crossing`;
        const slot = slots[position] ?? -1;
        if (!input.crossings.some((each) => isNamedBy(change, each)))
          return [unknown(path, crossing, input.crossings.map(crossingName))];
        if (slot < 0) return [{ path, message: messages.removedCrossing() }];
        return slots.indexOf(slot) < position ? [{ path, message: messages.duplicateName(crossing) }] : [];
      }),
    ];
  });
}

export function reportProblems(input: Input): Problem[] {
  const { waste = [], sections = [], objects = [] } = input.report ?? {};
  const wasteProblems = waste.flatMap((entry, index) => {
    const [path, known] = [`report.waste.${index}`, knownWaste(entry.code)];
    if (!known) return ["name", "category"].flatMap((key) => need(input, `${path}.${key}`, REASONS.unknownWaste));
    const contradicts = entry.category !== undefined && entry.category !== known.category;
    return contradicts
      ? [{ path: `${path}.category`, message: messages.wasteCategory(entry.code, known.category) }]
      : [];
  });
  const sectionProblems = sections.flatMap(({ action }, index) => {
    const keys = { add: ["title", "text"], append: ["text"], replace: ["text"], drop: [] }[action];
    return keys.flatMap((key) => need(input, `report.sections.${index}.${key}`, REASONS.ownText));
  });
  const coverProblems = objects.flatMap(({ covers = [] }, index) =>
    covers.flatMap((topic, position) => {
      const other = objects.slice(0, index).find((each) => each.covers?.includes(topic));
      return other
        ? [{ path: `report.objects.${index}.covers.${position}`, message: messages.coveredTwice(topic, other.id) }]
        : [];
    }),
  );
  return [...wasteProblems, ...sectionProblems, ...coverProblems];
}
