import { distance } from "fastest-levenshtein";
import { fold } from "../czech/words.js";

/** The candidate that a typing slip most likely stands for, if any is near enough. */
export function closest(typed: string, candidates: Iterable<string>): string | undefined {
  const word = fold(typed.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(word.length > 3 ? 2 : 1, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(word, fold(candidate));
    if (edits < least && edits < Math.max(word.length, candidate.length)) [best, least] = [candidate, edits];
  }
  return best;
}
