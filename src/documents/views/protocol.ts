import type { Maker, Order } from "../../checks/design.js";
import type { Km } from "../../czech/km.js";
import { formatKm, formatPost, splitKm } from "../../czech/km.js";
import { formatNumber, formatSigned } from "../../czech/numbers.js";
import { named } from "../../lists.js";
import { placementOf } from "../../model/placement.js";
import type { View } from "../engine/values.js";
import { documentOf } from "../index.js";

/** The form's own first note, on the column of distances from the track axis. */
const FRACTION_NOTE = "Stojí-li návěstidlo mezi kolejemi, udává čitatel zlomku vzdálenost od koleje s nižším číslem.";

function pointKm(km: Km): string {
  const { post, metres } = splitKm(km);
  return metres === 0 ? formatPost(post) : formatKm(km);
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
    const fromEdges = edges.map(({ crossing, metres }, position) => ({
      of: crossing.title,
      metres: position === 0 ? (entry.edgeDistance ?? metres) : metres,
    }));
    const automatic = [
      signal.kind === "crossing-repeater" && "Opakovací přejezdník.",
      signal.fixed && "Neproměnné návěstidlo.",
    ];
    const found = entry.visibility ?? result?.visibility.value;
    const row = {
      name: signal.name,
      km: signal.km,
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
      visibility: result && found !== undefined ? `${result.seconds} s / ${formatNumber(found)} m` : undefined,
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
      lines: group?.lines ?? data.line.name,
      rows,
      notes: notes.map((text, position) => ({ mark: `x${position + 1})`, text })),
      commission: data.protocols?.commission ?? blankLines,
    },
  };
}

export const makeProtocol: Maker = (order) =>
  documentOf(order, { template: "protocol", layout: "form", view: protocolView(order) });
