import { placeAt, readingsOf } from "../calc/approach.js";
import type { SignalResult, StateResults } from "../calc/results.js";
import { regularName } from "../calc/signals.js";
import { formatKm } from "../czech/km.js";
import { formatNumber } from "../czech/numbers.js";
import { faults, MEASURED_FROM } from "../diagnostics/messages/design.js";
import { least } from "../lists.js";
import { crossingsOf, distanceToEdge, placementOf } from "../model/placement.js";
import type { Project } from "../model/project.js";
import type { ProtocolEntry } from "../model/protocols.js";
import type { SignalKind } from "../model/terms.js";
import { isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import { MEASURING_TOLERANCE } from "./approaches.js";
import type { Observation } from "./check.js";
import { alsoNamed, crossingSubject, eachApproach, eachState, objectSubject, once, runSubject } from "./check.js";

export const signalDistance = eachApproach((context) => {
  const { approach, line } = context;
  const { signal } = approach;
  const Lz = least(readingsOf(context), (reading) => reading.Lz?.value ?? 0)?.Lz;
  if (signal?.kind !== "crossing-signal" || !Lz || Lz.value < 0) return [];
  const required = line.brakingDistance;
  const km = formatKm(placeAt(line, approach.edge, Math.ceil(required)).km);
  return [
    {
      about: signal.name,
      path: Lz.replaces ? `${approach.path}.measured.signal` : signal.kmPath,
      fault: Lz.value < required && faults.signalTooClose(signal.name, Lz.value, required, km),
      comparison: { detail: signal.name, requirement: `L_{z} ≥ ${formatNumber(required)} m`, value: `${Lz.value} m` },
    },
  ];
});

export const signalIgnored = eachApproach((context) => {
  const { railway, crossing, approach } = context;
  const length = Math.max(...readingsOf(context).map(({ Lps, Lpp }) => (Lps ?? Lpp).value));
  return railway.signals.filter(isInUse).flatMap((signal) => {
    if (signal.kind !== "crossing-signal" || signal.direction !== approach.direction || signal === approach.signal)
      return [];
    const distance = distanceToEdge(signal, crossing);
    const within = distance >= 0 && distance <= length && (signal.track ?? approach.track) === approach.track;
    const subject = alsoNamed(runSubject(crossing, approach), signal.name);
    return within
      ? [{ subject, about: signal.name, path: `${approach.path}.signal`, fault: faults.signalIgnored(signal.name) }]
      : [];
  });
});

export const repeaterAlone = eachState(({ railway }) => {
  const required = railway.line.brakingDistance;
  const ofKind = (kind: SignalKind): Signal[] =>
    railway.signals.filter((signal) => signal.kind === kind && isInUse(signal));
  return ofKind("crossing-repeater").flatMap((repeater) =>
    crossingsOf(railway, repeater).map(({ crossing }): Observation => {
      const distances = ofKind("crossing-signal")
        .filter(
          ({ direction, track }) =>
            direction === repeater.direction && (track === undefined || repeater.tracks.includes(track)),
        )
        .map((signal) => distanceToEdge(signal, crossing))
        .filter((distance) => distance >= required);
      return {
        subject: alsoNamed(crossingSubject(crossing), repeater.name),
        about: repeater.name,
        path: repeater.path,
        fault: distances.length === 0 && faults.repeaterAlone(repeater.name, required),
        comparison: {
          detail: repeater.name,
          requirement: `≥ ${formatNumber(required)} m`,
          value: distances.length > 0 ? `${Math.min(...distances)} m` : "chybí",
        },
      };
    }),
  );
});

/** Signals side by side have one regular name between them, so each may add a mark of its own to it. */
function isRegular(signal: Signal, all: readonly Signal[]): boolean {
  const [name, regular] = [signal.name.replaceAll(" ", ""), regularName(signal)];
  if (name === regular) return true;
  const isShared = all.some((other) => other !== signal && regularName(other) === regular);
  return isShared && new RegExp(`(?<!O)${regular}(?!\\d)`).test(name);
}

export const signalName = eachState(({ railway }) =>
  railway.signals
    .filter((signal) => signal.showsCrossingState && isInUse(signal))
    .filter((signal, _, all) => !isRegular(signal, all))
    .map((signal) => ({
      subject: { id: signal.name, names: [] },
      about: signal.name,
      aliases: ["name"],
      path: `${signal.path}.name`,
      fault: faults.signalName(signal.name, regularName(signal)),
    })),
);

function surveyed({ protocols }: Project, { signals }: StateResults): (SignalResult & { entry: ProtocolEntry })[] {
  return protocols
    .flatMap((protocol) => protocol.signals)
    .flatMap((entry) =>
      signals.filter(({ signal }) => signal.name === entry.signal).map((result) => ({ ...result, entry })),
    );
}

/** What was found on site, against what chainage gives. */
export const siteDistances = once((project, { final }) =>
  surveyed(project, final).flatMap(({ signal, entry }) => {
    const { point, turnout, edges } = placementOf(final.railway, signal, entry);
    const chained = { pointDistance: point.metres, turnoutDistance: turnout?.metres, edgeDistance: edges[0]?.metres };
    return (Object.keys(chained) as (keyof typeof chained)[]).flatMap((about) => {
      const [found, metres] = [entry[about], chained[about]];
      if (found === undefined || metres === undefined || Math.abs(found - metres) <= MEASURING_TOLERANCE) return [];
      const fault = faults.measuredDiffers(MEASURED_FROM[about], found, metres);
      return [
        { subject: objectSubject(signal.name), about, aliases: [signal.name], path: `${entry.path}.${about}`, fault },
      ];
    });
  }),
);

export const siteVisibility = once((project, { final }) =>
  surveyed(project, final).flatMap(({ signal, entry: { visibility: found, path }, visibility: { value: required } }) =>
    found === undefined
      ? []
      : {
          subject: objectSubject(signal.name),
          about: signal.name,
          aliases: ["visibility"],
          path: `${path}.visibility`,
          fault: found < required && faults.visibilityShort(found, required),
          comparison: { requirement: `≥ ${required} m`, value: `${formatNumber(found)} m` },
        },
  ),
);
