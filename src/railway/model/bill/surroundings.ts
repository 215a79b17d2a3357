import { formatKm } from "../../../base/czech/km.js";
import { formatNumber, round } from "../../../base/czech/numbers.js";
import type { Crossing } from "../crossing.js";
import type { Project } from "../project.js";
import { FOOTWAY_NAMES } from "../site/ways.js";
import { isInUse, isSupplied } from "../terms.js";
import { jobsAt } from "../works/job.js";
import type { Term } from "./items.js";
import { ITEMS } from "./items.js";

/** On both sides of the line, wherever pedestrians have a way of their own. */
function tactileTerms({ name, path, site }: Crossing): Term[] {
  const ways = site.footways
    .filter((each) => isInUse(each) && each.kind !== "cycle-path")
    .map(({ kind, width, path: at }) => ({ way: FOOTWAY_NAMES[kind], width: width.value, at }));
  const own = site.isForPedestrians ? [{ way: "přechod", width: 2 * site.edge, at: `${path}.road` }] : [];
  return [...own, ...ways].map(({ way, width, at }) => ({
    kind: "tactile",
    variant: formatNumber(width),
    name: `${ITEMS.tactile[2]} po jedné straně trati, ${way} šířky ${formatNumber(width)} m`,
    state: "new",
    value: 2,
    label: name,
    shownIn: "plan",
    toldIn: "accessibility",
    inputs: [at, `${path}.state`],
  }));
}

function obstacleTerms({ site }: Crossing): Term[] {
  return site.obstacles
    .filter((each) => !isInUse(each))
    .map(({ name, path, place, footprint: [length, width] }) => ({
      kind: "obstacle",
      variant: name,
      name: `${ITEMS.obstacle[2]}: ${name}`,
      state: "new",
      ...(length * width > 0 ? { value: round(length * width, 2), unit: "m²" } : { value: 1 }),
      label: `km ${formatKm(place.km)}`,
      shownIn: "report",
      toldIn: site.sight ? undefined : "sight-conditions",
      inputs: [path],
    }));
}

/** What the equipment needs done to the things around it. */
export function surroundingTerms({ final, stages }: Project): Term[] {
  const rebuilt = final.crossings.filter((each) => jobsAt(each, final, stages).some((job) => job !== "temporary"));
  const boards = final.signals.filter(isSupplied).flatMap(({ name, path, facts }) =>
    (facts.displaces ?? []).map(
      (variant): Term => ({
        kind: "board",
        variant,
        name: `Přemístění: ${variant}`,
        state: "moved",
        value: 1,
        label: name,
        shownIn: "report",
        toldIn: "signals",
        inputs: [`${path}.displaces`],
      }),
    ),
  );
  const cancelled = final.otherCrossings
    .filter(({ state, former, protection }) => state === "removed" && !former && protection !== "none")
    .map(
      ({ name, path }): Term => ({
        kind: "crossing-removal",
        state: "removed",
        value: 1,
        label: name,
        shownIn: "schema",
        toldIn: "dismantling",
        inputs: [`${path}.state`],
      }),
    );
  return [...cancelled, ...rebuilt.flatMap(tactileTerms), ...final.crossings.flatMap(obstacleTerms), ...boards];
}
