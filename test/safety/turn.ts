import { valuesIn } from "./make/edits.js";
import { chainage } from "./world/chainage.js";
import { isKm } from "./world/plain.js";

/** What stood at km 0 comes to stand here. */
const END = 30;
const OTHER = {
  left: "right",
  right: "left",
  low: "high",
  high: "low",
  increasing: "decreasing",
  decreasing: "increasing",
};

/** The same railway with its chainage run from the other end, which is its plan turned through 180°. */
export function turned(project) {
  const copy = structuredClone(project);
  const { line } = copy;
  for (const each of line.hectometres ?? []) each.km = (END - 0.1 - Number(each.km)).toFixed(1);
  line.jumps &&= line.jumps.map(({ from, to }) => ({ from: (END - to).toFixed(3), to: (END - from).toFixed(3) }));
  const before = chainage(project.line);
  const after = chainage(line);
  for (const { owner, key, path, value } of valuesIn(copy)) {
    if (/^line\.(hectometres|jumps)/.test(path)) continue;
    if (isKm(value)) owner[key] = after.km(before.metres(END) - before.metres(value));
    else if (["side", "toward", "closedLane", "oddDirection"].includes(key)) owner[key] = OTHER[value];
    else if (key === "tracks") value.reverse();
  }
  for (const turnout of copy.turnouts ?? []) turnout.track ??= project.line.tracks[0];
  line.trackEnds &&= line.trackEnds.map(({ track, low, high }) => ({ track, low: high, high: low }));
  return copy;
}
