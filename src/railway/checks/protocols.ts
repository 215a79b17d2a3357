import { formatKm } from "../../base/czech/km.js";
import { formatNumber } from "../../base/czech/numbers.js";
import { faults, MEASURED_FROM } from "../../base/diagnostics/messages/design.js";
import { named } from "../../base/lists.js";
import { MEASURING_TOLERANCE } from "../model/approach.js";
import { asVisited, placementOf } from "../model/placement.js";
import type { Project } from "../model/project.js";
import type { ProtocolEntry } from "../model/protocols.js";
import type { Railway } from "../model/railway.js";
import { isInUse } from "../model/terms.js";
import type { Signal } from "../model/track/lineside.js";
import type { Observation } from "./check.js";
import { eachState, objectSubject, once } from "./check.js";

function visited({ protocols }: Project, { signals }: Railway): { signal: Signal; entry: ProtocolEntry }[] {
  return protocols
    .flatMap((protocol) => protocol.signals)
    .flatMap((entry) =>
      signals.filter((signal) => signal.name === entry.signal && isInUse(signal)).map((signal) => ({ signal, entry })),
    );
}

/** What was found on site, against what chainage gives. */
export const siteDistances = once((project, { final }) =>
  visited(project, final.railway).flatMap(({ signal, entry }) => {
    const { point, turnout, edges } = placementOf(final.railway, signal, entry);
    const chained = { pointDistance: point.metres, turnoutDistance: turnout?.metres, edgeDistance: edges[0]?.metres };
    return (Object.keys(chained) as (keyof typeof chained)[]).flatMap((about) => {
      const [found, metres] = [entry[about], chained[about]];
      if (found === undefined || metres === undefined || Math.abs(found - metres) <= MEASURING_TOLERANCE) return [];
      const fault = faults.measuredDiffers(MEASURED_FROM[about], found, metres);
      const shortfall = { value: Math.abs(found - metres), unit: "m" };
      return [
        {
          subject: objectSubject(signal.name),
          about,
          aliases: [signal.name],
          path: `${entry.path}.${about}`,
          fault,
          shortfall,
        },
      ];
    });
  }),
);

export const siteVisibility = eachState(({ project, railway, signals }, { final }) =>
  visited(project, railway).flatMap(({ signal, entry }) => {
    const { visibility: found, path } = entry;
    const required = signals.find((each) => each.signal === signal)?.visibility.value;
    if (found === undefined || required === undefined) return [];
    // What was found on site says nothing of a place that the signal has moved to since.
    const isMoved =
      asVisited(railway, named(final.railway.signals, signal.name) ?? signal, entry).position !== signal.position;
    return {
      subject: objectSubject(signal.name),
      about: signal.name,
      aliases: ["visibility"],
      path: `${path}.visibility`,
      fault: found < required && faults.visibilityShort(found, required),
      shortfall: { value: required - found, unit: "m" },
      comparison: {
        requirement: `≥ ${required} m`,
        value: isMoved && found >= required ? undefined : `${formatNumber(found)} m`,
      },
    };
  }),
);

/** A protocol records its day, which the design may since have moved from. */
export const protocolOutdated = once((project, { final }) =>
  visited(project, final.railway).flatMap(({ signal, entry }): Observation[] => {
    const { km, position } = asVisited(final.railway, signal, entry);
    const speed = final.signals.find((each) => each.signal === signal)?.speed;
    const subject = objectSubject(signal.name);
    const speedPath = project.states(`${entry.path}.speed`) ? `${entry.path}.speed` : "protocols.speed";
    return [
      {
        subject,
        about: "km",
        path: `${entry.path}.km`,
        fault: position !== signal.position && faults.movedSinceVisit(formatKm(km), formatKm(signal.km)),
      },
      {
        subject,
        about: "speed",
        path: speedPath,
        fault:
          entry.speed !== undefined &&
          speed !== undefined &&
          entry.speed !== speed &&
          faults.speedSinceVisit(entry.speed, speed),
      },
    ];
  }),
);
