import { placeAt, readingsOf } from "../calc/approach.js";
import { crossingsOf, distanceToEdge, placementOf } from "../calc/placement.js";
import { regularName } from "../calc/sight.js";
import { formatKm } from "../czech/km.js";
import { formatNumber } from "../czech/numbers.js";
import { MEASURED_FROM, messages } from "../diagnostics/messages/index.js";
import { crossingName, isCrossingSignal, tracksOfObject } from "../model/lookup.js";
import type { Signal } from "../schema/input.js";
import { MEASURING_TOLERANCE } from "./approaches.js";
import { eachApproach, least, type Outcome, type ProjectRule, type StateRule } from "./outcome.js";

export const signalDistance = eachApproach((context) => {
  const { signal, subject, path, site, profile } = context;
  const Lz = least(readingsOf(context), (reading) => reading.Lz?.value ?? 0)?.Lz;
  if (signal?.signal.kind !== "crossing-signal" || !Lz || Lz.value < 0) return [];
  const { name } = signal.signal;
  const required = site.state.data.line.brakingDistance;
  const km = formatKm(placeAt(site.state, profile, Math.ceil(required)).km);
  return [
    {
      path: Lz.replaces ? `${path}.measured.signal` : `${signal.path}.km`,
      message: Lz.value < required && messages.signalTooClose(subject, name, Lz.value, required, km),
      comparison: {
        check: `Vzdálenost přejezdníku ${name}`,
        subject: subject.cs,
        requirement: `L_{z} ≥ ${formatNumber(required)} m`,
        value: `${Lz.value} m`,
      },
    },
  ];
});

export const signalIgnored = eachApproach((context) => {
  const { results, of, approach, track, path, subject } = context;
  const length = Math.max(...readingsOf(context).map(({ Lps, Lpp }) => (Lps ?? Lpp).value));
  return results.signals.flatMap(({ signal }) => {
    if (signal.kind !== "crossing-signal" || signal.direction !== approach.direction || signal.name === approach.signal)
      return [];
    const distance = distanceToEdge(results, signal, of);
    const within = distance >= 0 && distance <= length && (signal.track ?? track) === track;
    return within
      ? [{ path: `${path}.signal`, message: messages.signalIgnored(subject, signal.name), about: [signal.name] }]
      : [];
  });
});

export const repeaterAlone: StateRule = (results) => {
  const { data } = results.state;
  const required = data.line.brakingDistance;
  const repeaters = results.signals.filter(({ signal }) => signal.kind === "crossing-repeater");
  return repeaters.flatMap(({ signal: repeater, path }) =>
    crossingsOf(results, repeater).map(({ crossing }): Outcome => {
      const tracks = tracksOfObject(data, repeater);
      const distances = results.signals
        .filter(({ signal }) => signal.kind === "crossing-signal" && signal.direction === repeater.direction)
        .filter(({ signal }) => signal.track === undefined || tracks.includes(signal.track))
        .map(({ signal }) => distanceToEdge(results, signal, crossing))
        .filter((distance) => distance >= required);
      const name = crossingName(crossing.crossing);
      const value = distances.length > 0 ? `${Math.min(...distances)} m` : "chybí";
      return {
        path,
        about: [name, repeater.name],
        message: distances.length === 0 && messages.repeaterAlone(name, repeater.name, required),
        comparison: {
          check: `Kmenový přejezdník před ${repeater.name}`,
          subject: name,
          requirement: `≥ ${formatNumber(required)} m`,
          value,
        },
      };
    }),
  );
};

/** Signals side by side have one regular name between them, so each may add a mark of its own to it. */
function isRegular(signal: Signal, all: readonly { readonly signal: Signal }[]): boolean {
  const [name, regular] = [signal.name.replaceAll(" ", ""), regularName(signal)];
  if (name === regular) return true;
  const isShared = all.some(
    ({ signal: other }) => other !== signal && isCrossingSignal(other) && regularName(other) === regular,
  );
  return isShared && new RegExp(`(?<!O)${regular}(?!\\d)`).test(name);
}

export const signalName: StateRule = ({ signals }) =>
  signals
    .filter(({ signal }) => isCrossingSignal(signal) && !isRegular(signal, signals))
    .map(({ signal, path }) => ({
      path: `${path}.name`,
      message: messages.signalName(signal.name, regularName(signal)),
      about: [signal.name],
    }));

/** What was found on site, against what chainage and the speeds give. */
export const siteValues: ProjectRule = ({ data }, final) =>
  (data.protocols?.groups ?? []).flatMap((group, groupIndex) =>
    group.signals.flatMap((entry, index) => {
      const result = final.signals.find(({ signal }) => signal.name === entry.signal);
      if (!result) return [];
      const [at, about] = [`protocols.groups.${groupIndex}.signals.${index}`, [entry.signal]];
      const { point, turnout, edges } = placementOf(final, result.signal, entry);
      const chained = { pointDistance: point.metres, turnoutDistance: turnout?.metres, edgeDistance: edges[0]?.metres };
      const outcomes = Object.entries(chained).flatMap(([key, metres]): Outcome[] => {
        const found = entry[key as keyof typeof chained];
        if (found === undefined || metres === undefined || Math.abs(found - metres) <= MEASURING_TOLERANCE) return [];
        return [
          {
            path: `${at}.${key}`,
            about,
            message: messages.measuredDiffers(entry.signal, MEASURED_FROM[key as keyof typeof chained], found, metres),
          },
        ];
      });
      if (entry.visibility === undefined) return outcomes;
      const required = result.visibility.value;
      const comparison = {
        check: "Viditelnost návěstidla",
        subject: entry.signal,
        requirement: `≥ ${required} m`,
        value: `${formatNumber(entry.visibility)} m`,
      };
      const message = entry.visibility < required && messages.visibilityShort(entry.signal, entry.visibility, required);
      return [...outcomes, { path: `${at}.visibility`, about, message, comparison }];
    }),
  );
