import { formatKm } from "../../base/czech/km.js";
import { groundFaults } from "../../base/diagnostics/messages/ground.js";
import { spanName } from "../model/cables/routes.js";
import type { Observation } from "./check.js";
import { once } from "./check.js";

/** Metres from the axis that a point taken from a register or a map may be off. */
const TIE_TOLERANCE = 15;
/** The ground between two ties may differ from their chainage by that, or by this share. */
const STRETCH_TOLERANCE = 0.02;

export const alignmentFits = once(({ ground, final }) => {
  const ties = ground?.alignment.ties ?? [];
  return ties.flatMap(({ km, path, position, along, distance }, index): Observation[] => {
    const about = formatKm(km);
    const before = ties[index - 1] ?? { position, along };
    const [chainage, measured] = [position - before.position, Math.abs(along - before.along)];
    const span = spanName(final, { low: before.position, high: position });
    const isStretched = Math.abs(measured - chainage) > Math.max(TIE_TOLERANCE, chainage * STRETCH_TOLERANCE);
    return [
      { about: "ties", path, fault: ties.length === 1 && groundFaults.oneTie() },
      { about, path, fault: distance > TIE_TOLERANCE && groundFaults.tieFar(about, Math.round(distance)) },
      {
        about: span,
        path,
        fault: isStretched && groundFaults.stretched(span, Math.round(chainage), Math.round(measured)),
      },
    ];
  });
});

export const coordinateBlanks = once(({ ground, final }) => {
  if (!ground?.beyond.length) return [];
  const names = ground.beyond.map(({ name }) => name);
  return [
    {
      about: "alignment",
      path: "line.alignment.file",
      fault: groundFaults.beyond(spanName(final, ground.alignment.extent), names),
    },
  ];
});

export const mapDrawn = once(({ ground }) => {
  if (!ground?.baseMap) return [];
  const { unsupported, outside, lines, texts } = ground.baseMap;
  const path = "line.baseMap";
  return [
    { about: "entities", path, fault: unsupported.size > 0 && groundFaults.unsupported(unsupported) },
    { about: "outside", path, fault: outside.size > 0 && groundFaults.outside(outside) },
    { about: "place", path, fault: lines.length + texts.length === 0 && groundFaults.mapElsewhere() },
  ];
});

export const mapUnused = once(({ ground, states }) => [
  {
    about: "baseMap",
    path: "line.baseMap",
    fault: states("line.baseMap") && !ground?.baseMap && groundFaults.mapUnused(),
  },
]);
