import { group } from "../fields.js";
import { metres } from "./common.js";
import { batteryLoads } from "./equipment.js";

export const designRules = group(
  ["Zásady návrhu; řídí se jimi navržené prvky a nabízené opravy", "The figures of a proposed design, and of cures"],
  {},
  {
    reserve: metres(500, [
      "Rezerva délky přibližovacího úseku; výchozí 20",
      "A start lies this far beyond Lpp; default 20",
    ]),
    postDistance: metres(
      60,
      ["Stožár od osy krajní koleje; výchozí 4,6", "A post from the outer track axis; default 4,6"],
      2.5,
    ),
    postOffset: metres(10, ["Stožár od okraje vozovky; výchozí 1,2", "A post from the road's edge; default 1,2"]),
    detectorGap: metres(
      100,
      ["Počítací bod od okraje přejezdu; výchozí 8", "A detector from the crossing's edge; default 8"],
      5,
    ),
    routeDistance: metres(
      100,
      ["Kabelová trasa od osy krajní koleje; výchozí 3", "A cable route from the outer track axis; default 3"],
      0.1,
    ),
    loads: batteryLoads,
  },
);
