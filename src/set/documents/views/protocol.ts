import type { Km } from "../../../base/czech/km.js";
import { formatKm, formatPost, splitKm } from "../../../base/czech/km.js";
import { formatNumber, formatSigned } from "../../../base/czech/numbers.js";
import { least, named } from "../../../base/lists.js";
import { visibilityOnVisit } from "../../../railway/calc/signals.js";
import type { Maker, Order } from "../../../railway/checks/design.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import { asVisited, placementOf } from "../../../railway/model/placement.js";
import type { Signal } from "../../../railway/model/track/lineside.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";

/** The form's own first note, on the column of distances from the track axis. */
const FRACTION_NOTE = "Stojí-li návěstidlo mezi kolejemi, udává čitatel zlomku vzdálenost od koleje s nižším číslem.";

function pointKm(km: Km): string {
  const { post, metres } = splitKm(km);
  return metres === 0 ? formatPost(post) : formatKm(km);
}

/** The measured distance that the report calculates with, if there is one. */
function measuredTo({ approaches }: Crossing, signal: Signal): number | undefined {
  const measured = approaches.flatMap(({ signal: own, distances: { Lz } }) =>
    own === signal && Lz?.replaces ? Lz.value : [],
  );
  return least(measured, (metres) => metres);
}

function protocolView({ project, results: { final: results }, entry: { index } }: Order): View {
  const {
    protocols: groups,
    paperwork: { facts: data },
  } = project;
  const group = groups[index];
  const notes = [FRACTION_NOTE];
  const markOf = (note: string): string => `x${notes.includes(note) ? notes.indexOf(note) + 1 : notes.push(note)})`;
  const places = new Set<string>();

  const rows = (group?.signals ?? []).flatMap((entry) => {
    const signal = named(results.railway.signals, entry.signal);
    if (!signal) return [];
    const result = results.signals.find((each) => each.signal === signal);
    const { point, turnout, edges } = placementOf(results.railway, signal, entry);
    for (const { crossing } of edges) places.add(`přejezd ${crossing.title}`);
    const { km } = asVisited(results.railway, signal, entry);
    const isMoved = km !== signal.km;
    const fromEdges = edges.map(({ crossing, metres }, position) => {
      const measured = isMoved ? undefined : measuredTo(crossing, signal);
      return {
        of: crossing.title,
        measured,
        metres: (position === 0 ? entry.edgeDistance : undefined) ?? measured ?? metres,
      };
    });
    const automatic = [
      signal.kind === "crossing-repeater" && "Opakovací přejezdník.",
      signal.fixed && "Neproměnné návěstidlo.",
      // The record stays as it was, so it says where the report has moved on from it.
      isMoved &&
        `Návrh byl po místním šetření změněn: návěstidlo ${signal.name} umisťuje do km ${formatKm(signal.km)}.`,
      result &&
        (entry.speed ?? result.speed) !== result.speed &&
        `Místní šetření vycházelo z rychlosti ${formatNumber(entry.speed ?? 0)} km/h. Návrh počítá s rychlostí ${formatNumber(result.speed)} km/h a s viditelností ${result.visibility.value} m.`,
      ...fromEdges.map(
        ({ of, measured, metres }) =>
          measured !== undefined &&
          measured !== metres &&
          `Pro výpočet přejezdu ${of} se použije vzdálenost ${formatNumber(measured)} m.`,
      ),
    ];
    const found = entry.visibility ?? (result && visibilityOnVisit(result, entry.speed));
    const row = {
      name: signal.name,
      km,
      axis: entry.axisDistance?.map((distance) => formatNumber(distance)).join("/"),
      point: {
        name: entry.pointName,
        km: pointKm(point.km),
        distance: formatSigned(entry.pointDistance ?? point.metres),
      },
      references: [
        ...(turnout
          ? [
              `výhybka ${turnout.name} v km ${formatKm(turnout.km)}: ${formatSigned(entry.turnoutDistance ?? turnout.metres)} m`,
            ]
          : []),
        ...(entry.edgeOf === undefined ? fromEdges : [{ of: entry.edgeOf, metres: entry.edgeDistance }]).map(
          ({ of, metres }) => `přejezd ${of}: ${metres === undefined ? "……" : formatNumber(metres)} m`,
        ),
      ],
      visibility:
        result && found !== undefined
          ? `${result.seconds ? `${result.seconds} s / ` : ""}${formatNumber(found)} m`
          : undefined,
      marks: [...new Set([...(entry.notes ?? []), ...automatic].flatMap((note) => (note ? [markOf(note)] : [])))].sort(
        (a, b) => Number.parseInt(a.slice(1), 10) - Number.parseInt(b.slice(1), 10),
      ),
    };
    return [row];
  });
  const blankLines = ["", "", "", ""];
  return {
    protocol: {
      ...data.protocols,
      ...group,
      order: `${index + 1}/${groups.length}`,
      allSignals: groups.flatMap(({ signals }) => signals.map(({ signal }) => signal)),
      location: group?.location ?? [...places].join(", "),
      lines: group?.lines ?? data.line.name ?? `${data.line.lowEnd} – ${data.line.highEnd}`,
      rows,
      notes: notes.map((text, position) => ({ mark: `x${position + 1})`, text })),
      commission: data.protocols?.commission ?? blankLines,
    },
  };
}

export const makeProtocol: Maker = (order) =>
  documentOf(order, { template: "protocol", layout: "form", view: protocolView(order) });
