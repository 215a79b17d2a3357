import { formatKm } from "../../../base/czech/km.js";
import type { Pen, Point } from "../../../paper/content/drawing.js";
import { line, pen, polygon, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { textCorners, textWidth } from "../../../paper/typography/measure.js";
import type { Cable } from "../../../railway/model/cables/cable.js";
import { metres } from "../../../railway/model/cables/cable.js";
import type { Bore, Stretch } from "../../../railway/model/cables/earthworks.js";
import { haveSameCables, joined } from "../../../railway/model/cables/earthworks.js";
import type { CableRoute } from "../../../railway/model/cables/routes.js";
import { COVER_NAMES, SIDE_NAMES } from "../../../railway/model/cables/routes.js";
import type { Project } from "../../../railway/model/project.js";
import type { ObjectState } from "../../../railway/model/terms.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { colourOf, layerOf, TEXT } from "../style.js";
import type { Called } from "./callouts.js";
import type { Strip } from "./strip.js";

export const IDLE_PEN = pen(WEIGHT.thin, "#707070", [1, 1]);
export const BORE_PEN = pen(1, "#007a33");
export const BORE_NAMES = { track: "pod kolejí", road: "pod komunikací" } as const;

export function routePen(state: ObjectState): Pen {
  return pen(state === "new" ? WEIGHT.thick : 0.25, colourOf(state), state === "temporary" ? [1.2, 0.6] : [4, 0.8]);
}

/** A star marks a cable that someone else lays. */
export const namesOf = (cables: readonly Cable[]): string =>
  cables.map(({ name, suppliedBy }) => (suppliedBy ? `${name}*` : name)).join(", ");

export function layingOf({ profile, cover, state, supplier }: CableRoute): string {
  if (supplier) return `ve výkopu části ${supplier}`;
  return [state === "existing" && "stávající trasa", profile && `výkop ${profile}`, cover && COVER_NAMES[cover]]
    .filter(Boolean)
    .join(", ");
}

/** The ducts that lie along a route. */
export function ductsIn({ cabling }: Project, { state }: CableRoute): string {
  const ducts = state === "new" ? cabling.laying.ducts : [];
  return ducts.map(({ type, count }) => (count > 1 ? `${count}× ${type}` : type)).join(", ");
}

/** The stretches as the plan numbers them: a road does not end one. */
export function numberedStretches({ cabling }: Project): (Stretch & { readonly mark: string })[] {
  return joined(cabling.stretches, (a, b) => a.route === b.route && haveSameCables(a, b)).map((stretch, index) => ({
    ...stretch,
    mark: `Ú${index + 1}`,
  }));
}

export function numberedBores({ cabling }: Project): (Bore & { readonly mark: string })[] {
  return cabling.bores.map((bore, index) => ({ ...bore, mark: `Pr${index + 1}` }));
}

export function routeItems(project: Project, strip: Strip): Called[] {
  const { section, routes, spurs } = project.cabling;
  const { chainage } = project.final.line;
  const bends = section.bends();
  const yOf = ({ side, distance }: CableRoute, position: number): number => section.beside(side, distance, position);
  const along = (route: CableRoute, extent: Extent): Point[] =>
    strip.trace(extent, (position) => yOf(route, position), bends);
  const stretches = numberedStretches(project);

  const idle = routes.flatMap((route): Called[] => {
    const used = stretches.filter((each) => each.route === route);
    const shapes = [route.low, ...used.map(({ high }) => high)]
      .map((low, index) => along(route, { low, high: used[index]?.low ?? route.high }))
      .filter(({ length }) => length > 0)
      .map((points) => line(route.state === "new" ? IDLE_PEN : routePen(route.state), ...points));
    return shapes.length > 0
      ? [{ id: `route ${route.name}`, source: route.path, layer: layerOf("routes", route.state), shapes }]
      : [];
  });
  const laid = stretches.flatMap(({ mark, route, cables, low, high }): Called[] => {
    const points = along(route, { low, high });
    if (points.length === 0) return [];
    const [from, to] = [Math.max(low, strip.low), Math.min(high, strip.high)];
    const [middle, sign] = [(from + to) / 2, route.side === "left" ? -1 : 1];
    const facts = [`${metres(route.distance)} m ${SIDE_NAMES[route.side]}`, layingOf(route)].filter(Boolean).join(", ");
    const ducts = ductsIn(project, route);
    const whole = [`${mark}: ${facts}`, namesOf(cables), ducts && `trubky ${ducts}`].filter(Boolean);
    // A caption keeps clear of the crossings and their details, and says as much as it has room for.
    const room = strip.unit > 1 ? 0 : to - from - 70;
    const words = [3, 2, 1]
      .map((parts) => whole.slice(0, parts).join("; "))
      .find((each) => textWidth([{ text: each }], TEXT) < room);
    const fits = words !== undefined;
    const at = strip.at(middle, yOf(route, middle) + sign * 5 + 1);
    const caption = text(words ?? mark, at, TEXT, {
      anchor: "middle",
      angle: strip.angleAt(middle),
      colour: colourOf(route.state),
    });
    const ticks = [low, high]
      .filter((end) => strip.has(end))
      .map((end) =>
        line(
          pen(0.25, colourOf(route.state)),
          strip.at(end, yOf(route, end) - 1 / strip.unit),
          strip.at(end, yOf(route, end) + 1 / strip.unit),
        ),
      );
    return [
      {
        source: route.path,
        id: `stretch ${route.side} ${cables
          .map(({ name }) => name)
          .sort()
          .join(" ")}`,
        layer: layerOf("trenches", route.state),
        label: `úsek trasy ${mark}`,
        facts: `${chainage.kmAt(low)} ${chainage.kmAt(high)} ${facts}`,
        extent: { low, high },
        shapes: [
          line(routePen(route.state), ...points),
          ...ticks,
          ...(fits ? [polygon({ fill: "#ffffff" }, ...textCorners(caption)), caption] : []),
        ],
        callout: fits
          ? undefined
          : { words: mark, target: strip.at(middle, yOf(route, middle)), side: route.side, state: route.state },
      },
    ];
  });
  const square = ({ position, low, high }: Extent & { position: number }): Point[] => [
    strip.at(position, low),
    strip.at(position, high),
  ];
  const branches = spurs
    .filter(({ position, isBore }) => !isBore && strip.has(position))
    .map(({ pit, ...spur }) => (pit ? [strip.at(pit.position, pit.y), strip.at(spur.position, pit.tip)] : square(spur)))
    .map((points) => line(pen(WEIGHT.medium, colourOf("new")), ...points));
  const bores = numberedBores(project)
    .filter(({ position }) => strip.has(position))
    .map((bore): Called => {
      const { mark, under, position, route, length, cables } = bore;
      const half = (length ?? 4) / 2;
      const points = bore.across
        ? square({ ...bore.across, position })
        : along(route, { low: position - half, high: position + half });
      const named = `${mark}: protlak ${BORE_NAMES[under]}${length === undefined ? "" : ` ${metres(length)} m`}`;
      // A detail has its table beside it.
      const words = strip.unit > 1 ? mark : named;
      const y = bore.across ? (bore.across.low + 3 * bore.across.high) / 4 : yOf(route, position);
      const km = chainage.kmAt(position);
      return {
        id: `bore ${under} ${bore.crossing ? `${bore.crossing.name} ${route.side}` : km}`,
        layer: "bores",
        source: route.path,
        label: `protlak ${BORE_NAMES[under]} v km ${formatKm(km)}`,
        place: km,
        facts: `${metres(length ?? 0)} ${namesOf(cables)}`,
        extent: { low: position, high: position },
        shapes: [line(BORE_PEN, ...points)],
        callout: { words, target: strip.at(position, y), side: route.side },
      };
    });
  return [
    ...idle,
    ...laid,
    ...(branches.length > 0 ? [{ id: "spurs", layer: "trenches-new", shapes: branches }] : []),
    ...bores,
  ];
}
