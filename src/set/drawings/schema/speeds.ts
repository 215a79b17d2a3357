import { formatNumber } from "../../../base/czech/numbers.js";
import { DIRECTION_NAMES } from "../../../base/diagnostics/messages/subjects.js";
import type { Item, Shape } from "../../../paper/content/drawing.js";
import { rectangle, text } from "../../../paper/graphics/shapes.js";
import { BINDING } from "../../../paper/stationery/frame.js";
import { textWidth } from "../../../paper/typography/measure.js";
import type { StateResults } from "../../../railway/calc/results.js";
import { routeTitle } from "../../../railway/model/crossing.js";
import type { Railway } from "../../../railway/model/railway.js";
import { distanceFrom, positionAt } from "../../../railway/model/site/edge.js";
import { DIRECTIONS } from "../../../railway/model/terms.js";
import { extentOf } from "../../../railway/model/track/line.js";
import { legsWithin, routeOn } from "../../../railway/model/track/routes.js";
import type { Permitted } from "../../../railway/model/track/speeds.js";
import { speedsOver } from "../../../railway/model/track/speeds.js";
import { HORIZON } from "../../../railway/model/track/tracks.js";
import { TEXT, THIN } from "../style.js";
import type { Ruler } from "./columns.js";
import type { Band } from "./lanes.js";
import { bandCaption } from "./lanes.js";
import { edgeOnTrack } from "./ways.js";

const ROW = 5.4;

/** One row of the band. Its name stands in the gutter, or for a route beside its cells. */
interface SpeedRow extends Pick<Item, "id" | "source"> {
  readonly label: string;
  readonly name: string;
  readonly parts: readonly Permitted[];
  /** Where a route's cells begin and end. */
  readonly ends?: readonly [number, number];
}

function trackRows({ line, network }: Railway): SpeedRow[] {
  return line.tracks.flatMap((name) =>
    DIRECTIONS.map((direction): SpeedRow => {
      const track = network.track(name);
      const directionName = DIRECTION_NAMES[direction].cs;
      return {
        id: `speeds ${direction} ${name}`,
        source: "line.speed",
        label: `rychlosti, ${directionName} směr, kolej ${name}`,
        name: `${line.tracks.length > 1 ? `kolej ${name}, ` : ""}${directionName} ${line.headings[direction] > 0 ? "→" : "←"}`,
        parts: speedsOver(line, { direction, route: routeOn(track) }, track),
      };
    }),
  );
}

/** The routes whose speeds the rows of the line's tracks do not show. */
function routeRows({ railway: { line, crossings: all }, crossings }: StateResults, ruler: Ruler): SpeedRow[] {
  return crossings.flatMap(({ crossing, approaches }) =>
    approaches.flatMap(({ approach, conditions, required, values }): SpeedRow[] => {
      const { start, edge, run, direction } = approach;
      const far = start?.position ?? (values.Lps ? positionAt(edge, values.Lps.value) : required.position);
      const extent = extentOf(edge.position, far);
      const legs = legsWithin(run.route, extent);
      const isPlain = legs.length === 1 && legs.every(({ track }) => track.kind === "line") && conditions.length === 0;
      if (isPlain || distanceFrom(edge, far) <= 0) return [];
      const title = `${all.length > 1 ? `${crossing.name}, ` : ""}${routeTitle(crossing, approach).cs}`;
      const near = ruler.x(`crossing ${crossing.name}`) + edgeOnTrack(crossing, edge.outward);
      return [
        {
          id: `speeds ${crossing.name} ${approach.id}`,
          source: approach.path,
          label: `rychlosti, ${title}`,
          name: `${title} ${line.headings[direction] > 0 ? "→" : "←"}`,
          parts: speedsOver(line, run, extent),
          ends: edge.outward > 0 ? [near, ruler.at(far)] : [ruler.at(far), near],
        },
      ];
    }),
  );
}

export function speedBand(results: StateResults, ruler: Ruler, top: number): Band {
  const { chainage, speed: lineSpeed } = results.railway.line;
  const drops: { x: number; y: number }[] = [];
  const rows = [...trackRows(results.railway), ...routeRows(results, ruler)].filter(
    ({ ends }) => !ends || ruler.clip(...ends),
  );
  const items = rows.map(({ id, source, label, name, parts, ends }, row): Item => {
    const y = top + 6 + row * ROW;
    const cells = parts.flatMap(({ low, high, speed, profiles }, index): Shape[] => {
      const [from, to] =
        ruler.clip(
          (index === 0 && ends?.[0]) || ruler.at(low),
          (index === parts.length - 1 && ends?.[1]) || ruler.at(high),
        ) ?? [];
      if (from === undefined || to === undefined) return [];
      if (from > ruler.start && (index > 0 || !ends)) drops.push({ x: from, y });
      const number = formatNumber(speed);
      const words = [...(profiles.length > 0 ? [`${number} (${profiles.join(", ")})`] : []), number].find(
        (each) => textWidth([{ text: each }], TEXT) + 1 < to - from,
      );
      const cell = rectangle({ pen: THIN, fill: speed < lineSpeed ? "#e2e2e2" : undefined }, from, y, to - from, ROW);
      return [cell, ...(words ? [text(words, [(from + to) / 2, y + 3.8], TEXT, { anchor: "middle" })] : [])];
    });
    const [left, right] = (ends && ruler.clip(...ends)) ?? [ruler.start, ruler.end];
    const fitsLeft = !ends || left - textWidth([{ text: name }], TEXT) > BINDING + 4;
    const title = fitsLeft
      ? text(name, [left - 1.5, y + 3.8], TEXT, { anchor: "end" })
      : text(name, [right + 1.5, y + 3.8], TEXT);
    const facts = JSON.stringify(parts.map(({ low, speed }) => [low <= -HORIZON ? "" : chainage.kmAt(low, 3), speed]));
    return { id, source, layer: "speeds", label, facts, shapes: [...cells, title] };
  });
  return {
    items: [bandCaption("caption speeds", "Rychlost [km/h]", top + 4.4), ...items],
    drops,
    bottom: top + 6 + rows.length * ROW,
  };
}
