import { formatNumber } from "../../../czech/numbers.js";
import type { Statement } from "../../diagnostic.js";
import { state } from "../say.js";

const SIDES = { left: "vlevo", right: "vpravo" };

/** What is wrong with the ways that lead to a crossing. */
export const wayFaults = {
  beamUncovered: (kind: "road" | "footway" | "side-road", side: "left" | "right", name = ""): Statement => {
    const [cs, en] = {
      road: ["silnici", "the road"],
      footway: ["chodník nebo stezku", "the footway"],
      "side-road": [`komunikaci „${name}“`, `the side road "${name}"`],
    }[kind];
    return state(
      [
        `${SIDES[side]} od trati nesvítí na ${cs} žádný výstražník.`,
        `on the ${side} of the line no light's beam covers ${en}.`,
      ],
      [
        "Doplňte výstražník, nebo u stožáru upravte faces, turn či beam.",
        "Add a light, or change a post's faces, turn or beam.",
      ],
    );
  },
  footwayOpen: (side: "left" | "right", toward: "low" | "high"): Statement =>
    state(
      [
        `${SIDES[side]} od trati neuzavírá žádná závora celý chodník na straně ${toward === "low" ? "nižších" : "vyšších"} km.`,
        `on the ${side} of the line no boom closes the whole footway toward ${toward}er km.`,
      ],
      [
        "Doplňte stožár se závorou a serves: chodník, nebo postavte silniční závoru až za chodník.",
        "Add a post with a boom and serves: footway, or put the road's boom beyond the footway.",
      ],
    ),
  footwayTooLong: (post: string, seconds: number, key: "tv" | "tz", limit: number): Statement =>
    state(
      [
        `chodec potřebuje od stožáru ${post} k opuštění přejezdu ${formatNumber(seconds)} s, ale ${key} je jen ${formatNumber(limit)} s.`,
        `from post ${post} a pedestrian needs ${seconds} s to clear the crossing, but ${key} is only ${limit} s.`,
      ],
      [
        `Postavte stožáry chodníku blíž ke koleji, nebo zadejte delší times.${key}.`,
        `Move the footway's posts nearer the track, or give a longer times.${key}.`,
      ],
    ),
  postInDangerZone: (post: string, distance: number, reach: number): Statement =>
    state(
      [
        `stožár ${post} stojí ${formatNumber(distance)} m od osy koleje, tedy v nebezpečném pásmu, které sahá do ${formatNumber(reach)} m.`,
        `post ${post} stands ${distance} m from the track axis, inside the danger zone, which reaches ${reach} m.`,
      ],
      [
        "Údaj distance se měří od osy krajní koleje, ne od kolejnice ani od hranice pásma.",
        "Its distance is taken from the outer track axis, not from the rail or the zone's edge.",
      ],
    ),
  postWithoutFootway: (post: string): Statement =>
    state(
      [
        `stožár ${post} slouží chodníku, ale na jeho straně silnice žádný není.`,
        `post ${post} serves a footway, but its side of the road has none.`,
      ],
      ["Opravte roadSide stožáru, nebo toward chodníku.", "Correct the post's roadSide or the footway's toward."],
    ),
  vehiclesLeftOut: (): Statement =>
    state(
      [
        "přejezd se počítá jen pro chodce, ale komunikace je popsána jako silnice.",
        "it is calculated for pedestrians only, but its road is described as one for vehicles.",
      ],
      ["Opravte users, nebo road.", "Correct users or road."],
    ),
};
