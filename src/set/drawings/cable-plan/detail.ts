import type { Item } from "../../../paper/content/drawing.js";
import { pen, polygon, text, WEIGHT } from "../../../paper/graphics/shapes.js";
import { isLaid } from "../../../railway/model/cables/orders.js";
import { covers } from "../../../railway/model/cables/routes.js";
import type { Crossing } from "../../../railway/model/crossing.js";
import type { Project } from "../../../railway/model/project.js";
import type { Extent } from "../../../railway/model/track/line.js";
import { around, labelled } from "../plan/draft.js";
import { nameLabel, TEXT } from "../style.js";
import type { Called } from "./callouts.js";
import { objectsIn, railwayItems } from "./railway.js";
import { routeItems } from "./routes.js";
import { lieOf, Strip } from "./strip.js";

/** Metres from a crossing's centre: what is always shown, and how far out an object still belongs to it. */
const LEAST_REACH = 20;
const NEARBY = 40;
const SCALES = [200, 250, 500];
/** Millimetres that leave room for the labels on an A3. */
const ROOM = { along: 300, across: 190 };
export const DETAIL_PEN = pen(WEIGHT.thin, "#0050d0", [2, 1]);

/** The surroundings of a crossing, where too much meets for the plan's own scale. */
export interface Detail {
  /** `A` */
  readonly mark: string;
  readonly crossing: Crossing;
  readonly strip: Strip;
  /** Metres to either side of the line. */
  readonly across: Extent;
}

/** Of each crossing at which a cable is laid. */
export function detailsOf(project: Project): Detail[] {
  const { final, cabling } = project;
  const worked = [
    ...cabling.cables.filter(isLaid).flatMap(({ from, to }) => [from.spot ?? [], to.spot ?? []].flat()),
    ...cabling.bores,
  ];
  const isNear = ({ centre }: Crossing, { position }: { readonly position: number }): boolean =>
    Math.abs(position - centre.position) <= NEARBY;
  return final.crossings
    .filter((crossing) => worked.some((each) => isNear(crossing, each)))
    .map((crossing, index) => {
      const { position } = crossing.centre;
      const near = [...worked, ...cabling.terminals.flatMap(({ spot }) => spot ?? [])]
        .filter((each) => isNear(crossing, each))
        .map((each) => each.position);
      const extent = {
        low: Math.floor(Math.min(position - LEAST_REACH, Math.min(...near) - 5)),
        high: Math.ceil(Math.max(position + LEAST_REACH, Math.max(...near) + 5)),
      };
      const ys = [
        ...objectsIn(project, extent).map(([, y]) => y),
        ...(["left", "right"] as const).map((side) => cabling.section.beside(side, 8, position)),
      ];
      const across = { low: Math.min(...ys) - 3, high: Math.max(...ys) + 3 };
      const fits = (scale: number): boolean =>
        (extent.high - extent.low) * 1000 <= ROOM.along * scale &&
        (across.high - across.low) * 1000 <= ROOM.across * scale;
      const strip = new Strip(extent, lieOf(project), SCALES.find(fits) ?? Math.max(...SCALES));
      return { mark: index < 26 ? String.fromCharCode(65 + index) : String(index + 1), crossing, strip, across };
    });
}

/** What a detail names is not named again on the plan, which frames it and points to it. */
export function withDetailsFramed(items: readonly Called[], details: readonly Detail[], plan: Strip): Called[] {
  const frames = details.flatMap(({ mark, crossing, strip, across }): Called[] => {
    const corners = [...plan.trace(strip, () => across.low), ...plan.trace(strip, () => across.high).reverse()];
    const { position } = crossing.centre;
    const callout = { words: `detail ${mark}`, target: plan.at(position, across.high), side: "right" } as const;
    return plan.has(position)
      ? [
          {
            id: `detail ${crossing.name}`,
            layer: "captions",
            shapes: [polygon({ pen: DETAIL_PEN }, ...corners)],
            callout,
          },
        ]
      : [];
  });
  const isInDetail = ({ extent }: Called): boolean =>
    extent !== undefined && details.some(({ strip }) => covers(strip, extent.low) && covers(strip, extent.high));
  return [...items.map((item) => (isInDetail(item) ? { ...item, callout: undefined } : item)), ...frames];
}

export function detailItems(project: Project, { strip }: Detail): Item[] {
  const { under, over } = railwayItems(project, strip);
  const { lowEnd, highEnd } = project.final.line;
  const ends = [
    text([{ text: `← ${lowEnd}`, bold: true }], strip.at(strip.low - 0.4, 0.2), TEXT, { anchor: "end" }),
    text([{ text: `${highEnd} →`, bold: true }], strip.at(strip.high + 0.4, 0.2), TEXT),
  ];
  const drafts = [...under, ...routeItems(project, strip), ...over].map(({ callout, extent: _framed, ...item }) => {
    if (!callout || item.id.startsWith("crossing ")) return item;
    const { words, target, state } = callout;
    return { ...item, caption: around((at, anchor) => nameLabel(words, at, state, { anchor }), target, 3.2, 2.6) };
  });
  return labelled([{ id: "ends", layer: "captions", shapes: ends }, ...drafts]);
}
