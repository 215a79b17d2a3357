import { line, wrappedText } from "../../../paper/graphics/shapes.js";
import type { OtherCrossing } from "../../../railway/model/other-crossings.js";
import { PROTECTION_NAMES } from "../../../railway/model/other-crossings.js";
import { BARRIER_NAMES } from "../../../railway/model/terms.js";
import { inState, penOf, TEXT } from "../style.js";
import type { Thing } from "./mark.js";
import type { Rows } from "./rows.js";

const [HALF_WIDTH, REACH] = [3, 12];

/** A crossing that is not calculated: a narrow road, and what is known of it. */
export function otherCrossingThing(rows: Rows, crossing: OtherCrossing): Thing {
  const { name, number, km, position, state, protection, category, barriers, road, former } = crossing;
  const span = former ? rows.spanOf(former.site.frame.tracks) : rows.spanAt(position);
  const [top, bottom] = [span.top - REACH, span.bottom + REACH];
  const edges = [-HALF_WIDTH, HALF_WIDTH].map((x) => line(penOf(state), [x, top], [x, bottom]));
  const facts = [
    category ? `PZS ${category}` : protection && PROTECTION_NAMES[protection],
    barriers && barriers !== "none" && BARRIER_NAMES[barriers],
    road,
    crossing.part && `část ${crossing.part}`,
  ].filter(Boolean);
  const spans = [
    { text: `${state === "removed" ? "rušený " : ""}${number ?? "přejezd"}`, bold: true },
    ...facts.map((fact) => ({ text: `\n${fact}` })),
  ];
  const caption = wrappedText(spans, [0, rows.spanOf(rows.drawnAt(position)).bottom + REACH + 4.5], TEXT, 32, {
    anchor: "middle",
  });
  return {
    id: `crossing ${name}`,
    source: crossing.path,
    label: `přejezd ${name}`,
    layer: "other-crossings",
    km,
    y: top,
    shapes: [...inState(edges, state), ...caption],
    symbol: "other-crossing",
    state,
    facts,
  };
}
